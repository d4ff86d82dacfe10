package ccl.core;

import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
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

  /** Gives a changed plan the pallets of the earlier one, as long as they are still its cargo. */
  Plan keepPallets(Plan earlier, Plan changed) {
    if (earlier.pallets().isEmpty()) {
      return changed;
    }
    Plan kept = changed.toBuilder().pallets(earlier.pallets().get()).build();
    List<Violation> faults =
        changed.faults().isEmpty()
            ? solver.verify(kept)
            : PalletAudit.ofCargo(changed.problem(), earlier.pallets().get());
    if (faults.isEmpty()) {
      return kept;
    }
    List<String> warnings = new ArrayList<>(changed.warnings());
    warnings.add(
        "This plan no longer holds how its pallets are built, and the earlier one does. "
            + faults.get(0).message());
    return changed.toBuilder().warnings(warnings).build();
  }
}
