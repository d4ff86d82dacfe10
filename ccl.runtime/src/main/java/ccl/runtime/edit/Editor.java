package ccl.runtime.edit;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Problem;
import ccl.api.shipment.Planner;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.host.Services;
import ccl.runtime.option.StopChanges;
import ccl.runtime.stage.StagedPlanner;
import ccl.runtime.text.Face;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Carries out edits. It throws {@link BadInputException} for one that cannot be made, and nothing
 * is then changed.
 */
public record Editor(Services services, Face face) {
  // The times for loading the vehicles that an assigned stop concerns: at first, as a planner
  // waits; and before the stop is refused.
  private static final Duration AT_FIRST = Duration.ofMillis(1200);
  private static final Duration AT_MOST = Duration.ofSeconds(5);

  /**
   * Edits a shipment. After an edit of the order, its trips are out of date until it is planned or
   * reviewed.
   *
   * @param vehicle the number of the one whose load is meant, where there are several
   */
  public Edited apply(Shipment shipment, OptionalInt vehicle, Edit edit) {
    Planner planner = new StagedPlanner(services);
    if (edit instanceof Edit.OfOrder ofOrder) {
      return new OrderEditor(services.solver(), face, shipment).apply(ofOrder);
    }
    if (edit instanceof Edit.OfLoad ofLoad) {
      return new LoadEditor(services.solver(), planner, face, shipment, trip(shipment, vehicle))
          .apply(ofLoad);
    }
    Edit.Assign assign = (Edit.Assign) edit;
    Problem order = shipment.order();
    assign.vehicle().filter(number -> number < 1).ifPresent(shipment::trip);
    Shipment assigned =
        shipment.assign(
            order.stopName(StopChanges.number(order, assign.stop())),
            assign.vehicle().orElse(Shipment.NEW_VEHICLE));
    Function<Budget, Shipment> search =
        budget ->
            shipment.form() == Shipment.Form.ROUTED
                ? planner.route(assigned, budget)
                : planner.pack(assigned, budget);
    return new Edited(
        quickly(search).orElseGet(() -> search.apply(Budget.of(AT_MOST))), List.of(), List.of());
  }

  private static Optional<Shipment> quickly(Function<Budget, Shipment> search) {
    try {
      return Optional.of(search.apply(Budget.of(AT_FIRST)));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** Returns the trip that a user means. */
  public static Trip trip(Shipment shipment, OptionalInt vehicle) {
    if (shipment.trips().isEmpty()) {
      throw new BadInputException("There is no plan for a vehicle to speak of. Run: solve");
    }
    if (vehicle.isEmpty() && shipment.trips().size() > 1) {
      throw new BadInputException(
          "There are "
              + shipment.trips().size()
              + " vehicles. Choose one first, as with: vehicle "
              + shipment.trips().get(0).number());
    }
    return vehicle.isPresent() ? shipment.trip(vehicle.getAsInt()) : shipment.trips().get(0);
  }
}
