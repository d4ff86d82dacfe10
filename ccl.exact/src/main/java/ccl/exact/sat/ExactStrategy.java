package ccl.exact.sat;

import ccl.api.Budget;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.search.Search;
import ccl.api.search.Strategy;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * Settles small loads with CP-SAT, starting from the heuristic's load. Its loads count only once
 * they pass the audit.
 */
@Component
public final class ExactStrategy implements Strategy {
  /** The model has variables for each pair of boxes. Past this many it is not even built. */
  private static final int MOST_BOXES = 80;

  // A check hands over to it with at most so many boxes, and at least so much time.
  private static final int MOST_BOXES_TO_TAKE_OVER = 30;
  private static final Duration LEAST_TIME_TO_TAKE_OVER = Duration.ofSeconds(2);

  /** The heuristic's share of the budget. */
  private static final double HEURISTIC = 0.2;

  /** How many times finer the lenient model's grid is, so that its leniency is slight. */
  private static final int REFINEMENT = 8;

  /** Kept for CP-SAT to stop, and for the audit. */
  private static final double MARGIN_SECONDS = 0.03;

  /** With a budget of effort, one unit is this much of CP-SAT's deterministic time. */
  private static final double SECONDS_PER_EFFORT = 1e-4;

  private static final long LOOK_MILLIS = 20;

  /** The rules whose hints say all, or all but the rarest cases. */
  private static final Set<String> MODELLED =
      Set.of(
          "rear-unloading",
          "full-support",
          "partial-support",
          "fragility",
          "whole-stops",
          "floor-only",
          "clearance",
          "apart");

  private final @Nullable BundleContext context;

  /** Creates one for a plain class path. */
  public ExactStrategy() {
    context = null;
  }

  /** Creates one inside a bundle. */
  @Activate
  public ExactStrategy(BundleContext context) {
    this.context = context;
  }

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public boolean takesOver(Problem problem, Budget budget) {
    return problem.boxes() <= MOST_BOXES_TO_TAKE_OVER
        && budget.effort().isEmpty()
        && budget.time().filter(time -> time.compareTo(LEAST_TIME_TO_TAKE_OVER) >= 0).isPresent();
  }

  @Override
  public void run(Search search) {
    boolean tooLarge = search.problem().boxes() > MOST_BOXES;
    if (search.best().isEmpty()) {
      search.runAuto(tooLarge ? 1 : HEURISTIC);
    }
    if (!search.isOver() && !tooLarge) {
      Natives.load(context);
      warnOfUnmodelled(search);
      settle(search);
    }
    if (!search.needsAll()) {
      search.bound(valueOfAll(search.problem()));
    }
  }

  private static void warnOfUnmodelled(Search search) {
    List<String> rules =
        search.problem().rules().keySet().stream()
            .filter(rule -> !MODELLED.contains(rule))
            .toList();
    if (!rules.isEmpty()) {
      search.warn(
          "The exact search does not model "
              + String.join(", ", rules)
              + " beyond the hints. Its proofs hold, but it may miss a load that fits.");
    }
  }

  /**
   * Goes from the quickest model to the most faithful, and gives what time is left back to the
   * heuristic.
   */
  private static void settle(Search search) {
    double support = search.hints().support();
    Pieces coarse = new Pieces(search.problem(), search.hints(), 1);
    boolean gridLoses =
        support == 0 ? search.hints().stacking().isPresent() : support < 1 && !coarse.finest;
    if (support > 0
        && (search.needsAll() || gridLoses)
        && attempt(search, coarse, LoadModel.Support.NONE, true, 0.2)) {
      return;
    }
    if (attempt(search, coarse, LoadModel.Support.STRICT, !gridLoses, gridLoses ? 0.5 : 1)) {
      return;
    }
    Pieces fine = new Pieces(search.problem(), search.hints(), REFINEMENT);
    if (gridLoses
        && attempt(
            search,
            fine,
            fine.finest && support > 0 ? LoadModel.Support.STRICT : LoadModel.Support.LENIENT,
            true,
            1)) {
      return;
    }
    if (!search.isOver()
        && !(gridLoses && attempt(search, fine, LoadModel.Support.STRICT, false, 0.7))) {
      search.runAuto(1);
    }
  }

