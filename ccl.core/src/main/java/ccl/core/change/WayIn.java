package ccl.core.change;

import ccl.api.rule.Direction;
import ccl.api.rule.Region;
import ccl.core.cargo.Packing.Packed;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Tells whether a box can be brought to a place without passing one that is aboard. */
public final class WayIn {
  private final List<Packed> aboard;
  private final Set<Direction> sides;
  private final int end;

  /** With no open sides given, boxes come in by the rear. */
  public WayIn(List<Packed> aboard, Set<Direction> openSides) {
    this.aboard = aboard;
    sides = openSides.isEmpty() ? Set.of(Direction.REAR) : openSides;
    end = aboard.stream().mapToInt(box -> box.place().endX()).max().orElse(0);
  }

  /** Returns whether nothing aboard is above a free place, nor between it and some open side. */
  public boolean isClear(Region at) {
    return isClear(at, box -> false);
  }

  /** The same for a cylinder, whose square may reach under that of a neighbour of its item. */
  boolean isClearForCylinder(Packed cylinder) {
    Region at = cylinder.place();
    return isClear(
        at,
        box -> {
          long along = (long) box.place().x() - at.x();
          long across = (long) box.place().y() - at.y();
          return box.item() == cylinder.item()
              && along * along + across * across >= (long) at.dx() * at.dx();
        });
  }

  private boolean isClear(Region at, Predicate<Packed> isNested) {
    if (at.x() >= end) {
      return true;
    }
    Set<Direction> clear = EnumSet.copyOf(sides);
    for (Packed box : aboard) {
      Region other = box.place();
      boolean inX = at.x() < other.endX() && other.x() < at.endX();
      boolean inY = at.y() < other.endY() && other.y() < at.endY();
      boolean inZ = at.z() < other.endZ() && other.z() < at.endZ();
      if (inX && inY && other.endZ() > at.z() && !isNested.test(box)) {
        return false;
      }
      if (inY && inZ && other.x() > at.x()) {
        clear.remove(Direction.REAR);
      }
      if (inX && inZ) {
        clear.remove(other.y() > at.y() ? Direction.RIGHT : Direction.LEFT);
      }
      if (clear.isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
