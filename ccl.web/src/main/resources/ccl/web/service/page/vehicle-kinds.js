// The vehicles that a new order is planned for.
import { h } from "preact";
import { button, choice, input, labelled } from "./controls.js";
import { withPoint } from "./words.js";

const OWN_SIZE = "own size";

/** @type {KindFields} */
export const USUAL_KIND = { preset: "curtain-sider", size: "", payload: "", count: "", cost: "", trips: "", hours: "" };

/**
 * Returns the parameters that name the vehicles for a search. None of them leaves it to a JSON file.
 * @param {string} task
 * @param {KindFields[]} kinds
 * @returns {Query}
 */
export function vehicleQuery(task, kinds) {
  const typed = kinds
    .filter((kind) => kind.preset)
    .map(({ preset, size, payload, count, cost, trips, hours }) => {
      if (preset === OWN_SIZE && !size.trim()) throw new Error("Give the vehicle's inside size, as in 720x245x240.");
      return {
        space: preset === OWN_SIZE ? size.replaceAll(" ", "").replace(/\d$/, "$&cm") : preset,
        settings: {
          payload: preset === OWN_SIZE ? withPoint(payload.trim()).replace(/\d$/, "$&kg") : "",
          count,
          cost: withPoint(cost),
          ...(task === "route" ? { trips, hours } : {}),
        },
      };
    });
  if (task === "solve" || task === "palletise")
    return { container: typed[0]?.space, payload: typed[0]?.settings.payload };
  return {
    vehicle: typed.map(({ space, settings }) =>
      [
        space,
        Object.entries(settings)
          .flatMap(([key, value]) => (value.trim() ? [`${key}=${value.trim()}`] : []))
          .join(),
      ]
        .filter(Boolean)
        .join(":"),
    ),
  };
}

/** @param {{ task: string, kinds: KindFields[], presets: Preset[], onChange: (kinds: KindFields[]) => void }} props */
export function VehicleKinds({ task, kinds, presets, onChange }) {
  const isFleet = task === "pack" || task === "route";
  const options = [
    ...presets.map(({ name, size }) => [name, `${name}: ${size}`]),
    [OWN_SIZE, "Another size"],
    ["", "As the JSON file says"],
  ];
  return h(
    "div",
    {},
    kinds.slice(0, isFleet ? undefined : 1).map((kind, i) => {
      /** @param {keyof KindFields} key */
      const setter = (key) => (/** @type {string} */ text) => onChange(kinds.with(i, { ...kind, [key]: text }));
      /** @type {(key: keyof KindFields, title: string, placeholder: string) => Child} */
      const entry = (key, title, placeholder) =>
        labelled(title, input(kind[key], setter(key), { name: key, placeholder }));
      return h(
        "div",
        { key: i, class: "fields kind" },
        labelled("Vehicle", choice(kind.preset, options, setter("preset"), { name: "preset" })),
        kind.preset === OWN_SIZE && [
          entry("size", "L x W x H, cm", "720x245x240"),
          entry("payload", "Payload, kg", "no limit"),
        ],
        isFleet && kind.preset && [entry("count", "How many", "any"), entry("cost", "Cost of one", "1")],
        task === "route" && kind.preset && [entry("trips", "Trips a day", "1"), entry("hours", "Hours", "07:00-16:00")],
        isFleet &&
          kinds.length > 1 &&
          button("×", () => onChange(kinds.toSpliced(i, 1)), { class: "remove", "aria-label": `Remove kind ${i + 1}` }),
      );
    }),
    isFleet && button("Add a kind of vehicle", () => onChange([...kinds, USUAL_KIND]), { id: "add-kind" }),
  );
}
