package ccl.core.ruin;

import static ccl.core.flat.FlatLoad.END_X;
import static ccl.core.flat.FlatLoad.END_Y;
import static ccl.core.flat.FlatLoad.END_Z;
import static ccl.core.flat.FlatLoad.KIND;
import static ccl.core.flat.FlatLoad.STOP;
import static ccl.core.flat.FlatLoad.STRIDE;
import static ccl.core.flat.FlatLoad.X;
import static ccl.core.flat.FlatLoad.Y;
import static ccl.core.flat.FlatLoad.Z;

import ccl.core.bind.Blocking;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Pose;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.Marks;
import ccl.core.ruin.Tuning.Evicting;

/** Samples places for a box that is out, and picks the one where the least has to make way. */
final class Eviction {
  private final Boxes boxes;
  private final Hold hold;
  private final FastRandom random;

  /** For each slot, what its eviction costs. */
  private final float[] burdens;

  // The slots in the way of the place that was judged last, and of the best.
  private final int[] inTheWay;
  private final int[] chosen;
  private int count;

  Eviction(Boxes boxes, FastRandom random) {
    this.boxes = boxes;
    this.random = random;
    hold = boxes.hold;
    burdens = new float[boxes.slots()];
    inTheWay = new int[burdens.length];
    chosen = new int[burdens.length];
  }

  /** Marks the slots that must go for a box. Returns false if no place had support. */
  boolean mark(FlatLoad load, int box, float[] urgencies, Marks marks) {
    weigh(load, urgencies);
    int[] g = load.geo;
    Pose[] poses = boxes.shapeOf(box).poses;
    int places =
        Evicting.FEWEST_PLACES + (int) (Evicting.MOST_PLACES * random.next() * random.next());
    float least = Float.POSITIVE_INFINITY;
    int evicted = 0;
    for (int i = 0; least > 0 && i < (evicted > 0 ? places : 2 * Evicting.MOST_PLACES); i++) {
      int pose = random.below(poses.length);
      int at = STRIDE * random.below(load.size);
      boolean onTop = random.chance(Evicting.ON_TOP);
      int x = align(g[at + X], g[at + END_X], poses[pose].dx(), hold.length(), onTop);
      int y = align(g[at + Y], g[at + END_Y], poses[pose].dy(), hold.width(), onTop);
      int z = g[at + (onTop ? END_Z : Z)];
      if (z + poses[pose].dz() <= hold.height()) {
        float cost = cost(load, boxes.kindOf[box], pose, x, y, z, least);
        if (cost < least) {
          least = cost;
          evicted = count;
          System.arraycopy(inTheWay, 0, chosen, 0, count);
        }
      }
    }
    for (int i = 0; i < evicted; i++) {
      marks.add(chosen[i]);
    }
    return least < Float.POSITIVE_INFINITY;
  }

  /** A box is a burden for its bulk, for what rests on it, and for having been hard to place. */
  private void weigh(FlatLoad load, float[] urgencies) {
    int[] g = load.geo;
    for (int slot = 0, at = 0; slot < load.size; slot++, at += STRIDE) {
      int kind = g[at + KIND];
      float top = (float) (g[at + END_X] - g[at + X]) * (g[at + END_Y] - g[at + Y]);
      burdens[slot] =
          slot < load.movable
              ? Float.POSITIVE_INFINITY
              : (Evicting.FLAT + boxes.shapes[kind].bulk)
                  * (2 - load.freeTop[slot] / top)
                  * (1 + urgencies[kind])
                  * (1 + Evicting.NOISE * random.next());
    }
  }

  /** Draws a coordinate that is flush with an end of another box, or else next to it. */
  private int align(int from, int to, int size, int room, boolean flushOnly) {
    int at =
        switch (random.below(flushOnly ? 2 : 4)) {
          case 0 -> from;
          case 1 -> to - size;
          case 2 -> to;
          default -> from - size;
        };
    return Math.max(0, Math.min(room - size, at));
  }

  /** Sums the burdens in the way of a place, until they reach a bar. Infinite without support. */
  private float cost(FlatLoad load, int kind, int pose, int x, int y, int z, float bar) {
    Boxes.Shape shape = boxes.shapes[kind];
    int[] g = load.geo;
    int endX = x + shape.poses[pose].dx();
    int endY = y + shape.poses[pose].dy();
    int top = z + shape.poses[pose].dz();
    Blocking blocking = boxes.blocking;
    int stop = shape.kind.stop;
    long contact = 0;
    float cost = 0;
    count = 0;
    for (int slot = 0, at = 0; slot < load.size && cost < bar; slot++, at += STRIDE) {
      if (g[at + Y] >= endY || g[at + END_Y] <= y) {
        continue;
      }
      int other = g[at + KIND];

      boolean inX = g[at + X] < endX && g[at + END_X] > x;
      boolean clashes;
      if (g[at + Z] >= top) {
        clashes =
            inX
                && (blocking.forbidsAbove(g[at + STOP], stop)
                    || (g[at + Z] == top && other >= 0 && !boxes.mayCarry(kind, other)));
      } else if (g[at + END_Z] > z) {
        clashes = inX || blocking.clashLengthwise(stop, g[at + STOP], g[at + X] > x);
      } else {
        boolean touches = inX && g[at + END_Z] == z;
        boolean buries = blocking.forbidsAbove(stop, g[at + STOP]);
        boolean carries = touches && !buries && boxes.mayCarry(other, kind);
        clashes = inX && (buries || (touches && !carries && other >= 0));
        if (carries) {
          contact +=
              (long) FlatLoad.overlap(x, endX, g[at + X], g[at + END_X])
                  * FlatLoad.overlap(y, endY, g[at + Y], g[at + END_Y]);
        }
      }
      if (clashes) {
        cost += burdens[slot];
        inTheWay[count++] = slot;
      }
    }
    return z == 0 || contact >= shape.needs[pose] ? cost : Float.POSITIVE_INFINITY;
  }
}
