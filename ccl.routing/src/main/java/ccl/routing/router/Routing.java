package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Progress;
import ccl.api.Solver;
import ccl.api.SolverException;
import ccl.api.routing.RoutingProblem;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * One call of the router: a first schedule, and then on each thread annealing and recombining in
 * turn.
 */
final class Routing {
  /** With preferences, the share of the time that is kept for arranging the final loads. */
  private static final double ARRANGING = 0.04;

  /** Up to this many stops, the search ends after so many steps, doubled for each stop. */
  private static final int FEW_STOPS = 8;

  private static final long STEPS_FOR_NONE = 500;

  // Temperatures at which annealing begins, in mean costs of a leg: from afar, and near the best
  // schedule.
  private static final double HOT = 1;
  private static final double WARM = 0.15;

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
  private static final double ROOMY_ANNEALING = 0.17;
  private static final double ROOMY_RECOMBINING = 0.04;

  /** Past this many stops, one long annealing takes this share. */
  private static final int MANY_STOPS = 250;

  private static final double LONG_ANNEALING = 0.8;

  private final RoutingProblem given;
  private final Budget budget;
  private final Pace pace;

  Routing(RoutingProblem problem, Budget budget) {
    given = problem;
    this.budget = budget;
    pace = new Pace(budget);
  }

  Fleet run(Solver solver) {
    RoutingProblem problem = given.cargo(solver.resolve(given.cargo()));
    int stops = problem.cargo().route().size();
    pace.limit(
        problem.cargo().preferences().isEmpty() ? 0 : ARRANGING,
        stops > FEW_STOPS ? Long.MAX_VALUE : STEPS_FOR_NONE << stops);
    Budget checking =
        Budget.ofEffort(1)
            .threads(1)
            .seed(budget.seed())
            .strategy(budget.strategy())
            .cancelWhen(pace::isCancelled);
    try (Depot depot = new Depot(problem, solver, checking)) {
      RoutePool pool = new RoutePool(depot, checking, pace);
      FirstSchedule first = new FirstSchedule(depot, pool, pace, checking);
      Best best = new Best(pool, first.build());
      if (!first.servable.isEmpty()) {
        pool.endChecksWhen(() -> pace.isPast(1));
        Shared shared = new Shared(depot, pool, best, pace, first.servable);
        onEachThread(thread -> search(shared, thread));
      }
      return new RoutedFleet(depot, solver, budget, pace).of(best.get(), first);
    }
  }

  private void search(Shared shared, int thread) {
    boolean many = shared.stops().size() > MANY_STOPS;
    SplittableRandom random = new SplittableRandom(budget.seed() + ((long) thread << Integer.SIZE));
    Annealer annealer = new Annealer(shared, random);
    Recombiner recombiner = new Recombiner(shared, random);
    annealer.run(HOT, after(many ? LONG_ANNEALING : FIRST_ANNEALING));
    boolean tight = false;
    while (!pace.isPast(1)) {
      tight |= annealer.checksPerStep() > TIGHT;
      report(shared.depot(), shared.best().get(), thread);
      recombiner.run(after(tight ? TIGHT_RECOMBINING : ROOMY_RECOMBINING));
      report(shared.depot(), shared.best().get(), thread);
      annealer.run(tight || many ? WARM : HOT, after(tight ? TIGHT_ANNEALING : ROOMY_ANNEALING));
    }
  }

  private double after(double share) {
    return Math.min(1, pace.used() + share);
  }

  private void report(Depot depot, Schedule best, int thread) {
    if (thread == 0) {
      double fill =
          best.tours().stream()
              .mapToDouble(tour -> tour.volume / depot.kinds.get(tour.kind).room())
              .average()
              .orElse(0);
      int boxes =
          best.tours().stream()
              .flatMapToInt(tour -> Arrays.stream(tour.stops))
              .map(stop -> depot.boxes[stop])
              .sum();
      budget.listener().accept(new Progress(fill, boxes, pace.steps(), pace.elapsed()));
    }
  }

  /** Threads share what they learn, so only one gives the same routes each time. */
  private void onEachThread(IntConsumer work) {
    int threads =
        budget.effort().isPresent()
            ? 1
            : Math.min(budget.threads(), Runtime.getRuntime().availableProcessors());
    Executor executor = budget.executor().orElse(task -> new Thread(task, "ccl-route").start());
    List<FutureTask<?>> tasks =
        IntStream.range(0, threads)
            .<FutureTask<?>>mapToObj(
                thread ->
                    new FutureTask<>(
                        () -> {
                          try {
                            work.accept(thread);
                          } finally {
                            pace.end();
                          }
                        },
                        null))
            .toList();
    tasks.stream().skip(1).forEach(executor::execute);
    tasks.forEach(Routing::finish);
    tasks.forEach(Routing::rethrow);
  }

  /** Runs a task here unless another thread has begun it, and waits for it. */
  private static void finish(FutureTask<?> task) {
    task.run();
    while (!task.isDone()) {
      Thread.onSpinWait();
    }
  }

  private static void rethrow(FutureTask<?> task) {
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
}
