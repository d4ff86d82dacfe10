package ccl.core.arrange;

import static ccl.core.flat.FlatLoad.END_X;
import static ccl.core.flat.FlatLoad.STOP;
import static ccl.core.flat.FlatLoad.STRIDE;
import static ccl.core.flat.FlatLoad.X;

import ccl.core.arrange.Tuning.Removing;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.Marks;

/** The ways to mark a part of a load for taking out, each around one slot. */
final class Clearing {
  private final Boxes boxes;
  private final FastRandom random;
  private final Marks marks;

  Clearing(Boxes boxes, FastRandom random) {
    this.boxes = boxes;
    this.random = random;
    marks = new Marks(boxes);
  }

  /** Marks so many of the boxes nearest a slot, itself first. */
  void near(FlatLoad load, int centre, int count) {
    int[] g = load.geo;
    float[] stretch = {
      random.between(Removing.LEAST_STRETCH, 1),
      random.between(Removing.LEAST_STRETCH, 1),
      random.between(Removing.LEAST_STRETCH_UP, 1)
    };
    marks.addNearest(
        load,
        count,
        slot -> {
          float distance = 0;
          for (int axis = 0; axis < 3; axis++) {
            int a = STRIDE * slot + axis;
            int b = STRIDE * centre + axis;
            distance += stretch[axis] * Math.abs((float) g[a] + g[a + END_X] - g[b] - g[b + END_X]);
          }
          return distance;
        });
  }

  /** Marks all boxes of a slot's item. */
  void item(FlatLoad load, int centre) {
    marks.addWhere(load, slot -> itemAt(load, slot) == itemAt(load, centre));
  }

  /**
   * Marks the boxes of a slot's item that stand as it does, so that they may turn like the rest.
   */
  void pose(FlatLoad load, int centre) {
    marks.addWhere(
        load,
        slot ->
            itemAt(load, slot) == itemAt(load, centre)
                && extent(load, slot, X) == extent(load, centre, X)
                && extent(load, slot, FlatLoad.Z) == extent(load, centre, FlatLoad.Z));
  }

  private int itemAt(FlatLoad load, int slot) {
    return boxes.itemOf[load.boxAt[slot]];
  }

  private static int extent(FlatLoad load, int slot, int axis) {
    return load.geo[STRIDE * slot + END_X + axis] - load.geo[STRIDE * slot + axis];
  }

  /** Returns a slot whose stop is as near another's as a few draws find. */
  int ofNearbyStop(FlatLoad load, int centre) {
    int nearest = centre;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < Removing.DRAWS; i++) {
      int slot = load.first + random.below(load.placed());
      int apart = Math.abs(load.geo[STRIDE * slot + STOP] - load.geo[STRIDE * centre + STOP]);
      nearest = apart < least ? slot : nearest;
      least = Math.min(least, apart);
    }
    return nearest;
  }

  /** Marks all boxes of a slot's stop. */
  void stop(FlatLoad load, int centre) {
    marks.addWhere(
        load, slot -> load.geo[STRIDE * slot + STOP] == load.geo[STRIDE * centre + STOP]);
  }

  /** Marks the boxes whose middles lie between two points along the container. */
  void slice(FlatLoad load, long from, long to) {
    marks.addWhere(load, slot -> middle(load, slot) >= from && middle(load, slot) <= to);
  }

  /** Takes the marked boxes out, with all that they carried, and returns where they were. */
  Stretch apply(FlatLoad load) {
    int front = Integer.MAX_VALUE;
    int rear = 0;
    for (int slot = load.first; slot < load.size; slot++) {
      if (marks.has(slot)) {
        front = Math.min(front, load.geo[STRIDE * slot + X]);
        rear = Math.max(rear, load.geo[STRIDE * slot + END_X]);
      }
    }
    marks.takeOut(load);
    return new Stretch(front, rear);
  }

  static long middle(FlatLoad load, int slot) {
    return ((long) load.geo[STRIDE * slot + X] + load.geo[STRIDE * slot + END_X]) / 2;
  }
}
