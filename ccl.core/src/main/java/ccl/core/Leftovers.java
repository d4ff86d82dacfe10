package ccl.core;

import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Misfit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists what a load leaves behind, and why. */
final class Leftovers {
  private Leftovers() {}

  /**
   * Returns an entry for each item that is not wholly placed.
   *
   * @param searched whether a search tried to place the boxes
   * @param wholeStops whether stops were left whole
   */
  static List<Finding> of(
      List<Item> items, Hold hold, List<Placement> load, boolean searched, boolean wholeStops) {
    Map<String, Integer> placed = new HashMap<>();
    load.forEach(box -> placed.merge(box.item(), 1, Integer::sum));
    double weight = 0;
    Map<Integer, Double> stopWeights = new HashMap<>();
    for (Item item : items) {
      stopWeights.merge(item.stop(), item.quantity() * item.weight(), Double::sum);
      weight += placed.getOrDefault(item.id(), 0) * item.weight();
    }
    List<Finding> left = new ArrayList<>();
    for (Item item : items) {
      int missing = item.quantity() - placed.getOrDefault(item.id(), 0);
      if (missing > 0) {
        Misfit misfit = Misfit.of(item, hold);
        double more = wholeStops ? stopWeights.getOrDefault(item.stop(), 0.0) : item.weight();
        left.add(
            misfit != null
                ? misfit.left(item, missing)
                : reason(
                        searched, wholeStops, !item.set().isEmpty(), weight + more > hold.payload())
                    .with(Map.of("item", item.id(), "quantity", missing)));
      }
    }
    return left;
  }

  private static Finding reason(
      boolean searched, boolean wholeStops, boolean inSet, boolean tooHeavy) {
    if (!searched) {
      return left("not-searched", "the cargo as a whole does not fit");
    }
    if (wholeStops) {
      return tooHeavy
          ? left("stop-over-payload", "the whole of its stop would pass the payload")
          : left("no-room-for-stop", "no room was found for the whole of its stop");
    }
    if (inSet && !tooHeavy) {
      return left("no-room-for-set", "no room was found for one more whole set");
    }
    return tooHeavy
        ? left("over-payload", "one more would pass the payload")
        : left("no-room", "no room was found that keeps the rules");
  }

  private static Finding left(String code, String text) {
    return Finding.of(Finding.Kind.LEFT, code, text);
  }
}
