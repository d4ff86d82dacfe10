// The order's rows.
import { deployed } from "./api.js";
import { stopsOf } from "./boxes.js";
import { $, asNumber, button, field, folded, h, propertyField, render, tick, unfold } from "./render.js";
import { redraw, send, state } from "./store.js";

/** Turns maxLoad into "Max load". */
const heading = (name) => name.charAt(0).toUpperCase() + name.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** Each column has a title, and makes the control for an item from a setter and that control's label. */
function columns(problem) {
  const { length, weight } = problem.units;
  const stops = stopsOf(problem);
  const figure = (key, unit) => ({ title: heading(key), unit, kind: "number", control: (item, set, more) => field(item[key], (text) => set(key, asNumber(text)), { inputmode: "decimal", ...more }) });
  const attributes = new Map([...deployed.rules.filter((rule) => problem.rules?.[rule.name]), ...deployed.preferences.filter((each) => problem.preferences?.[each.name])]
    .flatMap((rule) => rule.attributes).map((attribute) => [attribute.name, attribute]));
  return [
    { title: "Item", kind: "name", control: (item, set, more) => field(item.id, (text) => set("id", text), more) },
    { title: "Stop", kind: "place", control: (item, set, more) =>
      h("select", { value: item.stop, onchange: (event) => set("stop", stops[event.target.selectedIndex].key), ...more }, stops.map((stop) => h("option", { value: stop.key }, stop.name))) },
    figure("quantity"), figure("length", length), figure("width", length), figure("height", length), figure("weight", weight),
    { title: "Upright", kind: "flag", control: (item, set, more) => tick(String(item.vertical ?? "height") === "height", (on) => set("vertical", on ? "height" : "any"), more) },
    ...[...attributes.values()].map((attribute) => ({
      title: heading(attribute.name),
      kind: attribute.code === "flag" ? "flag" : "number",
      control: (item, set, more) => propertyField(attribute, item[attribute.name], (value) => set(attribute.name, value), { title: attribute.summary, ...more }),
    })),
  ];
}

const titled = ({ title, unit }) => (unit ? `${title}, ${unit}` : title);

function row(item, all) {
  const set = (key, value) => send(() => ({ edit: "change-line", line: item.id, fields: [`${key}=${value ?? (key === "weight" ? 0 : "")}`] }), `${item.id} is changed.`);
  return h("tr", {},
    all.map((column) => h("td", { class: column.kind, "data-title": titled(column) }, column.control(item, set, { "aria-label": `${column.title} of ${item.id}` }))),
    h("td", { class: "last" }, button("×", () => remove(item), { class: "remove", "aria-label": `Remove ${item.id}` })));
}

async function remove(item) {
  await send(() => ({ edit: "remove-line", line: item.id }), `${item.id} is removed.`);
  if (document.activeElement === document.body) $("add-row").focus();
}

function newLine({ order }) {
  let n = order.items.length + 1;
  while (order.items.some((item) => item.id === `Item ${n}`)) n++;
  const { length = 1, width = 1, height = 1 } = order.items.at(-1) ?? {};
  return { edit: "add-line", item: `Item ${n}`, fields: [`size=${length}x${width}x${height}`, ...stopsOf(order).slice(0, 1).map((stop) => `stop=${stop.key}`)] };
}

async function add() {
  unfold("order");
  await send(newLine, "A row is added.");
  const name = $("order").querySelector("tbody tr:last-child input");
  name.focus();
  name.select();
}

export function showOrder() {
  const problem = state.draft.order;
  const all = columns(problem);
  const [items, more] = folded("order", problem.items, redraw);
  render($("order"),
    h("table", { class: all.length > 11 ? "crowded" : all.length > 9 && "tight" },
      h("thead", {}, h("tr", {}, all.map((column) => h("th", { class: column.kind, scope: "col" }, column.title, h("div", { class: "quiet" }, column.unit))), h("td", { class: "last" }))),
      h("tbody", {}, items.map((item) => row(item, all)))),
    h("div", { class: "buttons" }, button("Add a row", add, { id: "add-row" }), more));
}
