package ccl.core.proof;

import ccl.api.Finding;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Pose;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds two boxes that are too large to share any axis. */
final class Clashes {
  /** Bounds the pairs that are tried. */
  private static final int MOST_KINDS = 300;

  private Clashes() {}

  static Optional<Finding> find(Cargo cargo) {
    Hold hold = cargo.hold;
    List<Kind> kinds =
        cargo.kinds.length <= MOST_KINDS ? Arrays.asList(cargo.kinds) : cargo.largest(MOST_KINDS);
    // Each box may take its own best pose for each axis, so the least extents decide.
    Pose[] least =
        kinds.stream()
            .map(kind -> new Pose(kind.least(0), kind.least(1), kind.least(2)))
            .toArray(Pose[]::new);
    for (int i = 0; i < least.length; i++) {
      for (int j = kinds.get(i).quantity() > 1 ? i : i + 1; j < least.length; j++) {
        if (least[i].dx() + least[j].dx() > hold.length()
            && least[i].dy() + least[j].dy() > hold.width()
            && least[i].dz() + least[j].dz() > hold.height()) {
          String boxes =
              i == j
                  ? "Two boxes of " + Proofs.name(cargo, kinds.get(i))
                  : Proofs.name(cargo, kinds.get(i)) + " and " + Proofs.name(cargo, kinds.get(j));
          return Proofs.proof(
              "clash",
              Map.of(
                  "item",
                  cargo.items.get(kinds.get(i).item(0)).id(),
                  "other",
                  cargo.items.get(kinds.get(j).item(0)).id()),
              boxes
                  + " are too large to share any axis: they fit neither side by side, nor one"
                  + " behind the other, nor one on the other.");
        }
      }
    }
    return Optional.empty();
  }
}
