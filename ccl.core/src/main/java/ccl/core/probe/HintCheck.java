package ccl.core.probe;

import ccl.api.rule.Box;
import ccl.api.rule.Direction;
import ccl.api.rule.Load;
import ccl.core.bind.Guarantees;
import java.math.BigDecimal;
import java.util.Optional;

/** Judges a load by a rule's hints alone. */
final class HintCheck {
  private HintCheck() {}

  /** Returns the name of a hint that the load breaks. */
  static Optional<String> broken(Load load, Guarantees hints) {
    for (int i = 0; i < load.size(); i++) {
      Box box = load.box(i);
      if (BigDecimal.valueOf(load.contactArea(box))
              .compareTo(
                  BigDecimal.valueOf(hints.support()).multiply(BigDecimal.valueOf(box.baseArea())))
          < 0) {
        return Optional.of("support");
      }
      if (!hints.openSides().isEmpty()
          && (isBlocked(load, box, Direction.UP)
              || hints.openSides().stream().allMatch(side -> isBlocked(load, box, side)))) {
        return Optional.of("openSides");
      }
      for (Box under : load.beneath(box)) {
        if (!hints.mayCarry(under.itemIndex(), box.itemIndex())) {
          return Optional.of("stacking");
        }
        if (hints.isColumn(under.itemIndex())
            && (under.baseArea() != box.baseArea() || under.sharedArea(box) != box.baseArea())) {
          return Optional.of("columns");
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isBlocked(Load load, Box box, Direction direction) {
    return load.inLine(box, direction).stream().anyMatch(other -> other.stop() > box.stop());
  }
}
