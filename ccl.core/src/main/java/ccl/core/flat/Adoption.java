package ccl.core.flat;

import static ccl.core.flat.FlatLoad.END_X;
import static ccl.core.flat.FlatLoad.END_Y;
import static ccl.core.flat.FlatLoad.END_Z;
import static ccl.core.flat.FlatLoad.STOP;
import static ccl.core.flat.FlatLoad.STRIDE;
import static ccl.core.flat.FlatLoad.X;
import static ccl.core.flat.FlatLoad.Y;
import static ccl.core.flat.FlatLoad.Z;

import ccl.api.rule.Region;
import ccl.core.bind.Blocking;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Pose;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Carries a load over into a flat one, less the boxes that are not in its cargo or its hold, or
 * that break its order.
 */
public final class Adoption {
  private Adoption() {}

  public static void fill(FlatLoad load, Packing packing) {
    Boxes boxes = load.boxes;
    load.clear();
    // A chain through each item's boxes.
    Map<Integer, Integer> next = new HashMap<>();
    int[] after = new int[boxes.count];
    for (int box = 0; box < boxes.count; box++) {
      after[box] = Objects.requireNonNullElse(next.put(boxes.itemOf[box], box), -1);
    }
    boolean[] placed = new boolean[boxes.count];
    for (Packing.Packed packed : packing.boxes()) {
      int box = next.getOrDefault(packed.item(), -1);
      Region at = packed.place();
      if (box >= 0
          && at.endX() <= boxes.hold.length()
          && !blocks(load, at, boxes.shapeOf(box).kind.stop)) {
        next.put(packed.item(), after[box]);
        placed[box] = true;
        load.add(
            box,
            boxes.shapeOf(box).kind.poses.indexOf(new Pose(at.dx(), at.dy(), at.dz())),
            at.x(),
            at.y(),
            at.z());
      }
    }
    load.leftCount = 0;
    for (int box = 0; box < boxes.count; box++) {
      if (!placed[box]) {
        load.left[load.leftCount++] = box;
      }
    }
    for (int slot = load.first; boxes.mayFloat && slot < load.size; slot++) {
      load.spare[slot] = Long.MAX_VALUE / 2;
    }
    load.remove(new boolean[load.size]);
  }

  private static boolean blocks(FlatLoad load, Region at, int stop) {
    int[] g = load.geo;
    Blocking blocking = load.boxes.blocking;
    for (int i = STRIDE * load.first; blocking.isOrdered() && i < STRIDE * load.size; i += STRIDE) {
      if (g[i + Y] < at.endY() && at.y() < g[i + END_Y]) {
        boolean inX = g[i + X] < at.endX() && at.x() < g[i + END_X];
        boolean inZ = g[i + Z] < at.endZ() && at.z() < g[i + END_Z];
        if ((inX && blocking.clashVertically(stop, g[i + STOP], g[i + Z] > at.z()))
            || (inZ && blocking.clashLengthwise(stop, g[i + STOP], g[i + X] > at.x()))) {
          return true;
        }
      }
    }
    return false;
  }
}
