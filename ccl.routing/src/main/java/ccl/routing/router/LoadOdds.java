package ccl.routing.router;

/**
 * Learns from each check how likely the next is to find a load, by logistic regression. Its inputs
 * are the fill, the stops and their pairs, and what became of like routes. It only decides which
 * routes are worth a check. Threads share it, with races that lose an update at worst.
 */
final class LoadOdds {
  /** What is known of like routes. */
  record History(
      int failures,
      double left,
      boolean setLoads,
      int setFailures,
      int partFailures,
      boolean reverseFailed) {}

  // The positions of the weights. Those of stops and pairs follow, by their hashes.
  private static final int BIAS = 0;
  private static final int FILL = 1;
  private static final int LEFT = 2;
  private static final int SET_LOADS = 3;
  private static final int SET_FAILURES = 4;
  private static final int PART_FAILURES = 5;
  private static final int REVERSE = 6;
  private static final int STOPS = 7;
  private static final int RETRY_SET_FAILURES = 8;
  private static final int RETRY_PART_FAILURES = 9;
  private static final int RETRY_FILL = 10;
  private static final int FAILURES = 11;
  private static final int NAMED = 24;
  private static final int HASH_BITS = 18;

  /** Routes of up to this many stops are judged by their pairs too. */
  static final int MOST_PAIRED = 10;

  /**
   * The fill at which half the checks are at first taken to succeed, and the fill that changes the
   * odds by a factor of e.
   */
  private static final double EVEN_FILL = 0.68;

  private static final double FILL_SCALE = 0.1;

  /**
   * The size of a weight's first step. A stop and a pair count for less than a named input, and so
   * learn more slowly.
   */
  private static final double RATE = 0.3;

  private static final double STOP = 0.5;
  private static final double PAIR = 0.3;

  /** Keeps a weight that has seen little from leaping, and the steps from dying away. */
  private static final double FIRST_SQUARES = 0.3;

  private static final double MOST_SQUARES = 100;

  private interface Inputs {
    double weigh(int position, double value);
  }

  private final Network network;
  private final double[] weights = new double[NAMED + (1 << HASH_BITS)];
  private final double[] squares = new double[weights.length];
  private final Inputs weighing = (position, value) -> weights[position] * value;

  LoadOdds(Network network) {
    this.network = network;
    // What is expected before any check.
    weights[FILL] = -1.5;
    weights[SET_LOADS] = 1;
    weights[SET_FAILURES] = -0.7;
    weights[PART_FAILURES] = -1.5;
    weights[FAILURES] = -2.5;
    weights[LEFT] = -3;
    weights[RETRY_FILL] = -1;
    weights[RETRY_PART_FAILURES] = -0.7;
  }

  /** Returns the chance that the next check of a route finds a load. */
  double of(Tour tour, History history) {
    return 1 / (1 + StrictMath.exp(-sum(tour, history, weighing)));
  }

  void learn(Tour tour, History history, boolean loads) {
    double error = (loads ? 1 : 0) - of(tour, history);
    sum(
        tour,
        history,
        (position, value) -> {
          squares[position] =
              Math.min(MOST_SQUARES, squares[position] + error * error * value * value);
          weights[position] += RATE * error * value / Math.sqrt(FIRST_SQUARES + squares[position]);
          return 0;
        });
  }

  private double sum(Tour tour, History history, Inputs inputs) {
    int[] stops = tour.stops;
    double fill = (tour.volume / network.kinds.get(tour.kind).room() - EVEN_FILL) / FILL_SCALE;
    if (history.failures > 0) {
      // How near the last check came tells more than the stops do.
      return inputs.weigh(LEFT, Math.min(2, history.left / FILL_SCALE - 1))
          + inputs.weigh(RETRY_FILL, fill)
          + inputs.weigh(FAILURES, 1)
          + inputs.weigh(FAILURES + history.failures, 1)
          + inputs.weigh(
              RETRY_SET_FAILURES, history.setLoads ? 0 : Math.sqrt(history.setFailures) - 1)
          + inputs.weigh(RETRY_PART_FAILURES, history.partFailures);
    }
    double sum =
        inputs.weigh(BIAS, 1)
            + inputs.weigh(FILL, fill)
            + inputs.weigh(SET_LOADS, history.setLoads ? 1 : 0)
            + inputs.weigh(SET_FAILURES, history.setLoads ? 0 : Math.sqrt(history.setFailures))
            + inputs.weigh(PART_FAILURES, history.partFailures)
            + inputs.weigh(REVERSE, history.reverseFailed ? 1 : 0)
            + inputs.weigh(STOPS, Math.sqrt(stops.length) - 2);
    for (int i = 0; i < stops.length; i++) {
      long key = network.keys[stops[i]] + tour.kind;
      sum += inputs.weigh(position(key), STOP);
      for (int j = 0; j < i && stops.length <= MOST_PAIRED; j++) {
        long other = network.keys[stops[j]];
        sum +=
            inputs.weigh(position(key + other), PAIR)
                + inputs.weigh(position(key - other), PAIR / 2);
      }
    }
    return sum;
  }

  private static int position(long key) {
    return NAMED + (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HASH_BITS));
  }
}
