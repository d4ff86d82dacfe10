package ccl.core.relative;

import ccl.core.cargo.Pose;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import java.util.Arrays;

/**
 * A depth-first search for a new box's place in a {@link RelativeOrder}: on which side of each box
 * that it must be apart from, such that it can still have its support.
 */
final class PlaceInOrder {
  /** The most sides that are tried for one level and pose. More find next to nothing. */
  private static final int MOST_BRANCHES = 50;

  private final Boxes boxes;
  private final RelativeOrder order;
  private final FastRandom random;

  // By depth of the search.
  private final Leeway[] along;
  private final Leeway[] across;

  /** For each slot, the sides of it on which the box may be. */
  private final int[] sides;

  private long carriers;
  private long need;
  private int branches;
  private int found;

  PlaceInOrder(Boxes boxes, RelativeOrder order, FastRandom random) {
    this.boxes = boxes;
    this.order = order;
    this.random = random;
    sides = new int[boxes.slots()];
    along = new Leeway[sides.length];
    across = new Leeway[sides.length];
    Arrays.setAll(along, depth -> new Leeway(order.along));
    Arrays.setAll(across, depth -> new Leeway(order.across));
  }

  /** Returns whether a box has a place at a height, in the load whose order was last read. */
  boolean find(FlatLoad load, int kind, int pose, int z) {
    Pose size = boxes.shapes[kind].poses[pose];
    long open = 0;
    for (int slot = 0; slot < load.size; slot++) {
      sides[slot] = order.sides(load.geo, slot, kind, z, z + size.dz());
      open |= sides[slot] == 0 ? 0 : 1L << slot;
    }
    carriers = z == 0 ? 0 : order.carriers(load, kind, z);
    need = z == 0 ? 0 : boxes.shapes[kind].needs[pose];
    along[0].begin(size.dx());
    across[0].begin(size.dy());
    branches = MOST_BRANCHES;
    return part(0, open);
  }

  /** Returns the leeway along of the place that was found. */
  Leeway along() {
    return along[found];
  }

  Leeway across() {
    return across[found];
  }

  /** Parts the box from a set of slots, beginning with the one that leaves it the least choice. */
  private boolean part(int depth, long open) {
    if (mostContact(depth) < need) {
      return false;
    }
    long before = open;
    int next = -1;
    int choices = 0;
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      int possible = sides[slot] & (along[depth].sides(slot) | across[depth].sides(slot) << 2);
      if (possible == 0) {
        return false;
      }
      if (across[depth].isApart(slot)
          || (along[depth].isApart(slot) && (possible & RelativeOrder.ALONG) != 0)) {
        open &= ~(1L << slot);
      } else if (Integer.bitCount(possible) == 1) {
        keepApart(depth, slot, possible);
        open &= ~(1L << slot);
      } else if (next < 0 || Integer.bitCount(possible) < Integer.bitCount(choices)) {
        next = slot;
        choices = possible;
      }
    }
    if (open != before) {
      return part(depth, open);
    }
    found = depth;
    return next < 0
        ? takeSupport(along[depth], across[depth])
        : branch(depth, open & ~(1L << next), next, choices);
  }

  private boolean branch(int depth, long open, int slot, int choices) {
    int first = random.below(RelativeOrder.SIDES);
    for (int i = 0; i < RelativeOrder.SIDES; i++) {
      int side = 1 << ((first + i) % RelativeOrder.SIDES);
      if ((choices & side) != 0 && branches-- > 0) {
        along[depth + 1].copyFrom(along[depth]);
        across[depth + 1].copyFrom(across[depth]);
        keepApart(depth + 1, slot, side);
        if (part(depth + 1, open)) {
          return true;
        }
      }
    }
    return false;
  }

  private void keepApart(int depth, int slot, int side) {
    Leeway[] axis = (side & RelativeOrder.ALONG) != 0 ? along : across;
    axis[depth].keepApart(slot, (side & RelativeOrder.AFTER) != 0);
  }

  /** Returns the contact that the box would have if it could overlap each carrier as far as any. */
  private long mostContact(int depth) {
    long most = 0;
    for (long rest = carriers; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      most += along[depth].mostOverlap(slot) * across[depth].mostOverlap(slot);
    }
    return most;
  }

  /**
   * Overlaps the carrier that offers the most as far as it can, then the next, until it has enough.
   */
  private boolean takeSupport(Leeway x, Leeway y) {
    long unused = carriers;
    for (long lacking = need; lacking > 0; ) {
      int best = -1;
      long most = 0;
      for (long rest = unused; rest != 0; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        long contact = x.mostOverlap(slot) * y.mostOverlap(slot);
        best = contact > most ? slot : best;
        most = Math.max(most, contact);
      }
      if (best < 0) {
        return false;
      }
      x.keepOverlap(best, x.mostOverlap(best));
      y.keepOverlap(best, y.mostOverlap(best));
      lacking -= most;
      unused &= ~(1L << best);
    }
    return true;
  }
}
