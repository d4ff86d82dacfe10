package ccl.runtime;

import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.pallets.BuiltPallet;
import ccl.api.shipment.Shipment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Tells the built pallets among a vehicle's items from its loose boxes, and counts their cartons.
 */
public final class Cargo {
  /** So many pallets, with the cartons on them, and so many boxes on none. */
  public record Count(int pallets, int cartons, int loose) {}

  private final Map<String, Map<String, Integer>> contents = new LinkedHashMap<>();

  /** Takes the pallets that were built. With none, every box is loose. */
  public Cargo(Optional<Fleet> pallets) {
    pallets
        .map(BuiltPallet::in)
        .orElse(List.of())
        .forEach(kind -> contents.put(kind.name(), kind.contents()));
  }

  /**
   * Returns what a result leaves, but for what was never meant for a pallet where no vehicle is
   * loaded.
   */
  public static List<Leftover> unplaced(Shipment result) {
    if (result.form() != Shipment.Form.PALLETS) {
      return result.left();
    }
    Set<String> asIs =
        result.order().items().stream()
            .filter(Item::travelsAsIs)
            .map(Item::id)
            .collect(Collectors.toSet());
    return result.left().stream().filter(left -> !asIs.contains(left.item())).toList();
  }

  /** Returns whether any pallet was built. */
  public boolean hasPallets() {
    return !contents.isEmpty();
  }

  /** Returns whether an item is a built pallet. */
  public boolean isPallet(String item) {
    return contents.containsKey(item);
  }

  /** Counts what is placed. */
  public Count placed(List<Placement> boxes) {
    return count(boxes, Placement::item, box -> 1);
  }

  /** Counts what is ordered. */
  public Count ordered(List<Item> items) {
    return count(items, Item::id, Item::quantity);
  }

  /** Counts what is left behind. */
  public Count left(List<Leftover> left) {
    return count(left, Leftover::item, Leftover::quantity);
  }

  /** Returns the cartons on the pallets that are left behind, by item. */
  public Map<String, Integer> cartonsLeft(List<Leftover> left) {
    Map<String, Integer> cartons = new LinkedHashMap<>();
    for (Leftover entry : left) {
      contents
          .getOrDefault(entry.item(), Map.of())
          .forEach((id, each) -> cartons.merge(id, each * entry.quantity(), Integer::sum));
    }
    return cartons;
  }

  private <T> Count count(
      List<T> entries, Function<T, String> item, Function<T, Integer> quantity) {
    int pallets = 0;
    int cartons = 0;
    int loose = 0;
    for (T entry : entries) {
      Map<String, Integer> held = contents.get(item.apply(entry));
      int many = quantity.apply(entry);
      if (held == null) {
        loose += many;
      } else {
        pallets += many;
        cartons += many * held.values().stream().mapToInt(Integer::intValue).sum();
      }
    }
    return new Count(pallets, cartons, loose);
  }
}
