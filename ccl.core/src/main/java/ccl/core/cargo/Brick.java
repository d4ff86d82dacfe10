package ccl.core.cargo;

import ccl.api.rule.Cuboid;

/** A fixed cuboid, in ticks. */
public record Brick(int x, int y, int z, int endX, int endY, int endZ) implements Cuboid {
  /** Returns whether this shares some volume with another. */
  public boolean overlaps(Cuboid other) {
    return z < other.endZ() && other.z() < endZ && sharedArea(other) > 0;
  }
}
