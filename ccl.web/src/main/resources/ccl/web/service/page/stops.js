// The route, whose stops are dragged, or moved with the arrow keys, into another order.
import { stopsOf } from "./boxes.js";
import { $, button, chip, field, h, render } from "./render.js";
import { send, state } from "./store.js";

const WAYS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
const entries = () => [...$("stops").querySelectorAll(".stop")];

/** A routed vehicle has stops of its own. */
const shown = ({ plan, fleet, order }) => (fleet?.timetables ? plan.problem : order);

async function move(stop, to) {
  if (to === stop.rank || !entries()[to]) return;
  await send(() => ({ edit: "move-stop", stop: stop.key, place: to + 1 }), `${stop.name} is now stop ${to + 1} of ${entries().length}.`);
  entries()[to].querySelector(".grip").focus();
}

function drag(stop, start) {
  if (start.button !== 0) return;
  const grip = start.currentTarget;
  const entry = grip.parentElement;
  const places = entries().map((each) => each.getBoundingClientRect());
  const placeAt = ({ clientX: x, clientY: y }) => {
    const distances = places.map(({ left, right, top, bottom }) => Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom)));
    return distances.indexOf(Math.min(...distances));
  };
  const mark = (to) => entries().forEach((each, i) => (each.dataset.drop = i !== to || i === stop.rank ? "" : i < stop.rank ? "before" : "after"));
  const finish = () => {
    grip.onpointermove = grip.onpointerup = grip.onpointercancel = null;
    entry.removeAttribute("style");
    mark();
  };
  grip.setPointerCapture(start.pointerId);
  grip.onpointermove = (event) => {
    Object.assign(entry.style, { translate: `${event.clientX - start.clientX}px ${event.clientY - start.clientY}px`, zIndex: 1, opacity: 0.85 });
    mark(placeAt(event));
  };
  grip.onpointercancel = finish;
  grip.onpointerup = (event) => {
    finish();
    move(stop, placeAt(event));
  };
}

function entry(stop) {
  const onkeydown = (event) => {
    if (!WAYS[event.key]) return;
    event.preventDefault();
    move(stop, stop.rank + WAYS[event.key]);
  };
  return h("li", { class: "stop" },
    button([chip(stop), stop.name], undefined, { class: "grip", "aria-describedby": "stops-help", onkeydown, onpointerdown: (event) => drag(stop, event) }),
    button("×", () => send(() => ({ edit: "drop-stop", stop: stop.key }), `${stop.name} is removed, with its rows.`), { class: "remove", "aria-label": `Remove ${stop.name} and its rows` }));
}

function add(name, input) {
  input.value = "";
  if (name) send(({ order }) => ({ edit: "add-stop", stop: name, place: stopsOf(order).length + 1 }), `${name} is added as the last stop.`);
}

export function showStops() {
  render($("stops"),
    h("p", {}, h("b", {}, "Stops "), h("span", { id: "stops-help", class: "quiet" }, "in visiting order. Drag one, or move it with the arrow keys.")),
    h("div", { class: "buttons" }, h("ol", {}, stopsOf(shown(state.draft)).map(entry)), field("", add, { id: "new-stop", placeholder: "Add a stop", "aria-label": "Name of a stop to add" })));
}
