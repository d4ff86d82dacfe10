package ccl.core.flat;

import ccl.core.cargo.Pose;
import ccl.core.search.SelfCheck;
import java.util.Arrays;
import java.util.BitSet;

/** For the test mode: works out from nothing what a load keeps up as boxes come, go and move. */
public final class FlatLoadCheck {
  private FlatLoadCheck() {}

  public static void run(FlatLoad load) {
    int[] g = load.geo;
    BitSet seen = new BitSet();
    double weight = 0;
    for (int slot = load.first; slot < load.size; slot++) {
      int at = FlatLoad.STRIDE * slot;
      Boxes.Shape shape = load.boxes.shapeOf(load.boxAt[slot]);
      Pose pose =
          new Pose(
              g[at + FlatLoad.END_X] - g[at + FlatLoad.X],
              g[at + FlatLoad.END_Y] - g[at + FlatLoad.Y],
              g[at + FlatLoad.END_Z] - g[at + FlatLoad.Z]);
      long contact = 0;
      long covered = 0;
      for (int other = 0; other < load.size; other++) {
        int there = FlatLoad.STRIDE * other;
        boolean under =
            g[there + FlatLoad.END_Z] == g[at + FlatLoad.Z]
                && g[there + FlatLoad.KIND] != FlatLoad.BARRIER;
        boolean over = g[there + FlatLoad.Z] == g[at + FlatLoad.END_Z] && other >= load.first;
        contact += under ? load.shared(slot, other) : 0;
        covered += over ? load.shared(slot, other) : 0;
      }
      long spare =
          g[at + FlatLoad.Z] == 0 ? 0 : contact - shape.needs[shape.kind.poses.indexOf(pose)];
      SelfCheck.require(load.boxes.mayFloat || load.spare[slot] == spare, "a box's spare support");
      SelfCheck.require(
          load.freeTop[slot] == (long) pose.dx() * pose.dy() - covered, "a box's free top");
      weight += shape.kind.weight;
      seen.set(load.boxAt[slot]);
    }
    Arrays.stream(load.left, 0, load.leftCount).forEach(seen::set);
    SelfCheck.require(
        seen.cardinality() == load.boxes.count
            && load.placed() + load.leftCount == load.boxes.count,
        "the boxes that are placed and left");
    SelfCheck.requireSame(load.weight, weight, "a load's weight");
  }
}
