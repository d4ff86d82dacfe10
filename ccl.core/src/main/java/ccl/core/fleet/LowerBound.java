package ccl.core.fleet;

import ccl.api.Item;
import ccl.core.cargo.Pose;
import ccl.core.proof.Proofs;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What no fleet that holds every box can be better than. */
final class LowerBound {
  /** A sum this near a whole number is that number. */
  private static final double ROUNDING = 1e-9;

  final int vehicles;
  final double cost;

  /** Further visits that stops too large for any vehicle need. */
  final int splits;

  LowerBound(Order order, ToDoubleFunction<VehicleLoader> price) {
    vehicles = whole(need(order, order.demand, loader -> 1));
    double cheapest = order.loaders.stream().mapToDouble(price).min().orElse(0);
    cost = Math.max(vehicles * cheapest, Math.floor(100 * need(order, order.demand, price)) / 100);
    splits =
        order.stops.size() == 1
            ? Integer.MAX_VALUE
            : order.stops.values().stream()
                .mapToInt(
                    items ->
                        Math.max(
                            0,
                            whole(
                                    items.stream()
                                        .mapToDouble(item -> order.demand[item] * order.sizes[item])
                                        .sum())
                                - 1))
                .sum();
  }

  boolean isMet(FleetLoad fleet) {
    return fleet.isDone() && fleet.cost() <= cost * (1 + ROUNDING);
  }

  private static int whole(double need) {
    return (int) Math.ceil(need - ROUNDING * need);
  }

  /**
   * Each box is charged as in the kind of vehicle where its volume, or its weight, comes cheapest.
   */
  private static double need(Order order, int[] counts, ToDoubleFunction<VehicleLoader> price) {
    double byVolume = 0;
    double byWeight = 0;
    for (int i = 0; i < counts.length; i++) {
      int index = i;
      Item item = order.items.get(i);
      List<VehicleLoader> takers =
          order.loaders.stream().filter(loader -> loader.takes(index)).toList();
      double volume = Pose.allowedBy(item).get(0).volume() * item.shareOfBox();
      byVolume +=
          counts[i]
              * takers.stream()
                  .mapToDouble(
                      loader ->
                          price.applyAsDouble(loader)
                              * Math.min(1, volume / loader.all.hold.room()))
                  .min()
                  .orElse(0);
      byWeight +=
          item.weight() == 0
              ? 0
              : counts[i]
                  * takers.stream()
                      .mapToDouble(
                          loader ->
                              price.applyAsDouble(loader)
                                  * item.weight()
                                  / loader.all.hold.payload())
                      .min()
                      .orElse(0);
    }
    double need = Math.max(byVolume, byWeight);
    if (order.loaders.size() == 1 && need > 0 && !order.loaders.get(0).all.hasCylinders()) {
      VehicleLoader loader = order.loaders.get(0);
      need =
          Math.max(
              need,
              price.applyAsDouble(loader)
                  * Proofs.leastContainers(
                      loader.all.part(counts, null), loader.pool.rules(0).guarantees()));
    }
    return need;
  }
}
