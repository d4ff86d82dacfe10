package ccl.api;

/**
 * A fixed thing inside a container, such as a wheel arch. It does not block unloading.
 *
 * @param standable whether boxes may rest on it
 */
public record Obstacle(
    double x, double y, double z, double length, double width, double height, boolean standable) {
  /** Throws {@link BadInputException} on a negative position or a side that is not above 0. */
  public Obstacle {
    Checks.notNegative("obstacle: x", x);
    Checks.notNegative("obstacle: y", y);
    Checks.notNegative("obstacle: z", z);
    Checks.positive("obstacle: length", length);
    Checks.positive("obstacle: width", width);
    Checks.positive("obstacle: height", height);
  }
}
