package ccl.core.flat;

import ccl.core.cargo.Pose;
import ccl.core.search.SelfCheck;
import java.util.Arrays;
import java.util.BitSet;

/** For the test mode: works out from nothing what a stow keeps up as boxes come, go and move. */
public final class StowCheck {
  private StowCheck() {}

  public static void run(Stow stow) {
    int[] g = stow.geo;
    BitSet seen = new BitSet();
    double weight = 0;
    for (int slot = stow.first; slot < stow.size; slot++) {
      int at = Stow.STRIDE * slot;
      Boxes.Shape shape = stow.boxes.shapeOf(stow.boxAt[slot]);
      Pose pose =
          new Pose(
              g[at + Stow.END_X] - g[at + Stow.X],
              g[at + Stow.END_Y] - g[at + Stow.Y],
              g[at + Stow.END_Z] - g[at + Stow.Z]);
      long contact = 0;
      long covered = 0;
      for (int other = 0; other < stow.size; other++) {
        int there = Stow.STRIDE * other;
        boolean under =
            g[there + Stow.END_Z] == g[at + Stow.Z] && g[there + Stow.KIND] != Stow.BARRIER;
        boolean over = g[there + Stow.Z] == g[at + Stow.END_Z] && other >= stow.first;
        contact += under ? stow.shared(slot, other) : 0;
        covered += over ? stow.shared(slot, other) : 0;
      }
      long spare = g[at + Stow.Z] == 0 ? 0 : contact - shape.needs[shape.kind.poses.indexOf(pose)];
      SelfCheck.require(stow.boxes.mayFloat || stow.spare[slot] == spare, "a box's spare support");
      SelfCheck.require(
          stow.freeTop[slot] == (long) pose.dx() * pose.dy() - covered, "a box's free top");
      weight += shape.kind.weight;
      seen.set(stow.boxAt[slot]);
    }
    Arrays.stream(stow.left, 0, stow.leftCount).forEach(seen::set);
    SelfCheck.require(
        seen.cardinality() == stow.boxes.count
            && stow.size - stow.first + stow.leftCount == stow.boxes.count,
        "the boxes that are placed and left");
    SelfCheck.requireSame(stow.weight, weight, "a stow's weight");
  }
}
