package ccl.bench;

import ccl.api.Budget;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Checks the promises on one random problem. Each method throws if one is broken. */
final class Trial {
  private Trial() {}

  /** Solves it, has the plan audited again, and returns the plan. */
  static Plan isValid(Solver solver, Problem problem, Budget budget) {
    Plan plan = solver.solve(problem, budget);
    require(solver.verify(plan).isEmpty(), "the plan is not valid");
    return plan;
  }

  /** The boxes of a valid load fit by construction, so no proof may refuse them. */
  static void isNeverRefused(Solver solver, Plan valid, Budget budget) {
    Map<String, Long> placed =
        valid.placements().stream()
            .collect(Collectors.groupingBy(Placement::item, Collectors.counting()));
    List<Item> items =
        valid.problem().items().stream()
            .filter(item -> placed.containsKey(item.id()))
            .map(item -> item.quantity(placed.getOrDefault(item.id(), 0L).intValue()))
            .toList();
    Plan again = solver.check(valid.problem().toBuilder().items(items).build(), budget);
    require(again.verdict() != Verdict.DOES_NOT_FIT, "a false proof: " + again.reason().orElse(""));
  }

  /**
   * The same effort gives the same plan on more threads, and the same value with the items
   * reversed.
   */
  static void isRepeatable(Solver solver, Problem problem, Budget effort, Plan plan) {
    require(
        solver
            .solve(problem, effort.threads(effort.threads() + 2))
            .placements()
            .equals(plan.placements()),
        "the plan depends on the threads");
    List<Item> reversed = new ArrayList<>(problem.items());
    Collections.reverse(reversed);
    double value = solver.solve(problem.toBuilder().items(reversed).build(), effort).value();
    require(
        Math.abs(value - plan.value()) <= 1e-9 * value,
        "the value depends on the order of the items");
  }

  private static void require(boolean promise, String breach) {
    if (!promise) {
      throw new IllegalStateException(breach);
    }
  }
}
