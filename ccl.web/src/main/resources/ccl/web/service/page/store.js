// The plan in hand, its history, and the server's judgement of it. Nothing is kept on the server.
import { ask } from "./api.js";
import { $ } from "./render.js";

const MOST_UNDONE = 200;

/**
 * A draft is { plan, fleet, order, earlier, figures, refusal, note }: plan is the vehicle in view, of the fleet if there is one,
 * order lists the boxes that are ordered, earlier is the result that changes are counted from, figures are there
 * once the server has judged this very draft, and the note tells how its order was read.
 * An answer is stored in the draft that it was asked for, so a late one harms no newer edit.
 */
export const state = { draft: undefined, past: [], future: [], search: undefined, error: "", selected: undefined };

const listeners = [];
let judging;
let sending = Promise.resolve();
let unanswered = 0;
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
  const { plan, fleet, figures, refusal } = state.draft ?? {};
  if (state.search) return ["pending", "Planning…"];
  if (!plan) return ["pending", "No plan"];
  if (!figures || unanswered) return refusal ? ["bad", "Not judged"] : ["pending", "Checking…"];
  if (plan.faults?.length) return ["bad", plan.faults.length === 1 ? "1 fault" : `${plan.faults.length} faults`];
  const left = (fleet ?? plan).left.reduce((sum, entry) => sum + entry.quantity, 0);
  const noun = plan.pallets ? "" : left === 1 ? "box " : "boxes ";
  return left ? ["short", `${left} ${noun}not loaded`] : ["fits", "Everything fits"];
}

/** Returns the whole result of a draft: its fleet, or else its only plan. */
export const resultOf = ({ plan, fleet }) => fleet ?? plan;

/** Has the server make some edits to a result, and judge it. */
export const review = (result, earlier, edits = [], parameters = {}) => ask("edit", { name: "The plan", ...parameters }, { plan: result, edits, from: earlier });

/** An order that was changed on the page goes before the other edits. */
const reviewDraft = (draft, edits) =>
  review(resultOf(draft), draft.earlier, [...(draft.figures ? [] : [{ edit: "set-order", order: draft.order }]), ...edits], { vehicle: draft.plan.number });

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
    Object.assign(draft, await reviewDraft(draft, []).catch((error) => ({ refusal: error.message })));
    if (draft === state.draft) {
      state.error = draft.refusal ?? state.error;
      announce();
    }
    redraw();
  }
}

/** Changes the vehicle, the rules or the name in a copy of the order. The change may throw, to refuse. */
export function edit(done, change) {
  const problem = structuredClone(state.draft.order);
  try {
    change({ problem });
  } catch (error) {
    return complain(error.message);
  }
  const { plan, fleet, earlier } = state.draft;
  commit({ plan, fleet, earlier, order: problem }, done);
}

/**
 * Has the server make an edit, once it has answered those before. `describe` gives the edit from the draft of that moment, or
 * nothing; and `done` says what came of it, from the answer.
 */
export function send(describe, done) {
  unanswered++;
  state.search = undefined;
  redraw();
  sending = sending.then(async () => {
    try {
      await judging;
      const { draft } = state;
      const wanted = describe(draft);
      const answer = wanted && (await reviewDraft(draft, [wanted]));
      if (answer && state.draft === draft) commit({ ...answer, earlier: draft.earlier }, typeof done === "string" ? done : done(answer));
    } catch (error) {
      state.error = error.message;
    }
    unanswered--;
    if (!state.error && !unanswered) announce();
    redraw();
  });
  return sending;
}

/** Does something at once, or after the edits that are under way. */
export const inTurn = (action) => (unanswered ? (sending = sending.then(action)) : action());

/** Waits until the draft in hand has every edit, and is judged. */
export const settled = () => sending.then(judge);

/** Counts changes from the plan as it is now. */
export function acceptChanges() {
  const { draft } = state;
  commit({ ...draft, plan: { ...draft.plan, changes: undefined }, earlier: resultOf(draft) }, "The marks are cleared.");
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

/** Makes a draft of a result that the server has just found. A review would forget a plan's proof and its warnings. */
export async function solved(result, earlier, vehicle) {
  const judged = await review(result, earlier, [], { vehicle });
  return { ...judged, plan: judged.fleet ? judged.plan : { ...result, changes: judged.plan.changes }, earlier: earlier ?? result };
}

async function travel(from, to, done) {
  if (unanswered) await sending;
  if (!from.length) return;
  to.push(state.draft);
  show(from.pop(), done);
}

export const undo = () => travel(state.past, state.future, "Undone.");
export const redo = () => travel(state.future, state.past, "Redone.");
