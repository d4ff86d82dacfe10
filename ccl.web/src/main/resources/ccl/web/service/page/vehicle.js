// The vehicle: one of those deployed, or a size of the planner's own.
import { number } from "dom";
import { ask, deployed } from "./api.js";
import { $, asNumber, button, field, h, render } from "./render.js";
import { complain, edit, replace, state } from "./store.js";

const METRES = { mm: 0.001, cm: 0.01, m: 1, in: 0.0254, ft: 0.3048 };
const SIDES = ["length", "width", "height"];

function take({ name }) {
  const { plan, fleet, earlier, order } = state.draft;
  const inIt = async () => ({ plan, fleet, earlier, order: (await ask("read", { container: name }, order)).problem });
  replace(`The vehicle is ${name}.`, inIt).catch((error) => complain(error.message));
}

function set(key, value) {
  edit("The vehicle is changed.", ({ problem }) => {
    if (SIDES.includes(key) && !(value > 0)) throw new Error(`The vehicle's ${key} is a number above 0.`);
    problem.container[key] = value;
  });
}

export function showVehicle() {
  if (state.draft.fleet?.problem.vehicles) return render($("vehicle-panel"), h("p", { class: "quiet" }, "This vehicle is of one of the fleet's kinds. To choose others, open the order again."));
  const { container, units } = state.draft.order;
  const isTaken = ({ metres }) => SIDES.every((side, i) => Math.abs(container[side] * METRES[units.length] - metres[i]) < 0.001);
  const entry = (key, title) => h("label", {}, title, field(container[key], (text) => set(key, asNumber(text)), { inputmode: "decimal" }));
  render($("vehicle-panel"),
    h("div", { class: "choices" }, deployed.containers.map((preset) =>
      button([h("b", {}, preset.name), h("span", {}, preset.summary), h("span", {}, `${preset.metres.map((side) => number(side, 2)).join(" × ")} m`)],
        () => take(preset), { "aria-pressed": isTaken(preset), "data-vehicle": preset.name }))),
    h("h3", {}, "Inside"),
    h("div", { class: "fields" }, entry("length", `Length, ${units.length}`), entry("width", `Width, ${units.length}`), entry("height", `Height, ${units.length}`), entry("maxWeight", `Payload, ${units.weight}`)));
}
