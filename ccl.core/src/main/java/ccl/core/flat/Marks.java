package ccl.core.flat;

import java.util.function.IntPredicate;

/** The slots of a load that a step of ruin and recreate is about to take out. */
public final class Marks {
  /** How far a slot's box is from what the step is about. Never negative. */
  @FunctionalInterface
  public interface Distance {
    float of(int slot);
  }

  private final boolean[] marked;

  /** A distance in the upper half and its slot in the lower, so that no two are equal. */
  private final long[] distances;

  public Marks(Boxes boxes) {
    marked = new boolean[boxes.slots()];
    distances = new long[marked.length];
  }

  public boolean has(int slot) {
    return marked[slot];
  }

  public void add(int slot) {
    marked[slot] = true;
  }

  /** Marks the movable slots that pass a test. */
  public void addWhere(FlatLoad load, IntPredicate test) {
    for (int slot = load.movable; slot < load.size; slot++) {
      marked[slot] |= test.test(slot);
    }
  }

  /** Marks so many of the nearest movable slots. */
  public void addNearest(FlatLoad load, int count, Distance distance) {
    for (int slot = load.movable; slot < load.size; slot++) {
      distances[slot] = ((long) Float.floatToRawIntBits(distance.of(slot)) << 32) | slot;
    }
    for (int i = Math.min(count, load.size - load.movable); i > 0; i--) {
      int nearest = load.movable;
      for (int slot = load.movable + 1; slot < load.size; slot++) {
        nearest = distances[slot] < distances[nearest] ? slot : nearest;
      }
      marked[nearest] = true;
      distances[nearest] = Long.MAX_VALUE;
    }
  }

  /** Takes out the marked boxes and all that they carried, and clears the marks. */
  public void takeOut(FlatLoad load) {
    load.remove(marked);
  }
}
