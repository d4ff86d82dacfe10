package ccl.api.rule;

/** A part of the container, in ticks. It may reach past the walls. */
public record Region(int x, int y, int z, int endX, int endY, int endZ) implements Cuboid {
  /** Refuses a region that has no volume. */
  public Region {
    if (endX <= x || endY <= y || endZ <= z) {
      throw new IllegalArgumentException(
          "A region must end past where it begins, along each axis.");
    }
  }
}
