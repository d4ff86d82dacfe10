package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.RouteChecker;
import ccl.api.internal.search.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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

  /** The trips that a stop is tried in, before it is left for the search. */
  private static final int TRIES = 4;

  private static final double LIKELY = 0.6;

  private static final int MANY_STOPS = 250;

  /** Why a stop cannot have a route of its own. */
  final Map<Integer, String> refused = new TreeMap<>();

  /** The stops that may be on some route. */
  final List<Integer> servable = new ArrayList<>();

  private final Network network;
  private final RoutePool pool;
  private final Clock clock;
  private final Budget budget;

  FirstSchedule(Network network, RoutePool pool, Clock clock, Budget budget) {
    this.network = network;
    this.pool = pool;
    this.clock = clock;
    this.budget = budget;
    for (int i = 0; i < network.stops.length; i++) {
      tryAlone(network.stops[i], network.stops.length - i);
    }
  }

  private void tryAlone(int stop, int stopsLeft) {
    List<Tour> own =
        IntStream.range(0, network.kinds.size())
            .filter(kind -> network.kinds.get(kind).vehicle().count() > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(kind -> -network.kinds.get(kind).room()))
            .map(kind -> Tour.alone(network, kind, new int[] {stop}, null))
            .filter(
                tour -> network.fullLoad(stop).map(load -> load.kind() == tour.kind).orElse(true))
            .toList();
    double each = Math.max(0, ALONE_UNTIL - clock.used()) / Math.min(4, stopsLeft) / own.size();
    List<RouteChecker.Result> failures = new ArrayList<>();
    List<Tour> late = new ArrayList<>();
    for (Tour tour : own) {
      RouteChecker.Result load =
          network
              .fullLoad(stop)
              .<RouteChecker.Result>map(full -> full)
              .orElseGet(() -> load(tour, clock.used() + each));
      if (load.fits() && tour.possible) {
        pool.add(tour.loadedBy(load));
        servable.add(stop);
        return;
      }
      if (load.fits()) {
        late.add(tour);
      } else {
        failures.add(load);
      }
    }
    if (late.isEmpty()) {
      refused.put(
          stop,
          own.isEmpty() ? "the order has no vehicles" : Unserved.tooLarge(network, stop, failures));
    } else if (network.rounds.hasRules || Unserved.mayBeInTimeByWayOfOthers(network, late.get(0))) {
      servable.add(stop);
      refused.put(
          stop, Unserved.notDriven(network, late.get(0)) + ", and no way by other stops was found");
    } else {
      refused.put(stop, Unserved.notDriven(network, late.get(0)));
    }
  }

  private RouteChecker.Result load(Tour tour, double until) {
    RouteChecker checker = network.kinds.get(tour.kind).checker();
    RouteChecker.Result load = checker.check(tour.stops, null, budget.effort(QUICK_EFFORT));
    return load.fits()
        ? load
        : checker.check(
            tour.stops,
            null,
            budget.effort(ALONE_EFFORT).patient().cancelWhen(() -> clock.isPast(until)));
  }

  /**
   * Inserts the stops one by one, the farthest first. Trips that are trusted are checked last, and
   * if one fails, all is built again with no trust.
   */
  Schedule build() {
    return build(true).or(() -> build(false)).orElseThrow();
  }

  private Optional<Schedule> build(boolean trusting) {
    Routes routes =
        new Routes(network, List.of(), new Schedule(network, List.of(), List.of()).spare());
    Insertion insertion =
        new Insertion(network, pool, routes, new SplittableRandom(budget.seed()), 0);
    List<Integer> unserved = new ArrayList<>();
    for (int stop : inTurn()) {
      if (DoubleStream.of(LIKELY, 1, 0)
          .noneMatch(chance -> insert(insertion, routes, stop, chance, trusting))) {
        unserved.add(stop);
      }
    }
    List<Tour> tours = new ArrayList<>();
    for (Tour tour : routes.tours()) {
      // With no trust, each trip's last change was checked, and the routes remember its load.
      Tour loaded = trusting ? pool.check(tour) : null;
      if (loaded == null && trusting) {
        return Optional.empty();
      }
      tours.add(tour.loadedBy(Objects.requireNonNull(loaded == null ? tour.load : loaded.load)));
    }
    return Optional.of(new Schedule(network, tours, unserved));
  }

  private boolean insert(
      Insertion insertion, Routes routes, int stop, double leastChance, boolean trusting) {
    for (int tries = 0;
        tries < TRIES
            && !clock.isCancelled()
            && insertion.insert(stop, Double.POSITIVE_INFINITY, leastChance);
        tries++) {
      Route route = routes.all.get(routes.routeOf[stop]);
      int trip = route.tripOf(routes.positionOf[stop]);
      boolean trusted = trusting && pool.trusts(route.kind, route.volumes[trip]);
      Tour loaded = trusted ? null : pool.check(routes.tour(route, trip));
      if (loaded != null) {
        routes.note(loaded);
      }
      if (trusted || loaded != null) {
        routes.keep();
        return true;
      }
      routes.takeBack();
    }
    return false;
  }

  /**
   * Among many stops, each far one brings its neighbours along, or the first routes would circle
   * the depot.
   */
  private Set<Integer> inTurn() {
    Set<Integer> order = new LinkedHashSet<>();
    Set<Integer> known = new HashSet<>(servable);
    for (int stop :
        servable.stream()
            .sorted(Comparator.comparingDouble(stop -> -network.distance(0, stop)))
            .toList()) {
      if (order.add(stop) && servable.size() > MANY_STOPS) {
        Arrays.stream(network.neighbours.nearest(stop)).filter(known::contains).forEach(order::add);
      }
    }
    return order.stream()
        .sorted(
            Comparator.comparing((Integer stop) -> Double.isFinite(network.penalties[stop]))
                .thenComparingDouble(stop -> -network.stakes[stop]))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
