package ccl.core.proof;

import ccl.api.Finding;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Bounds from dual feasible functions (Fekete and Schepers). Such a function turns each extent into
 * a share of its axis, so that the shares of boxes in a row never sum to more than 1. With one for
 * each axis, the products of the shares cannot sum to more than 1 either.
 */
final class Bounds {
  /** Bounds the work: scales on one axis, cubed, times kinds. */
  private static final int MOST_WORK = 300_000;

  private static final int MOST_SCALES = 12;
  private static final int MOST_KINDS_TO_PAIR = 200;

  private final Cargo cargo;
  private final Guarantees guarantees;
  private final Kind[] kinds;

  /** For each axis, each scale, and each pose of each kind in turn, the share. */
  private final double[][][] shares = new double[3][][];

  Bounds(Cargo cargo, Guarantees guarantees) {
    this.cargo = cargo;
    this.guarantees = guarantees;
    kinds = cargo.kinds;
    int most =
        (int) Math.max(2, Math.min(MOST_SCALES, Math.cbrt((double) MOST_WORK / kinds.length)));
    for (int axis = 0; axis < 3; axis++) {
      shares[axis] = new Scales(cargo, axis).shares(most);
    }
  }

  /** The share of a container that the boxes need by one bound, and the words for it. */
  record Need(double share, String words) {}

  Optional<Finding> find() {
    return needs()
        .filter(need -> need.share > Proofs.MARGIN)
        .findFirst()
        .flatMap(
            need ->
                Proofs.proof(
                    "over-bound",
                    Map.of("share", need.share),
                    need.words.replace("%s", Proofs.percent(need.share))));
  }

  Need greatest() {
    return needs().max(Comparator.comparingDouble(Need::share)).orElseThrow();
  }

  /** Returns the bounds, those that are easiest to explain first. */
  private Stream<Need> needs() {
    List<Supplier<Need>> needs = new ArrayList<>();
    needs.add(
        () ->
            onTheFloor(
                kind -> 2L * kind.least(2) > cargo.hold.height(),
                "are too tall to be stacked on each other"));
    if (guarantees.support() > 0
        && cargo.hold.obstacles().isEmpty()
        && kinds.length <= MOST_KINDS_TO_PAIR) {
      needs.add(
          () ->
              onTheFloor(
                  kind -> Arrays.stream(kinds).noneMatch(under -> carries(under, kind)),
                  "cannot rest on any other box"));
      // With overhang, a box may be above one that carries nothing.
      if (guarantees.support() == 1) {
        needs.add(
            () ->
                onTheFloor(
                    kind -> Arrays.stream(kinds).noneMatch(over -> carries(kind, over)),
                    "can carry no other box"));
      }
    }
    needs.add(
        () ->
            new Need(
                greatest(Arrays.stream(kinds).mapToInt(Kind::quantity).toArray(), shares[2]),
                "The boxes' sizes do not divide the container's: with the gaps that they must"
                    + " leave, they need %s of its volume."));
    return needs.stream().map(Supplier::get);
  }

  private boolean carries(Kind under, Kind over) {
    return (!under.equals(over) || under.quantity() > 1)
        && (long) under.least(2) + over.least(2) <= cargo.hold.height()
        && !guarantees.blocking().forbidsAbove(over.stop, under.stop)
        && guarantees.mayCarry(under.item(0), over.item(0));
  }

  /** Bounds the floor area of boxes no two of which are above each other. */
  private Need onTheFloor(Predicate<Kind> apart, String why) {
    int[] counts =
        Arrays.stream(kinds).mapToInt(kind -> apart.test(kind) ? kind.quantity() : 0).toArray();
    int boxes = Arrays.stream(counts).sum();
    double[] whole = new double[shares[2][0].length];
    Arrays.fill(whole, 1);
    return new Need(
        boxes < 2 ? 0 : greatest(counts, whole),
        boxes
            + " boxes "
            + why
            + ", and they need %s of the floor area, counting the strips beside them that none of"
            + " them can use.");
  }

  private double greatest(int[] counts, double[]... heights) {
    double greatest = 0;
    for (double[] along : shares[0]) {
      for (double[] across : shares[1]) {
        for (double[] up : heights) {
          greatest = Math.max(greatest, sum(counts, along, across, up));
        }
      }
    }
    return greatest;
  }

  private double sum(int[] counts, double[] along, double[] across, double[] up) {
    double sum = 0;
    for (int k = 0, at = 0; k < kinds.length; k++) {
      double least = Double.POSITIVE_INFINITY;
      for (int end = at + kinds[k].poses.size(); at < end; at++) {
        least = Math.min(least, along[at] * across[at] * up[at]);
      }
      sum += counts[k] * least;
    }
    return sum;
  }
}
