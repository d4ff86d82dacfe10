package ccl.api.rule;

/** A way to look from a box. */
public enum Direction {
  /** Toward the cab: smaller x. */
  FRONT,
  /** Toward the rear door: larger x. */
  REAR,
  /** Smaller y. */
  LEFT,
  /** Larger y. */
  RIGHT,
  /** Smaller z. */
  DOWN,
  /** Larger z. */
  UP
}
