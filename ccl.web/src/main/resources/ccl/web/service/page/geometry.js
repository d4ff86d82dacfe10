// Where a box in the hand comes to rest. Whether it may stand there is for the server to say.

// Lengths are exact to three decimals.
const TINY = 1e-4;
const round = (value) => Math.round(value * 1000) / 1000;
const end = (box, axis) => box[axis] + box[`d${axis}`];
const overlap = (a, b, axis) => a[axis] < end(b, axis) - TINY && b[axis] < end(a, axis) - TINY;
const inLine = (a, b) => overlap(a, b, "x") && overlap(a, b, "y");
const shifted = (group, axis, by) => group.map((box) => ({ ...box, [axis]: round(box[axis] + by) }));
const span = (group, axis) => [Math.min(...group.map((box) => box[axis])), Math.max(...group.map((box) => end(box, axis)))];

/** Returns a box, and after it all that only it carries. A box that bridges to another stack stays, as does one aboard. */
export function stackOn(base, boxes) {
  const stack = [base];
  for (let i = 0; i < stack.length; i++) {
    for (const box of boxes.filter((each) => restsOn(each, stack[i]) && !each.aboard && !stack.includes(each))) {
      if (boxes.every((under) => !restsOn(box, under) || stack.includes(under))) stack.push(box);
    }
  }
  return stack;
}

const restsOn = (box, under) => Math.abs(box.z - end(under, "z")) < TINY && inLine(box, under);

/** The container, and all in it but the group of boxes in the hand. */
export class Room {
  constructor(container, boxes) {
    this.size = { x: container.length, y: container.width };
    this.solids = [...boxes, ...(container.obstacles ?? []).map(({ x, y, z, length, width, height }) => ({ x, y, z, dx: length, dy: width, dz: height }))];
  }

  /** Returns the shifts along an axis that bring the group flush with a wall, or with a face of a solid beside its path. */
  stops(group, axis) {
    const [low, high] = span(group, axis);
    const across = axis === "x" ? "y" : "x";
    const [near, far] = span(group, across);
    const neighbours = this.solids.filter((solid) => solid[across] <= far + TINY && end(solid, across) >= near - TINY);
    return [0, this.size[axis], ...neighbours.flatMap((solid) => [solid[axis], end(solid, axis)])].flatMap((face) => [face - low, face - high]);
  }

  inside(group, axis, by = 0) {
    const [low, high] = span(group, axis);
    return shifted(group, axis, Math.max(-low, Math.min(this.size[axis] - high, by)));
  }

  /** Moves the group by { x, y } in whole grains, snaps it to what is within reach, and drops it. */
  slide(group, by, reach, grain) {
    const snap = (moved, axis) => {
      const nearest = this.stops(moved, axis).reduce((best, each) => (Math.abs(each) < Math.abs(best) ? each : best));
      return by[axis] && Math.abs(nearest) <= reach ? this.inside(moved, axis, nearest) : moved;
    };
    const moved = ["x", "y"].reduce((each, axis) => this.inside(each, axis, Math.round(by[axis] / grain) * grain), group);
    return this.drop(["x", "y"].reduce(snap, moved));
  }

  /** Moves the group along an axis, no further than the next place where it is flush, and drops it. */
  nudge(group, axis, by) {
    const ahead = this.stops(group, axis).map((each) => each * Math.sign(by)).filter((each) => each > TINY);
    return this.drop(this.inside(group, axis, Math.sign(by) * ahead.reduce((a, b) => Math.min(a, b), Math.abs(by))));
  }

  /** Lifts the group out of whatever it is in, and lets it fall onto what is below. */
  drop(group) {
    const blocked = group.flatMap((box) => this.solids.filter((solid) => inLine(box, solid)).map((solid) => [solid.z - end(box, "z"), end(solid, "z") - box.z]));
    let lift = 0;
    let rest = -span(group, "z")[0];
    for (const [from, to] of blocked.sort((a, b) => a[0] - b[0])) {
      if (from > lift - TINY) break;
      rest = Math.max(rest, to);
      lift = Math.max(lift, to);
    }
    return shifted(group, "z", rest);
  }
}
