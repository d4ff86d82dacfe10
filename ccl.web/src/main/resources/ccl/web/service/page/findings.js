// What the service says of the plan: its faults, what is left, what changed, and its totals.
import { count, number } from "dom";
import { h } from "preact";
import { clearMarks } from "./actions.js";
import { blamed, faultsOf } from "./boxes.js";
import { button, card, field, quiet, useFolded } from "./controls.js";
import { wholeResult } from "./drafts.js";
import { putIn, stress } from "./handling.js";
import { store } from "./session.js";
import { plain, sentence } from "./words.js";

/**
 * @param {string} kind
 * @param {string} text
 * @param {number[]} [positions] the boxes that a click shows
 */
const line = (kind, text, positions = []) =>
  positions.length
    ? button(text, () => stress(positions), { class: `line ${kind}` })
    : h("p", { class: `line ${kind}` }, text);

/** @param {{ lines: Child[] }} props */
const Lines = ({ lines }) => h("div", {}, useFolded(lines));

/**
 * Says that the crew is about to load a step, so that all before it are aboard.
 * @param {number} step
 */
export const setStep = (step) =>
  store.change(() => {
    const last = (store.trip?.figures.steps.length ?? 0) + 1;
    if (!Number.isInteger(step) || step < 1 || step > last)
      throw new Error(`Give a step from 1 to ${last}: 1 if nothing is aboard, and ${last} if all is.`);
    return { edit: "at-step", step };
  }, `We are at step ${step}.`);

/** @param {Trip} trip */
function dock({ plan, figures: { steps, stepsAboard } }) {
  const aboard = plan.problem.aboard?.length;
  return h(
    "section",
    { id: "dock", key: "dock", class: "card" },
    h(
      "label",
      { class: "at-step" },
      "We are at step",
      field(stepsAboard + 1, (text) => setStep(Number(text)), {
        id: "at-step",
        type: "number",
        min: 1,
        max: steps.length + 1,
      }),
      stepsAboard < steps.length ? `of ${steps.length}` : "(done)",
    ),
    quiet(aboard ? `${count(aboard, "box is", "boxes are")} aboard, and will not move.` : "Nothing is aboard yet."),
  );
}

/** @param {Leftover} left */
const leftover = ({ item, quantity, reason }) =>
  h(
    "div",
    { class: "line advice split" },
    h("div", {}, h("b", {}, `${quantity} × ${item}`), quiet(plain(sentence(reason)))),
    button("Place", () => putIn(item), { "aria-label": `Place one ${item} by hand` }),
  );

/** @param {Plan} plan */
function whatChanged({ changes, placements }) {
  if (!changes) return undefined;
  /**
   * @param {string} kind
   * @param {[string, number][]} boxes each with its item and its position, or 0 if it has none
   */
  const lines = (kind, boxes) =>
    [...Map.groupBy(boxes, ([item]) => item)].map(([item, own]) =>
      line(kind, `${sentence(kind)}: ${own.length} × ${item}`, own.map(([, position]) => position).filter(Boolean)),
    );
  const all = [
    ...lines(
      "added",
      changes.added.map((box) => [placements[box - 1].item, box]),
    ),
    ...lines(
      "gone",
      changes.gone.map((box) => [box.item, 0]),
    ),
    ...lines(
      "moved",
      changes.moved.map(({ box }) => [placements[box - 1].item, box]),
    ),
  ];
  return card(
    "changes",
    "What changed",
    h(Lines, { lines: all }),
    h(
      "div",
      { class: "split" },
      quiet(`${count(changes.kept, "box keeps its", "boxes keep their")} place.`),
      button("Clear marks", clearMarks),
    ),
  );
}

/**
 * Returns the rows that count the cargo: its boxes, or its pallets, their cartons and the loose boxes.
 * @param {Plan} plan
 * @param {Fleet} [pallets]
 */
function counts({ placements, problem: { items } }, pallets) {
  const cartons = new Map(pallets?.plans.map((built) => [built.problem.name, built.placements.length]));
  /** @param {(id: string) => number} each */
  const share = (each) =>
    `${number(placements.reduce((sum, box) => sum + each(box.item), 0))} of ${number(items.reduce((sum, item) => sum + item.quantity * each(item.id), 0))}`;
  if (!cartons.size) return [["Boxes", share(() => 1)]];
  const loose = items.some((item) => !cartons.has(item.id))
    ? [["Loose boxes", share((id) => (cartons.has(id) ? 0 : 1))]]
    : [];
  return [
    ["Pallets", share((id) => (cartons.has(id) ? 1 : 0))],
    ["Cartons on them", share((id) => cartons.get(id) ?? 0)],
    ...loose,
  ];
}

/** @param {Trip} trip */
export function weightOf({ plan: { problem }, figures }) {
  const payload = problem.container.maxWeight;
  return `${number(figures.weight, 1)}${payload === undefined ? "" : ` of ${number(payload, 0)}`} ${problem.units.weight}`;
}

/** @param {string[][]} rows each with its name and its value */
export const totals = (rows) =>
  card(
    "totals",
    "Totals",
    h(
      "dl",
      {},
      rows.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value))),
    ),
  );

/**
 * The warnings, and how the order was read.
 * @param {Draft} draft
 */
export function remarks(draft) {
  const { warnings } = wholeResult(draft);
  return [
    warnings.length > 0 &&
      card(
        "warnings",
        "Warnings",
        warnings.map((text) => line("advice", plain(text))),
      ),
    draft.reading.notes.length > 0 &&
      h("p", { id: "message", key: "message", class: "card quiet" }, plain(draft.reading.notes.join("\n"))),
  ];
}

/** @param {{ draft: Draft, trip: Trip }} props */
export function Findings({ draft, trip }) {
  const { plan, figures } = trip;
  const { left, pallets } = draft.result;
  const faults = faultsOf(plan);
  return h(
    "aside",
    { "aria-label": "The state of the plan" },
    dock(trip),
    faults.length > 0 &&
      card(
        "faults",
        "Faults",
        h(Lines, { lines: faults.map((fault) => line("bad", sentence(fault.text), blamed(plan, fault))) }),
      ),
    left.length > 0 &&
      card("left", "Not loaded", plan.reason && h("p", {}, plan.reason), h(Lines, { lines: left.map(leftover) })),
    whatChanged(plan),
    totals([
      ...counts(plan, pallets),
      ["Fill", `${number(100 * plan.fill, 1)}%`],
      ["Weight", weightOf(trip)],
      ["Loading metres", number(figures.loadingMetres, 2)],
    ]),
    plan.notices.length > 0 &&
      card(
        "notices",
        "For the crew",
        plan.notices.map((notice) => line("advice", notice.text, notice.boxes)),
      ),
    remarks(draft),
  );
}
