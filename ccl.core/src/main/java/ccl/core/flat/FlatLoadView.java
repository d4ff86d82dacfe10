package ccl.core.flat;

import ccl.api.rule.Box;
import ccl.core.bind.BoundRule;
import ccl.core.bind.BoundRules;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Pose;
import ccl.core.search.LiveLoad;
import ccl.core.search.RuleChecker;

/** Shows flat loads to one chain's rules. */
public final class FlatLoadView {
  private final LiveLoad shown;
  private final RuleChecker checker;

  /** How many of the boxes shown are known to be the flat load's own. */
  private int matched;

  /** Whether a rule has refused a place on the floor, as one about zones or distances does. */
  public boolean refusesFloor;

  /** For a search whose places all keep the hints. */
  public FlatLoadView(Cargo cargo, BoundRules rules) {
    this(cargo, rules, true);
  }

  public FlatLoadView(Cargo cargo, BoundRules rules, boolean keepsHints) {
    checker = new RuleChecker(cargo, rules, hints -> keepsHints);
    shown = checker.load;
  }

  public boolean isNeeded() {
    return checker.isNeeded();
  }

  /** Must be called once boxes have left the load or moved. */
  public void forget() {
    matched = 0;
  }

  public boolean allows(FlatLoad load, int box, Spots spot) {
    catchUp(load);
    Pose pose = load.boxes.shapeOf(box).poses[spot.pose];
    shown.push(
        load.boxes.kindOf[box],
        load.boxes.itemOf[box],
        spot.x,
        spot.y,
        spot.z,
        pose.dx(),
        pose.dy(),
        pose.dz());
    return allowsLast();
  }

  private boolean allowsLast() {
    return allowsFrom(shown.size() - 1);
  }

  /**
   * Loads the boxes again one by one, and marks those that the rules refuse. Taking a box out can
   * make another tip, so a load is trusted only after this.
   *
   * @return whether all were allowed
   */
  public boolean review(FlatLoad load, boolean[] refused) {
    boolean valid = true;
    forget();
    shown.truncate(0);
    for (int slot = load.first; slot < load.size && isNeeded(); slot++) {
      load.show(slot, shown);
      if (!allowsLast()) {
        shown.truncate(shown.size() - 1);
        refused[slot] = true;
        valid = false;
      }
    }
    return valid;
  }

  /** Returns a load's boxes, to which more may be added until the next call. */
  public LiveLoad show(FlatLoad load) {
    catchUp(load);
    return shown;
  }

  /** Returns whether the rules allow the boxes that were added to those shown. */
  public boolean allowsFrom(int first) {
    BoundRule rule = checker.refuser(first);
    refusesFloor |= rule != null && shown.box(first).z() == 0 && rule.hints().openSides().isEmpty();
    return rule == null;
  }

  public double excess(FlatLoad load) {
    catchUp(load);
    return checker.excess();
  }

  public Packing toPacking(FlatLoad load) {
    forget();
    catchUp(load);
    return shown.toPacking();
  }

  private void catchUp(FlatLoad load) {
    for (; load.first + matched < load.size; matched++) {
      int slot = load.first + matched;
      if (matched >= shown.size() || !isShown(load, slot, shown.box(matched))) {
        shown.truncate(matched);
        load.show(slot, shown);
      }
    }
    shown.truncate(matched);
  }

  private static boolean isShown(FlatLoad load, int slot, Box box) {
    int at = FlatLoad.STRIDE * slot;
    int[] g = load.geo;
    return box.itemIndex() == load.boxes.itemOf[load.boxAt[slot]]
        && box.x() == g[at + FlatLoad.X]
        && box.y() == g[at + FlatLoad.Y]
        && box.z() == g[at + FlatLoad.Z]
        && box.endX() == g[at + FlatLoad.END_X]
        && box.endY() == g[at + FlatLoad.END_Y];
  }
}
