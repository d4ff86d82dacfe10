package ccl.core.arrange;

import static ccl.core.flat.Stow.END_X;
import static ccl.core.flat.Stow.STOP;
import static ccl.core.flat.Stow.STRIDE;
import static ccl.core.flat.Stow.X;

import ccl.core.flat.Boxes;
import ccl.core.flat.Dice;
import ccl.core.flat.Stow;
import java.util.Arrays;

/** The ways to mark a part of a load for taking out, each around one slot. */
final class Clearing {
  private static final int DRAWS = 3;

  private final Boxes boxes;
  private final Dice dice;
  private final boolean[] marked;
  private final long[] distances;

  Clearing(Boxes boxes, Dice dice) {
    this.boxes = boxes;
    this.dice = dice;
    marked = new boolean[boxes.count + boxes.hold.obstacles().size()];
    distances = new long[marked.length];
  }

  /** Marks so many of the boxes nearest a slot, itself first. */
  void near(Stow stow, int centre, int count) {
    int[] g = stow.geo;
    float[] stretch = {dice.between(0.2, 1), dice.between(0.2, 1), dice.between(0.1, 1)};
    for (int slot = stow.first; slot < stow.size; slot++) {
      float distance = 0;
      for (int axis = 0; axis < 3; axis++) {
        int a = STRIDE * slot + axis;
        int b = STRIDE * centre + axis;
        distance += stretch[axis] * Math.abs((float) g[a] + g[a + END_X] - g[b] - g[b + END_X]);
      }
      distances[slot] = ((long) Float.floatToRawIntBits(distance) << 32) | slot;
    }
    Arrays.sort(distances, stow.first, stow.size);
    for (int i = stow.first; i < Math.min(stow.size, stow.first + count); i++) {
      marked[(int) distances[i]] = true;
    }
  }

  /** Marks all boxes of a slot's item. */
  void item(Stow stow, int centre) {
    for (int slot = stow.first; slot < stow.size; slot++) {
      marked[slot] |= boxes.itemOf[stow.boxAt[slot]] == boxes.itemOf[stow.boxAt[centre]];
    }
  }

  /**
   * Marks the boxes of a slot's item that stand as it does, so that they may turn like the rest.
   */
  void pose(Stow stow, int centre) {
    for (int slot = stow.first; slot < stow.size; slot++) {
      marked[slot] |=
          boxes.itemOf[stow.boxAt[slot]] == boxes.itemOf[stow.boxAt[centre]]
              && extent(stow, slot, X) == extent(stow, centre, X)
              && extent(stow, slot, Stow.Z) == extent(stow, centre, Stow.Z);
    }
  }

  private static int extent(Stow stow, int slot, int axis) {
    return stow.geo[STRIDE * slot + END_X + axis] - stow.geo[STRIDE * slot + axis];
  }

  /** Returns a slot whose stop is as near another's as a few draws find. */
  int ofNearbyStop(Stow stow, int centre) {
    int nearest = centre;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < DRAWS; i++) {
      int slot = stow.first + dice.below(stow.size - stow.first);
      int apart = Math.abs(stow.geo[STRIDE * slot + STOP] - stow.geo[STRIDE * centre + STOP]);
      nearest = apart < least ? slot : nearest;
      least = Math.min(least, apart);
    }
    return nearest;
  }

  /** Marks all boxes of a slot's stop. */
  void stop(Stow stow, int centre) {
    for (int slot = stow.first; slot < stow.size; slot++) {
      marked[slot] |= stow.geo[STRIDE * slot + STOP] == stow.geo[STRIDE * centre + STOP];
    }
  }

  /** Marks the boxes whose middles lie between two points along the container. */
  void slice(Stow stow, long from, long to) {
    for (int slot = stow.first; slot < stow.size; slot++) {
      long middle = middle(stow, slot);
      marked[slot] |= middle >= from && middle <= to;
    }
  }

  /** Marks all that is loaded from a slot on: earlier stops, and its own stop behind it. */
  void rest(Stow stow, int centre) {
    int stop = stow.geo[STRIDE * centre + STOP];
    for (int slot = stow.first; slot < stow.size; slot++) {
      int other = boxes.blocking.isOrdered() ? stow.geo[STRIDE * slot + STOP] : stop;
      marked[slot] |=
          other < stop
              || (other == stop && stow.geo[STRIDE * slot + END_X] > stow.geo[STRIDE * centre + X]);
    }
  }

  /** Takes the marked boxes out, with all that they carried, and returns where they were. */
  Stretch apply(Stow stow) {
    int front = Integer.MAX_VALUE;
    int rear = 0;
    for (int slot = stow.first; slot < stow.size; slot++) {
      if (marked[slot]) {
        front = Math.min(front, stow.geo[STRIDE * slot + X]);
        rear = Math.max(rear, stow.geo[STRIDE * slot + END_X]);
      }
    }
    stow.remove(marked);
    return new Stretch(front, rear);
  }

  static long middle(Stow stow, int slot) {
    return ((long) stow.geo[STRIDE * slot + X] + stow.geo[STRIDE * slot + END_X]) / 2;
  }
}
