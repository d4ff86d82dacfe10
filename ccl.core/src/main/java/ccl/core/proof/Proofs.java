package ccl.core.proof;

import static ccl.api.Numbers.format;

import ccl.api.Item;
import ccl.api.Problem;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Misfit;
import java.util.Optional;

/** Looks for a reason why no plan can hold every box. */
public final class Proofs {
  /** A sum must pass its bound by this share, which is far more than rounding can explain. */
  static final double MARGIN = 1 + 2e-9;

  private Proofs() {}

  /** Returns a proof in a planner's words, if one is quickly found. */
  public static Optional<String> find(Problem problem, Cargo cargo) {
    if (cargo.boxes < problem.boxes()) {
      for (Item item : problem.items()) {
        Misfit misfit = Misfit.of(item, cargo.hold);
        if (misfit != null) {
          return Optional.of("Item \"" + item.id() + "\" cannot be loaded: " + misfit.reason() + ".");
        }
      }
    }
    double payload = problem.container().maxWeight();
    if (cargo.weight > payload * MARGIN) {
      String unit = " " + problem.units().weight().symbol();
      return Optional.of("The cargo's weight is " + format(cargo.weight) + unit + ", and the payload is " + format(payload) + unit + ".");
    }
    if (cargo.volume > cargo.hold.volume() * MARGIN) {
      return Optional.of("The cargo's volume is " + format(Math.ceil(1000 * cargo.volume / cargo.hold.volume()) / 10) + "% of the container's.");
    }
    return Optional.empty();
  }
}
