// What a plan has to say beyond its load: its faults, and how it differs from the plan before it.
import { count } from "dom";

/** Gives a load its faults and its changes, each with a text and the boxes that it is about. */
export function withChanges(load) {
  const at = (position) => load.boxes[position - 1];
  const faults = load.faults.map(({ step, message }) => ({ text: message[0].toUpperCase() + message.slice(1), afterStop: 0, boxes: [at(step)].filter(Boolean) }));
  const { added = [], moved = [], gone = [] } = load.changes ?? {};
  const changed = [["added", added.map(at)], ["moved", moved.map((move) => at(move.box))]].filter(([, boxes]) => boxes.length);
  for (const [state, boxes] of changed) boxes.forEach((box) => (box.state = state));
  const entries = changed.map(([state, boxes]) => ({ text: `${state === "added" ? "Added" : "Moved"}: ${byItem(boxes.map((box) => box.item.id))}.`, afterStop: 0, boxes }));
  if (gone.length) entries.push({ text: `Gone: ${byItem(gone.map((box) => box.item))}.`, afterStop: 0, boxes: [] });
  return { ...load, faults, changes: load.changes && { kept: load.changes.kept, entries } };
}

function byItem(ids) {
  const counts = new Map();
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  return [...counts].map(([id, boxes]) => `${boxes} × ${id}`).join(", ");
}

/** Says which steps are aboard, if any. */
export function aboardText(load) {
  const steps = load.steps.slice(0, load.stepsAboard);
  const boxes = count(steps.reduce((sum, step) => sum + step.boxes.length, 0), "box", "boxes");
  return steps.length ? `${steps.length > 1 ? `Steps 1 to ${steps.length} are` : "Step 1 is"} aboard already: ${boxes}.` : "";
}
