// The whole day: the vehicles with their trips, the map, and what is left.
import { number } from "dom";
import { routeColour } from "map";
import { h } from "preact";
import { useState } from "preact/hooks";
import { clearMarks, planAgain } from "./actions.js";
import { faultsOf, stopsOf } from "./boxes.js";
import { button, card, choice, quiet, tick, useFolded } from "./controls.js";
import { tripsOf } from "./drafts.js";
import { drag } from "./dragging.js";
import { remarks, totals, weightOf } from "./findings.js";
import { RouteMap } from "./map.js";
import { store } from "./session.js";
import { clockTime, plain, sentence } from "./words.js";

const NEW = "new";

const isOnEarth = () => store.shown?.result.problem.stops?.[0]?.latitude !== undefined;

/** @param {Trip} trip */
export const nameOf = ({ number: own, plan, timetable }) =>
  [`Vehicle ${own}`, timetable?.vehicle ?? plan.problem.vehicles?.[0]?.name]
    .filter((part) => part && !part.startsWith("vehicle"))
    .join(" · ");

/**
 * Moves a stop to a vehicle. The service refuses unless its boxes load and the route keeps its times.
 * @param {Key} stop
 * @param {string} vehicle a number, or new
 */
const assign = (stop, vehicle) =>
  store.withDraft(async (draft) => {
    const next = await store.edited(draft, [
      { edit: "assign", stop, vehicle: vehicle === NEW ? undefined : Number(vehicle) },
    ]);
    const trip = tripsOf(next).findLast(
      ({ number: own, plan }) =>
        (vehicle === NEW || String(own) === vehicle) && stopsOf(plan.problem).some(({ key }) => key === stop),
    );
    const visit = trip?.timetable?.visits.find((each) => each.stop === stop);
    store.commit(
      next,
      `${stop} is in vehicle ${trip?.number}. It loads${visit ? `, and is on time at ${clockTime(visit.begin)}` : ""}.`,
    );
  });

/**
 * Moves a stop within its own route, and loads the vehicle for that.
 * @param {Key} stop
 * @param {number} place
 */
const reorder = (stop, place) =>
  store.withDraft(async (draft) =>
    planAgain(await store.edited(draft, [{ edit: "move-stop", stop, place }]), `The route with ${stop} is changed.`),
  );

/**
 * @typedef {{ chosen?: Key, choose: (stop?: Key) => void }} Choosing
 * @param {Key} stop
 * @param {Child} text
 * @param {Choosing} choosing
 * @param {Trip} [own] the trip that it is on
 */
function stopButton(stop, text, { chosen, choose }, own) {
  /** @param {HTMLElement} target */
  const onDrop = ({ dataset: { target = "", place } }) => {
    if (target !== String(own?.number)) void assign(stop, target);
    else if (place && own?.timetable && own.timetable.visits[Number(place) - 1].stop !== stop)
      void reorder(stop, Number(place));
  };
  return button(text, () => choose(stop === chosen ? undefined : stop), {
    class: "grip",
    "data-stop": stop,
    "aria-pressed": stop === chosen,
    onPointerDown: (/** @type {PointerEvent} */ event) => drag(event, onDrop),
  });
}

/**
 * @param {Trip} trip
 * @param {Choosing} choosing
 */
function tripCard(trip, choosing) {
  const { plan, timetable, number: own } = trip;
  const faults = faultsOf(plan);
  const facts = [
    timetable && `${clockTime(timetable.departure)} to ${clockTime(timetable.back)}`,
    `${number(100 * plan.fill, 0)}% full`,
    weightOf(trip),
    timetable && `${number(timetable.distance, 0)} ${isOnEarth() ? "km" : "of distance"}`,
    (timetable?.cost ?? (timetable ? undefined : plan.problem.vehicles?.[0]?.cost)) !== undefined &&
      `cost ${number(timetable?.cost ?? plan.problem.vehicles?.[0]?.cost ?? 0, 0)}`,
  ];
  return h(
    "li",
    { key: own, class: "card trip", "data-target": own, style: { borderLeftColor: routeColour(own - 1) } },
    h(
      "div",
      { class: "split" },
      h(
        "h2",
        {},
        nameOf(trip),
        plan.changes && h("span", { class: "tag moved" }, "changed"),
        !plan.departed && plan.problem.aboard?.length ? h("span", { class: "tag" }, "loading") : undefined,
      ),
      h(
        "div",
        { class: "buttons" },
        h(
          "label",
          { class: "check" },
          tick(
            plan.departed,
            (gone) => store.change({ edit: "depart", gone }, `Vehicle ${own} has ${gone ? "" : "not "}left.`, own),
            { "aria-label": `Vehicle ${own} has left` },
          ),
          "Has left",
        ),
        button("Open", () => store.set({ vehicle: own, selected: undefined }), { "aria-label": `Open vehicle ${own}` }),
      ),
    ),
    quiet(facts.filter(Boolean).join(" · ")),
    faults.length > 0 &&
      h("p", { class: "line bad" }, sentence(faults[0].text), faults.length > 1 && ` (and ${faults.length - 1} more)`),
    h(
      "ol",
      { class: "buttons" },
      stopsOf(plan.problem).map((stop, i) =>
        h(
          "li",
          { key: stop.key, class: "stop", "data-target": own, "data-place": i + 1 },
          stopButton(
            stop.key,
            [timetable && h("span", { class: "quiet" }, `${clockTime(timetable.visits[i].begin)} `), stop.name],
            choosing,
            trip,
          ),
        ),
      ),
    ),
  );
}

