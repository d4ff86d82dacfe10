package ccl.routing.router;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.ItemSet;
import ccl.api.Progress;
import ccl.api.Solver;
import ccl.api.internal.search.Clock;
import ccl.api.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One call of the router. After a first schedule, each thread anneals and recombines in turn. With
 * many stops and easy cargo, the threads share one annealing instead, each with a part of the
 * routes.
 */
final class Routing {
  /** With preferences, the share of the time that is kept for arranging the final loads. */
  private static final double ARRANGING = 0.04;

  /** The same for a short day, whose routes are found early. */
  private static final double ARRANGING_SHORT_DAY = 0.2;

  private static final int SHORT_DAY_STOPS = 40;

  /** Up to this many stops, the search ends after so many steps, doubled for each stop. */
  private static final int FEW_STOPS = 8;

  private static final long STEPS_FOR_NONE = 500;

  // Temperatures of annealing, in mean costs of a leg: at the start from afar, for many stops and
  // for some, and near the best schedule; and at the end.
  private static final double HOT = 1;
  private static final double HOT_FOR_MANY = 5;
  private static final double HOT_FOR_SOME = 3;
  private static final double WARM = 0.15;
  private static final double COLD = 0.02;
  private static final double COLD_AFTER_HOTTER = 0.04;

  // About how many steps a thread takes, and how many for each stop are enough for the hottest
  // start.
  private static final double STEPS_A_SECOND = 50_000;
  private static final double AMPLE_STEPS = 800;

  /**
   * With more checks than this in a step of annealing, loading is what limits the routes, and
   * recombining gets most of the time.
   */
  private static final double TIGHT = 0.002;

  // The shares of the budget for one turn of annealing and of recombining, where loading is tight
  // and where it is not.
  private static final double FIRST_ANNEALING = 0.08;
  private static final double TIGHT_ANNEALING = 0.01;
  private static final double TIGHT_RECOMBINING = 0.1;
  private static final double ROOMY_ANNEALING = 0.2;
  private static final double ROOMY_RECOMBINING = 0.03;

  /** Past this many stops, one slow annealing does better than several quick ones. */
  private static final int SOME_STOPS = 130;

  /**
   * Past this many stops, one long annealing takes all the time, or this share if loading is tight.
   */
  private static final int MANY_STOPS = 250;

  private static final double LONG_ANNEALING = 0.8;

  /**
   * After each such share of the budget, an annealing's best schedule is checked, and shared routes
   * are parted anew.
   */
  private static final double TURN = 0.01;

  /** Trips are kept for the recombining from this share of an annealing on. */
  private static final double COLLECTING = 0.4;

  private final RoutingProblem given;
  private final Budget budget;
  private final Clock clock;
  private final Threads threads;

  Routing(RoutingProblem problem, Budget budget) {
    given = problem;
    this.budget = budget;
    clock = new Clock(budget);
    threads = new Threads(budget, clock);
  }

  Fleet run(Solver solver) {
    RoutingProblem problem = given.cargo(solver.resolve(given.cargo()));
    requireSetsAtOneStop(problem.cargo().items());
    int stops = problem.cargo().route().size();
    double arranging = stops <= SHORT_DAY_STOPS ? ARRANGING_SHORT_DAY : ARRANGING;
    if (!problem.cargo().preferences().isEmpty()) {
      clock.reserve((long) (arranging * clock.nanosLeft()));
    }
    clock.limitEffort(stops > FEW_STOPS ? Long.MAX_VALUE : STEPS_FOR_NONE << stops);
    Budget checking =
        Budget.ofEffort(1)
            .threads(1)
            .seed(budget.seed())
            .strategy(budget.strategy())
            .cancelWhen(clock::isCancelled);
    try (Network network = new Network(Splitting.of(problem, solver, budget), solver, checking)) {
      RoutePool pool = new RoutePool(network, checking, clock);
      FirstSchedule first = new FirstSchedule(network, pool, clock, checking);
      Best best = new Best(pool, first.build());
      if (!first.servable.isEmpty()) {
        // The last check of a best schedule may run a little over, or that schedule would be lost.
        pool.endChecksWhen(() -> clock.isPast(1 + ARRANGING / 2));
        search(new Shared(network, pool, best, clock, first.servable));
      }
      return new RoutedFleet(network, solver, budget, clock).of(best.get(), first);
    }
  }

  private static void requireSetsAtOneStop(List<Item> items) {
    for (ItemSet set : ItemSet.in(items)) {
      if (set.items().stream().map(item -> items.get(item).stop()).distinct().count() > 1) {
        throw new BadInputException(
            "The set \""
                + set.name()
                + "\" has its parts at different stops, which may get different vehicles. Give each"
                + " stop whole sets, or use pack.");
      }
    }
  }

