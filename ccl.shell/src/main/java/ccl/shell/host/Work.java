package ccl.shell.host;

import ccl.api.Problem;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.Order;
import ccl.runtime.edit.Editor;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The order in hand, and what has been planned for it. Immutable, so that undo can go back to one.
 *
 * @param answer a result that does not take the place of the order's trips, such as a check that
 *     failed
 * @param keepsLoads whether the next search starts from those trips, as it does after a change
 * @param vehicle the one of a fleet that commands are about, if the operator has chosen one
 */
public record Work(
    Order order,
    Origin origin,
    Optional<Shipment> answer,
    boolean keepsLoads,
    OptionalInt vehicle) {
  /** The file's name is no part of a complaint about an order that may have been changed since. */
  public Work {
    order = new Order(order.shipment(), "", order.isSheet());
  }

  /** Returns the work on an order that has just been read. */
  public static Work on(Order order, Origin origin) {
    return new Work(order, origin, Optional.empty(), false, OptionalInt.empty());
  }

  /** Returns the order with its trips and pallets. */
  public Shipment shipment() {
    return order.shipment();
  }

  /** Returns what is ordered. */
  public Problem problem() {
    return order.problem();
  }

  /** Returns the result for the order as it is now. */
  public Optional<Shipment> result() {
    return answer.or(() -> Optional.of(shipment()).filter(Shipment::isPlanned));
  }

  /** Returns whether some vehicle has a load, be it out of date. */
  public boolean hasLoads() {
    return shipment().trips().stream().anyMatch(trip -> !trip.plan().placements().isEmpty());
  }

  /** Returns whether some box is aboard or pinned. */
  public boolean hasFixedBoxes() {
    return shipment().trips().stream().anyMatch(trip -> !trip.fixed().isEmpty());
  }

  /** Returns whether those loads are the result for the order as it is now. */
  public boolean isCurrent() {
    return answer.isEmpty() && shipment().isPlanned();
  }

  /** Returns the chosen vehicle's trip, or the only one. */
  public Trip trip() {
    return Editor.trip(shipment(), vehicle);
  }

  /** Returns the work after a change. Loose boxes and pallets have no places in common to keep. */
  public Work changed(Shipment changed) {
    boolean alike = changed.order().pallet().isPresent() == problem().pallet().isPresent();
    return with(alike || changed.isPlanned() ? changed : changed.afresh(), true);
  }

  /** Returns the work after a search. One that loads nothing leaves the crew's plan as it is. */
  public Work solved(Shipment found) {
    boolean loadsNothing =
        found.form() == Shipment.Form.ONE_VEHICLE
            ? found.plan(1).placements().isEmpty()
            : found.form() == Shipment.Form.PALLETS && hasFixedBoxes();
    return loadsNothing
        ? answered(found)
        : with(found, keepsLoads && found.form() == shipment().form());
  }

  private Work with(Shipment next, boolean keeps) {
    boolean stays =
        next.fleet().isPresent()
            && next.trips().stream()
                .anyMatch(trip -> vehicle.equals(OptionalInt.of(trip.number())));
    return new Work(
        order.with(next), origin, Optional.empty(), keeps, stays ? vehicle : OptionalInt.empty());
  }

  /** Returns the work with a result that changes no trip. */
  public Work answered(Shipment found) {
    return new Work(order, origin, Optional.of(found), keepsLoads, vehicle);
  }

  /** Returns the work with the same result, and more known of its order. */
  public Work knowing(Order more) {
    return new Work(more, origin, answer, keepsLoads, vehicle);
  }

  /** Returns the work with another vehicle chosen, or none. */
  public Work choosing(OptionalInt chosen) {
    return new Work(order, origin, answer, keepsLoads, chosen);
  }
}