/**
 * The boxes that no vehicle has, by their stop.
 * @param {{ fleet: Fleet, choosing: Choosing }} props
 */
function Left({ fleet, choosing }) {
  const stops = new Map(fleet.problem.items.map((item) => [item.id, item.stop]));
  const [shown, more] = useFolded([...Map.groupBy(fleet.left, (entry) => stops.get(entry.item) ?? "")]);
  return card(
    "left",
    fleet.problem.pallet ? "On no pallet" : "Not loaded",
    shown.map(([stop, entries]) =>
      h(
        "div",
        { key: stop, class: "line advice" },
        h("span", { class: "stop" }, stopButton(stop, typeof stop === "number" ? `Stop ${stop}` : stop, choosing)),
        h("p", {}, entries.map((entry) => `${entry.quantity} × ${entry.item}`).join(", ")),
        quiet(plain(sentence(entries[0].reason))),
      ),
    ),
    more,
  );
}

/** @param {{ draft: Draft, fleet: Fleet }} props */
export function Day({ draft, fleet }) {
  const [chosen, choose] = useState(/** @type {Key | undefined} */ (undefined));
  const choosing = { chosen, choose };
  const trips = tripsOf(draft);
  const vehicles = new Set(trips.map((trip) => trip.timetable?.vehicle ?? trip.number)).size;
  const figures = {
    [trips.length || !fleet.plans.length ? "Vehicles" : "Pallets"]: vehicles || fleet.plans.length,
    Trips: vehicles < trips.length ? trips.length : undefined,
    [isOnEarth() ? "Distance, km" : "Distance"]: fleet.distance,
    Cost: fleet.cost,
  };
  return [
    h(
      "section",
      { id: "day", key: "day", "aria-label": "The vehicles" },
      trips.length > 0 &&
        h(
          "div",
          { class: "card buttons", id: "moving" },
          chosen === undefined
            ? quiet("Drag a stop to another vehicle, or click it and choose one here.")
            : [
                h("b", {}, `Move ${chosen} to`),
                choice(
                  "",
                  [
                    ["", "Choose…"],
                    ...trips.map((trip) => [String(trip.number), nameOf(trip)]),
                    [NEW, "One more vehicle"],
                  ],
                  (vehicle) => assign(chosen, vehicle),
                  { id: "move-to", "aria-label": `Move ${chosen} to` },
                ),
              ],
          trips.some((trip) => trip.plan.changes) && button("Clear marks", clearMarks),
        ),
      h(
        "ol",
        {},
        trips.map((trip) => tripCard(trip, choosing)),
      ),
      fleet.problem.pallet
        ? h("p", { class: "card" }, "The pallets are built. Report… shows each, layer by layer.")
        : h("p", { class: "card quiet spare", "data-target": NEW }, "Drop a stop here for one more vehicle"),
    ),
    h(
      "aside",
      { key: "aside", "aria-label": "The state of the day" },
      h(RouteMap, { problem: fleet.problem, trips, chosen: chosen?.toString(), onChoose: choose }),
      fleet.left.length > 0 && h(Left, { fleet, choosing }),
      totals(
        Object.entries(figures).flatMap(([name, value]) => (value === undefined ? [] : [[name, number(value, 0)]])),
      ),
      remarks(draft),
    ),
  ];
}
