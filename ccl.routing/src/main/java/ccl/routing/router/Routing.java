package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Progress;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.SolverException;
import ccl.api.Vehicle;
import ccl.api.routing.RoutingProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;

/** One call of the router: each stop alone, then jsprit, then annealing on all threads. */
final class Routing {
  /** Trial loads for one of jsprit's many questions. */
  private static final int QUICK_EFFORT = 12;

  /** Trial loads before a stop is given up as too much for a vehicle even alone. */
  private static final int ALONE_EFFORT = 20_000;

  // Shares of the time, by whose end the stops alone and jsprit must be done.
  private static final double ALONE_UNTIL = 0.4;
  private static final double JSPRIT_SHARE = 0.1;

  /**
   * With a budget of effort, one unit is one change to the routes, and jsprit gets this many to an
   * iteration.
   */
  private static final int STEPS_PER_ITERATION = 1000;

  /** The threads take up the best schedule this often. */
  private static final int MEETINGS = 10;

  /** With preferences, the share of the time that is kept for arranging the final loads. */
  private static final double ARRANGING = 0.05;

  /** With a budget of effort, the most trial loads for arranging one. */
  private static final long ARRANGING_EFFORT = 2000;

  private final RoutingProblem problem;
  private final Budget budget;
  private final long start = System.nanoTime();
  private final Thread caller = Thread.currentThread();

  /** The share of the time that the search for routes has. */
  private double searching = 1;

  private final Map<Integer, Tour> alone = new TreeMap<>();
  private final Map<Integer, String> refused = new TreeMap<>();

  Routing(RoutingProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
  }

  private double used() {
    return budget
        .time()
        .map(
            time ->
                (System.nanoTime() - start)
                    / 1e9
                    / (time.getSeconds() + time.getNano() / 1e9)
                    / searching)
        .orElse(0.0);
  }

  private boolean isPast(double share) {
    return used() >= share || budget.isCancelled() || caller.isInterrupted();
  }

  Fleet run(Solver solver) {
    Plan whole = solver.check(problem.cargo(), Budget.ofEffort(1).threads(1));
    searching = whole.problem().preferences().isEmpty() ? 1 : 1 - ARRANGING;
    Budget quick =
        Budget.ofEffort(QUICK_EFFORT)
            .threads(1)
            .seed(budget.seed())
            .strategy(budget.strategy())
            .cancelWhen(() -> isPast(1));
    try (Depot depot = new Depot(problem, solver, quick)) {
      tryAlone(depot, quick);
      Schedule best = new Schedule(List.of(), List.of());
      if (!alone.isEmpty()) {
        double until = used() + JSPRIT_SHARE;
        int iterations =
            (int)
                Math.min(
                    Integer.MAX_VALUE,
                    budget.effort().orElse(Long.MAX_VALUE) / STEPS_PER_ITERATION);
        best =
            JspritStart.run(
                depot,
                List.copyOf(alone.keySet()),
                budget.seed(),
                Math.min(iterations, 2000),
                () -> isPast(until));
        best = anneal(depot, new Experience(depot, quick), best);
      }
      return fleet(depot, solver, whole, best);
    }
  }

  /**
   * Gives each stop the time that it needs alone, which the routes' quick checks then start from.
   */
  private void tryAlone(Depot depot, Budget quick) {
    int stops = problem.cargo().route().size();
    List<Integer> largestFirst =
        IntStream.range(0, depot.vehicles.size())
            .filter(kind -> depot.vehicles.get(kind).count() > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(kind -> -depot.container(kind).volume()))
            .toList();
    for (int stop = 1; stop <= stops; stop++) {
      double each =
          Math.max(0, ALONE_UNTIL - used()) / Math.min(4, 1 + stops - stop) / largestFirst.size();
      List<String> proofs = new ArrayList<>();
      for (int i = 0; i < largestFirst.size() && !alone.containsKey(stop); i++) {
        int kind = largestFirst.get(i);
        // Even when the share is used up, a stop gets the quick first load that serves most.
        double until = used() + each;
        RouteChecker.Result load =
            depot
                .checkers
                .get(kind)
                .check(new int[] {stop}, null, quick.effort(1).cancelWhen(() -> false));
        load =
            load.fits()
                ? load
                : depot
                    .checkers
                    .get(kind)
                    .check(
                        new int[] {stop},
                        null,
                        quick.effort(ALONE_EFFORT).cancelWhen(() -> isPast(until)));
        load.reason().ifPresent(proofs::add);
        if (load.fits()) {
          alone.put(stop, new Tour(depot, kind, new int[] {stop}, load, true));
        }
      }
      boolean proved = !proofs.isEmpty() && proofs.size() == largestFirst.size();
      refused.put(
          stop,
          proved
              ? "its boxes fit no vehicle, even alone. " + proofs.get(0)
              : "no load was found for its boxes, even alone in a vehicle");
    }
  }

