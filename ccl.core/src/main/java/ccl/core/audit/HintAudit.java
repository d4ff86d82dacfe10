package ccl.core.audit;

import ccl.api.Problem;
import ccl.api.rule.Cuboid;
import ccl.api.rule.Direction;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Packing.Packed;
import java.math.BigDecimal;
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
  /** Less than the full audit grants a sum of weights, so that a doubtful load is left to that. */
  private static final double WEIGHT_SLACK = 1e-10;

  private HintAudit() {}

  /** Returns the name of a hint that the load breaks, or {@code geometry}. */
  public static Optional<String> broken(Problem problem, List<Packed> load, Guarantees hints) {
    return broken(Interior.of(problem.container()), Handover.boxes(problem.items(), load), hints);
  }

  static Optional<String> broken(Interior interior, List<FixedBox> load, Guarantees hints) {
    double weight = 0;
    for (FixedBox box : load) {
      String fault = faultOf(box, interior, load, hints);
      if (fault != null) {
        return Optional.of(fault);
      }
      weight += box.weight();
    }
    return weight > Math.min(interior.payload(), hints.maxWeight()) * (1 + WEIGHT_SLACK)
        ? Optional.of("maxWeight")
        : Optional.empty();
  }

  private static @Nullable String faultOf(
      FixedBox a, Interior interior, List<FixedBox> load, Guarantees hints) {
    if (!interior.encloses(a) || !interior.doorAdmits(a) || !a.standsAsAllowed()) {
      return "geometry";
    }
    for (Cuboid obstacle : interior.obstacles()) {
      if (a.overlaps(obstacle) || interior.forbidsResting(a, obstacle)) {
        return "geometry";
      }
    }
    long contact = a.z() == 0 ? a.baseArea() : 0;
    for (Cuboid shelf : interior.shelves()) {
      contact += shelf.endZ() == a.z() ? shelf.sharedArea(a) : 0;
    }
    if (hints.hasRegions() && hints.keepOut(a.itemIndex()).stream().anyMatch(a::overlaps)) {
      return "keepOut";
    }
    Set<Direction> blocked = EnumSet.noneOf(Direction.class);
    for (FixedBox b : load) {
      boolean inX = a.x() < b.endX() && b.x() < a.endX();
      boolean inY = a.y() < b.endY() && b.y() < a.endY();
      boolean inZ = a.z() < b.endZ() && b.z() < a.endZ();
      if (inX && inY && inZ && b.index() != a.index()) {
        return "geometry";
      }
      if (hints.hasGaps()
          && b.index() != a.index()
          && !hints.gaps(a.itemIndex(), b.itemIndex()).stream()
              .allMatch(gap -> gap.isKeptBy(a, b))) {
        return "gaps";
      }
      if (inX && inY && b.endZ() == a.z()) {
        contact += a.sharedArea(b);
        if (!hints.mayCarry(b.itemIndex(), a.itemIndex())) {
          return "stacking";
        }
        if (hints.isColumn(b.itemIndex())
            && (b.baseArea() != a.baseArea() || b.sharedArea(a) != a.baseArea())) {
          return "columns";
        }
      }
      if (b.stop() > a.stop() && (inX ? inY || inZ : inY && inZ)) {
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
    return isSupported(contact, a.baseArea(), hints.support()) ? null : "support";
  }

  /** The share is read as a decimal, since a double cannot tell 80% from a hair less. */
  private static boolean isSupported(long contact, long base, double share) {
    return contact == base
        || BigDecimal.valueOf(contact)
                .compareTo(BigDecimal.valueOf(share).multiply(BigDecimal.valueOf(base)))
            >= 0;
  }
}
