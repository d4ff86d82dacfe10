package ccl.core;

import ccl.api.Item;
import ccl.api.Leftover;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Misfit;
import ccl.core.cargo.Packing.Packed;
import java.util.ArrayList;
import java.util.List;

/** Lists what a load leaves behind, and why. */
final class Leftovers {
  private Leftovers() {}

  /**
   * Returns an entry for each item that is not wholly placed.
   *
   * @param searched whether a search tried to place the boxes
   */
  static List<Leftover> of(List<Item> items, Hold hold, List<Packed> load, boolean searched) {
    int[] placed = new int[items.size()];
    double weight = 0;
    for (Packed box : load) {
      placed[box.item()]++;
      weight += items.get(box.item()).weight();
    }
    List<Leftover> left = new ArrayList<>();
    for (int i = 0; i < placed.length; i++) {
      Item item = items.get(i);
      if (placed[i] < item.quantity()) {
        left.add(new Leftover(item.id(), item.quantity() - placed[i], reason(item, hold, weight, searched)));
      }
    }
    return left;
  }

  private static String reason(Item item, Hold hold, double loaded, boolean searched) {
    Misfit misfit = Misfit.of(item, hold);
    if (misfit != null) {
      return misfit.reason();
    }
    if (!searched) {
      return "the cargo as a whole does not fit";
    }
    return loaded + item.weight() > hold.payload() ? "one more would pass the payload" : "no room was found that keeps the rules";
  }
}