  private void search(Shared shared) {
    boolean many = shared.stops().size() > MANY_STOPS;
    boolean tight =
        many
            && anneal(
                shared,
                new SplittableRandom(budget.seed()),
                hotFor(shared.stops().size()),
                1,
                threads.count);
    threads.run(
        threads.count,
        thread -> {
          SplittableRandom random =
              new SplittableRandom(budget.seed() + ((long) thread << Integer.SIZE));
          Recombiner recombiner = new Recombiner(shared, random);
          boolean isTight = many ? tight : anneal(shared, random, HOT, after(FIRST_ANNEALING), 1);
          while (!clock.isPast(1)) {
            if (shared.network().isCovering()) {
              recombiner.run(after(isTight ? TIGHT_RECOMBINING : ROOMY_RECOMBINING));
            }
            boolean brief = isTight && shared.network().isCovering();
            boolean slow = !brief && shared.stops().size() > SOME_STOPS && clock.used() < 0.5;
            isTight |=
                slow
                    ? anneal(shared, random, HOT_FOR_SOME, 1 - 2 * ROOMY_RECOMBINING, 1)
                    : anneal(
                        shared,
                        random,
                        brief || shared.stops().size() > SOME_STOPS ? WARM : HOT,
                        after(brief ? TIGHT_ANNEALING : ROOMY_ANNEALING),
                        1);
          }
        });
  }

  /**
   * Cools the best schedule in some parts at once, until a share of the budget is used. Returns
   * whether loading is tight.
   */
  private boolean anneal(
      Shared shared, SplittableRandom random, double hot, double until, int parts) {
    Network network = shared.network();
    Schedule current = shared.best().get();
    double[] absences = new double[network.nodes];
    double from = clock.used();
    long steps = 0;
    long checks = 0;
    boolean isLong = until == 1 && shared.stops().size() > MANY_STOPS;
    while (!clock.isPast(
        isLong && checks > TIGHT * (double) steps && network.isCovering() && from < LONG_ANNEALING
            ? LONG_ANNEALING
            : until)) {
      double leg = meanLeg(shared.best().get());
      List<Annealer> annealers = new ArrayList<>();
      for (Partition.Part part : Partition.of(current, parts, random)) {
        annealers.add(
            new Annealer(shared, part.schedule(), part.spare(), absences, random.split()));
      }
      double end = Math.min(until, after(TURN));
      annealers.forEach(
          annealer ->
              annealer.collects =
                  !isLong && network.isCovering() && end > from + COLLECTING * (until - from));
      threads.run(
          annealers.size(),
          i ->
              annealers
                  .get(i)
                  .run(
                      end,
                      used ->
                          leg
                              * hot
                              * StrictMath.pow(
                                  (hot > HOT ? COLD_AFTER_HOTTER : COLD) / hot,
                                  (used - from) / (until - from))));
      steps += annealers.stream().mapToLong(annealer -> annealer.steps).sum();
      checks += annealers.stream().mapToLong(annealer -> annealer.checks).sum();
      boolean loads =
          shared
              .best()
              .offer(Schedule.join(network, annealers.stream().map(Annealer::best).toList()));
      current =
          loads
              ? Schedule.join(network, annealers.stream().map(Annealer::current).toList())
              : shared.best().get();
      report(shared.best().get());
    }

    return checks > TIGHT * (double) steps;
  }

  private static double meanLeg(Schedule schedule) {
    double driving =
        schedule.tours().stream()
            .mapToDouble(
                tour ->
                    tour.cost
                        - (tour.follows ? 0 : schedule.network().kinds.get(tour.kind).fixedCost()))
            .sum();
    return driving
        / Math.max(1, schedule.tours().stream().mapToInt(tour -> tour.stops.length + 1).sum());
  }

  private double after(double share) {
    return Math.min(1, clock.used() + share);
  }

  private void report(Schedule best) {
    Network network = best.network();
    double fill =
        best.tours().stream()
            .mapToDouble(tour -> tour.volume / network.kinds.get(tour.kind).room())
            .average()
            .orElse(0);
    int boxes =
        best.tours().stream()
            .flatMapToInt(tour -> Arrays.stream(tour.stops))
            .map(stop -> network.boxes[stop])
            .sum();
    if (clock.isCaller()) {
      budget.listener().accept(new Progress(fill, boxes, clock.effort(), clock.elapsed()));
    }
  }

  /** With few steps for each stop, a hot start would undo more than there is time to mend. */
  private double hotFor(int stops) {
    double steps =
        budget
            .time()
            .map(time -> STEPS_A_SECOND * threads.count * (double) time.toMillis() / 1000)
            .orElseGet(() -> (double) budget.effort().orElseThrow());
    return Math.max(WARM, Math.min(HOT_FOR_MANY, HOT_FOR_MANY * steps / stops / AMPLE_STEPS));
  }
}
