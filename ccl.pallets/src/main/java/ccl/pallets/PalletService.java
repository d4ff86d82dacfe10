package ccl.pallets;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.SolverException;
import ccl.api.Violation;
import ccl.api.internal.search.Clock;
import ccl.api.pallets.Palletiser;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Stage;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The palletiser as a service. */
@Component
public final class PalletService implements Palletiser {
  /** The share of the budget for building. The rest is for the audit. */
  private static final double BUILDING = 0.93;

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
    return palletise(Shipment.of(problem), budget).pallets().orElseThrow();
  }

  @Override
  public Shipment palletise(Shipment shipment, Budget budget) {
    Clock clock = new Clock(budget);
    PalletOrder order = new PalletOrder(solver, shipment, List.of());
    Fleet pallets =
        order.build(order.heights.get(0), clock.take(BUILDING)).toBuilder()
            .warnings(order.problem.warnings())
            .build();
    requireValid(solver.verify(pallets));
    return shipment.order(shipment.order()).warn(PalletHints.of(pallets)).loaded(pallets);
  }

  @Override
  public Stage before(Stage loading) {
    return (shipment, budget) -> new PalletStage(solver, shipment, loading, budget).run();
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
    Stage loading = onlyChecks ? Stage.check(solver) : Stage.solve(solver);
    Plan plan = before(loading).run(Shipment.of(problem), budget).plan(1);
    requireValid(solver.verify(plan));
    return plan;
  }

  @Override
  public Fleet pack(Problem problem, Budget budget) {
    Shipment order = Shipment.of(problem);
    if (!order.trips().isEmpty()) {
      throw new BadInputException(
          "The order has boxes that are pinned or aboard. Give it to a Planner, which keeps them in"
              + " vehicle 1.");
    }
    Fleet fleet =
        before((built, share) -> built.loaded(solver.pack(built.cargo(), share)))
            .run(order, budget)
            .fleet()
            .orElseThrow();
    requireValid(solver.verify(fleet));
    return fleet;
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
