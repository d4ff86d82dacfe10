package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.RouteChecker;
import ccl.api.Verdict;
import java.util.Optional;

/**
 * What the checks so far suggest of routes that are not checked yet. It only decides which routes
 * are worth a check, and never stands in for one. Thread-safe, with races that cost a check at
 * worst.
 */
final class Experience {
  private static final int SLOTS = 1 << 20;
  private static final int GRADES = 100;

  /**
   * A route that failed gets another, longer check after it has been wanted this often, times its
   * failures squared.
   */
  private static final int PATIENCE = 200;

  /** Trial loads for a first check. Each failure doubles it twice, up to a limit. */
  private static final int EFFORT = 100;

  private static final int MOST_DOUBLINGS = 6;

  // By a route's hash, and by its set's: the hash itself, then -1 if it loads or else its failures,
  // then wishes.
  private final long[] hashes = new long[SLOTS];
  private final int[] failures = new int[SLOTS];
  private final int[] wishes = new int[SLOTS];

  // By fill, in percent: how many first checks were made, and how many found a load.
  private final int[] tried = new int[GRADES + 1];
  private final int[] loaded = new int[GRADES + 1];

  private final Depot depot;
  private final Budget budget;

  Experience(Depot depot, Budget budget) {
    this.depot = depot;
    this.budget = budget;
  }

  private int slot(long hash) {
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 44);
  }

  private int failures(long hash) {
    return hashes[slot(hash)] == hash ? failures[slot(hash)] : 0;
  }

  private void note(long hash, boolean fits) {
    int before = failures(hash);
    hashes[slot(hash)] = hash;
    failures[slot(hash)] = fits || before < 0 ? -1 : before + 1;
    wishes[slot(hash)] = 0;
  }

  private int grade(int kind, double volume) {
    return (int) Math.min(GRADES, GRADES * volume / depot.container(kind).volume());
  }

  /** Returns about how likely a check is to load these stops, in an order that is not yet tried. */
  double chance(int kind, double volume, long setHash) {
    int failed = failures(~setHash);
    int grade = grade(kind, volume);
    int checks = tried[grade] + tried[Math.max(0, grade - 1)];
    int loads = loaded[grade] + loaded[Math.max(0, grade - 1)];
    return failed < 0 ? 1 : (loads + 1.0) / (checks + 2) / (1 + failed * failed);
  }

  /** Returns whether a route is worth a check, or another one. */
  boolean isWorthTrying(Tour tour) {
    int failed = failures(tour.hash);
    return failed <= 0 || ++wishes[slot(tour.hash)] > (long) PATIENCE * failed * failed;
  }

  boolean isKnownToLoad(Tour tour) {
    return failures(tour.hash) < 0;
  }

  /** Returns the route with its load, if a check finds one. */
  Optional<Tour> check(Tour tour) {
    int failed = failures(tour.hash);
    RouteChecker.Result result =
        depot
            .checkers
            .get(tour.kind)
            .check(
                tour.stops,
                tour.load,
                budget
                    .effort((long) EFFORT << Math.min(MOST_DOUBLINGS, 2 * Math.max(0, failed)))
                    .seed(budget.seed() + failed));
    if (failed == 0 && failures(~tour.setHash) == 0) {
      tried[grade(tour.kind, tour.volume)]++;
      loaded[grade(tour.kind, tour.volume)] += result.fits() ? 1 : 0;
    }
    note(tour.hash, result.fits());
    note(~tour.setHash, result.fits());
    if (result.verdict() == Verdict.DOES_NOT_FIT) {
      failures[slot(tour.hash)] = Short.MAX_VALUE;
    }
    return result.fits()
        ? Optional.of(new Tour(depot, tour.kind, tour.stops, result, true))
        : Optional.empty();
  }
}
