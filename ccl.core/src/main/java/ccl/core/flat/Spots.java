package ccl.core.flat;

import java.util.Arrays;

/** The places found for one box, each with its cost. */
public final class Spots {
  private static final int STRIDE = 4;

  private final boolean keepsAll;
  private int[] spots = new int[STRIDE * 16];
  private float[] costs = new float[16];
  private int count;

  /** The cost that a place must be below to be of any use. */
  public float bar;

  // The place that was taken last.
  public int pose;
  public int x;
  public int y;
  public int z;
  public float cost;

  /** Keeps every place if a rule may refuse the best, and else the best alone. */
  public Spots(boolean keepsAll) {
    this.keepsAll = keepsAll;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public void clear() {
    count = 0;
    bar = Float.POSITIVE_INFINITY;
  }

  public void add(float cost, int pose, int x, int y, int z) {
    if (cost >= bar) {
      return;
    }
    if (!keepsAll) {
      count = 0;
      bar = cost;
    } else if (count == costs.length) {
      costs = Arrays.copyOf(costs, 2 * count);
      spots = Arrays.copyOf(spots, 2 * STRIDE * count);
    }
    int at = STRIDE * count;
    costs[count++] = cost;
    spots[at] = pose;
    spots[at + 1] = x;
    spots[at + 2] = y;
    spots[at + 3] = z;
  }

  /** Adds to the cost of each place. */
  public void surcharge(float cost) {
    for (int i = 0; i < count; i++) {
      costs[i] += cost;
    }
  }

  /** Takes the cheapest place that remains. Returns false if there is none. */
  public boolean take() {
    if (count == 0) {
      return false;
    }
    int best = 0;
    for (int i = 1; i < count; i++) {
      best = costs[i] < costs[best] ? i : best;
    }
    int at = STRIDE * best;
    cost = costs[best];
    pose = spots[at];
    x = spots[at + 1];
    y = spots[at + 2];
    z = spots[at + 3];
    costs[best] = costs[--count];
    System.arraycopy(spots, STRIDE * count, spots, at, STRIDE);
    return true;
  }
}
