// How a load differs from an earlier one, in the form that a stored plan has.

/**
 * A box is known by its placement, since a review may change its position in the list.
 * @param {Placement} box
 */
export const keyOf = (box) => JSON.stringify([box.item, box.x, box.y, box.z, box.dx, box.dy, box.dz]);

/**
 * Boxes of one item are alike, so one has moved only if no box of its item now stands where it stood.
 * @param {Placement[]} before
 * @param {Placement[]} after
 * @returns {Changes | undefined} nothing if the loads are the same
 */
export function changesBetween(before, after) {
  const [stood, stands] = [new Set(before.map(keyOf)), new Set(after.map(keyOf))];
  /** @type {Map<string, Placement[]>} */
  const vacated = new Map();
  for (const box of before.filter((each) => !stands.has(keyOf(each)))) {
    if (!vacated.get(box.item)?.push(box)) vacated.set(box.item, [box]);
  }
  /** @type {Changes} */
  const changes = { kept: 0, added: [], moved: [], gone: [] };
  after.forEach((box, index) => {
    if (stood.has(keyOf(box))) return void changes.kept++;
    const from = vacated.get(box.item)?.shift();
    if (from) changes.moved.push({ box: index + 1, from });
    else changes.added.push(index + 1);
  });
  changes.gone = [...vacated.values()].flat();
  return changes.kept === after.length && !changes.gone.length ? undefined : changes;
}

/**
 * Returns the boxes from which a stored plan's changes were counted.
 * @param {Pick<Plan, "placements" | "changes">} plan
 */
export function placementsBefore({ placements, changes }) {
  const { added = [], moved = [], gone = [] } = changes ?? {};
  const changed = new Set([...added, ...moved.map((move) => move.box)]);
  return [...placements.filter((_, i) => !changed.has(i + 1)), ...moved.map((move) => move.from), ...gone];
}
