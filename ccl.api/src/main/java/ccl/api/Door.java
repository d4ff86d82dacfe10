package ccl.api;

/** The opening that every box passes, as it stands in the load. */
public record Door(double width, double height) {
  /** Throws {@link BadInputException} unless both sides are above 0. */
  public Door {
    Checks.positive("door: width", width);
    Checks.positive("door: height", height);
  }
}
