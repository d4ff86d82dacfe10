package ccl.core;

import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Verdict;
import ccl.core.audit.Advice;
import ccl.core.audit.Audit;
import ccl.core.audit.BoxNames;
import ccl.core.audit.LoadingOrder;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.BoundRules;
import ccl.core.cargo.Hold;
import ccl.core.cargo.PackedBoxes;
import ccl.core.cargo.Packing.Packed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One call of {@code review}: brings a plan that was changed by hand up to date, and judges it. */
final class Review {
  private static final String NOT_PLACED = "no place has been chosen for it";

  private final Plan given;
  private final Problem problem;
  private final BoundRules rules;

  private Review(Plan given, BoundRulePool pool) {
    this.given = given;
    problem = pool.active().standAlone();
    rules = pool.rules(0);
  }

  static Plan run(Plan given, BoundRulePool pool) {
    Review review = new Review(given, pool);
    List<Placement> boxes = review.stillOrdered();
    Plan plan = review.judge(boxes);
    // A valid order stays, since the crew may have it on paper.
    if (!plan.faults().isEmpty()) {
      plan = review.judge(review.inLoadingOrder(boxes));
    }
    plan = plan.toBuilder().warnings(pool.active().warnings()).build();
    return plan.faults().isEmpty() ? Advice.addTo(plan, review.rules.costs()) : plan;
  }

  /** Of an item that has too many boxes, the last that are neither aboard nor pinned go. */
  private List<Placement> stillOrdered() {
    Map<String, Integer> free = new HashMap<>();
    problem.items().forEach(item -> free.put(item.id(), item.quantity()));
    Set<Placement> fixed = new HashSet<>(problem.aboard());
    fixed.addAll(problem.pinned());
    fixed.retainAll(new HashSet<>(given.placements()));
    fixed.forEach(box -> free.merge(box.item(), -1, Integer::sum));
    List<Placement> boxes = new ArrayList<>();
    for (Placement box : given.placements()) {
      if (fixed.remove(box) || free.merge(box.item(), -1, Integer::sum) >= 0) {
        boxes.add(box);
      }
    }
    return boxes;
  }

  /**
   * A placement that is no box in the container's space at all comes last, for the audit to name.
   */
  private List<Placement> inLoadingOrder(List<Placement> boxes) {
    PackedBoxes packer = new PackedBoxes(problem.items());
    Set<Placement> present = new HashSet<>(boxes);
    List<Placement> ordered =
        new ArrayList<>(problem.aboard().stream().filter(present::contains).distinct().toList());
    List<Packed> aboard = packer.of(ordered);
    Set<Placement> first = new HashSet<>(ordered);
    Map<Packed, Placement> rest = new HashMap<>();
    List<Packed> loose = new ArrayList<>();
    List<Placement> odd = new ArrayList<>();
    for (Placement box : boxes) {
      if (!first.remove(box)) {
        packer
            .of(box)
            .ifPresentOrElse(
                packed -> {
                  rest.put(packed, box);
                  loose.add(packed);
                },
                () -> odd.add(box));
      }
    }
    LoadingOrder.after(
            aboard,
            problem.items(),
            Hold.of(problem.container()),
            loose,
            rules.guarantees().openSides())
        .forEach(box -> ordered.add(Objects.requireNonNull(rest.get(box))));
    ordered.addAll(odd);
    return ordered;
  }

  private Plan judge(List<Placement> boxes) {
    Map<String, Integer> placed = new HashMap<>();
    boxes.forEach(box -> placed.merge(box.item(), 1, Integer::sum));
    Map<String, Finding> before = new HashMap<>();
    given.findings().stream()
        .filter(each -> each.kind() == Finding.Kind.LEFT)
        .forEach(each -> before.put(each.word("item"), each));
    List<Finding> left = new ArrayList<>();
    for (Item item : problem.items()) {
      int missing = item.quantity() - placed.getOrDefault(item.id(), 0);
      Finding same = before.get(item.id());
      if (missing > 0) {
        left.add(
            same != null && same.number("quantity") == missing
                ? same
                : Finding.of("not-placed", new Leftover(item.id(), missing, NOT_PLACED)));
      }
    }
    Plan.Builder plan = Plan.builder(problem).placements(boxes).report(left);
    List<Finding> faults = Audit.ofPlan(plan.build(), rules, BoxNames.BOXES);
    return (faults.isEmpty() ? plan : plan.verdict(Verdict.UNKNOWN).report(faults)).build();
  }
}
