package ccl.api.rule;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What is true of every load that a constraint accepts. The search skips places that break a hint,
 * and proofs rest on hints, so each must be a guarantee. Immutable: each method that adds a hint
 * returns a changed copy.
 */
public final class Hints {
  /** Guarantees nothing. */
  public static final Hints NONE = new Hints(0, Set.of(), null, null, false, false);

  private static final Set<Direction> WALLS =
      EnumSet.of(Direction.REAR, Direction.LEFT, Direction.RIGHT);

  /** A test on two items, each given by its position in the problem's items. */
  @FunctionalInterface
  public interface Stacking {
    /** Returns false if no box of the item {@code over} ever rests on a box of {@code under}. */
    boolean mayCarry(int under, int over);
  }

  private final double support;
  private final Set<Direction> openSides;
  private final @Nullable Stacking stacking;
  private final @Nullable IntPredicate columns;
  private final boolean wholeLoad;
  private final boolean sufficient;

  private Hints(
      double support,
      Set<Direction> openSides,
      @Nullable Stacking stacking,
      @Nullable IntPredicate columns,
      boolean wholeLoad,
      boolean sufficient) {
    this.support = support;
    this.openSides = openSides;
    this.stacking = stacking;
    this.columns = columns;
    this.wholeLoad = wholeLoad;
    this.sufficient = sufficient;
  }

  /** Returns the share of each base that is in contact; 0 if boxes may float. */
  public double support() {
    return support;
  }

  /**
   * Guarantees that at least this share of every base off the floor is in contact. {@link
   * Double#MIN_VALUE} says only that nothing floats.
   */
  public Hints support(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("The support is " + share + ", not a share from 0 to 1.");
    }
    return new Hints(share, openSides, stacking, columns, wholeLoad, sufficient);
  }

  /** Returns the sides through which boxes leave; empty if the rule is not about unloading. */
  public Set<Direction> openSides() {
    return openSides;
  }

  /**
   * Guarantees that no box has a box for a later stop in line above it, and that toward at least
   * one of these sides it has none either. Plans then list later stops first, in an order in which
   * each box can be brought in through such a side.
   *
   * @param sides any of rear, left and right
   */
  public Hints openSides(Set<Direction> sides) {
    if (!WALLS.containsAll(sides)) {
      throw new IllegalArgumentException("Only " + WALLS + " can be open, not " + sides + ".");
    }
    return new Hints(support, Set.copyOf(sides), stacking, columns, wholeLoad, sufficient);
  }

  /** Returns which items may rest on which, if the rule limits that. */
  public Optional<Stacking> stacking() {
    return Optional.ofNullable(stacking);
  }

  /** Guarantees that a box rests on another only where this thread-safe test allows it. */
  public Hints stacking(Stacking stacking) {
    return new Hints(support, openSides, stacking, columns, wholeLoad, sufficient);
  }

  /** Returns which items stack only in columns, if any do. */
  public Optional<IntPredicate> columns() {
    return Optional.ofNullable(columns);
  }

  /**
   * Guarantees that these items carry only a box of their own footprint, corner to corner.
   *
   * @param items a thread-safe test on a position in the problem's items
   */
  public Hints columns(IntPredicate items) {
    return new Hints(support, openSides, stacking, items, wholeLoad, sufficient);
  }

  /** Returns whether {@link Constraint#excess} must be asked about finished loads. */
  public boolean isWholeLoad() {
    return wholeLoad;
  }

  /** Says that the rule is about the whole load, and that {@link Constraint#excess} measures it. */
  public Hints wholeLoad() {
    return new Hints(support, openSides, stacking, columns, true, sufficient);
  }

  /** Returns whether the other hints say all that {@link Constraint#allows} would. */
  public boolean isSufficient() {
    return sufficient;
  }

  /** Says that every box that keeps these hints is allowed, so that the search need not ask. */
  public Hints sufficient() {
    return new Hints(support, openSides, stacking, columns, wholeLoad, true);
  }
}
