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
    const box = { index, x, y, z, dx, dy, dz, item, stop: byNumber.get(item.stop) };
    box.stop.boxes.push(box);
    box.stop.weight += item.weight;
    return box;
  });
  return { ...raw, stops, boxes, runs: runs(boxes), legs: stops.filter((stop) => stop.boxes.length) };
}

/** A run is like boxes that follow each other, stand alike, and each touch the run so far. */
function runs(boxes) {
  const all = [];
  for (const box of boxes) {
    let run = all.at(-1);
    const first = run?.boxes[0];
    const alike = first && first.item === box.item && first.dx === box.dx && first.dz === box.dz;
    if (!alike || !touches(run, box)) {
      run = { number: all.length + 1, boxes: [], low: [box.x, box.y, box.z], high: [0, 0, 0] };
      all.push(run);
    }
    run.boxes.push(box);
    box.run = run;
    run.low = [box.x, box.y, box.z].map((value, axis) => Math.min(value, run.low[axis]));
    run.high = ends(box).map((value, axis) => Math.max(value, run.high[axis]));
  }
  return all;
}

const ends = (box) => [box.x + box.dx, box.y + box.dy, box.z + box.dz];

function touches(run, box) {
  const high = ends(box);
  return [box.x, box.y, box.z].every((low, axis) => low <= run.high[axis] + 1e-6 && high[axis] >= run.low[axis] - 1e-6);
}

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
