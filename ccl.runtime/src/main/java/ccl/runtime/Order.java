package ccl.runtime;

import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.io.Exporter;
import ccl.api.routing.RoutingProblem;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A shipment, with what is known of where its order came from.
 *
 * @param name what goes before a complaint about it; empty for nothing
 * @param isSheet whether its format names no container, so that a bare size is in centimetres
 */
public record Order(Shipment shipment, String name, boolean isSheet) implements Content {
  /** Returns what is ordered. */
  public Problem problem() {
    return shipment.order();
  }

  /** Returns the same order with another shipment. */
  public Order with(Shipment changed) {
    return new Order(changed, name, isSheet);
  }

  /**
   * Returns what is ordered, with the boxes that are aboard or pinned if an order can hold them:
   * loose ones, in one vehicle.
   */
  public Problem withFixedBoxes() {
    return fixedIn(problem());
  }

  /**
   * Does as {@link #withFixedBoxes()} for some order of the shipment's, be it of boxes or of built
   * pallets.
   */
  Problem fixedIn(Problem problem) {
    if (shipment.trips().size() != 1) {
      return problem;
    }
    Trip trip = shipment.trips().get(0);
    Set<String> ids = problem.items().stream().map(Item::id).collect(Collectors.toSet());
    return trip.fixed().stream().allMatch(box -> ids.contains(box.item()))
        ? trip.fixIn(problem)
        : problem;
  }

  @Override
  public void write(Exporter exporter, OutputStream out) throws IOException {
    Problem problem = withFixedBoxes();
    Optional<RoutingProblem> places =
        shipment
            .places()
            .filter(
                known -> problem.route().stream().allMatch(stop -> known.place(stop).isPresent()));
    if (places.isPresent()) {
      exporter.write(places.get().forStops(problem), out);
    } else {
      exporter.write(problem, out);
    }
  }
}
