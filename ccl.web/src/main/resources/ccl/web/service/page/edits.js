// The changes that a planner can make to a plan and its order. Each takes a copy, and throws to refuse.
import { keyOf, placementOf, stopsOf } from "./boxes.js";

const LISTS = ["pinned", "aboard"];

/** Takes the boxes as they stand, and as they are to stand but still with their old keys. */
export function moveBoxes(plan, before, after) {
  const places = new Map(after.map((box) => [box.key, placementOf(box)]));
  before.forEach((box) => (plan.placements[box.index] = places.get(box.key) ?? placementOf(box)));
  plan.problem.pinned = plan.problem.pinned?.map((pin) => places.get(keyOf(pin)) ?? pin);
}

export function pinBoxes({ problem }, boxes, pinned) {
  const keys = new Set(boxes.map((box) => box.key));
  problem.pinned = [...(problem.pinned ?? []).filter((pin) => !keys.has(keyOf(pin))), ...(pinned ? boxes.map(placementOf) : [])];
}

export function takeOff(plan, boxes) {
  pinBoxes(plan, boxes, false);
  plan.placements = plan.placements.filter((_, index) => !boxes.some((box) => box.index === index));
}

export function setAboard(plan, boxes) {
  plan.problem.aboard = plan.placements.slice(0, boxes);
}

function requireFewAboard(problem, id, most) {
  const aboard = problem.aboard?.filter((box) => box.item === id) ?? [];
  if (aboard.length > most) {
    throw new Error(`${aboard.length} × ${id} ${aboard.length === 1 ? "is" : "are"} aboard already. Have the crew take them off, and set the step at the dock back to before them.`);
  }
  return aboard;
}

function keepBoxes(plan, keep) {
  plan.placements = plan.placements.filter(keep);
  plan.problem.pinned = plan.problem.pinned?.filter(keep);
}

export function addItem({ problem }) {
  const ids = new Set(problem.items.map((item) => item.id));
  let n = problem.items.length + 1;
  while (ids.has(`Item ${n}`)) n++;
  const { length = 1, width = 1, height = 1 } = problem.items.at(-1) ?? {};
  problem.items.push({ id: `Item ${n}`, length, width, height, quantity: 1, stop: stopsOf(problem)[0]?.key ?? 1 });
}

export function removeItem(plan, id) {
  requireFewAboard(plan.problem, id, 0);
  keepBoxes(plan, (box) => box.item !== id);
  plan.problem.items = plan.problem.items.filter((item) => item.id !== id);
}

export function setItem(plan, id, key, value) {
  const { problem } = plan;
  if (key === "id") {
    if (!value || problem.items.some((item) => item.id === value)) throw new Error(`Each row needs a name of its own. Give ${id} one that no other row has.`);
    for (const box of [plan.placements, ...LISTS.map((list) => problem[list] ?? [])].flat()) if (box.item === id) box.item = value;
  } else if (key === "quantity") {
    if (!Number.isInteger(value) || value < 1) throw new Error(`The quantity of ${id} is a whole number from 1. To cancel the row, remove it.`);
    const aboard = new Set(requireFewAboard(problem, id, value).map(keyOf));
    let free = value - aboard.size;
    problem.pinned = problem.pinned?.filter((pin) => pin.item !== id || aboard.has(keyOf(pin)) || free-- > 0);
  } else if (["length", "width", "height"].includes(key)) {
    if (!(value > 0)) throw new Error(`The ${key} of ${id} is a number above 0, such as 120 or 62.5.`);
    // Boxes of another size need new places.
    requireFewAboard(problem, id, 0);
    keepBoxes(plan, (box) => box.item !== id);
  }
  problem.items.find((item) => item.id === id)[key] = value;
}

/** Stops that had only numbers keep them as their names, so that a planner can follow them. */
function route(problem) {
  if (!problem.route?.length) {
    problem.route = stopsOf(problem).map((stop) => stop.name);
    problem.items.forEach((item) => (item.stop = `Stop ${item.stop}`));
  }
  return problem.route;
}

export function moveStop({ problem }, from, to) {
  route(problem).splice(to, 0, ...problem.route.splice(from, 1));
}

export function addStop({ problem }, name) {
  if (route(problem).includes(name)) throw new Error(`${name} is on the route already. Give the new stop another name.`);
  problem.route.push(name);
}

export function removeStop(plan, rank) {
  const [name] = route(plan.problem).splice(rank, 1);
  plan.problem.items.filter((item) => item.stop === name).forEach((item) => removeItem(plan, item.id));
}
