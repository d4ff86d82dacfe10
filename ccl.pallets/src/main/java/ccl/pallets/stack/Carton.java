package ccl.pallets.stack;

import static ccl.api.Numbers.fromTicks;

import ccl.api.Placement;
import ccl.pallets.layer.Rectangle;

/** One box in its place on a pallet. */
record Carton(Article article, Rectangle base, int z, int dz) {
  int top() {
    return z + dz;
  }

  double weight() {
    return article.item.weight();
  }

  Placement placement() {
    return new Placement(
        article.item.id(),
        fromTicks(base.x()),
        fromTicks(base.y()),
        fromTicks(z),
        fromTicks(base.dx()),
        fromTicks(base.dy()),
        fromTicks(dz));
  }
}
