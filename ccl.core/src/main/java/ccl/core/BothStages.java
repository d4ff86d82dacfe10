package ccl.core;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.api.pallets.BuiltPallet;
import ccl.core.audit.PalletAudit;
import ccl.core.audit.PalletTops;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the solver does about a result that holds the pallets built for it. */
record BothStages(Solver solver) {
  /** Adds the faults of the pallets, and of how they are loaded, to those of the vehicles. */
  List<Violation> audit(
      List<Violation> ofVehicles,
      List<Plan> vehicles,
      Optional<Problem> cargo,
      Optional<Fleet> built) {
    if (built.isEmpty()) {
      return ofVehicles;
    }
    Fleet pallets = built.get();
    List<Violation> faults = new ArrayList<>(ofVehicles);
    // A fault's step is a box of the vehicle, and these are not.
    solver
        .verify(pallets)
        .forEach(fault -> faults.add(new Violation(fault.rule(), 0, fault.message())));
    faults.addAll(
        cargo
            .map(problem -> PalletAudit.ofCargo(problem, pallets))
            .orElse(List.of(new Violation("accounts", 0, "The fleet has pallets, but no order."))));
    return faults.isEmpty()
        ? new PalletTops(solver.catalog(), solver::verify).of(vehicles, BuiltPallet.in(pallets))
        : faults;
  }

  /**
   * Gives a changed plan the pallets of the earlier one, as long as they are still its cargo, and
   * then also their faults.
   */
  Plan keepPallets(Plan earlier, Plan changed) {
    if (earlier.pallets().isEmpty()) {
      return changed;
    }
    List<Violation> differences = PalletAudit.ofCargo(changed.problem(), earlier.pallets().get());
    if (!differences.isEmpty()) {
      List<String> warnings = new ArrayList<>(changed.warnings());
      warnings.add(
          "This plan no longer holds how its pallets are built, and the earlier one does. "
              + differences.get(0).message());
      return changed.toBuilder().warnings(warnings).build();
    }
    Plan kept = changed.toBuilder().pallets(earlier.pallets().get()).build();
    List<Violation> faults = changed.faults().isEmpty() ? solver.verify(kept) : List.of();
    return faults.isEmpty()
        ? kept
        : kept.toBuilder().verdict(Verdict.UNKNOWN).notices(List.of()).faults(faults).build();
  }

  /** Refuses a plan whose search was not told what its pallets can bear. */
  static Plan requireSound(Plan plan) {
    if (!plan.faults().isEmpty()) {
      throw new BadInputException(
          "The order does not protect its pallets: "
              + plan.faults().get(0).message()
              + " Keep the rules and the pallets' limits that the earlier plan has.");
    }
    return plan;
  }
}
