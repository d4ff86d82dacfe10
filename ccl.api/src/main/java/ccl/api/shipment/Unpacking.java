package ccl.api.shipment;

import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Leftover;
import ccl.api.Problem;
import ccl.api.pallets.BuiltPallet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Goes back from cargo that is on pallets to the order of its boxes. */
final class Unpacking {
  /**
   * The rules that a vehicle gets so that no pallet is crushed, whether or not the order has them.
   */
  private static final List<String> PROTECTING = List.of("load-bearing", "fragility", "floor-only");

  private Unpacking() {}

  /**
   * Returns the order from which pallets were built, with the vehicles and the rules of their
   * cargo.
   */
  static Problem order(Problem cargo, Fleet pallets) {
    Problem boxes = BuiltPallet.among(pallets, cargo).problem().orElseThrow();
    Problem.Builder order = cargo.toBuilder().items(boxes.items()).clearRules();
    cargo.removedRules().forEach(order::withoutRule);
    cargo
        .rules()
        .forEach(
            (name, settings) -> {
              if (!PROTECTING.contains(name) || boxes.rules().containsKey(name)) {
                order.rule(name, settings);
              }
            });
    boxes.pallet().ifPresent(order::pallet);
    return order.build();
  }

  /** Returns whether an order's items are, in part, built pallets. */
  static boolean namesAny(Problem order, Fleet pallets) {
    Set<String> names = names(pallets);
    return order.items().stream().anyMatch(item -> names.contains(item.id()));
  }

  /** Warns of each pallet that has become a loose box. */
  static List<Finding> lost(Fleet before, Fleet after) {
    Set<String> names = names(before);
    return after.left().stream()
        .map(Leftover::item)
        .filter(names::contains)
        .map(
            name ->
                Finding.of(
                        Finding.Kind.WARNING,
                        "pallet-changed",
                        "\""
                            + name
                            + "\" no longer has the size, the weight or the stop that it was built"
                            + " with, so this plan no longer holds how it is built. To keep that,"
                            + " change its boxes in their own order.")
                    .with(Map.of("item", name)))
        .toList();
  }

  private static Set<String> names(Fleet pallets) {
    return pallets.plans().stream().map(plan -> plan.problem().name()).collect(Collectors.toSet());
  }
}
