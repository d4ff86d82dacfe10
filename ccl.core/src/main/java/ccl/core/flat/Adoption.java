package ccl.core.flat;

import static ccl.core.flat.Stow.END_X;
import static ccl.core.flat.Stow.END_Y;
import static ccl.core.flat.Stow.END_Z;
import static ccl.core.flat.Stow.STOP;
import static ccl.core.flat.Stow.STRIDE;
import static ccl.core.flat.Stow.X;
import static ccl.core.flat.Stow.Y;
import static ccl.core.flat.Stow.Z;

import ccl.core.bind.Blocking;
import ccl.core.cargo.Brick;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Pose;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Carries a load over into a stow, less the boxes that are not in its cargo or its hold, or that
 * break its order.
 */
public final class Adoption {
  private Adoption() {}

  public static void fill(Stow stow, Packing packing) {
    Boxes boxes = stow.boxes;
    stow.clear();
    // A chain through each item's boxes.
    Map<Integer, Integer> next = new HashMap<>();
    int[] after = new int[boxes.count];
    for (int box = 0; box < boxes.count; box++) {
      after[box] = Objects.requireNonNullElse(next.put(boxes.itemOf[box], box), -1);
    }
    boolean[] placed = new boolean[boxes.count];
    for (Packing.Packed packed : packing.boxes()) {
      int box = next.getOrDefault(packed.item(), -1);
      Brick at = packed.place();
      if (box >= 0
          && at.endX() <= boxes.hold.length()
          && !blocks(stow, at, boxes.shapeOf(box).kind.stop)) {
        next.put(packed.item(), after[box]);
        placed[box] = true;
        stow.add(
            box,
            boxes.shapeOf(box).kind.poses.indexOf(new Pose(at.dx(), at.dy(), at.dz())),
            at.x(),
            at.y(),
            at.z());
      }
    }
    stow.leftCount = 0;
    for (int box = 0; box < boxes.count; box++) {
      if (!placed[box]) {
        stow.left[stow.leftCount++] = box;
      }
    }
    for (int slot = stow.first; boxes.mayFloat && slot < stow.size; slot++) {
      stow.spare[slot] = Long.MAX_VALUE / 2;
    }
    stow.remove(new boolean[stow.size]);
  }

  private static boolean blocks(Stow stow, Brick at, int stop) {
    int[] g = stow.geo;
    Blocking blocking = stow.boxes.blocking;
    for (int i = STRIDE * stow.first; blocking.isOrdered() && i < STRIDE * stow.size; i += STRIDE) {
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
