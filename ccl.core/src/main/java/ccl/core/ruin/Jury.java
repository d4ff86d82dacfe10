package ccl.core.ruin;

import ccl.api.rule.Box;
import ccl.api.rule.Direction;
import ccl.core.bind.BoundRule;
import ccl.core.bind.BoundRules;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Pose;
import ccl.core.search.LiveLoad;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Puts one chain's questions to the rules whose hints do not say it all. */
final class Jury {
  private final LiveLoad load;
  private final BoundRules rules;
  private final BoundRule[] asked;

  /** How many of the load's boxes are known to be the stow's own. */
  private int matched;

  /** Whether a rule has refused a place on the floor, as one about zones or distances does. */
  boolean refusesFloor;

  Jury(Cargo cargo, BoundRules rules) {
    this.rules = rules;
    load = new LiveLoad(cargo);
    List<BoundRule> open = new ArrayList<>();
    for (BoundRule rule : rules.list()) {
      Set<Direction> sides = rule.hints().openSides();
      if (!rule.hints().isSufficient()
          || sides.contains(Direction.LEFT)
          || sides.contains(Direction.RIGHT)) {
        open.add(rule);
      }
    }
    asked = open.toArray(new BoundRule[0]);
  }

  boolean isNeeded() {
    return asked.length > 0;
  }

  /** Must be called once boxes have left the stow or moved. */
  void forget() {
    matched = 0;
  }

  boolean allows(Stow stow, int box, Spots spot) {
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
    for (BoundRule rule : asked) {
      if (!rule.allows(load, load.size() - 1)) {
        refusesFloor |= load.box(load.size() - 1).z() == 0 && rule.hints().openSides().isEmpty();
        return false;
      }
    }
    return true;
  }

  /**
   * Loads the boxes again one by one, and marks those that the rules refuse. Taking a box out can
   * make another tip, so a load is trusted only after this.
   *
   * @return whether all were allowed
   */
  boolean review(Stow stow, boolean[] refused) {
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

  double excess(Stow stow) {
    catchUp(stow);
    return rules.excess(load);
  }

  Packing toPacking(Stow stow) {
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
