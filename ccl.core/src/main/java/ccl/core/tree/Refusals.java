package ccl.core.tree;

import ccl.core.cargo.Kind;

/**
 * What the rules have refused in one corner of one space. A grid that holds a refused one is not
 * asked about, so the search shrinks toward what is allowed in a few questions.
 */
final class Refusals {
  // After so many, no more composite blocks are put to the rules; and then only single boxes.
  private static final int PATIENCE_WITH_PAIRS = 12;
  private static final int PATIENCE = 32;

  private final StateView view;
  private final Kind[] kinds;
  private final Block[] refused = new Block[PATIENCE];
  private int grids;
  int count;

  Refusals(StateView view, Kind[] kinds) {
    this.view = view;
    this.kinds = kinds;
  }

  void clear() {
    count = 0;
    grids = 0;
  }

  /** Returns whether a block is not worth asking about. */
  @SuppressWarnings("ReferenceEquality") // A kind's grids share its poses.
  boolean ruleOut(Block block) {
    if (!block.isGrid()) {
      return count >= PATIENCE_WITH_PAIRS;
    }
    for (int i = 0; i < grids; i++) {
      Block known = refused[i];
      if (known.pose == block.pose
          && known.kinds[0] == block.kinds[0]
          && block.dx >= known.dx
          && block.dy >= known.dy
          && block.dz >= known.dz) {
        return true;
      }
    }
    return count >= PATIENCE && block.boxes > 1;
  }

  /**
   * Notes a refused block, or the lowest column in its corner that is refused too.
   *
   * @param x where that column is along
   * @param y where it is across
   */
  void add(State state, Block block, int x, int y, int z) {
    count++;
    if (!block.isGrid() || grids == refused.length) {
      return;
    }
    Block least = block;
    for (int high = 1;
        high <= block.dz / block.pose.dz() && high < block.boxes && least.equals(block);
        high++) {
      Block column = block.column(kinds[block.kinds[0]], high);
      least = view.allows(state, column, x, y, z) ? least : column;
    }
    refused[grids++] = least;
  }
}
