package ccl.runtime.stage;

import ccl.api.Budget;
import ccl.api.Solver;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Stage;

/** Shares a shipment's cargo among vehicles: anew, or as a change to its trips. */
record FleetStage(Solver solver, Allocation allocation) implements Stage {
  static boolean isChange(Shipment shipment) {
    return !shipment.trips().isEmpty() || !shipment.assignments().isEmpty();
  }

  @Override
  public Shipment run(Shipment shipment, Budget budget) {
    if (!isChange(shipment)) {
      return shipment.loaded(allocation.anew(shipment.cargo(), budget));
    }
    Loads loads = new Loads(solver, shipment, allocation instanceof Allocation.Routing);
    Allocation forCargo =
        allocation instanceof Allocation.Routing routing
            ? new Allocation.Routing(routing.router(), loads.days.places())
            : allocation;
    return shipment.loaded(
        new FleetChange(loads, new Reloading(solver, loads, forCargo, budget), shipment).run());
  }
}
