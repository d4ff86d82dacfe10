package ccl.routing.router;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;

/** The stops near each stop, worked out when they are first asked for. Thread-safe. */
final class Neighbours {
  private static final int NEAREST = 80;
  private static final int LIKELY = 24;

  /**
   * What a unit of waiting between two stops counts for, beside one of travel (Vidal et al. 2013).
   */
  private static final double WAITING = 0.2;

  private final Network network;
  private final AtomicReferenceArray<int[]> nearest;
  private final AtomicReferenceArray<int[]> likely;

  Neighbours(Network network) {
    this.network = network;
    nearest = new AtomicReferenceArray<>(network.nodes);
    likely = new AtomicReferenceArray<>(network.nodes);
  }

  /** Returns the stops nearest to one, itself first. */
  int[] nearest(int centre) {
    int[] known = nearest.get(centre);
    if (known == null) {
      known =
          least(
              network.stops,
              NEAREST,
              stop -> stop == centre ? -1 : network.distances.apart(centre, stop));
      nearest.set(centre, known);
    }
    return known;
  }

  /**
   * Returns the stops that are likeliest to come right before or after one, by their places and
   * their windows.
   */
  int[] likely(int centre) {
    int[] known = likely.get(centre);
    if (known == null) {
      known =
          network.timed
              ? least(
                  least(network.stops, 10 * LIKELY, stop -> network.distances.apart(centre, stop)),
                  LIKELY,
                  stop -> Math.min(gap(centre, stop), gap(stop, centre)))
              : Arrays.copyOf(nearest(centre), Math.min(LIKELY, network.stops.length));
      likely.set(centre, known);
    }
    return known;
  }

  private double gap(int from, int to) {
    double time = network.time(from, to);
    double busy = network.services[from] + time;
    return from == to || network.opens[from] + busy > network.closes[to]
        ? Double.MAX_VALUE
        : time + WAITING * Math.max(0, network.opens[to] - busy - network.closes[from]);
  }

  /** Returns so many of some stops, with the least value first. */
  private static int[] least(int[] stops, int count, IntToDoubleFunction value) {
    int[] best = new int[Math.min(count, stops.length)];
    double[] values = new double[best.length];
    int size = 0;
    for (int stop : stops) {
      double own = value.applyAsDouble(stop);
      if (size < best.length || own < values[size - 1]) {
        size = Math.min(size + 1, best.length);
        int at = size - 1;
        for (; at > 0 && values[at - 1] > own; at--) {
          values[at] = values[at - 1];
          best[at] = best[at - 1];
        }
        values[at] = own;
        best[at] = stop;
      }
    }
    return best;
  }
}
