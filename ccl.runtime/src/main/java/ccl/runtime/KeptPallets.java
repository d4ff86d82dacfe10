package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Solver;
import ccl.api.Violation;
import java.util.List;
import java.util.stream.Stream;

/** Carries built pallets over to a result that has loaded them anew, from no earlier plan. */
public record KeptPallets(Solver solver, Fleet pallets) {
  /**
   * Returns the result with the pallets, or with a warning if they are no longer its cargo.
   *
   * @throws BadInputException if it loads them, and one of them cannot bear what it carries
   */
  public Result in(Result result) {
    if (result.pallets().isPresent()) {
      return result;
    }
    Result kept =
        result instanceof Result.OfFleet several
            ? new Result.OfFleet(several.fleet().toBuilder().pallets(pallets).build())
            : new Result.OfPlan(result.plans().get(0).toBuilder().pallets(pallets).build());
    List<Violation> faults = kept.verify(solver);
    if (faults.isEmpty()) {
      return kept;
    }
    // A fault that names a step is of how a pallet is loaded. The others are of the cargo.
    if (faults.get(0).step() > 0) {
      throw new BadInputException(
          "The order does not protect its pallets: "
              + faults.get(0).message()
              + " Keep the rules and the pallets' limits that the earlier plan has.");
    }
    String warning =
        "This result no longer holds how its pallets are built, and the earlier one does. "
            + faults.get(0).message();
    if (result instanceof Result.OfFleet several) {
      return new Result.OfFleet(
          several.fleet().toBuilder().warnings(plus(several.fleet().warnings(), warning)).build());
    }
    Plan plan = result.plans().get(0);
    return new Result.OfPlan(plan.toBuilder().warnings(plus(plan.warnings(), warning)).build());
  }

  private static List<String> plus(List<String> warnings, String warning) {
    return Stream.concat(warnings.stream(), Stream.of(warning)).toList();
  }
}
