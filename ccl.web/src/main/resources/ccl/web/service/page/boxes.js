// A trip's stops and boxes, with what is known of each, ready to show.
import { stopColour } from "load";
import { keyOf } from "./changes.js";

/**
 * Returns the stops in visiting order. An item's stop is the key of one: a name, or a number if the order has no route.
 * @param {Problem} problem
 * @returns {Stop[]}
 */
export function stopsOf({ route = [], items }) {
  const keys = route.length ? route : [...new Set(items.map((item) => Number(item.stop)))].sort((a, b) => a - b);
  return keys.map((key, rank) => ({
    key,
    rank,
    name: route.length ? String(key) : `Stop ${key}`,
    number: route.length ? rank + 1 : key,
    colour: stopColour(rank),
  }));
}

/** @type {WeakMap<Plan, Box[]>} */
const known = new WeakMap();

/** @param {Trip} trip */
export function boxesOf(trip) {
  const boxes = known.get(trip.plan) ?? describe(trip);
  known.set(trip.plan, boxes);
  return boxes;
}

/**
 * Returns the positions of the boxes that a fault is to be blamed on: those that were put by hand, if it is about any.
 * @param {Plan} plan
 * @param {Finding} fault
 */
export function blamed({ problem, placements }, { boxes = [] }) {
  const pinned = new Set(problem.pinned?.map(keyOf));
  const byHand = boxes.filter((position) => pinned.has(keyOf(placements[position - 1])));
  return byHand.length ? byHand : boxes.slice(0, 1);
}

/** @param {Plan} plan */
export const faultsOf = (plan) => plan.findings?.filter((each) => each.kind === "fault") ?? [];

/** @param {Trip} trip */
function describe({ plan, figures }) {
  const { problem, placements, notices, changes } = plan;
  const stops = stopsOf(problem);
  const items = new Map(
    problem.items.map((item) => [
      item.id,
      { round: item.diameter === item.length, stop: stops.find((stop) => stop.key === item.stop) ?? stops[0] },
    ]),
  );
  const [aboard, pinned] = [problem.aboard, problem.pinned].map((list) => new Set(list?.map(keyOf)));
  const atFault = new Set(faultsOf(plan).flatMap((fault) => blamed(plan, fault)));
  const noticed = new Set(notices.flatMap((notice) => notice.boxes));
  /** @type {Box[]} */
  const boxes = placements.map((placement, index) => {
    const key = keyOf(placement);
    return {
      round: false,
      stop: stops[0],
      ...items.get(placement.item),
      ...placement,
      index,
      key,
      aboard: aboard.has(key),
      pinned: pinned.has(key),
      atFault: atFault.has(index + 1),
      noticed: noticed.has(index + 1),
    };
  });
  changes?.added.forEach((position) => (boxes[position - 1].change = "added"));
  changes?.moved.forEach(({ box }) => (boxes[box - 1].change = "moved"));
  figures.steps.forEach((step, i) =>
    boxes.slice(step.first - 1, step.first - 1 + step.boxes).forEach((box) => (box.step = i + 1)),
  );
  return boxes;
}
