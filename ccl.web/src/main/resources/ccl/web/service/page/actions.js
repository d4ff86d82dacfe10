// What a planner does to the whole draft: opens, plans and saves it.
import { keyOf } from "./changes.js";
import { draftOf, earlierIn, faultsIn, taskOf, tripsOf, wholeResult } from "./drafts.js";
import { download, fileName } from "./files.js";
import { api, store } from "./session.js";

/** An effort, so that the example is the same plan everywhere. More would keep the page empty for longer. */
const EXAMPLE_EFFORT = 300;

/**
 * Within a task, plans an order as new work.
 * @param {string} task
 * @param {Query} query
 * @param {RequestBody} body
 * @param {string} [note] in place of how it was read
 */
export function planOrder(task, query, body, note) {
  store.vehicle = undefined;
  return store.plan(
    {
      task,
      query,
      body,
      draftOf: (answer) => draftOf(answer, { notes: note ? [note] : answer.notes, warnings: answer.warnings ?? [] }),
    },
    "The plan is open.",
  );
}

export async function openExample() {
  const example = await (await fetch("page/example.json")).text();
  await planOrder(
    "solve",
    { effort: EXAMPLE_EFFORT },
    example,
    "This is an example to try. Drag a box, change a row, or open an order of your own.",
  );
}

export const openEmpty = () =>
  planOrder(
    "solve",
    {},
    { name: "New order", container: "curtain-sider", route: ["Stop 1"], items: [] },
    "Add rows under Order, choose a vehicle, and press Load the rest.",
  );

/**
 * Within a task, opens a stored plan or fleet, valid or not.
 * @param {Result} stored
 * @param {string} name
 */
export async function openStored(stored, name) {
  /** @type {Answer} */
  const answer = await api.ask("edit", { name, view: true }, { plan: stored, edits: [] });
  store.vehicle = undefined;
  store.commit(draftOf(answer, { notes: [], warnings: stored.warnings ?? [] }, earlierIn(stored)), "The plan is open.");
}

/**
 * A box that is pinned where it breaks a rule, and not on the floor, is taken to be wanted at that place on the floor.
 * @param {Draft} draft
 */
async function withPinsLowered(draft) {
  for (const { number, plan } of tripsOf(draft)) {
    const pinned = new Set(plan.problem.pinned?.map(keyOf));
    const position = plan.findings
      ?.flatMap((each) => (each.kind === "fault" ? (each.boxes ?? []) : []))
      .find((box) => plan.placements[box - 1].z > 0 && pinned.has(keyOf(plan.placements[box - 1])));
    if (position)
      return store.edited(
        draft,
        [
          {
            edit: "place",
            box: position,
            x: plan.placements[position - 1].x,
            y: plan.placements[position - 1].y,
            z: 0,
          },
        ],
        number,
      );
  }
  return undefined;
}

/**
 * Within a task, plans a draft again in the way that it was made.
 * @param {Draft} draft
 * @param {string} news
 * @param {{ afresh?: boolean, seconds?: number }} [how]
 * @returns {Promise<void>}
 */
export async function planAgain(draft, news, how = {}) {
  const { result, reading } = draft;
  // Once loading has begun the crew has a sheet in hand, so changes are still counted from that.
  const earlier =
    how.afresh && !tripsOf(draft).some((trip) => trip.plan.problem.aboard?.length) ? undefined : draft.earlier;
  const query = { name: "The order", afresh: how.afresh };
  try {
    await store.plan(
      {
        task: taskOf(result),
        query,
        body: { order: result, from: result },
        seconds: how.seconds,
        draftOf: (answer) => draftOf(answer, reading, earlier),
      },
      news,
    );
  } catch (error) {
    const lowered = faultsIn(draft).length > 0 && (await withPinsLowered(draft));
    if (!lowered) throw error;
    await planAgain(lowered, news, how);
  }
}

export const loadTheRest = () => store.withDraft((draft) => planAgain(draft, "The rest is planned."));

/** @param {number} [seconds] */
export const planAfresh = (seconds) =>
  store.withDraft((draft) => planAgain(draft, "It is planned afresh.", { afresh: true, seconds }));

/**
 * Returns the edit that changes the vehicle, the rules or the name.
 * @param {(order: Problem) => void} change works on a copy
 * @returns {(draft: Draft) => Edit}
 */
export const settingOrder = (change) => (draft) => {
  const order = structuredClone(draft.order);
  change(order);
  return { edit: "set-order", order };
};

export const clearMarks = () =>
  store.withDraft((draft) => store.commit(draftOf(draft, draft.reading), "The marks are cleared."));

export const save = () =>
  store.withDraft((draft) =>
    download(fileName(draft.order, "json"), `${JSON.stringify(wholeResult(draft), undefined, 1)}\n`),
  );
