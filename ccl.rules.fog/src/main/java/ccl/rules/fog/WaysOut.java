package ccl.rules.fog;

import ccl.api.rule.Box;
import ccl.api.rule.Direction;
import ccl.api.rule.Load;
import java.util.Arrays;
import java.util.Set;

/**
 * Decides whether each stop can still be unloaded in some order, once new boxes have joined a load
 * that could. A box leaves if all above it, and all toward one open side, are gone before it.
 */
final class WaysOut {
  private static final int UP = 1;
  private static final int DOWN = 2;
  private static final int REAR = 4;
  private static final int FRONT = 8;
  private static final int LEFT = 16;
  private static final int RIGHT = 32;

  /** A box that waits for a longer chain than this counts as stuck, which spares the stack. */
  private static final int LONGEST_CHAIN = 500;

  private final int open;

  /** The directions in which a box sees those that it may block. */
  private final int behind;

  // For each box, the question in which it was found to leave, and the round in which it was tried.
  private long[] leaves = new long[0];
  private long[] tried = new long[0];
  private long question;
  private long round;
  private boolean progress;

  WaysOut(Set<Direction> sides) {
    open =
        (sides.contains(Direction.UP) ? UP : 0)
            | (sides.contains(Direction.REAR) ? REAR : 0)
            | (sides.contains(Direction.LEFT) ? LEFT : 0)
            | (sides.contains(Direction.RIGHT) ? RIGHT : 0);
    behind =
        DOWN
            | ((open & REAR) != 0 ? FRONT : 0)
            | ((open & LEFT) != 0 ? RIGHT : 0)
            | ((open & RIGHT) != 0 ? LEFT : 0);
  }

  /**
   * Judges the load after the boxes from {@code first} up to {@code end}, a block, have joined it.
   */
  boolean stayOpen(Load load, int first, int end) {
    if (leaves.length < load.size()) {
      leaves = Arrays.copyOf(leaves, 2 * load.size());
      tried = Arrays.copyOf(tried, 2 * load.size());
    }
    question++;
    Box start = load.box(first);
    int stop = start.stop();
    int x = start.x();
    int y = start.y();
    int z = start.z();
    int endX = start.endX();
    int endY = start.endY();
    int endZ = start.endZ();
    for (int i = first + 1; i < end; i++) {
      Box box = load.box(i);
      x = Math.min(x, box.x());
      y = Math.min(y, box.y());
      z = Math.min(z, box.z());
      endX = Math.max(endX, box.endX());
      endY = Math.max(endY, box.endY());
      endZ = Math.max(endZ, box.endZ());
    }
    int blocked = 0;
    for (int i = 0, size = load.size(); i < size; i++) {
      Box other = load.box(i);
      int where = i >= first && i < end ? 0 : where(x, y, z, endX, endY, endZ, other);
      if (other.stop() >= stop) {
        blocked |= where;
      } else if ((where & behind) != 0 && !canLeave(load, other)) {
        return false;
      }
    }
    // Most often the block as a whole is the first of its stop to leave.
    boolean free = (blocked & UP) == 0 && (open & ~blocked) != 0;
    for (int i = end - 1; !free && i >= first; i--) {
      if (!canLeave(load, load.box(i))) {
        return false;
      }
    }
    return true;
  }

  /** A box that seemed stuck behind one still being tried gets another round. */
  private boolean canLeave(Load load, Box box) {
    do {
      round++;
      progress = false;
      if (tryLeave(load, box, 0)) {
        return true;
      }
    } while (progress);
    return false;
  }

  private boolean tryLeave(Load load, Box box, int depth) {
    int index = box.index();
    if (leaves[index] == question || tried[index] == round || depth > LONGEST_CHAIN) {
      return leaves[index] == question;
    }
    tried[index] = round;
    int forGood = 0;
    int forNow = 0;
    for (int i = 0, size = load.size(); i < size; i++) {
      Box other = load.box(i);
      if (other.stop() > box.stop()) {
        forGood |= where(box, other);
      } else if (other.stop() == box.stop() && i != index && leaves[i] != question) {
        forNow |= where(box, other);
      }
    }
    int possible = open & ~forGood;
    if ((forGood & UP) != 0
        || possible == 0
        || ((forNow & UP) != 0 && !clears(load, box, UP, depth))) {
      return false;
    }
    boolean out = (possible & ~forNow) != 0;
    for (int sides = possible; sides != 0 && !out; sides &= sides - 1) {
      out = clears(load, box, Integer.lowestOneBit(sides), depth);
    }
    if (out) {
      leaves[index] = question;
      progress = true;
    }
    return out;
  }

  private boolean clears(Load load, Box box, int direction, int depth) {
    for (int i = load.size() - 1; i >= 0; i--) {
      Box other = load.box(i);
      if (other.stop() == box.stop()
          && i != box.index()
          && (where(box, other) & direction) != 0
          && !tryLeave(load, other, depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private static int where(Box box, Box other) {
    return where(box.x(), box.y(), box.z(), box.endX(), box.endY(), box.endZ(), other);
  }

  /** Returns the directions in which a box is in line with a cuboid: all, if it reaches into it. */
  private static int where(int x, int y, int z, int endX, int endY, int endZ, Box other) {
    boolean inY = y < other.endY() && other.y() < endY;
    boolean inZ = z < other.endZ() && other.z() < endZ;
    if (x >= other.endX() || other.x() >= endX) {
      return inY && inZ ? (other.x() >= endX ? REAR : FRONT) : 0;
    }
    if (inY) {
      return inZ ? -1 : other.z() >= endZ ? UP : DOWN;
    }
    return inZ ? (other.y() >= endY ? RIGHT : LEFT) : 0;
  }
}
