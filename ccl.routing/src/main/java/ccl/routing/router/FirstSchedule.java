package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.RouteChecker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds out which stops a vehicle can serve alone, and builds the first routes. Only cancelling
 * cuts it short.
 */
final class FirstSchedule {
  /** Trial loads for a stop alone: whatever the time, and within its share of the time. */
  private static final int QUICK_EFFORT = 20;

  private static final int ALONE_EFFORT = 20_000;

  /** The share of the budget for the stops that are hard to load alone. */
  private static final double ALONE_UNTIL = 0.4;

  /** The routes that a stop is tried in, before it is left for the search. */
  private static final int TRIES = 4;

  private static final double LIKELY = 0.6;

  /** Why a stop cannot have a route of its own. */
  final Map<Integer, String> refused = new TreeMap<>();

  /** The stops that may be on some route. */
  final List<Integer> servable = new ArrayList<>();

  private final Depot depot;
  private final RoutePool pool;
  private final Pace pace;
  private final Budget budget;

  FirstSchedule(Depot depot, RoutePool pool, Pace pace, Budget budget) {
    this.depot = depot;
    this.pool = pool;
    this.pace = pace;
    this.budget = budget;
    for (int stop = 1; stop < depot.places; stop++) {
      tryAlone(stop);
    }
  }

  private void tryAlone(int stop) {
    List<Tour> own =
        IntStream.range(0, depot.kinds.size())
            .filter(kind -> depot.kinds.get(kind).vehicle().count() > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(kind -> -depot.kinds.get(kind).room()))
            .map(kind -> new Tour(depot, kind, new int[] {stop}, null))
            .toList();
    double each =
        Math.max(0, ALONE_UNTIL - pace.used()) / Math.min(4, depot.places - stop) / own.size();
    List<String> proofs = new ArrayList<>();
    List<Tour> late = new ArrayList<>();
    for (Tour tour : own) {
      RouteChecker checker = depot.kinds.get(tour.kind).checker();
      double until = pace.used() + each;
      RouteChecker.Result load = checker.check(tour.stops, null, budget.effort(QUICK_EFFORT));
      load =
          load.fits()
              ? load
              : checker.check(
                  tour.stops,
                  null,
                  budget.effort(ALONE_EFFORT).patient().cancelWhen(() -> pace.isPast(until)));
      load.reason().ifPresent(proofs::add);
      if (load.fits() && tour.possible) {
        pool.add(tour.loadedBy(load));
        servable.add(stop);
        return;
      }
      if (load.fits()) {
        late.add(tour);
      }
    }
    if (!late.isEmpty() && Unserved.mayBeInTimeByWayOfOthers(depot, stop)) {
      servable.add(stop);
      refused.put(
          stop, Unserved.tooLate(depot, late.get(0)) + ", and no way by other stops was found");
    } else {
      refused.put(
          stop,
          own.isEmpty()
              ? "the order has no vehicles"
              : !late.isEmpty()
                  ? Unserved.tooLate(depot, late.get(0))
                  : proofs.size() == own.size()
                      ? "its boxes fit no vehicle, even alone. " + proofs.get(0)
                      : "no load was found for its boxes, even alone in a vehicle");
    }
  }

  /** Inserts the stops one by one, the farthest first. */
  Schedule build() {
    Insertion insertion = new Insertion(depot, pool, new SplittableRandom(budget.seed()), 0);
    List<Tour> tours = new ArrayList<>();
    List<Integer> unserved = new ArrayList<>();
    for (int stop :
        servable.stream()
            .sorted(Comparator.comparingDouble(stop -> -depot.distance(0, stop)))
            .toList()) {
      if (!insert(insertion, tours, stop, LIKELY)
          && !insert(insertion, tours, stop, 1)
          && !insert(insertion, tours, stop, 0)) {
        unserved.add(stop);
      }
    }
    return new Schedule(tours, unserved);
  }

  private boolean insert(Insertion insertion, List<Tour> tours, int stop, double leastChance) {
    for (int tries = 0; tries < TRIES && !pace.isCancelled(); tries++) {
      List<Tour> changed = new ArrayList<>(tours);
      int index = insertion.insert(changed, stop, leastChance);
      if (index < 0) {
        return false;
      }
      Tour loaded = pool.check(changed.get(index));
      if (loaded != null) {
        changed.set(index, loaded);
        tours.clear();
        return tours.addAll(changed);
      }
    }
    return false;
  }
}
