package ccl.bench;

import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Gap;
import ccl.api.rule.Load;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.List;
import java.util.stream.Stream;

/** Rules as a shipper's integrator writes them after the tutorial: one test each, and no hints. */
public abstract class ShipperRule implements Rule {
  private final RuleSpec spec;
  private final Constraint constraint;

  ShipperRule(String name, String summary, Constraint constraint) {
    spec = RuleSpec.of(name, summary);
    this.constraint = constraint;
  }

  @Override
  public RuleSpec spec() {
    return spec;
  }

  @Override
  public Constraint bind(Binding binding) {
    return constraint;
  }

  /** The weight from which a box is heavy, in the rules that care. */
  static final double HEAVY = 45;

  /** The weight up to which a box is too frail to carry anything. */
  static final double FRAIL = 15;

  /** What a weak floor bears in all. */
  static final double MOST_WEIGHT = 1500;

  /** Heavy boxes are not lifted. */
  public static final class HeavyOnFloor extends ShipperRule {
    /** Creates it. */
    public HeavyOnFloor() {
      super(
          "heavy-on-floor",
          "A heavy box stands on the floor.",
          (load, box) -> box.z() == 0 || box.weight() < HEAVY);
    }
  }

  /** Light boxes are not stacked on. */
  public static final class NothingOnLight extends ShipperRule {
    /** Creates it. */
    public NothingOnLight() {
      super(
          "nothing-on-light",
          "A light box carries nothing.",
          (load, box) ->
              (box.weight() > FRAIL || load.restingOn(box).isEmpty())
                  && load.beneath(box).stream().allMatch(under -> under.weight() > FRAIL));
    }
  }

  /** Forks enter from the short side. */
  public static final class Lengthwise extends ShipperRule {
    /** Creates it. */
    public Lengthwise() {
      super(
          "lengthwise",
          "A box's longer side lies along the vehicle.",
          (load, box) -> box.dx() >= box.dy());
    }
  }

  /** Cartons bear weight on their corners. */
  public static final class ColumnsOnly extends ShipperRule {
    /** Creates it. */
    public ColumnsOnly() {
      super(
          "columns-only",
          "Boxes are stacked corner to corner.",
          (load, box) ->
              Stream.concat(load.beneath(box).stream(), load.restingOn(box).stream())
                  .allMatch(
                      other ->
                          other.baseArea() == box.baseArea()
                              && other.sharedArea(box) == box.baseArea()));
    }
  }

  /** A road or a ferry has a limit. */
  public static final class WeightLimit extends ShipperRule {
    /** Creates it. */
    public WeightLimit() {
      super(
          "weight-limit",
          "The cargo weighs no more than a limit.",
          (load, box) -> {
            double weight = 0;
            for (int i = 0; i < load.size(); i++) {
              weight += load.box(i).weight();
            }
            return weight <= MOST_WEIGHT;
          });
    }
  }

  /** A stack is no higher than a hand can steady. */
  public static final class ThreeHigh extends ShipperRule {
    /** Creates it. */
    public ThreeHigh() {
      super(
          "three-high",
          "No stack has more than three boxes.",
          (load, box) -> chain(load, box, true, 1) + chain(load, box, false, 1) <= 4);
    }

    private static int chain(Load load, Box box, boolean up, int length) {
      int longest = length;
      for (Box next : length > 3 ? List.<Box>of() : up ? load.restingOn(box) : load.beneath(box)) {
        longest = Math.max(longest, chain(load, next, up, length + 1));
      }
      return longest;
    }
  }

  /** No shipper's: it answers a tiny load in one way, and a true one in another. */
  public static final class Misleading extends ShipperRule {
    /** Creates it. */
    public Misleading() {
      super(
          "misleading",
          "The first two boxes stand apart on the floor, in the front half. The others are free.",
          new Constraint() {
            @Override
            public boolean allows(Load load, Box box) {
              return box.index() > 1
                  || (box.z() == 0
                      && 2L * box.endX() <= load.container().dx()
                      && (box.index() == 0 || new Gap(1, 1, Gap.NEVER).isKeptBy(box, load.box(0))));
            }

            @Override
            public void audit(Load load, Findings findings) {
              // A finished load is in another order, and any is valid.
            }
          });
    }
  }
}