  /**
   * Solves one model for a share of the time that is left.
   *
   * @param relaxes whether every valid load is a solution, so that the model's bounds are proofs
   * @return whether the search is done
   */
  private static boolean attempt(
      Search search, Pieces pieces, LoadModel.Support support, boolean relaxes, double share) {
    if (search.isOver()
        || (search.budget().time().isPresent()
            && search.timeLeft().toMillis() < 2000 * MARGIN_SECONDS)) {
      return true;
    }
    LoadModel model = new LoadModel(pieces, search.hints(), support, search.needsAll());
    if (!search.needsAll()) {
      model.startFrom(search.best());
    }
    CpSolver solver = new CpSolver();
    Budget budget = search.budget();
    solver
        .getParameters()
        .setNumWorkers(budget.effort().isPresent() ? 1 : budget.threads())
        .setRandomSeed(Long.hashCode(budget.seed()) & Integer.MAX_VALUE)
        .setCatchSigintSignal(false)
        .setLinearizationLevel(search.needsAll() ? 0 : 1)
        .setMaxTimeInSeconds(
            Math.max(0.001, share * search.timeLeft().toMillis() / 1000.0 - MARGIN_SECONDS));
    budget
        .effort()
        .ifPresent(
            effort ->
                solver
                    .getParameters()
                    .setMaxDeterministicTime(share * effort * SECONDS_PER_EFFORT));
    CpSolverStatus status = solve(search, solver, model);
    if (relaxes && status == CpSolverStatus.INFEASIBLE && search.needsAll()) {
      search.refute(
          "No arrangement of the "
              + pieces.boxes.size()
              + " boxes keeps the rules: an exact search has ruled out every one.");
      return true;
    }
    if (relaxes
        && !search.needsAll()
        && (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE)) {
      return bound(search, model.value(solver.bestObjectiveBound()));
    }
    return search.isOver();
  }

  private static boolean bound(Search search, double bound) {
    Problem problem = search.problem();
    double all = valueOfAll(problem);
    double best = Plan.builder(problem).placements(search.best()).build().value();
    // The model rounds values up, by far less than this.
    boolean optimal = bound <= best + 1e-9 * all;
    search.bound(optimal ? best : bound);
    if (bound < all * (1 - 1e-9)) {
      search.refute(
          "An exact search has proved that no load of these boxes holds more than "
              + Numbers.format(Math.ceil(1000 * bound / all - 1e-6) / 10)
              + "% of their value.");
    }
    return optimal || search.isOver();
  }

  /**
   * CP-SAT runs on a thread of its own, so that this one can see a cancellation and offer its
   * loads.
   */
  private static CpSolverStatus solve(Search search, CpSolver solver, LoadModel model) {
    BlockingQueue<List<Placement>> found = new LinkedBlockingQueue<>();
    FutureTask<CpSolverStatus> task =
        new FutureTask<>(
            () ->
                solver.solve(
                    model.model,
                    new CpSolverSolutionCallback() {
                      @Override
                      public void onSolutionCallback() {
                        found.add(model.load(this::value));
                      }
                    }));
    Thread thread = new Thread(task, "ccl-exact");
    thread.setDaemon(true);
    thread.start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | InterruptedException e) {
          interrupted |= e instanceof InterruptedException;
          if (interrupted || search.isOver()) {
            solver.stopSearch();
          }
        } catch (ExecutionException e) {
          throw new IllegalStateException("CP-SAT failed: " + e.getCause(), e);
        } finally {
          // In a budget of effort the offers count, so they are made only at the end, when their
          // number is settled.
          while ((task.isDone() || search.budget().effort().isEmpty()) && !found.isEmpty()) {
            search.offer(found.remove());
          }
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static double valueOfAll(Problem problem) {
    return problem.items().stream()
        .mapToDouble(item -> item.quantity() * item.value().orElse(item.volume()))
        .sum();
  }
}
