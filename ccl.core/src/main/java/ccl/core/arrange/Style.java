package ccl.core.arrange;

import ccl.core.flat.FastRandom;
import java.util.EnumMap;
import java.util.List;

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
    /** The share of the length over which a paced load is spread. */
    SPAN(0.6, 1.05),
    /** What it costs a paced load to run ahead by the whole length. */
    AHEAD(0.5, 6),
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

  private final EnumMap<Weight, Float> weights;

  private Style(EnumMap<Weight, Float> weights) {
    this.weights = weights;
  }

  static Style draw(FastRandom random) {
    return new Style(new EnumMap<>(Weight.class)).vary(random, 1);
  }

  float of(Weight weight) {
    return weights.getOrDefault(weight, 0f);
  }

  /** Returns a style that has about a share of this one's weights drawn anew. */
  Style vary(FastRandom random, double share) {
    Style varied = new Style(weights.clone());
    for (Weight weight : Weight.values()) {
      if (weight == Weight.SIDE || random.chance(share)) {
        varied.weights.put(weight, random.between(weight.low, weight.high));
      }
    }
    return varied;
  }

  /** Returns the same style, with only a share of its liberty to spend room. */
  Style tightened(float slack) {
    Style tight = new Style(weights.clone());
    for (Weight weight : List.of(Weight.HEIGHT, Weight.SPAN, Weight.CARE)) {
      tight.weights.put(weight, of(weight) * slack);
    }
    tight.weights.put(Weight.CONTACT, of(Weight.CONTACT) / slack);
    return tight;
  }
}
