// The steps that remain to be loaded.
import { number } from "dom";
import { boxesOf } from "./boxes.js";
import { setStep } from "./findings.js";
import { $, button, chip, folded, h, render } from "./render.js";
import { stress } from "./stage.js";
import { redraw, state } from "./store.js";

export function showSteps() {
  const { plan, figures, refusal } = state.draft;
  $("steps").ariaBusy = !figures && !refusal;
  if (refusal) render($("steps"), h("p", { class: "quiet" }, "The steps are not known until the plan is judged."));
  if (!figures) return;
  const { steps, stepsAboard } = figures;
  const [shown, more] = folded("steps", steps.slice(stepsAboard), redraw);
  const done = stepsAboard === 1 ? "Step 1 is aboard. " : stepsAboard ? `Steps 1 to ${stepsAboard} are aboard. ` : "";
  render($("steps"),
    h("p", { class: "quiet" }, done, shown.length ? `Left and right are as seen facing the cab. Lengths are in ${plan.problem.units.length}.` : "Nothing is left to load."),
    plan.faults?.length > 0 && h("p", { class: "line bad" }, "This plan has faults. Do not load it."),
    h("ol", { class: "steps" }, shown.map((step, i) => row(step, stepsAboard + i + 1))),
    more);
}

function row({ first, boxes: size, layout, block }, step) {
  const boxes = boxesOf(state.draft).slice(first - 1, first - 1 + size);
  const marks = new Set(boxes.flatMap((box) => [box.change, box.pinned && "pinned"]).filter(Boolean));
  return h("li", {},
    h("b", { class: "step" }, step),
    h("div", {},
      h("div", {}, h("b", {}, `${size} × ${block.item}`), " for ", chip(boxes[0].stop), boxes[0].stop.name, [...marks].map((mark) => h("span", { class: `tag ${mark}` }, mark))),
      h("div", { class: "quiet" }, `${number(block.x)} from the cab, ${number(block.y)} from the left, ${block.z ? `${number(block.z)} up` : "on the floor"}`, layout && `: ${layout}`)),
    h("div", { class: "buttons" },
      button("Show", () => stress(boxes.map((box) => box.index + 1)), { "aria-label": `Show step ${step}` }),
      button("Loaded", () => setStep(step + 1), { "aria-label": `Loaded, up to and with step ${step}` })));
}
