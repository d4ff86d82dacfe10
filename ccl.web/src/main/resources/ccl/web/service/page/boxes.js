// A draft's stops and boxes, with what is known of each, ready to show.
import { stopColour } from "load";

/** A box is known by its placement, since a review may change its position in the list. */
export const keyOf = (box) => JSON.stringify([box.item, box.x, box.y, box.z, box.dx, box.dy, box.dz]);

export const placementOf = ({ item, x, y, z, dx, dy, dz }) => ({ item, x, y, z, dx, dy, dz });

/** Returns the stops in visiting order. An item's stop is the key of one: a name, or a number if the order has no route. */
export function stopsOf({ route, items }) {
  const keys = route?.length ? route : [...new Set(items.map((item) => item.stop))].sort((a, b) => a - b);
  return keys.map((key, rank) => ({ key, rank, name: route?.length ? key : `Stop ${key}`, number: route?.length ? rank + 1 : key, colour: stopColour(rank) }));
}

const known = new WeakMap();

export function boxesOf({ plan, figures }) {
  if (!known.has(plan)) known.set(plan, describe(plan, figures));
  return known.get(plan);
}

function describe({ problem, placements, faults, notices, changes }, figures) {
  const stops = new Map(stopsOf(problem).map((stop) => [stop.key, stop]));
  const stopOf = new Map(problem.items.map((item) => [item.id, stops.get(item.stop)]));
  const [aboard, pinned] = [problem.aboard, problem.pinned].map((list) => new Set(list?.map(keyOf)));
  const boxes = placements.map((placement, index) => {
    const key = keyOf(placement);
    return { ...placement, index, key, stop: stopOf.get(placement.item), aboard: aboard.has(key), pinned: pinned.has(key) };
  });
  const mark = (positions, marks) => positions?.forEach((position) => Object.assign(boxes[position - 1] ?? {}, marks));
  mark(faults?.map((fault) => fault.step), { atFault: true });
  mark(notices?.flatMap((notice) => notice.boxes), { noticed: true });
  mark(changes?.added, { change: "added" });
  mark(changes?.moved.map((move) => move.box), { change: "moved" });
  figures?.steps.forEach((step, i) => boxes.slice(step.first - 1, step.first - 1 + step.boxes).forEach((box) => (box.step = i + 1)));
  return boxes;
}
