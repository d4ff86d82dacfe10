package ccl.core.audit;

import ccl.api.rule.Direction;
import ccl.api.rule.Region;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Regions;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Judges a load by the geometry and the rules' hints, pair by pair and in any order. For a few
 * dozen boxes that takes microseconds, and where the hints say all that the rules do, it is as good
 * as their audits.
 */
public final class HintAudit {
  private HintAudit() {}

  /** Returns the name of a hint that the load breaks, or {@code geometry}. */
  public static Optional<String> broken(Cargo cargo, List<Packed> load, Guarantees hints) {
    double weight = 0;
    for (Packed box : load) {
      String fault = faultOf(box, cargo.hold, load, hints);
      if (fault != null) {
        return Optional.of(fault);
      }
      weight += cargo.items.get(box.item()).weight();
    }
    return weight > Math.min(cargo.hold.payload(), hints.maxWeight()) * (1 + Hold.SLACK)
        ? Optional.of("maxWeight")
        : Optional.empty();
  }

  @SuppressWarnings("ReferenceEquality") // Two boxes in one place are equal, and a fault.
  private static @Nullable String faultOf(
      Packed box, Hold hold, List<Packed> load, Guarantees hints) {
    Region a = box.place();
    if ((a.x() | a.y() | a.z()) < 0
        || a.endX() > hold.length()
        || a.endY() > hold.width()
        || a.endZ() > hold.height()) {
      return "geometry";
    }
    long contact = a.z() == 0 ? a.baseArea() : 0;
    for (Region obstacle : hold.obstacles()) {
      if (Regions.overlap(obstacle, a)) {
        return "geometry";
      }
      contact +=
          obstacle.endZ() == a.z() && hold.shelves().contains(obstacle)
              ? obstacle.sharedArea(a)
              : 0;
    }
    if (hints.hasRegions()
        && hints.keepOut(box.item()).stream().anyMatch(region -> Regions.overlap(a, region))) {
      return "keepOut";
    }
    Set<Direction> blocked = EnumSet.noneOf(Direction.class);
    for (Packed other : load) {
      Region b = other.place();
      boolean inX = a.x() < b.endX() && b.x() < a.endX();
      boolean inY = a.y() < b.endY() && b.y() < a.endY();
      boolean inZ = a.z() < b.endZ() && b.z() < a.endZ();
      if (inX && inY && inZ && other != box) {
        return "geometry";
      }
      if (hints.hasGaps()
          && other != box
          && !hints.gaps(box.item(), other.item()).stream().allMatch(gap -> gap.isKeptBy(a, b))) {
        return "gaps";
      }
      if (inX && inY && b.endZ() == a.z()) {
        contact += a.sharedArea(b);
        if (!hints.mayCarry(other.item(), box.item())) {
          return "stacking";
        }
        if (hints.isColumn(other.item())
            && (b.baseArea() != a.baseArea() || b.sharedArea(a) != a.baseArea())) {
          return "columns";
        }
      }
      if (other.stop() > box.stop() && (inX ? inY || inZ : inY && inZ)) {
        blocked.add(
            !inZ
                ? (b.z() > a.z() ? Direction.UP : Direction.DOWN)
                : !inX
                    ? (b.x() > a.x() ? Direction.REAR : Direction.FRONT)
                    : b.y() > a.y() ? Direction.RIGHT : Direction.LEFT);
      }
    }
    if (!hints.openSides().isEmpty()
        && (blocked.contains(Direction.UP) || blocked.containsAll(hints.openSides()))) {
      return "openSides";
    }
    return contact < hints.leastContact(a.baseArea()) ? "support" : null;
  }
}
