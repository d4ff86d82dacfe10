// Works out, once, what the views of one vehicle's load need.

// Told apart by most colour-blind eyes too, and light enough to carry black numbers.
const COLOURS = ["#56b4e9", "#e69f00", "#3cbf95", "#e3a0c5", "#f0e442", "#8f9fe0", "#ee8a5a", "#b5c96a"];

export function prepare(raw) {
  const stops = [...new Set(raw.items.map((item) => item.stop))]
    .sort((a, b) => a - b)
    .map((number, rank) => ({ number, rank, colour: COLOURS[rank % COLOURS.length], boxes: [], weight: 0 }));
  const byNumber = new Map(stops.map((stop) => [stop.number, stop]));
  for (const item of raw.items) byNumber.get(item.stop).name = item.stopName || `Stop ${item.stop}`;

  const boxes = raw.boxes.map(([x, y, z, dx, dy, dz, position], index) => {
    const item = raw.items[position];
    const box = { index, x, y, z, dx, dy, dz, item, stop: byNumber.get(item.stop), notices: [] };
    box.stop.boxes.push(box);
    box.stop.weight += item.weight;
    return box;
  });
  const notices = raw.notices.map((notice) => ({ ...notice, boxes: notice.boxes.map((position) => boxes[position - 1]).filter(Boolean) }));
  for (const notice of notices) notice.boxes.forEach((box) => box.notices.push(notice));
  return { ...raw, stops, boxes, notices, steps: steps(raw.steps, boxes), legs: stops.filter((stop) => stop.boxes.length) };
}

/** Gives each step its boxes, and the corners of the block that they form. */
function steps(raw, boxes) {
  let next = 0;
  return raw.map(([count, layout], index) => {
    const step = { number: index + 1, layout, boxes: boxes.slice(next, (next += count)) };
    const extreme = (pick, measure) => step.boxes.reduce((most, box) => pick(most, measure(box)), measure(step.boxes[0]));
    step.low = ["x", "y", "z"].map((axis) => extreme(Math.min, (box) => box[axis]));
    step.right = extreme(Math.max, (box) => box.y + box.dy);
    step.boxes.forEach((box) => (box.step = step));
    return step;
  });
}

/** Returns whether a notice holds on the way to a stop, or with none at departure. */
export const holds = (notice, stop) => notice.afterStop < (stop?.number ?? 1);

/** Returns the centre of gravity, or nothing if the boxes have no weight. */
export function centre(boxes) {
  const sum = [0, 0, 0];
  let weight = 0;
  for (const box of boxes) {
    weight += box.item.weight;
    [box.x + box.dx / 2, box.y + box.dy / 2, box.z + box.dz / 2].forEach((at, axis) => (sum[axis] += at * box.item.weight));
  }
  return weight ? sum.map((moment) => moment / weight) : undefined;
}

/** Returns the cargo's load on each axle on the way to each stop, by the lever rule. */
export function axleLoads(load, { front, rear }) {
  let weight = 0;
  let onRear = 0;
  const legs = [...load.legs].reverse().map((stop) => {
    for (const box of stop.boxes) {
      weight += box.item.weight;
      onRear += (box.item.weight * (box.x + box.dx / 2 - front.x)) / (rear.x - front.x);
    }
    return { stop, front: weight - onRear, rear: onRear };
  });
  return legs.reverse();
}
