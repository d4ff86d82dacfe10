package ccl.api.shipment;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One step of planning, such as building pallets, routing or loading. It knows of no other step.
 */
@ConsumerType
public interface Stage {
  /** Plans a shipment's {@link Shipment#cargo()}, and keeps what it can of its trips. */
  Shipment run(Shipment shipment, Budget budget);

  /**
   * Returns the load spaces that it may use for an order, so that a stage before it can suit them.
   */
  default List<Container> loadSpaces(Problem order) {
    List<Container> spaces =
        order.vehicles().stream().filter(kind -> kind.count() > 0).map(Vehicle::container).toList();
    return spaces.isEmpty() ? List.of(order.container()) : spaces;
  }

  /** Returns whether more time could better one of its results. */
  default boolean improvesWithTime(Shipment result) {
    return true;
  }

  /** Returns the stage that loads as much as it can into the order's container. */
  static Stage solve(Solver solver) {
    return new OneVehicle(solver, false);
  }

  /** Returns the stage that answers whether everything fits the order's container. */
  static Stage check(Solver solver) {
    return new OneVehicle(solver, true);
  }
}
