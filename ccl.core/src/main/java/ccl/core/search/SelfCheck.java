package ccl.core.search;

import ccl.api.SolverException;
import ccl.api.rule.Box;
import ccl.api.rule.Cuboid;

/**
 * The test mode, in which each result that a search keeps up step by step is compared with one that
 * is worked out from nothing. It is on with {@code -Dccl.selfCheck=true}, and else costs nothing.
 */
public final class SelfCheck {
  public static final boolean ON = Boolean.getBoolean("ccl.selfCheck");

  private SelfCheck() {}

  /** Fails the search unless a condition holds. */
  public static void require(boolean holds, String what) {
    if (!holds) {
      throw new SolverException("The self-check failed: " + what + ".", null);
    }
  }

  /** Fails the search unless two sums differ by no more than the order of their terms explains. */
  public static void requireSame(double kept, double fresh, String what) {
    require(
        Math.abs(kept - fresh) <= 1e-9 * Math.abs(fresh),
        what + " is kept as " + kept + ", and is " + fresh);
  }

  /** Compares who rests on whom with what each pair of boxes says. */
  static void contacts(LiveLoad load) {
    for (int i = 0; i < load.size(); i++) {
      Box box = load.box(i);
      long contact = 0;
      int beneath = 0;
      int above = 0;
      for (int j = 0; j < load.size(); j++) {
        Box other = load.box(j);
        long shared = other.sharedArea(box);
        contact += other.endZ() == box.z() ? shared : 0;
        beneath += other.endZ() == box.z() && shared > 0 ? 1 : 0;
        above += other.z() == box.endZ() && shared > 0 ? 1 : 0;
      }
      for (Cuboid shelf : load.obstaclesBeneath(box)) {
        contact += shelf.sharedArea(box);
      }
      require(box.z() == 0 || load.contactArea(box) == contact, "a box's contact area");
      require(load.beneath(box).size() == beneath, "the boxes beneath a box");
      require(load.restingOn(box).size() == above, "the boxes on a box");
    }
  }
}
