package ccl.core.audit;

import static ccl.api.Numbers.toTicks;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.rule.Box;
import ccl.api.rule.Cuboid;

/**
 * A box of a finished load.
 *
 * @param step its position in the plan's placements, from 1
 */
record FixedBox(
    int index,
    int step,
    Item item,
    int itemIndex,
    int stop,
    int x,
    int y,
    int z,
    int endX,
    int endY,
    int endZ,
    BoxNames names)
    implements Box {
  @Override
  public double weight() {
    return item.weight();
  }

  /** Returns whether it has its item's size, and stands in a way that the item allows. */
  boolean standsAsAllowed() {
    return standsOn(Dimension.HEIGHT, item.height(), item.length(), item.width())
        || standsOn(Dimension.WIDTH, item.width(), item.length(), item.height())
        || standsOn(Dimension.LENGTH, item.length(), item.width(), item.height());
  }

  private boolean standsOn(Dimension up, double upright, double first, double second) {
    boolean straight = dx() == toTicks(first) && dy() == toTicks(second);
    boolean turned = dx() == toTicks(second) && dy() == toTicks(first);
    return dz() == toTicks(upright)
        && item.vertical().contains(up)
        && (straight || (turned && item.turn()));
  }

  /** Returns whether it shares some volume with another. */
  boolean overlaps(Cuboid other) {
    return z < other.endZ() && other.z() < endZ && sharedArea(other) > 0;
  }

  /**
   * Returns whether both are cylinders of one item that stand clear of each other, though their
   * squares may overlap.
   */
  boolean isNestedWith(FixedBox other) {
    long along = (long) x - other.x;
    long across = (long) y - other.y;
    return itemIndex == other.itemIndex
        && item.isCylinder()
        && along * along + across * across >= (long) dx() * dx();
  }

  int start(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  int end(int axis) {
    return axis == 0 ? endX : axis == 1 ? endY : endZ;
  }

  @Override
  public String toString() {
    return names.of(step) + " (" + item.id() + ")";
  }
}
