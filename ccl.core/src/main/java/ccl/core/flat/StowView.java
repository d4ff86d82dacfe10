package ccl.core.flat;

import ccl.api.rule.Box;
import ccl.core.bind.BoundRule;
import ccl.core.bind.BoundRules;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Pose;
import ccl.core.search.LiveLoad;
import ccl.core.search.RuleChecker;

/** Shows stows to one chain's rules. */
public final class StowView {
  private final LiveLoad load;
  private final RuleChecker checker;

  /** How many of the load's boxes are known to be the stow's own. */
  private int matched;

  /** Whether a rule has refused a place on the floor, as one about zones or distances does. */
  public boolean refusesFloor;

  public StowView(Cargo cargo, BoundRules rules) {
    checker = new RuleChecker(cargo, rules, hints -> true);
    load = checker.load;
  }

  public boolean isNeeded() {
    return checker.isNeeded();
  }

  /** Must be called once boxes have left the stow or moved. */
  public void forget() {
    matched = 0;
  }

  public boolean allows(Stow stow, int box, Spots spot) {
    catchUp(stow);
    Pose pose = stow.boxes.shapeOf(box).poses[spot.pose];
    load.push(
        stow.boxes.kindOf[box],
        stow.boxes.itemOf[box],
        spot.x,
        spot.y,
        spot.z,
        pose.dx(),
        pose.dy(),
        pose.dz());
    return allowsLast();
  }

  private boolean allowsLast() {
    return allowsFrom(load.size() - 1);
  }

  /**
   * Loads the boxes again one by one, and marks those that the rules refuse. Taking a box out can
   * make another tip, so a load is trusted only after this.
   *
   * @return whether all were allowed
   */
  public boolean review(Stow stow, boolean[] refused) {
    boolean valid = true;
    forget();
    load.truncate(0);
    for (int slot = stow.first; slot < stow.size && isNeeded(); slot++) {
      stow.show(slot, load);
      if (!allowsLast()) {
        load.truncate(load.size() - 1);
        refused[slot] = true;
        valid = false;
      }
    }
    return valid;
  }

  /** Returns a stow's boxes, to which more may be added until the next call. */
  public LiveLoad show(Stow stow) {
    catchUp(stow);
    return load;
  }

  /** Returns whether the rules allow the boxes that were added to those shown. */
  public boolean allowsFrom(int first) {
    BoundRule rule = checker.refuser(first);
    refusesFloor |= rule != null && load.box(first).z() == 0 && rule.hints().openSides().isEmpty();
    return rule == null;
  }

  public double excess(Stow stow) {
    catchUp(stow);
    return checker.excess();
  }

  public Packing toPacking(Stow stow) {
    forget();
    catchUp(stow);
    return load.toPacking();
  }

  private void catchUp(Stow stow) {
    for (; stow.first + matched < stow.size; matched++) {
      int slot = stow.first + matched;
      if (matched >= load.size() || !isShown(stow, slot, load.box(matched))) {
        load.truncate(matched);
        stow.show(slot, load);
      }
    }
    load.truncate(matched);
  }

  private static boolean isShown(Stow stow, int slot, Box box) {
    int at = Stow.STRIDE * slot;
    int[] g = stow.geo;
    return box.itemIndex() == stow.boxes.itemOf[stow.boxAt[slot]]
        && box.x() == g[at + Stow.X]
        && box.y() == g[at + Stow.Y]
        && box.z() == g[at + Stow.Z]
        && box.endX() == g[at + Stow.END_X]
        && box.endY() == g[at + Stow.END_Y];
  }
}
