// Beside the view: the step at the dock, and what the server says of the plan.
import { count, number } from "dom";
import { placeByHand } from "./handling.js";
import { $, button, folded, h, render } from "./render.js";
import { stress } from "./stage.js";
import { acceptChanges, complain, judge, redraw, resultOf, send, state } from "./store.js";

const card = (id, title, ...content) => h("section", { id, class: "card" }, h("h2", {}, title), content);
const line = (kind, text, positions) => (positions.length ? button(text, () => stress(positions), { class: `line ${kind}` }) : h("p", { class: `line ${kind}` }, text));
const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export function showFindings() {
  const { plan, figures, refusal } = state.draft;
  // What was said of the draft before stays, faded, so that the page does not jump at each edit.
  $("findings").ariaBusy = !figures && !refusal;
  if (refusal) render($("findings"), card("unjudged", "Not judged", line("bad", refusal, []),  h("div", { class: "split" }, "Mend the last change, or undo it.", button("Try again", () => (judge(), complain(""))))));
  if (!figures) return;
  showDock(plan, figures);
  render($("findings"),
    plan.faults?.length > 0 && card("faults", "Faults", folded("faults", plan.faults.map((fault) => line("bad", sentence(fault.message), fault.step ? [fault.step] : [])), redraw)),
    resultOf(state.draft).left.length > 0 && card("left", "Not loaded", plan.reason && h("p", {}, plan.reason), folded("left", resultOf(state.draft).left.map(leftover), redraw)),
    changes(plan),
    plan.notices.length > 0 && card("notices", "For the crew", plan.notices.map((notice) => line("advice", notice.text, notice.boxes))),
    plan.warnings.length > 0 && card("warnings", "Warnings", plan.warnings.map((text) => line("advice", text, []))),
    totals(plan, figures));
}

/** Says that the crew is about to load a step, so that all before it are aboard. */
export function setStep(step) {
  return send(({ figures }) => {
    if (!figures) throw new Error("The steps are not known until the plan is judged. Mend the last change, or undo it.");
    const last = figures.steps.length + 1;
    if (!Number.isInteger(step) || step < 1 || step > last) throw new Error(`Give a step from 1 to ${last}: 1 if nothing is aboard, and ${last} if all is.`);
    return { edit: "at-step", step };
  }, `We are at step ${step}.`);
}

function showDock(plan, { steps, stepsAboard }) {
  const aboard = plan.problem.aboard?.length;
  render($("dock"),
    h("label", { class: "at-step" }, "We are at step",
      h("input", { id: "at-step", type: "number", min: 1, max: steps.length + 1, value: stepsAboard + 1, onchange: (event) => setStep(event.target.valueAsNumber) }),
      stepsAboard < steps.length ? `of ${steps.length}` : "(done)"),
    h("p", { class: "quiet" }, aboard ? `${count(aboard, "box is", "boxes are")} aboard, and will not move.` : "Nothing is aboard yet."));
}

function leftover({ item, quantity, reason }) {
  return h("div", { class: "line advice split" },
    h("div", {}, h("b", {}, `${quantity} × ${item}`), h("div", { class: "quiet" }, sentence(reason))),
    button("Place", () => placeByHand(item), { "aria-label": `Place one ${item} by hand` }));
}

function changes({ changes, placements }) {
  if (!changes) return undefined;
  const lines = (kind, entries) => {
    const byItem = Map.groupBy(entries, (entry) => entry.item ?? placements[entry - 1].item);
    return [...byItem].map(([item, boxes]) => line(kind, `${sentence(kind)}: ${boxes.length} × ${item}`, kind === "gone" ? [] : boxes));
  };
  const all = [...lines("added", changes.added), ...lines("gone", changes.gone), ...lines("moved", changes.moved.map((move) => move.box))];
  return all.length > 0 && card("changes", "What changed", folded("changes", all, redraw),
    h("div", { class: "split" }, h("span", { class: "quiet" }, `${count(changes.kept, "box keeps its", "boxes keep their")} place.`), button("Clear marks", acceptChanges)));
}

/** Returns the rows that count the cargo: its boxes, or its pallets, their cartons and the loose boxes. */
function counts({ placements, pallets, problem: { items } }) {
  const cartons = new Map(pallets?.plans.map((built) => [built.problem.name, built.placements.length]));
  const share = (each) => `${number(placements.reduce((sum, box) => sum + each(box.item), 0))} of ${number(items.reduce((sum, item) => sum + item.quantity * each(item.id), 0))}`;
  if (!cartons.size) return [["Boxes", share(() => 1)]];
  const loose = items.some((item) => !cartons.has(item.id)) ? [["Loose boxes", share((id) => (cartons.has(id) ? 0 : 1))]] : [];
  return [["Pallets", share((id) => (cartons.has(id) ? 1 : 0))], ["Cartons on them", share((id) => cartons.get(id) ?? 0)], ...loose];
}

function totals(plan, { weight, loadingMetres }) {
  const { fill, problem: { container, units } } = plan;
  const payload = container.maxWeight === undefined ? "" : ` of ${number(container.maxWeight, 0)}`;
  return card("totals", "Totals", h("dl", {}, [
    ...counts(plan),
    ["Fill", `${number(100 * fill, 1)}%`],
    ["Weight", `${number(weight, 1)}${payload} ${units.weight}`],
    ["Loading metres", number(loadingMetres, 2)],
  ].map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value)))));
}
