package ccl.core.cylinders;

import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.rule.Region;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Pose;
import ccl.core.search.Job;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cylinders of one item in staggered rows, which the search loads as one box. That box reaches the
 * roof, as nothing can stand on the gaps between them.
 *
 * @param item the position of their item in the problem
 * @param layers how many stand in each place
 * @param boxes how many there are
 */
record Cluster(int item, Kind kind, Rows rows, int layers, int boxes) {
  /**
   * Returns one of at most so many cylinders and of at most some length, if that beats square rows.
   */
  static Optional<Cluster> of(Job job, int item, Kind kind, int most, int length) {
    Hold hold = job.cargo.hold;
    int boxes = kind.weight > 0 ? (int) Math.min(most, hold.payload() / kind.weight) : most;
    if (boxes < 2) {
      return Optional.empty();
    }
    int layers = layers(job, item, kind, Math.min(boxes, hold.height() / kind.poses.get(0).dz()));
    return Rows.staggered(
            kind.poses.get(0).dx(), length, hold.width(), (boxes + layers - 1) / layers)
        .map(
            rows -> new Cluster(item, kind, rows, layers, Math.min(boxes, rows.places() * layers)));
  }

  /** Asks the audit how many may stand on each other, up to a limit. */
  private static int layers(Job job, int item, Kind kind, int most) {
    int valid = 1;
    for (int tooMany = most + 1; tooMany - valid > 1; ) {
      int tried = (valid + tooMany) / 2;
      List<Packed> column =
          IntStream.range(0, tried)
              .mapToObj(layer -> box(item, kind, 0, 0, layer * kind.poses.get(0).dz()))
              .toList();
      // Where the column stands is not the question.
      if (job.audit(column).stream()
          .allMatch(fault -> fault.step() == 0 || fault.rule().equals("geometry"))) {
        valid = tried;
      } else {
        tooMany = tried;
      }
    }
    return valid;
  }

  private static Packed box(int item, Kind kind, int x, int y, int z) {
    Pose pose = kind.poses.get(0);
    return new Packed(
        item, kind.stop, new Region(x, y, z, x + pose.dx(), y + pose.dy(), z + pose.dz()));
  }

  /** Returns it as the rules see it. */
  Item asItem(String id, Item cylinder, Hold hold) {
    return Item.of(
            id,
            Numbers.fromTicks(rows.length()),
            Numbers.fromTicks(hold.width()),
            Numbers.fromTicks(hold.height()))
        .turn(false)
        .stop(cylinder.stop())
        .weight(boxes * kind.weight)
        .with(cylinder.without(Item.DIAMETER).attributes());
  }

  /** Returns it as the search sees it, given the position of {@link #asItem}. */
  Kind asKind(int position, Hold hold) {
    return Kind.single(
        position,
        new Pose(rows.length(), hold.width(), hold.height()),
        kind.stop,
        boxes * kind.weight,
        boxes * kind.worth);
  }

  /** Returns its cylinders, where it begins so far from the cab. */
  Stream<Packed> cylinders(int x) {
    return IntStream.range(0, boxes)
        .mapToObj(
            i ->
                box(
                    item,
                    kind,
                    x + rows.x(i / layers),
                    rows.y(i / layers),
                    i % layers * kind.poses.get(0).dz()));
  }
}
