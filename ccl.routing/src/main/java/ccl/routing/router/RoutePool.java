package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.RouteChecker;
import ccl.api.Verdict;
import ccl.api.internal.search.Clock;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks routes, and keeps what came of each. A route that failed gets a longer check the next
 * time. Thread-safe, with races that cost a check at worst.
 */
final class RoutePool {
  /** Trial loads for a route's first check, and by what each failure multiplies them. */
  private static final int EFFORT = 200;

  private static final int GROWTH = 4;

  /** A route is given up after so many failures. */
  private static final int MOST_FAILURES = 5;

  /** What a check costs before its search begins, in trial loads. */
  private static final int OVERHEAD = 10;

  /** The pool is emptied once it holds so many boxes and stops, which bounds its memory. */
  private static final long MOST_KEPT = 1_500_000;

  private static final int MOST_ASSUMED = 60_000;

  /** From this chance on, a route is taken to load until a best schedule depends on it. */
  private static final double NEARLY_SURE = 0.96;

  /** No route is taken to load before so many checks have been learnt from. */
  private static final int FEWEST_CHECKS = 200;

  /**
   * A trip that fills less than this share of its vehicle is at first trusted to load, and after a
   * failure this share of that trip's fill.
   */
  private static final double ROOMY = 0.3;

  private static final double DISTRUST = 0.7;

  /** A route that has been checked, with its load if one was found. */
  private record Known(Tour tour, int failures, double left) {}

  private final Network network;
  private Budget budget;
  private final Clock clock;
  private final LoadOdds odds;

  /** By kind, the volume below which a trip is trusted. */
  private final double[] trusted;

  private final Map<Long, Known> byOrder = new ConcurrentHashMap<>();
  private final Map<Long, Integer> setFailures = new ConcurrentHashMap<>();

  /** For each set of stops, the cheapest route that loads, and the cheapest that is taken to. */
  private final Map<Long, Tour> loaded = new ConcurrentHashMap<>();

  private final Map<Long, Tour> assumed = new ConcurrentHashMap<>();

  private final AtomicLong kept = new AtomicLong();
  private final AtomicLong checks = new AtomicLong();

  RoutePool(Network network, Budget budget, Clock clock) {
    this.clock = clock;
    this.network = network;
    this.budget = budget;
    odds = new LoadOdds(network);
    trusted = network.kinds.stream().mapToDouble(kind -> ROOMY * kind.room()).toArray();
  }

  /** Cuts later checks short once a test holds. Call it before other threads begin. */
  void endChecksWhen(BooleanSupplier over) {
    budget = budget.cancelWhen(over);
  }

  private @Nullable Known known(Tour tour) {
    Known known = byOrder.get(tour.hash);
    return known != null
            && known.tour.kind == tour.kind
            && Arrays.equals(known.tour.stops, tour.stops)
        ? known
        : null;
  }

  int failures(Tour tour) {
    Known known = known(tour);
    return known == null ? 0 : known.failures;
  }

  /** Returns the route with its load, if that is known. */
  @Nullable Tour withLoad(Tour tour) {
    Known known = tour.checked ? null : known(tour);
    return tour.checked ? tour : known != null && known.tour.checked ? known.tour : null;
  }

  /** Returns the chance that the next check finds a load: 1 if one is known. */
  double chance(Tour tour) {
    Known known = known(tour);
    if (known != null && (known.tour.checked || known.failures >= MOST_FAILURES)) {
      return known.tour.checked ? 1 : 0;
    }
    return odds.of(tour, history(tour, known));
  }

  /** Returns the trial loads that the next check of a route may take. */
  long effort(Tour tour) {
    return OVERHEAD + EFFORT * (long) StrictMath.pow(GROWTH, failures(tour));
  }

  private LoadOdds.History history(Tour tour, @Nullable Known known) {
    int partFailures = 0;
    boolean reverseFailed = false;
    if (tour.stops.length <= LoadOdds.MOST_PAIRED) {
      long back = tour.kind;
      for (int i = tour.stops.length - 1; i >= 0; i--) {
        Known part = byOrder.get(tour.hashWithout(network, i));
        partFailures = Math.max(partFailures, part == null ? 0 : Math.min(3, part.failures));
        back = Tour.hash(network, back, tour.stops[i]);
      }
      Known reverse = byOrder.get(back);
      reverseFailed = reverse != null && reverse.failures > 0;
    }
    return new LoadOdds.History(
        known == null ? 0 : known.failures,
        known == null ? 0 : known.left,
        loaded.containsKey(tour.setHash),
        setFailures.getOrDefault(tour.setHash, 0),
        partFailures,
        reverseFailed);
  }

