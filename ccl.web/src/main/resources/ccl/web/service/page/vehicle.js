// The order's vehicle, or a fleet's kinds of vehicle.
import { number } from "dom";
import { h } from "preact";
import { settingOrder } from "./actions.js";
import { button, field, labelled, quiet } from "./controls.js";
import { api, deployed, store } from "./session.js";
import { asNumber } from "./words.js";

/** @type {Record<string, number>} */
const METRES = { mm: 0.001, cm: 0.01, m: 1, in: 0.0254, ft: 0.3048 };
const SIDES = /** @type {const} */ (["length", "width", "height"]);

/** @param {Preset} preset */
const take = ({ name }) =>
  store.withDraft(async (draft) => {
    /** @type {{ problem: Problem }} */
    const { problem } = await api.ask("read", { container: name }, draft.order);
    store.commit(await store.edited(draft, [{ edit: "set-order", order: problem }]), `The vehicle is ${name}.`);
  });

/**
 * @param {(space: Container) => object} change
 * @param {string} [news]
 */
const setSpace = (change, news = "The vehicle is changed.") =>
  store.change(
    settingOrder((order) => Object.assign(order, { container: change(order.container), vehicles: undefined })),
    news,
  );

/**
 * A typed size is another vehicle, with none of a preset's door, wheel arches or rules.
 * @param {string} side
 * @param {string} text
 */
const setSide = (side, text) =>
  setSpace(
    ({ length, width, height, maxWeight }) => ({ length, width, height, maxWeight, [side]: asNumber(text) }),
    "The vehicle has your own size, with no door or obstacles.",
  );

/**
 * @param {string} text
 * @param {"door" | "obstacles"} key
 */
const part = (text, key) =>
  h(
    "p",
    { class: "line split" },
    text,
    button("Remove", () => setSpace((space) => ({ ...space, [key]: undefined })), {
      "aria-label": `Remove the ${key}`,
    }),
  );

/** @param {{ order: Problem }} props */
export function Vehicle({ order: { container, units } }) {
  const { door, obstacles } = container;
  /** @param {Preset} preset */
  const isTaken = ({ metres }) =>
    SIDES.every((side, i) => Math.abs(container[side] * METRES[units.length] - metres[i]) < 0.001);
  return h(
    "div",
    {},
    h(
      "div",
      { class: "choices" },
      deployed.containers.map((preset) =>
        button(
          [
            h("b", {}, preset.name),
            h("span", {}, preset.summary),
            h("span", {}, `${preset.metres.map((side) => number(side, 2)).join(" × ")} m`),
          ],
          () => take(preset),
          { "aria-pressed": isTaken(preset), "data-vehicle": preset.name },
        ),
      ),
    ),
    h("h3", {}, "Inside"),
    h(
      "div",
      { class: "fields" },
      SIDES.map((side) =>
        labelled(
          `${side[0].toUpperCase()}${side.slice(1)}, ${units.length}`,
          field(container[side], (text) => setSide(side, text), { id: `inside-${side}`, inputmode: "decimal" }),
        ),
      ),
      labelled(
        `Payload, ${units.weight}`,
        field(container.maxWeight, (text) => setSpace((space) => ({ ...space, maxWeight: asNumber(text) })), {
          inputmode: "decimal",
        }),
      ),
    ),
    door && part(`A door of ${number(door.width)} × ${number(door.height)} ${units.length}`, "door"),
    obstacles?.length ? part(`Obstacles, such as wheel arches: ${obstacles.length}`, "obstacles") : undefined,
  );
}

/** @param {{ order: Problem }} props */
export function Kinds({ order }) {
  if (!order.vehicles) return h(Vehicle, { order });
  /** @type {(kind: number, key: "count" | "cost" | "trips", title: string, placeholder: string) => Child} */
  const figure = (kind, key, title, placeholder) =>
    labelled(
      title,
      field(
        order.vehicles?.[kind][key],
        (text) =>
          store.change(
            settingOrder((next) => Object.assign(next.vehicles?.[kind] ?? {}, { [key]: asNumber(text) })),
            "The vehicles are changed.",
          ),
        { placeholder, "aria-label": `${title}: ${order.vehicles?.[kind].name}` },
      ),
    );
  return h(
    "div",
    {},
    order.vehicles.map(({ name, container }, kind) => [
      h(
        "h3",
        {},
        name,
        h(
          "span",
          { class: "quiet" },
          ` ${SIDES.map((side) => number(container[side])).join(" × ")} ${order.units.length}`,
        ),
      ),
      h(
        "div",
        { class: "fields" },
        figure(kind, "count", "How many", "any"),
        figure(kind, "cost", "Cost of one", "1"),
        figure(kind, "trips", "Trips a day", "1"),
      ),
    ]),
    quiet("For other kinds of vehicle, open the order again."),
  );
}
