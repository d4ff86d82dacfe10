// The steps that remain to be loaded.
import { number } from "dom";
import { h } from "preact";
import { boxesOf, faultsOf } from "./boxes.js";
import { button, chip, quiet, useFolded } from "./controls.js";
import { setStep } from "./findings.js";
import { stress } from "./handling.js";

/** @param {{ trip: Trip }} props */
export function Steps({ trip }) {
  const { steps, stepsAboard } = trip.figures;
  const [shown, more] = useFolded(steps.slice(stepsAboard));
  const done = stepsAboard === 1 ? "Step 1 is aboard. " : stepsAboard ? `Steps 1 to ${stepsAboard} are aboard. ` : "";
  return h(
    "div",
    {},
    quiet(
      done,
      shown.length
        ? `Left and right are as seen facing the cab. Lengths are in ${trip.plan.problem.units.length}.`
        : "Nothing is left to load.",
    ),
    faultsOf(trip.plan).length > 0 && h("p", { class: "line bad" }, "This plan has faults. Do not load it."),
    h(
      "ol",
      { class: "steps" },
      shown.map((step, i) => row(trip, step, stepsAboard + i + 1)),
    ),
    more,
  );
}

/**
 * @param {Trip} trip
 * @param {Figures["steps"][number]} figures
 * @param {number} step
 */
function row(trip, { first, boxes: size, layout, block }, step) {
  const boxes = boxesOf(trip).slice(first - 1, first - 1 + size);
  const marks = new Set(boxes.flatMap((box) => [box.change ?? [], box.pinned ? "pinned" : []].flat()));
  return h(
    "li",
    { key: step },
    h("b", { class: "step" }, step),
    h(
      "div",
      {},
      h(
        "div",
        {},
        h("b", {}, `${size} × ${block.item}`),
        " for ",
        chip(boxes[0].stop),
        boxes[0].stop.name,
        [...marks].map((mark) => h("span", { class: `tag ${mark}` }, mark)),
      ),
      quiet(
        `${number(block.x)} from the cab, ${number(block.y)} from the left, ${block.z ? `${number(block.z)} up` : "on the floor"}`,
        layout && `: ${layout}`,
      ),
    ),
    h(
      "div",
      { class: "buttons" },
      button("Show", () => stress(boxes.map((box) => box.index + 1)), { "aria-label": `Show step ${step}` }),
      button("Loaded", () => setStep(step + 1), { "aria-label": `Loaded, up to and with step ${step}` }),
    ),
  );
}
