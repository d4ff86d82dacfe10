package ccl.bench;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.shipment.Shipment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    Plan again = solver.check(ofLoaded(valid).build(), budget);
    require(again.verdict() != Verdict.DOES_NOT_FIT, "a false proof: " + again.reason().orElse(""));
  }

  private static Problem.Builder ofLoaded(Plan valid) {
    Map<String, Long> placed =
        valid.placements().stream()
            .collect(Collectors.groupingBy(Placement::item, Collectors.counting()));
    List<Item> items =
        valid.problem().items().stream()
            .filter(item -> placed.containsKey(item.id()))
            .map(item -> item.quantity(placed.getOrDefault(item.id(), 0L).intValue()))
            .toList();
    return valid.problem().toBuilder().items(items);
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

  /** Fixes random boxes of a valid plan, and changes the order. Returns what came of it. */
  static String keepsFixedBoxes(Solver solver, Plan valid, Budget budget) {
    SplittableRandom random = new SplittableRandom(budget.seed());
    List<Placement> boxes = valid.placements();
    List<Placement> aboard =
        boxes.subList(0, random.nextInt(3) == 0 ? 0 : random.nextInt(boxes.size() + 1));
    List<Placement> pinned = boxes.stream().filter(box -> random.nextInt(8) == 0).toList();
    Problem fixed = valid.problem().toBuilder().aboard(aboard).pinned(pinned).build();
    Plan same = requireKept(solver, fixed, solver.replan(fixed, valid, budget));
    // A more urgent box may take the place of others that are worth more.
    require(
        same.value() >= valid.value() * (1 - 1e-6)
            || Shipment.of(valid).isWorseThan(Shipment.of(same)),
        "an unchanged order loses value");
    require(
        !valid.left().isEmpty() || same.changes().orElseThrow().kept() == boxes.size(),
        "an unchanged order's boxes move");
    Problem changed =
        fixed.toBuilder()
            .items(
                fixed.items().stream().map(item -> changed(item, aboard, pinned, random)).toList())
            .build();
    try {
      Plan again =
          requireKept(
              solver,
              fixed,
              solver.check(ofLoaded(valid).aboard(aboard).pinned(pinned).build(), budget));
      require(again.verdict() != Verdict.DOES_NOT_FIT, "a false proof with fixed boxes");
      return "changed, "
          + requireKept(
                  solver,
                  fixed,
                  random.nextBoolean()
                      ? solver.solve(changed, budget)
                      : solver.replan(changed, valid, budget))
              .verdict()
              .word();
    } catch (BadInputException e) {
      // A pin in the air, or half a load under a rule about the whole, may be past mending.
      require(
          String.valueOf(e.getMessage()).contains("No load was found that mends it"),
          "a wrong refusal: " + e.getMessage());
      return "changed, refused";
    }
  }

  private static Item changed(
      Item item, List<Placement> aboard, List<Placement> pinned, SplittableRandom random) {
    long fixed =
        Stream.concat(aboard.stream(), pinned.stream())
            .distinct()
            .filter(box -> box.item().equals(item.id()))
            .count();
    return item.quantity(
        (int) Math.max(Math.max(1, fixed), item.quantity() + random.nextInt(-2, 3)));
  }

  private static Plan requireKept(Solver solver, Problem fixed, Plan plan) {
    require(solver.verify(plan).isEmpty(), "the changed plan is not valid");
    // A check says so where the fixed boxes are no valid load by themselves, and it finds none
    // around them.
    if (plan.placements().isEmpty()
        && plan.warnings().stream()
            .anyMatch(text -> text.endsWith("They are left out of this plan."))) {
      return plan;
    }
    require(
        plan.placements().subList(0, fixed.aboard().size()).equals(fixed.aboard())
            && plan.placements().containsAll(fixed.pinned()),
        "a fixed box has moved");
    return plan;
  }

  private static void require(boolean promise, String breach) {
    if (!promise) {
      throw new IllegalStateException(breach);
    }
  }
}
