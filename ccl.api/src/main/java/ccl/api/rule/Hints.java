package ccl.api.rule;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What is true of every load that a constraint accepts. The search skips places that break a hint,
 * and proofs rest on hints, so each must be a guarantee. Immutable: each method that adds a hint
 * returns a changed copy.
 */
public final class Hints {
  /** Guarantees nothing. */
  public static final Hints NONE = new Hints(new Values());

  private static final Set<Direction> WALLS =
      EnumSet.of(Direction.REAR, Direction.LEFT, Direction.RIGHT);

  /** A test on two items, each given by its position in the problem's items. */
  @ConsumerType
  @FunctionalInterface
  public interface Stacking {
    /** Returns false if no box of the item {@code over} ever rests on a box of {@code under}. */
    boolean mayCarry(int under, int over);
  }

  /** The gaps between items, each given by its position in the problem's items. */
  @ConsumerType
  @FunctionalInterface
  public interface Gaps {
    /** Returns the gap between a box of one item and another box, the same both ways round. */
    Gap between(int item, int other);
  }

  private final Values values;

  /** Changed only on a fresh copy, before a final field publishes it. */
  private static final class Values {
    double support;
    Set<Direction> openSides = Set.of();
    @Nullable Stacking stacking;
    @Nullable IntPredicate columns;
    @Nullable IntFunction<List<Region>> keepOut;
    @Nullable Gaps gaps;
    double maxWeight = Double.POSITIVE_INFINITY;
    boolean wholeLoad;
    boolean wholeStops;
    boolean sufficient;
  }

  private Hints(Values values) {
    this.values = values;
  }

  /** Returns the share of each base that is in contact; 0 if boxes may float. */
  public double support() {
    return values.support;
  }

  /**
   * Guarantees that at least this share, read as a decimal, of every base off the floor is in
   * contact. {@link Double#MIN_VALUE} says only that nothing floats.
   */
  public Hints support(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("The support is " + share + ", not a share from 0 to 1.");
    }
    return change(v -> v.support = share);
  }

  /** Returns the sides through which boxes leave; empty if the rule is not about unloading. */
  public Set<Direction> openSides() {
    return values.openSides;
  }

  /**
   * Guarantees that no box has a box for a later stop in line above it, and that toward at least
   * one of these sides it has none either. Plans then list later stops first, in an order in which
   * each box can be brought in through such a side.
   *
   * @param sides any of rear, left and right; or up alone, for a crane
   */
  public Hints openSides(Set<Direction> sides) {
    if (!WALLS.containsAll(sides) && !sides.equals(Set.of(Direction.UP))) {
      throw new IllegalArgumentException(
          "Only " + WALLS + " can be open, or UP alone, not " + sides + ".");
    }
    return change(v -> v.openSides = Set.copyOf(sides));
  }

  /** Returns which items may rest on which, if the rule limits that. */
  public Optional<Stacking> stacking() {
    return Optional.ofNullable(values.stacking);
  }

  /** Guarantees that a box rests on another only where this thread-safe test allows it. */
  public Hints stacking(Stacking stacking) {
    return change(v -> v.stacking = stacking);
  }

  /** Returns which items stack only in columns, if any do. */
  public Optional<IntPredicate> columns() {
    return Optional.ofNullable(values.columns);
  }

  /**
   * Guarantees that these items carry only a box of their own footprint, corner to corner.
   *
   * @param items a thread-safe test on a position in the problem's items
   */
  public Hints columns(IntPredicate items) {
    return change(v -> v.columns = items);
  }

  /** Returns the regions that each item stays out of, if the rule limits where it may be. */
  public Optional<IntFunction<List<Region>>> keepOut() {
    return Optional.ofNullable(values.keepOut);
  }

  /**
   * Guarantees that no box reaches into any of its item's regions. It may use all the rest.
   *
   * @param regions a thread-safe function of a position in the problem's items
   */
  public Hints keepOut(IntFunction<List<Region>> regions) {
    return change(v -> v.keepOut = regions);
  }

  /** Returns the gaps between boxes, if the rule asks for any. */
  public Optional<Gaps> gaps() {
    return Optional.ofNullable(values.gaps);
  }

  /** Guarantees that any two boxes keep the gap that this thread-safe function gives. */
  public Hints gaps(Gaps gaps) {
    return change(v -> v.gaps = gaps);
  }

  /** Returns the most that a load weighs, which is infinite unless the rule limits it. */
  public double maxWeight() {
    return values.maxWeight;
  }

  /** Guarantees that no load weighs more than this. */
  public Hints maxWeight(double weight) {
    if (!(weight >= 0)) {
      throw new IllegalArgumentException("The weight is " + weight + ", not 0 or more.");
    }
    return change(v -> v.maxWeight = weight);
  }

  /** Returns whether {@link Constraint#excess} must be asked about finished loads. */
  public boolean isWholeLoad() {
    return values.wholeLoad;
  }

  /** Says that the rule is about the whole load, and that {@link Constraint#excess} measures it. */
  public Hints wholeLoad() {
    return change(v -> v.wholeLoad = true);
  }

  /** Returns whether each stop is loaded whole or not at all. */
  public boolean isWholeStops() {
    return values.wholeStops;
  }

  /** Guarantees that a finished load has all of a stop's boxes or none. */
  public Hints wholeStops() {
    return change(v -> v.wholeStops = true);
  }

  /** Returns whether the other hints say all that {@link Constraint#allows} would. */
  public boolean isSufficient() {
    return values.sufficient;
  }

  /** Says that every box that keeps these hints is allowed, so that the search need not ask. */
  public Hints sufficient() {
    return change(v -> v.sufficient = true);
  }

  private Hints change(Consumer<Values> change) {
    Values copy = new Values();
    copy.support = values.support;
    copy.openSides = values.openSides;
    copy.stacking = values.stacking;
    copy.columns = values.columns;
    copy.keepOut = values.keepOut;
    copy.gaps = values.gaps;
    copy.maxWeight = values.maxWeight;
    copy.wholeLoad = values.wholeLoad;
    copy.wholeStops = values.wholeStops;
    copy.sufficient = values.sufficient;
    change.accept(copy);
    return new Hints(copy);
  }
}
