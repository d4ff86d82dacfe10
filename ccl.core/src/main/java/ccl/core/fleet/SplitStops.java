package ccl.core.fleet;

import ccl.api.internal.search.Clock;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Brings the boxes of a split stop together in one vehicle. */
final class SplitStops {
  /** The share of the time that is left for one try. */
  private static final double ONE_TRY = 0.1;

  private static final double LONG_TRY = 0.6;

  private SplitStops() {}

  /**
   * Moves a stop's boxes from one of its vehicles to another, alone or in exchange for another
   * split stop's: first with quick tries, and then with long ones.
   */
  static void join(Order order, FleetLoad fleet, Clock clock) {
    join(order, fleet, clock, ONE_TRY);
    join(order, fleet, clock, LONG_TRY);
  }

  private static void join(Order order, FleetLoad fleet, Clock clock, double share) {
    List<Pattern> loads = fleet.loads;
    for (int stop : order.stops.keySet()) {
      List<Integer> holders =
          IntStream.range(0, loads.size())
              .filter(i -> !clock.isOver() && loads.get(i).stops().contains(stop))
              .boxed()
              .toList();
      for (int from : holders) {
        for (int to : holders) {
          if (from != to
              && !clock.isOver()
              && loads.get(from).stops().contains(stop)
              && loads.get(to).stops().contains(stop)
              && !move(order, fleet, from, to, stop, 0, () -> clock.share(share))) {
            Set<Integer> shared = new TreeSet<>(loads.get(to).stops());
            shared.retainAll(loads.get(from).stops());
            shared.remove(stop);
            for (Iterator<Integer> others = shared.iterator();
                others.hasNext()
                    && !clock.isOver()
                    && !move(
                        order, fleet, from, to, stop, others.next(), () -> clock.share(share)); ) {
              // The first exchange that works ends the search for this pair.
            }
          }
        }
      }
    }
    loads.removeIf(load -> load.boxes() == 0);
  }

  private static boolean move(
      Order order, FleetLoad fleet, int from, int to, int stop, int back, Supplier<Clock> each) {
    Pattern source = fleet.loads.get(from);
    Pattern target = fleet.loads.get(to);
    int[] moved =
        Order.plus(order.ofStop(stop, source.counts()), order.ofStop(back, target.counts()), -1);
    return fleet.move(from, to, moved, each);
  }
}
