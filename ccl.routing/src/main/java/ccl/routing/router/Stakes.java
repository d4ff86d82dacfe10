package ccl.routing.router;

import ccl.api.Item;
import ccl.api.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Weighs what is lost where a stop is not served, so that sums of those weights rank schedules. */
final class Stakes {
  /** Values are told apart to one part in so many of the greatest. */
  private static final double STEPS = 1000;

  private Stakes() {}

  /**
   * Returns a whole number above 0 for each node. Within a priority each stop counts one, or its
   * value if the order has values. One of those counts for more than all that is less urgent.
   */
  static double[] of(Problem cargo, int[] placeOf) {
    boolean valued = cargo.items().stream().anyMatch(item -> item.value().isPresent());
    Map<Integer, Map<Integer, Double>> byPriority = new TreeMap<>(Comparator.reverseOrder());
    for (Item item : cargo.items()) {
      byPriority
          .computeIfAbsent(item.priority().orElse(Integer.MAX_VALUE), any -> new HashMap<>())
          .merge(item.stop(), item.quantity() * item.value().orElse(0), Double::sum);
    }
    double[] stakes = new double[placeOf.length];
    for (Map<Integer, Double> values : byPriority.values()) {
      // So many priorities that this overflows are no longer told apart.
      double unit = Math.min(Float.MAX_VALUE, 1 + Arrays.stream(stakes).sum());
      double most = Math.max(Double.MIN_NORMAL, Collections.max(values.values()));
      for (int node = 0; node < stakes.length; node++) {
        Double value = values.get(placeOf[node]);
        stakes[node] +=
            value == null ? 0 : unit * (valued ? 1 + Math.rint(STEPS * (value / most)) : 1);
      }
    }
    return Arrays.stream(stakes).map(stake -> Math.max(1, stake)).toArray();
  }
}
