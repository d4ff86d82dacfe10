package ccl.core.change;

import ccl.api.rule.Region;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Pose;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where an earlier plan had the boxes that are still ordered, and neither aboard nor pinned. */
final class EarlierPlaces {
  /** What it is worth to keep one box in its place, in mean boxes loaded. */
  static final double KEEPING = 0.05;

  /** In the earlier loading order. An item may have more of them than it has boxes now. */
  final List<Packed> list;

  private final Set<Packed> set;

  EarlierPlaces(Cargo cargo, FixedBoxes fixed, List<Packed> earlier) {
    int[] kindOf = cargo.kindsOfItems();
    int[] ordered = cargo.counts();
    list =
        fixed.others(earlier).stream()
            .distinct()
            .filter(
                box ->
                    ordered[box.item()] > 0
                        && isInside(box.place(), cargo.hold)
                        && cargo.kinds[kindOf[box.item()]].poses.contains(poseOf(box.place())))
            .toList();
    set = new HashSet<>(list);
  }

  static boolean isInside(Region at, Hold hold) {
    return (at.x() | at.y() | at.z()) >= 0
        && hold.encloses(new Pose(at.endX(), at.endY(), at.endZ()));
  }

  static Pose poseOf(Region at) {
    return new Pose(at.dx(), at.dy(), at.dz());
  }

  boolean contains(Packed box) {
    return set.contains(box);
  }

  int keptIn(List<Packed> load) {
    return set.isEmpty() ? 0 : (int) load.stream().filter(set::contains).count();
  }
}
