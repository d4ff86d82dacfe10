package ccl.api.rule;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A rule, bound to one problem and used by one thread at a time. Only {@link #allows} must be
 * written. The search calls it millions of times, so it should allocate nothing.
 */
@ConsumerType
@FunctionalInterface
public interface Constraint {
  /** Allows everything and costs nothing. Return it when a problem gives a rule nothing to do. */
  Constraint NONE = (load, box) -> true;

  /**
   * Says whether a box may join a load. <b>The load already holds the box</b>, inside the container
   * and overlapping nothing.
   *
   * <p>Boxes join in any order, so look both ways: the box may have been slid under, or in front
   * of, one that is already there. Keep neither argument past the call.
   *
   * <p>A rule with no hints may also be asked about made-up loads, with boxes of other sizes and in
   * other numbers than the problem has, so that the search can guess at them.
   */
  boolean allows(Load load, Box box);

  /**
   * Says whether the boxes from index {@code first} to the end may join the load together, as a
   * block does. They are then cut apart by straight cuts, and under an unloading rule are of one
   * stop. Override it where that is quicker than asking box by box.
   */
  default boolean allowsAll(Load load, int first) {
    for (int i = first, end = load.size(); i < end; i++) {
      if (!allows(load, load.box(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Judges a finished load, whose boxes are in loading order. This is the authority: it runs on
   * every plan that has a box. By default it asks {@link #allows} about each box, and {@link
   * #excess} about all.
   */
  default void audit(Load load, Findings findings) {
    for (int i = 0; i < load.size(); i++) {
      if (!allows(load, load.box(i))) {
        findings.add(load.box(i), "may not stand there");
      }
    }
    if (excess(load) > 0) {
      findings.add("The load as a whole breaks the rule");
    }
  }

  /**
   * Measures how far a finished load is from meeting a condition on the whole, such as an axle
   * limit, that a part of the load need not meet. A constraint that overrides it must hint {@link
   * Hints#wholeLoad()}, or no search accepts it.
   *
   * @return 0 if the condition is met; else roughly the share of the cargo that is misplaced
   */
  default double excess(Load load) {
    return 0;
  }

  /** Tells the search what the rule guarantees, so that it tries fewer and better places. */
  default Hints hints() {
    return Hints.NONE;
  }
}
