package ccl.core.audit;

import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Violation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** Judges each plan of a fleet, and counts their boxes against the order. */
public final class FleetAudit {
  private FleetAudit() {}

  /** Returns the faults, given what judges one plan. */
  public static List<Violation> of(Fleet fleet, Function<Plan, List<Violation>> judge) {
    List<Violation> violations = new ArrayList<>();
    Map<String, Long> counted = new TreeMap<>();
    Map<String, Item> ordered = new LinkedHashMap<>();
    fleet
        .problem()
        .ifPresent(problem -> problem.items().forEach(item -> ordered.put(item.id(), item)));
    int number = 0;
    for (Plan plan : fleet.plans()) {
      String vehicle = "Vehicle " + ++number + ": ";
      judge
          .apply(plan)
          .forEach(
              fault ->
                  violations.add(
                      new Violation(fault.rule(), fault.step(), vehicle + fault.message())));
      plan.placements().forEach(placement -> counted.merge(placement.item(), 1L, Long::sum));
      for (Item item : plan.problem().items()) {
        Item original = ordered.get(item.id());
        if (original != null
            && !List.of(original.length(), original.width(), original.height(), original.weight())
                .equals(List.of(item.length(), item.width(), item.height(), item.weight()))) {
          violations.add(
              accounts(
                  vehicle + "item " + item.id() + " differs in size or weight from the order's."));
        }
      }
    }
    fleet.left().forEach(left -> counted.merge(left.item(), (long) left.quantity(), Long::sum));
    if (fleet.problem().isPresent()) {
      for (Item item : ordered.values()) {
        long count = Objects.requireNonNullElse(counted.remove(item.id()), 0L);
        if (count != item.quantity()) {
          violations.add(
              accounts(
                  "Item "
                      + item.id()
                      + " has a quantity of "
                      + item.quantity()
                      + ", but the vehicles and what is left make "
                      + count
                      + "."));
        }
      }
      counted
          .keySet()
          .forEach(id -> violations.add(accounts(id + " is not an item of the order.")));
    }
    return violations;
  }

  private static Violation accounts(String message) {
    return new Violation("accounts", 0, message);
  }
}