  /** Returns the route with its load, if that is known or a check finds one. */
  @Nullable Tour check(Tour tour) {
    Known known = known(tour);
    int failures = known == null ? 0 : known.failures;
    if (tour.checked
        || !tour.possible
        || failures >= MOST_FAILURES
        || (known != null && known.tour.checked)) {
      return withLoad(tour);
    }
    Optional<Splitting.FullLoad> full =
        Arrays.stream(tour.stops).mapToObj(network::fullLoad).flatMap(Optional::stream).findFirst();
    if (full.isPresent()) {
      return tour.stops.length == 1 ? tour.loadedBy(full.get()) : null;
    }
    LoadOdds.History history = history(tour, known);
    // A longer check begins afresh every other time, and is wanted for just the routes that look
    // hopeless to a short one.
    RouteChecker.Result result =
        network
            .kinds
            .get(tour.kind)
            .checker()
            .check(
                tour.stops,
                failures % 2 == 0 ? tour.load : null,
                (failures > 0 ? budget.patient() : budget)
                    .effort(effort(tour) - OVERHEAD)
                    .seed(budget.seed() + failures));
    clock.spend(effort(tour) / EFFORT);
    checks.incrementAndGet();
    odds.learn(tour, history, result.fits());
    assumed.computeIfPresent(tour.setHash, (set, other) -> other.hash == tour.hash ? null : other);
    if (result.fits()) {
      return add(tour.loadedBy(result));
    }
    trusted[tour.kind] = Math.min(trusted[tour.kind], DISTRUST * tour.volume);
    keep(tour.stops.length);
    Known failed =
        new Known(
            tour,
            result.verdict() == Verdict.DOES_NOT_FIT ? MOST_FAILURES : failures + 1,
            result.left());
    byOrder.merge(tour.hash, failed, (old, now) -> old.tour.checked ? old : now);
    setFailures.merge(tour.setHash, 1, Integer::sum);
    return null;
  }

  /** Keeps a route that has its load, and returns it. */
  Tour add(Tour tour) {
    keep(Arrays.stream(tour.stops).map(stop -> 1 + network.boxes[stop]).sum());
    byOrder.put(tour.hash, new Known(tour, 0, 0));
    loaded.merge(tour.setHash, tour, RoutePool::cheaper);
    return tour;
  }

  /** Returns whether a route may be taken to load for now. */
  boolean mayAssume(double chance) {
    return chance >= NEARLY_SURE && checks.get() >= FEWEST_CHECKS;
  }

  /** Keeps a route that is taken to load. */
  void assume(Tour tour) {
    if (assumed.size() >= MOST_ASSUMED) {
      assumed.clear();
    }
    assumed.merge(tour.setHash, tour, RoutePool::cheaper);
  }

  private static Tour cheaper(Tour one, Tour other) {
    return other.cost < one.cost ? other : one;
  }

  private void keep(int size) {
    if (kept.addAndGet(size) > MOST_KEPT) {
      kept.set(0);
      byOrder.clear();
      setFailures.clear();
      loaded.clear();
    }
  }

  /** Returns the cheapest known route over the same stops, which loads. */
  @Nullable Tour cheapestLike(Tour tour) {
    return loaded.get(tour.setHash);
  }

  /** Returns the routes that load, or are taken to. */
  Stream<Tour> loadable() {
    return Stream.concat(loaded.values().stream(), assumed.values().stream());
  }

  /** Returns the routes that have failed, and may yet load. */
  Stream<Tour> failed() {
    return byOrder.values().stream()
        .filter(known -> known.failures > 0 && known.failures < MOST_FAILURES)
        .map(Known::tour);
  }

  /**
   * Returns whether a trip is so far from full that nothing is asked about its load, until a best
   * schedule depends on it.
   */
  boolean trusts(int kind, double volume) {
    return volume < trusted[kind];
  }
}
