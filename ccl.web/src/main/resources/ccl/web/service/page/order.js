// The order's rows.
import { h } from "preact";
import { useState } from "preact/hooks";
import { stopsOf } from "./boxes.js";
import { button, choice, field, input, propertyField, tick, useFolded } from "./controls.js";
import { draftOf, renamed, taskOf } from "./drafts.js";
import { deployed, store } from "./session.js";
import { heading, withPoint } from "./words.js";

/** With more stops than this, a row's stop is typed, and rows can be searched. */
const MANY = 30;

/**
 * @typedef {object} OrderColumn
 * @property {string} title
 * @property {string} [unit]
 * @property {string} kind
 * @property {(item: Item, more: Record<string, unknown>) => Child} control
 */

/**
 * @param {Item} item
 * @param {string} key
 * @param {unknown} value
 */
const set = (item, key, value) =>
  store.change(
    { edit: "change-line", line: item.id, fields: [`${key}=${[value ?? ""].flat().join()}`] },
    `${item.id} is changed.`,
  );

/**
 * Its boxes stay where they are, so changes are counted under the new name.
 * @param {Item} item
 * @param {string} name
 */
const rename = (item, name) =>
  store.withDraft(async (draft) => {
    const next = await store.edited(draft, [{ edit: "change-line", line: item.id, fields: [`id=${name}`] }]);
    store.commit(
      draftOf(next, draft.reading, renamed(draft.earlier, item.id, name)),
      `${item.id} is now called ${name}.`,
    );
  });

/**
 * @param {Problem} order
 * @returns {OrderColumn[]}
 */
function columns(order) {
  const { length, weight } = order.units;
  const stops = stopsOf(order).map((stop) => [String(stop.key), stop.name]);
  /** @type {(key: string, unit?: string, empty?: string) => OrderColumn} */
  const figure = (key, unit, empty = "") => ({
    title: heading(key),
    unit,
    kind: "number",
    control: (item, more) =>
      field(item[key], (text) => set(item, key, withPoint(text) || empty), { inputmode: "decimal", ...more }),
  });
  const active = [
    ...deployed.rules.filter((rule) => order.rules?.[rule.name]),
    ...deployed.preferences.filter((each) => order.preferences?.[each.name]),
  ];
  const attributes = new Map(active.flatMap((rule) => rule.attributes).map((attribute) => [attribute.name, attribute]));
  const used = ["diameter", "set", "palletGroup"].filter(
    (key) => !attributes.has(key) && order.items.some((item) => key in item),
  );
  return [
    {
      title: "Item",
      kind: "name",
      control: (item, more) => field(item.id, (name) => rename(item, name), { wraps: true, ...more }),
    },
    {
      title: "Stop",
      kind: "place",
      control: (item, more) =>
        stops.length > MANY
          ? field(item.stop, (stop) => set(item, "stop", stop), { wraps: true, ...more })
          : choice(String(item.stop), stops, (stop) => set(item, "stop", stop), more),
    },
    figure("quantity"),
    figure("length", length),
    figure("width", length),
    figure("height", length),
    figure("weight", weight, "0"),
    figure("priority"),
    ...used.map((key) => figure(key, key === "diameter" ? length : undefined)),
    {
      title: "Upright",
      kind: "flag",
      control: (item, more) => tick(!item.vertical, (on) => set(item, "vertical", on ? "height" : "any"), more),
    },
    ...[...attributes.values()].map(
      (attribute) =>
        /** @type {OrderColumn} */ ({
          title: heading(attribute.name),
          kind: attribute.code === "flag" ? "flag" : "number",
          control: (item, more) =>
            propertyField(attribute, item[attribute.name], (value) => set(item, attribute.name, value), {
              title: attribute.summary,
              ...more,
            }),
        }),
    ),
  ];
}

/**
 * @param {Item} item
 * @param {OrderColumn[]} all
 */
const row = (item, all) =>
  h(
    "tr",
    { key: item.id },
    all.map(({ title, unit, kind, control }) =>
      h(
        "td",
        { key: title, class: kind, "data-title": unit ? `${title}, ${unit}` : title },
        control(item, { "aria-label": `${title} of ${item.id}` }),
      ),
    ),
    h(
      "td",
      { class: "last" },
      button("×", () => store.change({ edit: "remove-line", line: item.id }, `${item.id} is removed.`), {
        class: "remove",
        "aria-label": `Remove ${item.id}`,
      }),
    ),
  );

/**
 * Returns a name that no row has.
 * @param {Problem} order
 */
function freeName({ items }) {
  let n = items.length + 1;
  while (items.some((item) => item.id.toLowerCase() === `item ${n}`)) n++;
  return `Item ${n}`;
}

/** @param {{ draft: Draft, trip?: Trip }} props a routed trip shows only its own stops' rows */
export function Order({ draft, trip }) {
  const { order } = draft;
  const [wanted, setWanted] = useState("");
  const own = taskOf(draft.result) === "route" ? trip?.plan.problem.route : undefined;
  const items = order.items.filter(
    (item) =>
      (!own || own.includes(String(item.stop))) &&
      `${item.id} ${item.stop}`.toLowerCase().includes(wanted.toLowerCase()),
  );
  const [shown, more] = useFolded(items);
  const all = columns(order);
  const add = async () => {
    let item = "";
    await store.change((now) => {
      const like = items.at(-1);
      const stop = like?.stop ?? own?.[0] ?? stopsOf(now.order)[0]?.key ?? 1;
      item = freeName(now.order);
      return {
        edit: "add-line",
        item,
        fields: [
          like ? `size=${like.length}x${like.width}x${like.height}` : "size=120x80x100cm",
          `stop=${stop}`,
          "weight=0",
        ],
      };
    }, "A row is added.");
    setWanted(more || wanted ? item : "");
    requestAnimationFrame(() =>
      document.querySelector(/** @type {"textarea"} */ (`[aria-label="Item of ${item}"]`))?.select(),
    );
  };
  return h(
    "div",
    {},
    (order.items.length > MANY || wanted) &&
      input(wanted, setWanted, {
        id: "find",
        type: "search",
        placeholder: "Find an item or a stop",
        "aria-label": "Find an item or a stop",
      }),
    h(
      "table",
      { class: all.length > 12 ? "crowded" : all.length > 10 ? "tight" : "" },
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          all.map((column) =>
            h("th", { class: column.kind, scope: "col" }, column.title, h("div", { class: "quiet" }, column.unit)),
          ),
          h("td", { class: "last" }),
        ),
      ),
      h(
        "tbody",
        {},
        shown.map((item) => row(item, all)),
      ),
    ),
    h("div", { class: "buttons" }, button("Add a row", add, { id: "add-row" }), more),
  );
}
