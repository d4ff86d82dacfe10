package ccl.core;

import ccl.api.Item;
import ccl.api.Leftover;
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
  static List<Leftover> of(
      List<Item> items, Hold hold, List<Placement> load, boolean searched, boolean wholeStops) {
    Map<String, Integer> placed = new HashMap<>();
    load.forEach(box -> placed.merge(box.item(), 1, Integer::sum));
    double weight = 0;
    Map<Integer, Double> stopWeights = new HashMap<>();
    for (Item item : items) {
      stopWeights.merge(item.stop(), item.quantity() * item.weight(), Double::sum);
      weight += placed.getOrDefault(item.id(), 0) * item.weight();
    }
    List<Leftover> left = new ArrayList<>();
    for (Item item : items) {
      int missing = item.quantity() - placed.getOrDefault(item.id(), 0);
      if (missing > 0) {
        Misfit misfit = Misfit.of(item, hold);
        double more = wholeStops ? stopWeights.getOrDefault(item.stop(), 0.0) : item.weight();
        left.add(
            new Leftover(
                item.id(),
                missing,
                misfit != null
                    ? misfit.reason()
                    : reason(searched, wholeStops, weight + more > hold.payload())));
      }
    }
    return left;
  }

  private static String reason(boolean searched, boolean wholeStops, boolean tooHeavy) {
    if (!searched) {
      return "the cargo as a whole does not fit";
    }
    if (wholeStops) {
      return tooHeavy
          ? "the whole of its stop would pass the payload"
          : "no room was found for the whole of its stop";
    }
    return tooHeavy ? "one more would pass the payload" : "no room was found that keeps the rules";
  }
}
