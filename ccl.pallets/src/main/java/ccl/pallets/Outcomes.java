package ccl.pallets;

import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.shipment.Shipment;
import java.util.List;

/** Compares the results of loading one order on different pallets. */
final class Outcomes {

  private Outcomes() {}

  /** Returns more than 0 if the first leaves less value behind, or else costs less. */
  static int compare(Shipment one, Shipment other) {
    return one.isWorseThan(other) ? -1 : other.isWorseThan(one) ? 1 : 0;
  }

  /** Returns whether no other pallets could load better. */
  static boolean isBest(Shipment result) {
    Problem cargo = result.cargo();
    List<Vehicle> kinds = cargo.availableVehicles();
    double weight =
        cargo.items().stream().mapToDouble(item -> item.weight() * item.quantity()).sum();
    return result.left().isEmpty()
        && (result.form() == Shipment.Form.ONE_VEHICLE
            || (kinds.size() == 1
                && result.trips().size()
                    <= Math.max(1, Math.ceil(weight / kinds.get(0).container().maxWeight()))));
  }

  /**
   * Returns whether a change to earlier loads has found room for everything, with no further
   * vehicle.
   */
  static boolean settles(Shipment before, Shipment result) {
    return before.trips().stream().anyMatch(trip -> !trip.plan().placements().isEmpty())
        && result.left().isEmpty()
        && result.trips().size() <= before.trips().size();
  }
}
