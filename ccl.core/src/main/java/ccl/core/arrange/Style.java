package ccl.core.arrange;

import ccl.core.flat.FastRandom;
import java.util.EnumMap;

/**
 * How one refill goes about it, apart from the costs. Each weight is drawn from a range, and those
 * of a place are in the unit of a cost.
 */
final class Style {
  /** The weights, with ranges that were tuned together by the cost of generated orders. */
  enum Weight {
    /** What the container's whole length costs. */
    DEPTH(0.5, 3.5),
    /** What its whole height costs. */
    HEIGHT(-0.3, 1.3),
    /** What its whole width costs, from the left. */
    SIDE(-0.15, 0.15),
    /** What a block earns that touches something all round. */
    CONTACT(0.2, 1.3),
    /** What a block earns for the logarithm of its boxes. */
    IN_BLOCKS(0, 0.25),
    /** What the preferences' cost counts for. */
    CARE(0.7, 3),

    // Within a stop, dense, wide and tall boxes go first.
    DENSE(0, 1),
    WIDE(0, 1),
    TALL(0, 1),
    DISORDER(0, 1);

    private final double low;
    private final double high;

    Weight(double low, double high) {
      this.low = low;
      this.high = high;
    }
  }

  private final EnumMap<Weight, Float> weights = new EnumMap<>(Weight.class);

  void draw(FastRandom random) {
    for (Weight weight : Weight.values()) {
      weights.put(weight, random.between(weight.low, weight.high));
    }
  }

  float of(Weight weight) {
    return weights.getOrDefault(weight, 0f);
  }
}
