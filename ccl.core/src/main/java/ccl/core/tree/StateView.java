package ccl.core.tree;

import static ccl.core.tree.Spaces.STRIDE;

import ccl.api.rule.Hints;
import ccl.core.bind.BoundRules;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;
import ccl.core.search.LiveLoad;
import ccl.core.search.RuleChecker;
import java.util.Arrays;

/** Shows states to one thread's rules. Blocks are unpacked into boxes only for that. */
final class StateView {
  /** Halvings that place a load well enough to rank it. */
  private static final int ROUGH = 3;

  final RuleChecker checker;
  private final LiveLoad load;

  // The blocks now unpacked in the load: each with its corner, and the load's size after it.
  private Block[] shown = new Block[32];
  private int[] corners = new int[3 * 32];
  private int[] ends = new int[32];
  private int count;

  /** How many of those are known to be the state's own. */
  private int matched;

  StateView(Cargo cargo, SpacePolicy policy, BoundRules rules) {
    checker = new RuleChecker(cargo, rules, hints -> isKept(hints, policy));
    load = checker.load;
  }

  /**
   * Whether the way in which spaces are kept answers for a rule. A new level can open in front of a
   * later stop that stands on a shelf, so with shelves it does not for the order.
   */
  private static boolean isKept(Hints hints, SpacePolicy policy) {
    return hints.stacking().isEmpty()
        && hints.columns().isEmpty()
        && (hints.support() == 0 || policy.levels)
        && (hints.openSides().isEmpty()
            || !(policy.levels && policy.byStop && !policy.hold.shelves().isEmpty()));
  }

  /** Returns whether any rule must be asked. */
  boolean isNeeded() {
    return checker.isNeeded();
  }

  /** Must be called before questions about a state that does not continue the last one. */
  void forget() {
    matched = 0;
  }

  boolean allows(State state, Block block, int x, int y, int z) {
    catchUp(state);
    int first = state.boxes;
    show(matched, block, x, y, z);
    if (count > matched + 1) {
      count = matched + 1;
      load.truncate(ends[matched]);
    }
    return checker.refuser(first) == null;
  }

  /** Puts a state's blocks to all the rules, one after another. */
  boolean allowsAll(State state) {
    checker.trusting(false);
    forget();
    count = 0;
    for (int i = 0; i < state.count; i++) {
      int at = STRIDE * i;
      int first = i == 0 ? 0 : ends[i - 1];
      show(
          i,
          state.blocks[i],
          state.bounds[at + Spaces.X],
          state.bounds[at + Spaces.Y],
          state.bounds[at + Spaces.Z]);
      if (checker.refuser(first) != null) {
        return false;
      }
    }
    return true;
  }

  /** Returns a state's boxes. */
  Packing unpack(State state) {
    showOnly(state);
    return load.toPacking();
  }

  /** Returns how far a state is from the rules about the whole, once it is moved to suit them. */
  double excess(State state) {
    showOnly(state);
    return checker.excessOnceMoved(ROUGH);
  }

  private void showOnly(State state) {
    forget();
    catchUp(state);
    count = state.count;
    load.truncate(state.boxes);
  }

  private void catchUp(State state) {
    for (; matched < state.count; matched++) {
      int at = STRIDE * matched;
      show(
          matched,
          state.blocks[matched],
          state.bounds[at + Spaces.X],
          state.bounds[at + Spaces.Y],
          state.bounds[at + Spaces.Z]);
    }
  }

  private void show(int index, Block block, int x, int y, int z) {
    int at = 3 * index;
    if (index < count
        && shown[index] == block
        && corners[at] == x
        && corners[at + 1] == y
        && corners[at + 2] == z) {
      return;
    }
    if (index == shown.length) {
      shown = Arrays.copyOf(shown, 2 * index);
      corners = Arrays.copyOf(corners, 6 * index);
      ends = Arrays.copyOf(ends, 2 * index);
    }
    load.truncate(index == 0 ? 0 : ends[index - 1]);
    block.unpack(load, x, y, z);
    shown[index] = block;
    corners[at] = x;
    corners[at + 1] = y;
    corners[at + 2] = z;
    ends[index] = load.size();
    count = index + 1;
  }
}
