package ccl.core.probe;

import ccl.api.rule.Cuboid;
import ccl.api.rule.Region;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Pose;
import ccl.core.cargo.Regions;
import java.util.List;
import java.util.stream.IntStream;

/** The plain way to find places for a box: against the walls and the faces of what is there. */
final class Corners {
  private Corners() {}

  /**
   * Returns the coordinates along an axis at which an extent touches or lines up with something.
   */
  static int[] along(int axis, int extent, Hold hold, List<? extends Cuboid> solids) {
    int room = end(hold.inside(), axis);
    IntStream faces =
        solids.stream().flatMapToInt(solid -> IntStream.of(start(solid, axis), end(solid, axis)));
    return IntStream.concat(IntStream.of(0, room), faces)
        .flatMap(face -> axis == 2 ? IntStream.of(face) : IntStream.of(face, face - extent))
        .filter(at -> at >= 0 && at <= room - extent)
        .distinct()
        .sorted()
        .toArray();
  }

  private static int start(Cuboid solid, int axis) {
    return axis == 0 ? solid.x() : axis == 1 ? solid.y() : solid.z();
  }

  private static int end(Cuboid solid, int axis) {
    return axis == 0 ? solid.endX() : axis == 1 ? solid.endY() : solid.endZ();
  }

  static Region at(int x, int y, int z, Pose pose) {
    return new Region(x, y, z, x + pose.dx(), y + pose.dy(), z + pose.dz());
  }

  static boolean isFree(Region place, List<Region> solids) {
    for (Region solid : solids) {
      if (Regions.overlap(solid, place)) {
        return false;
      }
    }
    return true;
  }
}
