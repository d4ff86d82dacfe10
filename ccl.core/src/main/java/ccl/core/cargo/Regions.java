package ccl.core.cargo;

import ccl.api.rule.Cuboid;
import ccl.api.rule.Region;

/** What the engine needs of a {@link Region}, which is its one form of a fixed cuboid. */
public final class Regions {
  private Regions() {}

  /** Returns the region whose six bounds are in a flat array, from a position on. */
  public static Region at(int[] bounds, int at) {
    return new Region(
        bounds[at], bounds[at + 1], bounds[at + 2], bounds[at + 3], bounds[at + 4], bounds[at + 5]);
  }

  /** Returns whether two cuboids share some volume. */
  public static boolean overlap(Cuboid a, Cuboid b) {
    return a.z() < b.endZ() && b.z() < a.endZ() && a.sharedArea(b) > 0;
  }
}
