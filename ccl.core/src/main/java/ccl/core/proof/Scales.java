package ccl.core.proof;

import ccl.core.cargo.Cargo;
import ccl.core.cargo.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The dual feasible functions for one axis. */
final class Scales {
  /** Bounds the search for the longest row: lengths tried, times distinct extents. */
  private static final long MOST_WORK = 200_000;

  private final int[] extents;
  private final int[] distinct;

  /** The length of the longest row of boxes. Any load can be pushed together to within it. */
  private final long room;

  Scales(Cargo cargo, int axis) {
    extents =
        Arrays.stream(cargo.kinds)
            .flatMap(kind -> kind.poses.stream())
            .mapToInt(pose -> pose.along(axis))
            .toArray();
    distinct = Arrays.stream(extents).distinct().sorted().toArray();
    room =
        longestRow(
            new Pose(cargo.hold.length(), cargo.hold.width(), cargo.hold.height()).along(axis));
  }

  private int longestRow(int inside) {
    int grain = Arrays.stream(distinct).reduce(0, Pose::gcd);
    int grains = inside / grain;
    if ((long) grains * distinct.length > MOST_WORK) {
      return grains * grain;
    }
    BitSet reached = new BitSet(grains + 1);
    reached.set(0);
    for (int row = 0; row >= 0 && !reached.get(grains); row = reached.nextSetBit(row + 1)) {
      for (int i = 0; i < distinct.length && row + distinct[i] / grain <= grains; i++) {
        reached.set(row + distinct[i] / grain);
      }
    }
    return (reached.length() - 1) * grain;
  }

  /**
   * Returns, for at most so many functions, the share of each pose. The first is the plain share.
   */
  double[][] shares(int most) {
    List<IntToDoubleFunction> scales = new ArrayList<>();
    scales.add(extent -> (double) extent / room);
    for (long k = 1; k <= most / 2; k++) {
      long parts = k;
      // An extent counts as the whole (k+1)ths of the room that it holds, each worth a kth.
      scales.add(
          extent ->
              extent * (parts + 1) % room == 0
                  ? (double) extent / room
                  : (double) Math.floorDiv(extent * (parts + 1), room) / parts);
    }
    for (int i = distinct.length - 1;
        i >= 0 && scales.size() < most && 2L * distinct[i] > room;
        i--) {
      long large = distinct[i];
      // A large extent takes the whole row, if all that could join it counts for nothing.
      scales.add(
          extent -> extent >= large ? 1 : extent <= room - large ? 0 : (double) extent / room);
    }
    return scales.stream()
        .map(scale -> Arrays.stream(extents).mapToDouble(scale).toArray())
        .toArray(double[][]::new);
  }
}