  private Schedule anneal(Depot depot, Experience experience, Schedule first) {
    // Threads share what they learn, so only one gives the same routes each time.
    int threads =
        budget.effort().isPresent()
            ? 1
            : Math.min(budget.threads(), Runtime.getRuntime().availableProcessors());
    List<Annealer> annealers =
        IntStream.range(0, threads)
            .mapToObj(i -> new Annealer(depot, experience, alone, first, budget.seed() + i))
            .toList();
    Executor executor = budget.executor().orElse(work -> new Thread(work, "ccl-route").start());
    double from = used();
    long steps =
        Math.min(
                    budget.effort().orElse(Long.MAX_VALUE),
                    alone.size() > 8 ? Long.MAX_VALUE : 2000L << alone.size())
                / MEETINGS
            + 1;
    Schedule best = first;
    for (int meeting = 0; meeting < MEETINGS; meeting++) {
      int part = meeting;
      List<FutureTask<?>> tasks =
          annealers.stream()
              .<FutureTask<?>>map(
                  annealer ->
                      new FutureTask<>(
                          () -> {
                            for (long step = 0;
                                step < steps && !isPast(from + (1 - from) * (part + 1) / MEETINGS);
                                step++) {
                              annealer.step(
                                  Math.max(
                                      (used() - from) / (1 - from),
                                      (part + (double) step / steps) / MEETINGS));
                            }
                          },
                          null))
              .toList();
      tasks.stream().skip(1).forEach(executor::execute);
      tasks.forEach(Routing::finish);
      for (Annealer annealer : annealers) {
        best = annealer.best.beats(best) ? annealer.best : best;
      }
      for (int i = 0; i < threads && meeting >= MEETINGS / 2; i++) {
        annealers.get(i).follow(best);
      }
      double fill =
          best.tours().stream()
              .mapToDouble(tour -> tour.volume / depot.container(tour.kind).volume())
              .average()
              .orElse(0);
      budget
          .listener()
          .accept(
              new Progress(
                  fill,
                  best.tours().stream()
                      .flatMapToInt(tour -> Arrays.stream(tour.stops))
                      .map(stop -> depot.boxes[stop])
                      .sum(),
                  0,
                  Duration.ofNanos(System.nanoTime() - start)));
    }
    return best;
  }

  /** Runs a task here unless another thread has begun it, and waits for it. */
  private static void finish(FutureTask<?> task) {
    task.run();
    while (!task.isDone()) {
      Thread.onSpinWait();
    }
    try {
      task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new SolverException("The router failed: " + e.getCause(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the budget for arranging one of so many loads. */
  private Budget forOneLoad(int loads) {
    Budget one = budget.listener(progress -> {});
    if (budget.effort().isPresent()) {
      one = one.effort(Math.min(ARRANGING_EFFORT, budget.effort().getAsLong()));
    }
    if (budget.time().isEmpty()) {
      return one;
    }
    Duration each = budget.time().get().minusNanos(System.nanoTime() - start).dividedBy(loads);
    return one.time(Collections.max(List.of(each, Duration.ofNanos(1))));
  }

  private Fleet fleet(Depot depot, Solver solver, Plan whole, Schedule best) {
    Problem cargo = problem.cargo();
    List<Plan> plans = new ArrayList<>();
    Set<Integer> served = new HashSet<>();
    for (Tour tour :
        best.tours().stream().sorted(Comparator.comparingInt(tour -> tour.stops[0])).toList()) {
      Plan plan =
          solver.improve(
              Objects.requireNonNull(tour.load).plan(),
              forOneLoad(best.tours().size() - plans.size()));
      String name =
          (cargo.name().isEmpty() ? "Route " : cargo.name() + ", route ")
              + (plans.size() + 1)
              + (depot.vehicles.size() > 1
                  ? " (" + depot.vehicles.get(tour.kind).name() + ")"
                  : "");
      plans.add(
          Plan.builder(
                  plan.problem().toBuilder()
                      .name(name)
                      .vehicles(
                          cargo.vehicles().isEmpty()
                              ? List.of()
                              : List.of(depot.vehicles.get(tour.kind).count(1)))
                      .build())
              .placements(plan.placements())
              .notices(plan.notices())
              .build());
      Arrays.stream(tour.stops).forEach(served::add);
    }
    String noRoom = "no vehicle with room for its stop was found";
    List<Leftover> left =
        cargo.items().stream()
            .filter(item -> !served.contains(item.stop()))
            .map(
                item ->
                    new Leftover(
                        item.id(),
                        item.quantity(),
                        cargo.stopName(item.stop())
                            + " is not served: "
                            + (alone.containsKey(item.stop())
                                ? noRoom
                                : refused.getOrDefault(item.stop(), noRoom))))
            .toList();

    List<String> warnings = new ArrayList<>(whole.warnings());
    best.unserved().stream()
        .filter(stop -> depot.boxes[stop] == 0)
        .forEach(stop -> warnings.add(cargo.stopName(stop) + " has no boxes, and is not visited."));
    if (depot.vehicles.stream().mapToDouble(Vehicle::cost).distinct().count() > 1) {
      warnings.add("The vehicles' costs are ignored: routes are judged by their distance alone.");
    }
    return Fleet.builder()
        .plans(plans)
        .left(left)
        .routed(problem)
        .problem(whole.problem())
        .warnings(warnings)
        .build();
  }
}
