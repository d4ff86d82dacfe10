package ccl.api.internal.cargo;

import ccl.api.Item;
import java.util.Arrays;
import java.util.List;

/** Ranks choices of an order's boxes, which are counted by their item's position in the order. */
public final class Priorities {
  /** Sums of the same values may differ by this share. */
  private static final double SAME = 1e-12;

  private final List<Item> items;
  private final int[] rankOf;
  private final int ranks;

  /** Takes an order's items. */
  public Priorities(List<Item> items) {
    this.items = items;
    int[] given =
        items.stream().mapToInt(item -> item.priority().orElse(Integer.MAX_VALUE)).toArray();
    int[] sorted = Arrays.stream(given).distinct().sorted().toArray();
    rankOf = Arrays.stream(given).map(priority -> Arrays.binarySearch(sorted, priority)).toArray();
    ranks = sorted.length;
  }

  /** Returns how many priorities the order has, where having none counts as one. */
  public int ranks() {
    return ranks;
  }

  /** Returns an item's rank: 0 for the most urgent. */
  public int rankOf(int item) {
    return rankOf[item];
  }

  /**
   * Returns more than 0 if the first boxes have more value, or else more volume, at the first rank
   * at which they differ.
   */
  public int compare(int[] one, int[] other) {
    return compare(one, other, ranks);
  }

  /** Does as {@link #compare}, and passes over the least urgent boxes. */
  public int compareUrgent(int[] one, int[] other) {
    return compare(one, other, ranks - 1);
  }

  private int compare(int[] one, int[] other, int counted) {
    double[] first = sums(one);
    double[] second = sums(other);
    for (int i = 0; i < 2 * counted; i++) {
      if (Math.abs(first[i] - second[i]) > SAME * Math.max(first[i], second[i])) {
        return Double.compare(first[i], second[i]);
      }
    }
    return 0;
  }

  /** Returns the value and the volume at each rank, in turn. */
  private double[] sums(int[] counts) {
    double[] sums = new double[2 * ranks];
    for (int i = 0; i < counts.length; i++) {
      Item item = items.get(i);
      sums[2 * rankOf[i]] += counts[i] * item.value().orElse(item.volume());
      sums[2 * rankOf[i] + 1] += counts[i] * item.volume();
    }
    return sums;
  }
}
