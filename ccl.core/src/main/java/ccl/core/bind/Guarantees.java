package ccl.core.bind;

import ccl.api.rule.Direction;
import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import ccl.api.rule.Region;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The hints of all active rules together: what is true of every valid load. */
public final class Guarantees {
  private static final long MILLION = 1_000_000;

  private record Hint<T>(BoundRule rule, T test) {}

  private double support;
  private Set<Direction> openSides = Set.of();
  private Blocking blocking = Blocking.NONE;
  private boolean wholeLoad;
  private boolean wholeStops;
  private boolean sayAll = true;
  private double maxWeight = Double.POSITIVE_INFINITY;
  private final List<Hint<Hints.Stacking>> stacking = new ArrayList<>();
  private final List<Hint<IntPredicate>> columns = new ArrayList<>();

  private final List<Hint<IntFunction<List<Region>>>> regions = new ArrayList<>();
  private final List<Hint<Hints.Gaps>> gaps = new ArrayList<>();

  Guarantees() {}

  void add(BoundRule rule) {
    Hints hints = rule.hints();
    maxWeight = Math.min(maxWeight, hints.maxWeight());
    wholeStops |= hints.isWholeStops();
    sayAll &=
        hints.isSufficient()
            && !hints.isWholeLoad()
            && Blocking.of(hints.openSides()) != Blocking.FROM_ABOVE;
    support = Math.max(support, hints.support());
    wholeLoad |= hints.isWholeLoad();
    // Two sets of sides cannot be intersected, as a box may be free to one side for each rule.
    Set<Direction> sides = hints.openSides();
    if (!sides.isEmpty() && (openSides.isEmpty() || sides.size() < openSides.size())) {
      openSides = sides;
      blocking = Blocking.of(sides);
    }
    hints.stacking().ifPresent(test -> stacking.add(new Hint<>(rule, test)));
    hints.columns().ifPresent(test -> columns.add(new Hint<>(rule, test)));
    hints.keepOut().ifPresent(test -> regions.add(new Hint<>(rule, test)));
    hints.gaps().ifPresent(test -> gaps.add(new Hint<>(rule, test)));
  }

  /** Returns the share of every base that is in contact; 0 if boxes may float. */
  public double support() {
    return support;
  }

  /** Returns the least area of a base that is in contact, exactly. */
  public long leastContact(long base) {
    return leastContact(support, base);
  }

  /** Returns the least area that is a share of a base, where the share is read as a decimal. */
  public static long leastContact(double support, long base) {
    long millionths = Math.round(support * MILLION);
    if (millionths / (double) MILLION == support && base < Long.MAX_VALUE / MILLION - 1) {
      return (base * millionths + MILLION - 1) / MILLION;
    }
    return support * base < 0.5
        ? 1
        : BigDecimal.valueOf(support)
            .multiply(BigDecimal.valueOf(base))
            .setScale(0, RoundingMode.CEILING)
            .longValue();
  }

  /** Returns the sides through which boxes leave; empty if the order of stops does not matter. */
  public Set<Direction> openSides() {
    return openSides;
  }

  /** Returns who may be in whose way. */
  public Blocking blocking() {
    return blocking;
  }

  /** Returns whether some rule judges the load as a whole. */
  public boolean wholeLoad() {
    return wholeLoad;
  }

  /** Returns whether some rule limits which item may rest on which. */
  public boolean limitsStacking() {
    return !stacking.isEmpty();
  }

  /** Returns false if no box of the item {@code over} ever rests on one of {@code under}. */
  public boolean mayCarry(int under, int over) {
    for (Hint<Hints.Stacking> hint : stacking) {
      if (!hint.rule.call(() -> hint.test.mayCarry(under, over))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether an item carries only a box of its own footprint, corner to corner. */
  public boolean isColumn(int item) {
    for (Hint<IntPredicate> hint : columns) {
      if (hint.rule.call(() -> hint.test.test(item))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether some rule keeps items out of regions. */
  public boolean hasRegions() {
    return !regions.isEmpty();
  }

  /** Returns the regions that no box of an item reaches into. */
  public List<Region> keepOut(int item) {
    List<Region> all = new ArrayList<>();
    for (Hint<IntFunction<List<Region>>> hint : regions) {
      all.addAll(hint.rule.call(() -> List.copyOf(hint.test.apply(item))));
    }
    return all;
  }

  /** Returns whether some rule asks for gaps between boxes. */
  public boolean hasGaps() {
    return !gaps.isEmpty();
  }

  /** Returns each gap that boxes of two items keep. */
  public List<Gap> gaps(int item, int other) {
    List<Gap> all = new ArrayList<>(gaps.size());
    for (Hint<Hints.Gaps> hint : gaps) {
      all.add(
          hint.rule.call(
              () ->
                  Objects.requireNonNull(
                      hint.test.between(item, other), "the hint gaps gave null")));
    }
    return all;
  }

  /** Returns whether each stop is loaded whole or not at all. */
  public boolean wholeStops() {
    return wholeStops;
  }

  /** Returns the most that a load weighs by the rules. */
  public double maxWeight() {
    return maxWeight;
  }

  /** Returns whether a complete load that keeps these hints keeps every rule. */
  public boolean sayAll() {
    return sayAll;
  }
}
