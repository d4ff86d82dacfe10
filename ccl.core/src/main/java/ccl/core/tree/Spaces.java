package ccl.core.tree;

import java.util.Arrays;

/**
 * The free room in a load, as overlapping cuboids none of which lies within another. A space in
 * which nothing fits for now is asleep, and keeps its place because it may grow or suit a later
 * batch.
 */
final class Spaces {
  static final int X = 0;
  static final int Y = 1;
  static final int Z = 2;
  static final int END_X = 3;
  static final int END_Y = 4;
  static final int END_Z = 5;
  static final int STRIDE = 6;

  static final long ASLEEP = Long.MAX_VALUE;

  int[] bounds = new int[STRIDE * 16];
  long[] ranks = new long[16];
  int count;

  void copyFrom(Spaces other) {
    if (ranks.length < other.count) {
      bounds = new int[other.bounds.length];
      ranks = new long[other.ranks.length];
    }
    count = other.count;
    System.arraycopy(other.bounds, 0, bounds, 0, STRIDE * count);
    System.arraycopy(other.ranks, 0, ranks, 0, count);
  }

  void add(SpacePolicy policy, int x, int y, int z, int endX, int endY, int endZ) {
    if (count == ranks.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      ranks = Arrays.copyOf(ranks, 2 * ranks.length);
    }
    int at = STRIDE * count;
    bounds[at + X] = x;
    bounds[at + Y] = y;
    bounds[at + Z] = z;
    bounds[at + END_X] = endX;
    bounds[at + END_Y] = endY;
    bounds[at + END_Z] = endZ;
    wake(policy, count++);
  }

  /** Puts the last space in this one's place. */
  void remove(int space) {
    count--;
    int[] b = bounds;
    int to = STRIDE * space;
    int from = STRIDE * count;
    for (int i = 0; i < STRIDE; i++) {
      b[to + i] = b[from + i];
    }
    ranks[space] = ranks[count];
  }

  void wake(SpacePolicy policy, int space) {
    int[] b = bounds;
    int at = STRIDE * space;
    boolean roomy =
        policy.isRoomy(
            b[at + END_X] - b[at + X], b[at + END_Y] - b[at + Y], b[at + END_Z] - b[at + Z]);
    ranks[space] =
        roomy
            ? policy.rank(
                b[at + X], b[at + Y], b[at + Z], b[at + END_X], b[at + END_Y], b[at + END_Z])
            : ASLEEP;
  }

  /** Returns the space with the lowest rank, or -1 if all are asleep. */
  int first() {
    int best = -1;
    long lowest = ASLEEP;
    for (int i = 0; i < count; i++) {
      if (ranks[i] < lowest) {
        lowest = ranks[i];
        best = i;
      }
    }
    return best;
  }
}
