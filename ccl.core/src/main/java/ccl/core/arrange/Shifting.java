package ccl.core.arrange;

import ccl.core.arrange.Tuning.Shifts;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.Slider;

/** The changes that move boxes and take none out. */
final class Shifting {
  private final Boxes boxes;
  private final FastRandom random;
  private final Slider slider;
  private final int step;

  Shifting(Boxes boxes, FastRandom random) {
    this.boxes = boxes;
    this.random = random;
    // A few large boxes have a coarse grain, by which they could not reach the middle.
    int fine = (int) Math.pow(10, Math.floor(Math.log10(Math.max(1, boxes.hold.width() / 100))));
    step = Math.min(boxes.grain, fine);
    slider = new Slider(boxes, random, step);
  }

  /** Returns where a load begins. */
  static int front(FlatLoad load) {
    int front = Integer.MAX_VALUE;
    for (int slot = load.first; slot < load.size; slot++) {
      front = Math.min(front, load.geo[FlatLoad.STRIDE * slot + FlatLoad.X]);
    }
    return front;
  }

  /** Gathers the free length at one point. */
  void openAt(FlatLoad load, long point) {
    slider.slideFrom(load, FlatLoad.X, point, 1);
  }

  /** Closes the gaps toward the cab, and moves the whole load back to begin at about a point. */
  void settle(FlatLoad load, int front) {
    slider.slideFrom(load, FlatLoad.X, boxes.hold.length(), 1);
    if (front > front(load)) {
      slider.slideFrom(
          load, FlatLoad.X, 0, (float) (front - front(load) - 1) / boxes.hold.length());
    }
  }

  /** Moves a slot's stack, the box alone, or the whole load. */
  void shift(FlatLoad load, int slot) {
    if (load.placed() <= Shifts.FEW && random.chance(Shifts.GATHER)) {
      gather(load);
      return;
    }
    int axis = random.chance(Shifts.ACROSS) ? FlatLoad.Y : FlatLoad.X;
    boolean onward = random.chance(0.5);
    float most =
        random.chance(Shifts.ALL_THE_WAY) ? 1 : random.next() * random.next() * random.next();
    int way = random.below(6);
    if (way == 5 && axis == FlatLoad.X) {
      slider.slideFrom(load, axis, onward ? 0 : Integer.MAX_VALUE, most);
    } else if (way == 5) {
      centre(load, slot);
    } else if (way < 2) {
      slider.slideStack(load, slot, axis, onward, most);
    } else if (way < 4 && !boxes.hasColumns) {
      slider.push(load, slot, way == 2 ? FlatLoad.X : FlatLoad.Y, way == 3 && onward);
    } else if (axis == FlatLoad.X && onward) {
      settle(load, random.chance(Shifts.ALL_THE_WAY) ? 0 : random.below(boxes.hold.length() / 2));
    } else {
      slider.slideFrom(load, axis, onward ? 0 : Integer.MAX_VALUE, most);
    }
  }

  private void gather(FlatLoad load) {
    settle(load, 0);
    int end = 0;
    for (int slot = load.first; slot < load.size; slot++) {
      end = Math.max(end, load.geo[FlatLoad.STRIDE * slot + FlatLoad.END_X]);
    }
    settle(load, (boxes.hold.length() - end) / 2);
  }

  /** Slides a box's stack toward the middle line, or else every stack. */
  private void centre(FlatLoad load, int slot) {
    boolean all = load.placed() <= Shifts.FEW && random.chance(0.5);
    for (int each = all ? load.first : slot; each < (all ? load.size : slot + 1); each++) {
      int at = FlatLoad.STRIDE * each;
      long off =
          ((long) boxes.hold.width() - load.geo[at + FlatLoad.Y] - load.geo[at + FlatLoad.END_Y])
              / 2;
      if (Math.abs(off) > step) {
        slider.slideStack(
            load,
            each,
            FlatLoad.Y,
            off > 0,
            (float) (Math.abs(off) - step / 2) / boxes.hold.width());
      }
    }
  }
}
