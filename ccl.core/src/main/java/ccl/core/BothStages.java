package ccl.core;

import ccl.api.BadInputException;
import ccl.api.Finding;
import ccl.api.Plan;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.core.audit.PalletAudit;
import java.util.ArrayList;
import java.util.List;

/** What the solver does about a result that holds the pallets built for it. */
record BothStages(Solver solver) {

  /**
   * Gives a changed plan the pallets of the earlier one, as long as they are still its cargo, and
   * then also their faults.
   */
  Plan keepPallets(Plan earlier, Plan changed) {
    if (earlier.pallets().isEmpty()) {
      return changed;
    }
    List<Finding> differences = PalletAudit.ofCargo(changed.problem(), earlier.pallets().get());
    if (!differences.isEmpty()) {
      List<String> warnings = new ArrayList<>(changed.warnings());
      warnings.add(
          "This plan no longer holds how its pallets are built, and the earlier one does. "
              + differences.get(0).text());
      return changed.toBuilder().warnings(warnings).build();
    }
    Plan kept = changed.toBuilder().pallets(earlier.pallets().get()).build();
    List<Finding> faults = changed.faults().isEmpty() ? solver.audit(kept) : List.of();
    return faults.isEmpty()
        ? kept
        : kept.toBuilder().verdict(Verdict.UNKNOWN).notices(List.of()).report(faults).build();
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
