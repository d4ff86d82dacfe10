package ccl.pallets;

import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.shipment.Shipment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the results of loading one order on different pallets. */
final class Outcomes {
  /** Sums that differ by less than this share are the same. */
  private static final double NOISE = 1e-9;

  private Outcomes() {}

  /**
   * Returns more than 0 if the first leaves less value behind, the most urgent first, or else costs
   * less.
   */
  static int compare(Shipment one, Shipment other) {
    if (one.left().isEmpty() != other.left().isEmpty()) {
      return one.left().isEmpty() ? 1 : -1;
    }
    Map<Integer, Double> first = valueLeft(one);
    Map<Integer, Double> second = valueLeft(other);
    int byLeft =
        Stream.concat(first.keySet().stream(), second.keySet().stream())
            .sorted()
            .mapToInt(
                priority ->
                    less(first.getOrDefault(priority, 0.0), second.getOrDefault(priority, 0.0)))
            .filter(sign -> sign != 0)
            .findFirst()
            .orElse(0);
    return byLeft != 0 ? byLeft : less(cost(one), cost(other));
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

  private static double cost(Shipment result) {
    return result
        .fleet()
        .map(fleet -> fleet.cost().orElse(fleet.distance().orElse(fleet.plans().size())))
        .orElse(0.0);
  }

  /** Returns it by priority. */
  private static Map<Integer, Double> valueLeft(Shipment result) {
    Map<String, Integer> left = new HashMap<>();
    result.left().forEach(entry -> left.merge(entry.item(), entry.quantity(), Integer::sum));
    return result.cargo().items().stream()
        .collect(
            Collectors.toMap(
                item -> item.priority().orElse(Integer.MAX_VALUE),
                item -> left.getOrDefault(item.id(), 0) * item.value().orElse(item.volume()),
                Double::sum));
  }

  /** Returns 1 if the first is less, -1 if it is more, and else 0. */
  private static int less(double one, double other) {
    return Math.abs(one - other) <= NOISE * Math.max(one, other) ? 0 : Double.compare(other, one);
  }
}
