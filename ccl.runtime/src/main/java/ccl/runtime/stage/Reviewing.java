package ccl.runtime.stage;

import ccl.api.Budget;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Solver;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Stage;
import ccl.api.shipment.Trip;

/** Brings a shipment's trips up to date with its cargo, and moves nothing. */
record Reviewing(Solver solver) implements Stage {
  /** For building the pallets of boxes that are newly ordered. */
  static final int PALLET_EFFORT = 50;

  private static boolean isFleet(Shipment shipment) {
    return shipment.form() == Shipment.Form.PACKED || shipment.form() == Shipment.Form.ROUTED;
  }

  @Override
  public Shipment run(Shipment shipment, Budget budget) {
    return isFleet(shipment) ? shipment.loaded(fleet(shipment)) : shipment.loaded(plan(shipment));
  }

  @Override
  public boolean improvesWithTime(Shipment result) {
    return false;
  }

  private Plan plan(Shipment shipment) {
    if (shipment.trips().isEmpty()) {
      return solver.review(Plan.builder(shipment.cargo()).build());
    }
    Trip trip = shipment.trips().get(0);
    Plan plan = trip.plan();
    return solver.review(
        Plan.builder(trip.fixIn(shipment.cargo()))
            .placements(plan.placements().isEmpty() ? trip.fixed() : plan.placements())
            .left(plan.left())
            .details(plan.findings())
            .build());
  }

  private Fleet fleet(Shipment shipment) {
    Loads loads = new Loads(solver, shipment, shipment.form() == Shipment.Form.ROUTED);
    loads.all().forEach(load -> loads.put(loads.reviewed(load)));
    return loads.fleet(
        item ->
            loads
                .leftAsBefore(item)
                .orElse(
                    Finding.of(
                        Finding.Kind.LEFT, Loads.NOT_PLACED, "no place has been chosen for it")),
        false);
  }
}
