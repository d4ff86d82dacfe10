// One vehicle's stops, which are dragged, or moved with the arrow keys, into another order.
import { h } from "preact";
import { stopsOf } from "./boxes.js";
import { button, chip, field } from "./controls.js";
import { taskOf } from "./drafts.js";
import { drag } from "./dragging.js";
import { store } from "./session.js";

/** @type {Record<string, number | undefined>} */
const WAYS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/**
 * @param {Stop} stop
 * @param {number} stops how many there are
 */
function entry(stop, stops) {
  /** @param {number} to */
  const move = async (to) => {
    if (to === stop.rank || !(to >= 0 && to < stops)) return;
    await store.change(
      { edit: "move-stop", stop: stop.key, place: to + 1 },
      `${stop.name} is now stop ${to + 1} of ${stops}.`,
    );
    document.querySelector(/** @type {"button"} */ (`#stops [data-target="${to}"] .grip`))?.focus();
  };
  /** @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    const way = WAYS[event.key];
    if (!way) return;
    event.preventDefault();
    void move(stop.rank + way);
  };
  const onPointerDown = (/** @type {PointerEvent} */ event) =>
    drag(event, (target) => void move(Number(target.dataset.target)));
  return h(
    "li",
    { key: stop.key, class: "stop", "data-target": stop.rank },
    button([chip(stop), stop.name], undefined, {
      class: "grip",
      "aria-describedby": "stops-help",
      onKeyDown,
      onPointerDown,
    }),
    button("×", () => store.change({ edit: "drop-stop", stop: stop.key }, `${stop.name} is removed, with its rows.`), {
      class: "remove",
      "aria-label": `Remove ${stop.name} and its rows`,
    }),
  );
}

/** @param {string} name */
const add = (name) =>
  name &&
  store.change(
    ({ order }) => ({ edit: "add-stop", stop: name, place: stopsOf(order).length + 1 }),
    `${name} is added as the last stop.`,
  );

/** @param {{ draft: Draft, trip: Trip }} props */
export function Stops({ draft, trip }) {
  // A routed vehicle has stops of its own, and a new one needs a place on the map.
  const isRouted = taskOf(draft.result) === "route";
  const stops = stopsOf(isRouted ? trip.plan.problem : draft.order);
  return h(
    "div",
    { id: "stops" },
    h(
      "p",
      {},
      h("b", {}, "Stops "),
      h("span", { id: "stops-help", class: "quiet" }, "in visiting order. Drag one, or move it with the arrow keys."),
    ),
    h(
      "div",
      { class: "buttons" },
      h(
        "ol",
        {},
        stops.map((stop) => entry(stop, stops.length)),
      ),
      !isRouted && field("", add, { id: "new-stop", placeholder: "Add a stop", "aria-label": "Name of a stop to add" }),
    ),
  );
}
