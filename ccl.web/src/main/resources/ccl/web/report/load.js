// Links one vehicle's boxes, steps, stops and notices. Every figure comes from ReportData.

// Told apart by most colour-blind eyes too, and light enough to carry black numbers.
const COLOURS = ["#56b4e9", "#e69f00", "#3cbf95", "#e3a0c5", "#f0e442", "#8f9fe0", "#ee8a5a", "#b5c96a"];

export const stopColour = (rank) => COLOURS[rank % COLOURS.length];

export function prepare(raw) {
  const stops = raw.stops.map((stop, rank) => ({ ...stop, rank, colour: stopColour(rank), boxes: [] }));
  const byNumber = new Map(stops.map((stop) => [stop.number, stop]));

  const boxes = raw.boxes.map(([x, y, z, dx, dy, dz, position], index) => {
    const item = raw.items[position];
    const box = { index, x, y, z, dx, dy, dz, item, stop: byNumber.get(item.stop), notices: [] };
    if (stops.length === 1) box.colour = stopColour(position);
    box.stop.boxes.push(box);
    return box;
  });
  const notices = raw.notices.map((notice) => ({ ...notice, boxes: notice.boxes.map((position) => boxes[position - 1]).filter(Boolean) }));
  for (const notice of notices) notice.boxes.forEach((box) => box.notices.push(notice));
  return { ...raw, stops, boxes, notices, steps: steps(raw.steps, boxes), legs: stops.filter((stop) => stop.boxes.length) };
}

/** Gives each step its boxes. */
function steps(raw, boxes) {
  let next = 0;
  return raw.map(([count, layout, block, centre], index) => {
    const step = { number: index + 1, layout, block, centre, boxes: boxes.slice(next, (next += count)) };
    step.boxes.forEach((box) => (box.step = step));
    return step;
  });
}

/** Returns whether a notice holds on the way to a stop, or with none at departure. */
export const holds = (notice, stop) => notice.afterStop < (stop?.number ?? 1);
