// The plan in hand, its history, and the server's judgement of it. Nothing is kept on the server.
import { ask } from "./api.js";
import { $ } from "./render.js";

const MOST_UNDONE = 200;

/**
 * A draft is { plan, earlier, figures, refusal, note }: earlier is the plan that changes are counted from, figures are there
 * once the server has judged this very draft, and the note tells how its order was read.
 * An answer is stored in the draft that it was asked for, so a late one harms no newer edit.
 */
export const state = { draft: undefined, past: [], future: [], search: undefined, error: "", selected: undefined };

const listeners = [];
let judging;
let deed = "";

export const onChange = (listener) => listeners.push(listener);
export const redraw = () => listeners.forEach((listener) => listener());

/** Tells a screen reader. */
export const say = (text) => ($("live").textContent = text);

export function complain(text) {
  state.error = text;
  redraw();
}

/** Returns what is known of the plan, as a kind and its words. */
export function verdict() {
  const { plan, figures, refusal } = state.draft ?? {};
  if (state.search) return ["pending", "Planning…"];
  if (!plan) return ["pending", "No plan"];
  if (!figures) return refusal ? ["bad", "Not judged"] : ["pending", "Checking…"];
  if (plan.faults?.length) return ["bad", plan.faults.length === 1 ? "1 fault" : `${plan.faults.length} faults`];
  const left = plan.left.reduce((sum, entry) => sum + entry.quantity, 0);
  const noun = plan.pallets ? "" : left === 1 ? "box " : "boxes ";
  return left ? ["short", `${left} ${noun}not loaded`] : ["fits", "Everything fits"];
}

/** Returns a plan without what was said of it. */
export const bare = ({ placements, problem, pallets }) => ({ format: "ccl-plan/1", verdict: "unknown", placements, problem, pallets });

export const review = (plan, earlier, parameters) => ask("review", { name: "The plan", ...parameters }, earlier ? { plan, from: earlier } : plan);

function show(draft, done) {
  Object.assign(state, { draft, search: undefined, error: "" });
  deed = done;
  if (draft.figures) announce();
  else judge();
  redraw();
}

function announce() {
  say([deed, `${verdict()[1]}.`, state.draft.plan.faults?.[0]?.message].filter(Boolean).join(" "));
}

function commit(draft, done) {
  if (state.draft) state.past = [...state.past.slice(1 - MOST_UNDONE), state.draft];
  state.future = [];
  draft.note ??= state.draft?.note;
  show(draft, done);
}

/** Has the draft in hand judged, with one request under way at a time. */
export function judge() {
  delete state.draft.refusal;
  judging ??= judgeLatest().finally(() => (judging = undefined));
  return judging;
}

async function judgeLatest() {
  while (!state.draft.figures && !state.draft.refusal) {
    const { draft } = state;
    Object.assign(draft, await review(draft.plan, draft.earlier).catch((error) => ({ refusal: error.message })));
    if (draft === state.draft) {
      state.error = draft.refusal ?? state.error;
      announce();
    }
    redraw();
  }
}

/** Changes a copy of the plan. The change may throw, to refuse. */
export function edit(done, change) {
  const plan = structuredClone({ ...bare(state.draft.plan), left: state.draft.plan.left });
  try {
    change(plan);
  } catch (error) {
    return complain(error.message);
  }
  commit({ plan, earlier: state.draft.earlier }, done);
}

/** Counts changes from the plan as it is now. */
export function acceptChanges() {
  const { plan, figures } = state.draft;
  commit({ plan: { ...plan, changes: undefined }, figures, earlier: bare(plan) }, "The marks are cleared.");
}

/** Takes the draft that some work makes, unless the planner has done something else meanwhile. */
export async function replace(done, work) {
  const search = (state.search = {});
  complain("");
  try {
    const draft = await work();
    if (state.search === search) commit(draft, done);
  } finally {
    if (state.search === search) state.search = undefined;
    redraw();
  }
}

/** Makes a draft of a plan that the server has just found. A review would forget its proof and its warnings. */
export async function solved(plan, earlier) {
  const judged = await review(plan, earlier);
  const { changes, pallets } = judged.plan;
  // The review says why, if the pallets that were handed on are no longer this plan's cargo.
  const warnings = plan.pallets && !pallets ? judged.plan.warnings : plan.warnings;
  return { plan: { ...plan, changes, pallets, warnings }, figures: judged.figures, earlier: earlier ?? bare(plan) };
}

function travel(from, to, done) {
  if (!from.length) return;
  to.push(state.draft);
  show(from.pop(), done);
}

export const undo = () => travel(state.past, state.future, "Undone.");
export const redo = () => travel(state.future, state.past, "Redone.");
