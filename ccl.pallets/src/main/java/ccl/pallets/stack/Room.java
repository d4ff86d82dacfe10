package ccl.pallets.stack;

import ccl.api.Numbers;
import ccl.api.Pallet;
import ccl.pallets.layer.Rectangle;

/**
 * The room on one pallet, which a vehicle may make less than the pallet allows.
 *
 * @param deck within the pallet's load space
 */
record Room(Rectangle deck, int height, double maxWeight) {
  static Room on(Pallet pallet) {
    int overhang = Numbers.toTicks(pallet.overhang());
    return new Room(
        new Rectangle(
            overhang, overhang, Numbers.toTicks(pallet.length()), Numbers.toTicks(pallet.width())),
        Numbers.toTicks(pallet.height()),
        pallet.maxWeight());
  }

  int overhang() {
    return deck.x();
  }

  /** Returns the share of it that cargo takes by volume, over the deck alone. */
  double byVolume(double volume) {
    return volume / (double) deck.area() / height;
  }

  /** Returns the share of it that cargo takes by weight. */
  double byWeight(double weight) {
    return weight == 0 ? 0 : weight / maxWeight;
  }

  /** Returns how many cartons it takes by weight, beside some weight that is there. */
  int takes(Article article, double weight) {
    return article.item.weight() == 0
        ? Integer.MAX_VALUE
        : (int) ((maxWeight * (1 + 1e-12) - weight) / article.item.weight());
  }
}
