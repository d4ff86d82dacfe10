package ccl.core.bind;

import ccl.api.rule.Direction;
import java.util.Set;

/**
 * Who may be in whose way, as the searches and the proofs see it. Each test takes the stops of two
 * boxes that are in line. An obstacle has the stop 0, and neither blocks nor is blocked.
 */
public enum Blocking {
  /** The order of the stops does not matter. */
  NONE,
  /** Boxes leave by some side, and none is above one for an earlier stop. */
  FROM_ABOVE,
  /** Boxes leave by the rear alone, so none is behind one for an earlier stop either. */
  FROM_ABOVE_AND_BEHIND;

  /** Returns what follows from the sides through which boxes leave. */
  public static Blocking of(Set<Direction> openSides) {
    if (openSides.isEmpty()) {
      return NONE;
    }
    return openSides.equals(Set.of(Direction.REAR)) ? FROM_ABOVE_AND_BEHIND : FROM_ABOVE;
  }

  /** Returns whether the order of the stops matters. */
  public boolean isOrdered() {
    return this != NONE;
  }

  /** Returns whether the stops must follow each other along the container. */
  public boolean isLengthwise() {
    return this == FROM_ABOVE_AND_BEHIND;
  }

  /** Returns whether a box may not be above another. */
  public boolean forbidsAbove(int upper, int lower) {
    return this != NONE && upper > lower && lower > 0;
  }

  /** Returns whether a box may not be between another and the door. */
  public boolean forbidsBehind(int rear, int front) {
    return this == FROM_ABOVE_AND_BEHIND && rear > front && front > 0;
  }

  /** Returns whether one of two boxes that are above each other is in the other's way. */
  public boolean clashVertically(int stop, int other, boolean otherIsAbove) {
    return otherIsAbove ? forbidsAbove(other, stop) : forbidsAbove(stop, other);
  }

  /** Returns whether one of two boxes that are behind each other is in the other's way. */
  public boolean clashLengthwise(int stop, int other, boolean otherIsBehind) {
    return otherIsBehind ? forbidsBehind(other, stop) : forbidsBehind(stop, other);
  }
}
