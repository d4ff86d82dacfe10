package ccl.pallets;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.SolverException;
import ccl.api.Vehicle;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.api.pallets.Palletiser;
import ccl.pallets.HeightChoice.Loading;
import ccl.pallets.HeightChoice.Trial;
import ccl.pallets.stack.Allowance;
import ccl.pallets.stack.Heights;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The palletiser as a service. */
@Component
public final class PalletService implements Palletiser {
  /** The share of the budget for building. The rest is for the audit. */
  private static final double BUILDING = 0.93;

  /** So many items that no pallet takes get a warning each. */
  private static final int MOST_WARNED = 5;

  private final Solver solver;

  /** Creates one with the rules on the class path. */
  public PalletService() {
    this(Solver.create());
  }

  /** Creates one that judges and loads with the given solver. */
  @Activate
  public PalletService(@Reference Solver solver) {
    this.solver = solver;
  }

  @Override
  public Fleet palletise(Problem problem, Budget budget) {
    Allowance allowance = new Allowance(budget);
    PalletOrder order = new PalletOrder(solver, problem, false);
    Fleet pallets =
        order.build(Heights.only(order.pallet), allowance.take(BUILDING)).fleet().toBuilder()
            .warnings(order.warnings)
            .build();
    requireValid(solver.verify(pallets));
    return pallets;
  }

  @Override
  public Plan solve(Problem problem, Budget budget) {
    return intoOne(problem, budget, false);
  }

  @Override
  public Plan check(Problem problem, Budget budget) {
    return intoOne(problem, budget, true);
  }

  private Plan intoOne(Problem problem, Budget budget, boolean onlyChecks) {
    Allowance allowance = new Allowance(budget);
    PalletOrder order = new PalletOrder(solver, problem, true);
    Trial<Plan> best =
        choose(
            order,
            List.of(problem.container()),
            new Loadings.OneVehicle(solver, onlyChecks),
            allowance);
    Plan loaded = best.result();
    Set<String> warnings = warnings(order, best.pallets().fleet(), loaded.warnings());
    Plan.Builder plan =
        Plan.builder(loaded.problem())
            .placements(loaded.placements())
            .left(loaded.left())
            .notices(loaded.notices())
            .pallets(best.pallets().fleet());
    if (loaded.verdict() == Verdict.DOES_NOT_FIT) {
      // That proof is about these pallets. Only one about the bare boxes holds for all others.
      Plan bare =
          solver.check(
              order.problem.toBuilder().withoutPallet().clearRules().clearPreferences().build(),
              Budget.ofEffort(1));
      bare.reason()
          .ifPresentOrElse(
              reason -> plan.verdict(Verdict.DOES_NOT_FIT).reason(reason),
              () ->
                  warnings.add(
                      "As they are built here, the pallets cannot all be loaded. "
                          + loaded.reason().orElse("")));
    }
    plan.warnings(List.copyOf(warnings));
    requireValid(solver.verify(plan.build()));
    return plan.spent(loaded.effort(), allowance.elapsed()).build();
  }

  @Override
  public Fleet pack(Problem problem, Budget budget) {
    Allowance allowance = new Allowance(budget);
    PalletOrder order = new PalletOrder(solver, problem, true);
    List<Container> vehicles =
        problem.vehicles().stream()
            .filter(kind -> kind.count() > 0)
            .map(Vehicle::container)
            .toList();
    Trial<Fleet> best =
        choose(
            order,
            vehicles.isEmpty() ? List.of(problem.container()) : vehicles,
            new Loadings.SeveralVehicles(solver),
            allowance);
    Fleet pallets = best.pallets().fleet();
    Fleet fleet =
        best.result().toBuilder()
            .pallets(pallets)
            .warnings(List.copyOf(warnings(order, pallets, best.result().warnings())))
            .build();
    requireValid(solver.verify(fleet));
    return fleet;
  }

  private static <T> Trial<T> choose(
      PalletOrder order, List<Container> vehicles, Loading<T> loading, Allowance allowance) {
    if (vehicles.equals(List.of(order.pallet.loadSpace()))) {
      throw new BadInputException(
          "The order has a pallet, and no vehicle to load it into. Name one, as with --container"
              + " curtain-sider, or use palletise for the pallets alone.");
    }
    return new HeightChoice<>(order, loading, allowance)
        .run(VehicleHeights.of(order.pallet, vehicles, order.problem.units()));
  }

  private static Set<String> warnings(PalletOrder order, Fleet pallets, List<String> ofLoading) {
    Set<String> warnings = new LinkedHashSet<>(order.warnings);
    List<String> loose = new ArrayList<>();
    pallets.left().stream()
        .filter(left -> !order.item(left.item()).travelsAsIs())
        .forEach(
            left ->
                loose.add(
                    "No pallet takes "
                        + left.quantity()
                        + " of \""
                        + left.item()
                        + "\", as "
                        + left.reason()
                        + ". It travels as it is."));
    warnings.addAll(loose.subList(0, Math.min(loose.size(), MOST_WARNED)));
    if (loose.size() > MOST_WARNED) {
      warnings.add(
          "No pallet takes "
              + (loose.size() - MOST_WARNED)
              + " more items, which travel as they are.");
    }
    warnings.addAll(ofLoading);
    return warnings;
  }

  private static void requireValid(List<Violation> faults) {
    if (!faults.isEmpty()) {
      throw new SolverException(
          "ccl built pallets that fail their audit ("
              + faults.get(0).rule()
              + "): "
              + faults.get(0).message(),
          null);
    }
  }
}
