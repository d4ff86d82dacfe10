package ccl.api;

/**
 * A span of time, with both its ends. Times of day are minutes since midnight.
 *
 * @param until infinite if it has no end
 */
public record Window(double from, double until) {
  /** The span that limits nothing. */
  public static final Window ALWAYS = new Window(0, Double.POSITIVE_INFINITY);

  /** Throws {@link BadInputException} if it begins before 0, or ends before it begins. */
  public Window {
    if (!(from >= 0 && from <= until && Double.isFinite(from))) {
      throw new BadInputException(
          "A time window must begin at 0 or later, and not end before it begins. For one past"
              + " midnight, count on: 25:30 is half past one.");
    }
  }
}
