package ccl.core.audit;

import ccl.api.Catalog;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Violation;
import ccl.api.pallets.BuiltPallet;
import ccl.api.routing.RoundCost;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Judges a whole result: each vehicle, a fleet's accounts and routes, and the pallets that were
 * built for it.
 *
 * @param judge judges one load under its own rules
 * @param standAlone writes out the rules that hold in a problem's container
 */
public record ResultAudit(
    Catalog catalog,
    Function<Plan, List<Finding>> judge,
    UnaryOperator<Problem> standAlone,
    Function<Problem, Map<String, RoundCost>> roundRules,
    BoxNames names) {
  /** Returns the faults of a plan. */
  public List<Finding> of(Plan plan) {
    List<Finding> faults = new ArrayList<>(judge.apply(plan));
    plan.pallets()
        .ifPresent(
            pallets -> {
              faults.addAll(asBuilt(pallets, Optional.of(plan.problem())));
              if (faults.isEmpty()) {
                faults.addAll(asLoaded(plan, BuiltPallet.in(pallets)));
              }
            });
    return faults;
  }

  /** Returns the faults of a fleet. */
  public List<Finding> of(Fleet fleet) {
    List<Finding> faults =
        new ArrayList<>(FleetAudit.of(fleet, this::of, standAlone, roundRules, names));
    fleet.pallets().ifPresent(pallets -> faults.addAll(asBuilt(pallets, fleet.problem())));
    if (faults.isEmpty() && fleet.pallets().isPresent()) {
      List<BuiltPallet> built = BuiltPallet.in(fleet.pallets().get());
      for (int i = 0; i < fleet.plans().size(); i++) {
        int number = fleet.number(i);
        asLoaded(fleet.plans().get(i), built)
            .forEach(
                fault ->
                    faults.add(
                        fault
                            .text("Vehicle " + number + ": " + fault.text())
                            .with(Map.of("vehicle", number))));
      }
    }
    return faults;
  }

  private List<Finding> asBuilt(Fleet pallets, Optional<Problem> cargo) {
    // A fault's boxes are those of the vehicle, and cartons are not.
    List<Finding> faults =
        new ArrayList<>(of(pallets).stream().map(fault -> fault.boxes(List.of())).toList());
    faults.addAll(
        cargo
            .map(problem -> PalletAudit.ofCargo(problem, pallets))
            .orElse(
                List.of(
                    Finding.of(
                        "not-as-built",
                        new Violation("accounts", 0, "The fleet has pallets, but no order.")))));
    return faults;
  }

  private List<Finding> asLoaded(Plan vehicle, List<BuiltPallet> pallets) {
    List<Finding> faults = new PalletTops(catalog, judge, names).of(vehicle, pallets);
    return faults.isEmpty() ? new PalletInheritance(catalog, judge).of(vehicle, pallets) : faults;
  }
}
