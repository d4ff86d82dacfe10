package ccl.core.proof;

import static ccl.api.Numbers.format;

import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Misfit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Looks for a reason why no load can hold every box, in a planner's words. A proof rests on the
 * geometry and on the rules' hints, and never on a search having failed.
 */
public final class Proofs {
  /** A sum must pass its bound by this share, which is far more than rounding can explain. */
  static final double MARGIN = 1 + 2e-9;

  private Proofs() {}

  /** Tries the boxes that fit no way. */
  public static Optional<Finding> byMisfit(List<Item> items, Hold hold) {
    for (Item item : items) {
      Misfit misfit = Misfit.of(item, hold);
      if (misfit != null) {
        return proof(
            misfit.code(),
            Map.of("item", item.id()),
            "Item \"" + item.id() + "\" cannot be loaded: " + misfit.reason() + ".");
      }
    }
    return Optional.empty();
  }

  /** Tries weight and volume, which take no time. */
  public static Optional<Finding> bySums(Problem problem, Hold hold, double weight, double volume) {
    if (weight > hold.payload() * MARGIN) {
      String unit = " " + problem.units().weight().symbol();
      double payload = problem.container().maxWeight();
      return proof(
          "over-payload",
          Map.of("weight", weight, "payload", Math.min(payload, hold.payload())),
          "The cargo's weight is "
              + format(weight)
              + unit
              + (weight > payload
                  ? ", and the payload is " + format(payload)
                  : ", and the rules allow " + format(Math.rint(hold.payload() * 1000) / 1000))
              + unit
              + ".");
    }
    if (volume <= hold.room() * MARGIN) {
      return Optional.empty();
    }
    return proof(
        "over-volume",
        Map.of("share", volume / hold.volume()),
        "The cargo's volume is "
            + percent(volume / hold.volume())
            + " of the container's"
            + (hold.obstacles().isEmpty()
                ? "."
                : ", and the obstacles leave only "
                    + format(Math.floor(1000 * hold.room() / hold.volume()) / 10)
                    + "% free."));
  }

  /** Tries the pairs of boxes that are too large to share any axis. */
  public static Optional<Finding> byClash(Cargo cargo) {
    return Clashes.find(cargo);
  }

  /** Tries the bounds that look at shapes, which take microseconds for a route. */
  public static Optional<Finding> byBounds(Cargo cargo, Guarantees guarantees) {
    return Clashes.find(cargo).or(() -> new Bounds(cargo, guarantees).find());
  }

  /** Tries every arrangement of the largest boxes, for at most so many steps. */
  public static Optional<Finding> byEnumeration(
      Cargo cargo, Guarantees guarantees, long steps, BooleanSupplier timeUp) {
    return new Enumeration(cargo, guarantees, steps, timeUp).find();
  }

  /** Returns how many containers the boxes need at least, with its fraction. */
  public static double leastContainers(Cargo cargo, Guarantees guarantees) {
    return cargo.boxes == 0 ? 0 : new Bounds(cargo, guarantees).greatest().share() / MARGIN;
  }

  static Optional<Finding> proof(String code, Map<String, ?> values, String text) {
    return Optional.of(Finding.of(Finding.Kind.REASON, code, text).with(values));
  }

  static String percent(double share) {
    return format(Math.ceil(1000 * share) / 10) + "%";
  }

  static String name(Cargo cargo, Kind kind) {
    return "\"" + cargo.items.get(kind.item(0)).id() + "\"";
  }
}
