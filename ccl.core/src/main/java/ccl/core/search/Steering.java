package ccl.core.search;

import ccl.api.rule.Hints;
import ccl.core.bind.Blocking;
import ccl.core.bind.Guarantees;
import org.jspecify.annotations.Nullable;

/**
 * What one thread's search takes the rules to want: their guarantees, and a guess at the hints that
 * they do not give. It only steers. The rules are still asked, and no proof takes this type.
 */
public final class Steering {
  private final Guarantees guarantees;
  private final Hints guess;
  private final Hints.@Nullable Stacking stacking;

  /** The regions and gaps, by kind of the job's cargo. */
  public final Spacing spacing;

  Steering(Guarantees guarantees, Hints guess, Spacing spacing) {
    this.guarantees = guarantees;
    this.guess = guess;
    this.spacing = spacing;
    stacking = guess.stacking().orElse(null);
  }

  /** Returns the share of every base that is to be in contact; 0 if boxes may float. */
  public double support() {
    return Math.max(guarantees.support(), guess.support());
  }

  /** Returns the least area of a base that is to be in contact. */
  public long leastContact(long base) {
    return Guarantees.leastContact(support(), base);
  }

  /** Returns who is not to be in whose way. */
  public Blocking blocking() {
    return guarantees.blocking().isOrdered()
        ? guarantees.blocking()
        : Blocking.of(guess.openSides());
  }

  /** Returns whether some item is not to rest on some other. */
  public boolean limitsStacking() {
    return stacking != null || guarantees.limitsStacking();
  }

  /** Returns false if no box of the item {@code over} is to rest on one of {@code under}. */
  public boolean mayCarry(int under, int over) {
    return (stacking == null || stacking.mayCarry(under, over)) && guarantees.mayCarry(under, over);
  }

  /** Returns whether an item carries only a box of its own footprint, corner to corner. */
  public boolean isColumn(int item) {
    return guarantees.isColumn(item);
  }

  /** Returns whether some rule judges the load as a whole. */
  public boolean wholeLoad() {
    return guarantees.wholeLoad();
  }
}
