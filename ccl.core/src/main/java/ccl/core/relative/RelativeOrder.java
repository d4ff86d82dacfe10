package ccl.core.relative;

import static ccl.core.flat.FlatLoad.BARRIER;
import static ccl.core.flat.FlatLoad.END_X;
import static ccl.core.flat.FlatLoad.END_Y;
import static ccl.core.flat.FlatLoad.END_Z;
import static ccl.core.flat.FlatLoad.KIND;
import static ccl.core.flat.FlatLoad.STOP;
import static ccl.core.flat.FlatLoad.STRIDE;
import static ccl.core.flat.FlatLoad.X;
import static ccl.core.flat.FlatLoad.Y;
import static ccl.core.flat.FlatLoad.Z;
import static ccl.core.flat.FlatLoad.overlap;

import ccl.core.bind.Blocking;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;

/**
 * A load with its heights kept, and its other coordinates let go: boxes that may not be above or
 * beside each other keep their order along one axis, and each box keeps enough of its support.
 */
final class RelativeOrder {
  // The sides of a box on which another may be, as bits from the lowest: before and after it along,
  // then across.
  static final int SIDES = 4;
  static final int ALONG = 0b0011;
  static final int AFTER = 0b1010;
  private static final int ANY_SIDE = 0b1111;

  /**
   * Of two axes that part two boxes, the wider gap's is kept, give or take this share of the room.
   */
  private static final double GAP_NOISE = 0.2;

  final Offsets along;
  final Offsets across;
  private final Boxes boxes;
  private final FastRandom random;

  RelativeOrder(Boxes boxes, FastRandom random) {
    this.boxes = boxes;
    this.random = random;
    along = new Offsets(X, boxes.hold.length(), boxes.slots());
    across = new Offsets(Y, boxes.hold.width(), boxes.slots());
  }

  /** Reads the order off a load. Where there is a choice, it is made at random. */
  void read(FlatLoad load) {
    along.begin(load);
    across.begin(load);
    int[] g = load.geo;
    for (int slot = load.movable; slot < load.size; slot++) {
      int at = STRIDE * slot;
      for (int other = 0; other < slot; other++) {
        int sides = sides(g, other, g[at + KIND], g[at + Z], g[at + END_Z]);
        if (sides != 0) {
          keepApart(g, slot, other, sides);
        }
      }
      if (g[at + Z] > 0) {
        keepSupport(load, slot);
      }
    }
    along.close();
    across.close();
  }

  /**
   * Returns the sides of a slot on which a box between two heights may be, or 0 if it need not be
   * apart from it.
   */
  int sides(int[] g, int slot, int kind, int z, int top) {
    int at = STRIDE * slot;
    int stop = boxes.shapes[kind].kind.stop;
    int otherStop = g[at + STOP];
    int other = g[at + KIND];
    Blocking blocking = boxes.blocking;
    if (g[at + Z] >= top) {
      boolean touches = g[at + Z] == top && other >= 0;
      return blocking.forbidsAbove(otherStop, stop) || (touches && !boxes.mayCarry(kind, other))
          ? ANY_SIDE
          : 0;
    }
    if (g[at + END_Z] <= z) {
      boolean touches = g[at + END_Z] == z && other >= 0;
      return blocking.forbidsAbove(stop, otherStop) || (touches && !boxes.mayCarry(other, kind))
          ? ANY_SIDE
          : 0;
    }
    if (blocking.forbidsBehind(otherStop, stop)) {
      return ANY_SIDE & ~(ALONG & ~AFTER);
    }
    return blocking.forbidsBehind(stop, otherStop) ? ANY_SIDE & ~(ALONG & AFTER) : ANY_SIDE;
  }

  /** Returns the set of slots whose tops could carry a box at a height. */
  long carriers(FlatLoad load, int kind, int z) {
    int[] g = load.geo;
    int stop = boxes.shapes[kind].kind.stop;
    long carriers = 0;
    for (int slot = 0, at = 0; slot < load.size; slot++, at += STRIDE) {
      if (g[at + END_Z] == z
          && load.freeTop[slot] > 0
          && !boxes.blocking.forbidsAbove(stop, g[at + STOP])
          && boxes.mayCarry(g[at + KIND], kind)) {
        carriers |= 1L << slot;
      }
    }
    return carriers;
  }

  /** Of two axes that part two boxes, the one with the wider gap is likelier to leave them free. */
  private void keepApart(int[] g, int slot, int other, int sides) {
    int a = STRIDE * slot;
    int b = STRIDE * other;
    boolean behind = g[a + X] > g[b + X];
    boolean right = g[a + Y] > g[b + Y];
    int gapAlong = Math.max(g[a + X] - g[b + END_X], g[b + X] - g[a + END_X]);
    int gapAcross = Math.max(g[a + Y] - g[b + END_Y], g[b + Y] - g[a + END_Y]);
    if (gapAlong < 0 && gapAcross < 0) {
      return; // A load from another search need not keep a guessed hint.
    }
    boolean mayBeAlong = gapAlong >= 0 && (sides & ALONG & (behind ? AFTER : ~AFTER)) != 0;
    if (gapAcross < 0
        || (mayBeAlong
            && (float) gapAlong / along.room - (float) gapAcross / across.room
                > random.between(-GAP_NOISE, GAP_NOISE))) {
      along.keepBefore(behind ? other : slot, behind ? slot : other);
    } else {
      across.keepBefore(right ? other : slot, right ? slot : other);
    }
  }

  /** Keeps a box's overlap with each box under it, less the contact that it can spare. */
  private void keepSupport(FlatLoad load, int slot) {
    int[] g = load.geo;
    int a = STRIDE * slot;
    long spare = load.spare[slot];
    int start = random.below(load.size);
    for (int i = 0; i < load.size; i++) {
      int under = i + start < load.size ? i + start : i + start - load.size;
      int b = STRIDE * under;
      long contact =
          g[b + END_Z] == g[a + Z] && g[b + KIND] != BARRIER ? load.shared(slot, under) : 0;
      if (contact > Math.max(0, spare)) {
        long need = contact - spare;
        long x = overlap(g[a + X], g[a + END_X], g[b + X], g[b + END_X]);
        long y = contact / x;
        if (random.chance(0.5)) {
          x = leastOverlap(need, y, x);
          y = leastOverlap(need, x, y);
        } else {
          y = leastOverlap(need, x, y);
          x = leastOverlap(need, y, x);
        }
        along.keepOverlap(slot, under, x);
        across.keepOverlap(slot, under, y);
        contact -= x * y;
      }
      spare -= contact;
    }
  }

  /**
   * Returns the overlap along one axis that gives an area with that along the other, in whole
   * grains.
   */
  private long leastOverlap(long area, long other, long most) {
    long unit = other * boxes.grain;
    return Math.min(most, (area + unit - 1) / unit * boxes.grain);
  }
}
