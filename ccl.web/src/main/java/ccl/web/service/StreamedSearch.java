package ccl.web.service;

import ccl.api.Budget;
import ccl.api.shipment.Shipment;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;

/**
 * A search that tells its client how it stands, and sends whole results on the way. It searches
 * briefly at first and then for longer, so that a client can hang up at any time and keep the best
 * so far, with nothing kept here.
 */
record StreamedSearch(
    Client client, Function<Budget, Shipment> search, Function<Shipment, Object> written) {
  /** The shares of the time at which the first searches end. The last has the rest. */
  private static final double[] ENDS = {1 / 16.0, 1 / 4.0};

  /** A shorter time is not worth parting. */
  private static final Duration SHORTEST = Duration.ofSeconds(1);

  /**
   * Returns the best result.
   *
   * @param inSteps false for a change to an earlier result, which is quick or else needs all its
   *     time
   */
  Shipment run(Budget budget, boolean inSteps) {
    long start = System.nanoTime();
    Budget reporting =
        budget.listener(
            progress ->
                client.send(
                    "progress",
                    Map.of(
                        "fill",
                        progress.fill(),
                        "boxes",
                        progress.placed(),
                        "seconds",
                        (System.nanoTime() - start) / 1e9)));
    Duration time = budget.time().orElse(Duration.ZERO);
    if (!inSteps || time.compareTo(SHORTEST) < 0 || budget.effort().isPresent()) {
      return search.apply(reporting);
    }
    Shipment best = null;
    for (int step = 0; best == null || (step <= ENDS.length && !budget.isCancelled()); step++) {
      Duration left =
          Duration.ofNanos(
              (long) ((step < ENDS.length ? ENDS[step] : 1) * (double) time.toNanos())
                  - (best == null ? 0 : System.nanoTime() - start));
      if (left.toMillis() > 0) {
        Shipment found = search.apply(reporting.time(left));
        if (best == null || !found.isWorseThan(best)) {
          best = found;
          if (step < ENDS.length) {
            client.send("best", written.apply(best));
          }
        }
      }
    }
    return best;
  }
}
