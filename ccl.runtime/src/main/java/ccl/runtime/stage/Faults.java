package ccl.runtime.stage;

import ccl.api.BadInputException;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Audits a shipment's result, whatever its form. */
public final class Faults {
  private Faults() {}

  /** Returns the faults as data. */
  public static List<Finding> of(Shipment result, Solver solver) {
    return result.fleet().map(solver::audit).orElseGet(() -> solver.audit(result.plan(1)));
  }

  /**
   * Returns a result with each fault on the plan that it is about, and its boxes in the order that
   * they had. A rule that is not deployed gets a warning.
   *
   * @throws BadInputException if a fleet has a fault that is about none of its vehicles
   */
  public static Shipment marked(Shipment result, Solver solver) {
    boolean several = result.fleet().isPresent();
    List<Finding> all = of(result, solver);
    Map<Integer, List<Finding>> byVehicle =
        all.stream()
            .filter(fault -> !isUnchecked(fault))
            .collect(Collectors.groupingBy(fault -> several ? (int) fault.number("vehicle") : 1));
    if (byVehicle.containsKey(0)) {
      throw new BadInputException(
          "The fleet is not valid: "
              + byVehicle.get(0).get(0).text()
              + " Run verify on it for every fault.");
    }
    Shipment marked = result;
    for (Trip trip : result.trips()) {
      List<Finding> faults = byVehicle.getOrDefault(trip.number(), List.of());
      Plan.Builder plan = trip.plan().toBuilder().faults(List.of()).report(faults);
      if (!faults.isEmpty()) {
        plan.notices(List.of());
      }
      // A vehicle of a fleet may be at fault on the road alone, and its load then still fits.
      if (!faults.isEmpty() && !several) {
        plan.verdict(Verdict.UNKNOWN);
      }
      marked =
          faults.isEmpty() && trip.plan().faults().isEmpty()
              ? marked
              : marked.with(trip.plan(plan.build()));
    }
    List<String> known =
        marked.fleet().map(Fleet::warnings).orElseGet(() -> result.plan(1).warnings());
    List<Finding> unchecked =
        all.stream()
            .filter(fault -> isUnchecked(fault) && !known.contains(fault.text()))
            .map(
                fault ->
                    Finding.of(Finding.Kind.WARNING, fault.code(), fault.text())
                        .with(Map.of("rule", fault.word("rule"))))
            .toList();
    return unchecked.isEmpty()
        ? marked
        : marked
            .fleet()
            .map(marked.warn(unchecked)::loaded)
            .orElse(several ? marked : marked.warn(unchecked).loaded(marked.plan(1)));
  }

  /** Returns whether a fault says only that a rule is not deployed. */
  public static boolean isUnchecked(Finding fault) {
    return fault.code().equals(Finding.NOT_DEPLOYED);
  }
}
