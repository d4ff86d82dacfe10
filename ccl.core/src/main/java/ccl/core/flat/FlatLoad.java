package ccl.core.flat;

import ccl.api.rule.Region;
import ccl.core.cargo.Pose;
import ccl.core.search.LiveLoad;
import java.util.Arrays;

/**
 * A load as flat arrays: the obstacles, then the boxes in the order that they joined, and those
 * left.
 */
public final class FlatLoad {
  public static final int X = 0;
  public static final int Y = 1;
  public static final int Z = 2;
  public static final int END_X = 3;
  public static final int END_Y = 4;
  public static final int END_Z = 5;
  public static final int STOP = 6;
  public static final int KIND = 7;
  public static final int STRIDE = 8;

  // The kinds of obstacles, whose stop is 0.
  public static final int SHELF = -1;
  public static final int BARRIER = -2;

  public final Boxes boxes;

  /** The slot of the first box. */
  public final int first;

  /** The slot of the first box that may be taken out. */
  public int movable;

  public final int[] geo;
  public final int[] boxAt;

  /** For each slot, the area of its top that is free, and how much contact its base could lose. */
  public final long[] freeTop;

  public final long[] spare;
  public int size;

  public final int[] left;
  public int leftCount;
  public double weight;

  public FlatLoad(Boxes boxes) {
    this.boxes = boxes;
    first = boxes.hold.obstacles().size();
    movable = first;
    geo = new int[STRIDE * boxes.slots()];
    boxAt = new int[boxes.slots()];
    freeTop = new long[boxAt.length];
    spare = new long[boxAt.length];
    left = new int[boxes.count];
    clear();
  }

  public void clear() {
    size = 0;
    weight = 0;
    for (Region o : boxes.hold.obstacles()) {
      put(
          o.x(),
          o.y(),
          o.z(),
          o.endX(),
          o.endY(),
          o.endZ(),
          0,
          boxes.hold.shelves().contains(o) ? SHELF : BARRIER);
    }
    leftCount = boxes.count;
    Arrays.setAll(left, box -> box);
  }

  public void copyFrom(FlatLoad other) {
    size = other.size;
    movable = other.movable;
    leftCount = other.leftCount;
    weight = other.weight;
    System.arraycopy(other.geo, 0, geo, 0, STRIDE * size);
    System.arraycopy(other.boxAt, 0, boxAt, 0, size);
    System.arraycopy(other.freeTop, 0, freeTop, 0, size);
    System.arraycopy(other.spare, 0, spare, 0, size);
    System.arraycopy(other.left, 0, left, 0, leftCount);
  }

  /** Returns the number of boxes that are in. */
  public int placed() {
    return size - first;
  }

  private int put(int x, int y, int z, int endX, int endY, int endZ, int stop, int kind) {
    int at = STRIDE * size;
    geo[at + X] = x;
    geo[at + Y] = y;
    geo[at + Z] = z;
    geo[at + END_X] = endX;
    geo[at + END_Y] = endY;
    geo[at + END_Z] = endZ;
    geo[at + STOP] = stop;
    geo[at + KIND] = kind;
    freeTop[size] = (long) (endX - x) * (endY - y);
    spare[size] = 0;
    return size++;
  }

  /** Places a box. The caller takes it out of those left. */
  public void add(int box, int pose, int x, int y, int z) {
    Boxes.Shape shape = boxes.shapeOf(box);
    Pose p = shape.poses[pose];
    int slot = put(x, y, z, x + p.dx(), y + p.dy(), z + p.dz(), shape.kind.stop, boxes.kindOf[box]);
    boxAt[slot] = box;
    spare[slot] = z == 0 ? 0 : -shape.needs[pose];
    weight += shape.kind.weight;
    touch(slot, 1);
  }

  /** Books, or with the sign -1 cancels, the contacts of a slot. */
  private void touch(int slot, int sign) {
    int[] g = geo;
    int base = g[STRIDE * slot + Z];
    int top = g[STRIDE * slot + END_Z];
    for (int other = 0; other < size; other++) {
      if (g[STRIDE * other + END_Z] == base && g[STRIDE * other + KIND] != BARRIER) {
        long area = sign * shared(slot, other);
        freeTop[other] -= area;
        spare[slot] += area;
      } else if (g[STRIDE * other + Z] == top && other >= first) {
        long area = sign * shared(slot, other);
        freeTop[slot] -= area;
        spare[other] += area;
      }
    }
  }

  /** Moves a box through free room, unless it or one that rests on it would then lack support. */
  public boolean tryMove(int slot, int axis, int by) {
    move(slot, axis, by);
    for (int other = first; other < size; other++) {
      if (spare[other] < 0) {
        move(slot, axis, -by);
        return false;
      }
    }
    return true;
  }

  /** Moves a box, whatever is in its way. */
  public void move(int slot, int axis, int by) {
    touch(slot, -1);
    geo[STRIDE * slot + axis] += by;
    geo[STRIDE * slot + END_X + axis] += by;
    touch(slot, 1);
  }

  public long shared(int slot, int other) {
    int a = STRIDE * slot;
    int b = STRIDE * other;
    int[] g = geo;
    return (long) overlap(g[a + X], g[a + END_X], g[b + X], g[b + END_X])
        * overlap(g[a + Y], g[a + END_Y], g[b + Y], g[b + END_Y]);
  }

  public static int overlap(int from, int to, int otherFrom, int otherTo) {
    return Math.max(0, Math.min(to, otherTo) - Math.max(from, otherFrom));
  }

  /**
   * Takes out the marked slots that are movable, and all that then lacks support, and clears the
   * marks.
   */
  public void remove(boolean[] marked) {
    boolean again = true;
    while (again) {
      again = false;
      for (int slot = first; slot < size; slot++) {
        if (slot >= movable && boxAt[slot] >= 0 && (marked[slot] || spare[slot] < 0)) {
          touch(slot, -1);
          left[leftCount++] = boxAt[slot];
          boxAt[slot] = -1;
          geo[STRIDE * slot + END_X] = geo[STRIDE * slot + X]; // With no area it touches nothing.
          again = true;
        }
        marked[slot] = false;
      }
    }
    int kept = first;
    weight = 0;
    for (int slot = first; slot < size; slot++) {
      if (boxAt[slot] >= 0) {
        for (int i = 0; kept != slot && i < STRIDE; i++) {
          geo[STRIDE * kept + i] = geo[STRIDE * slot + i];
        }
        weight += boxes.shapeOf(boxAt[slot]).kind.weight;
        boxAt[kept] = boxAt[slot];
        freeTop[kept] = freeTop[slot];
        spare[kept++] = spare[slot];
      }
    }
    size = kept;
  }

  /** Adds a slot's box to the load that the rules see. */
  public void show(int slot, LiveLoad shown) {
    int at = STRIDE * slot;
    shown.push(
        geo[at + KIND],
        boxes.itemOf[boxAt[slot]],
        geo[at + X],
        geo[at + Y],
        geo[at + Z],
        geo[at + END_X] - geo[at + X],
        geo[at + END_Y] - geo[at + Y],
        geo[at + END_Z] - geo[at + Z]);
  }
}
