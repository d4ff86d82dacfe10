package ccl.core.tree;

import ccl.core.cargo.Cargo;
import ccl.core.cargo.Regions;
import ccl.core.search.SelfCheck;
import java.util.Arrays;

/** For the test mode: works out from nothing what a state keeps up from move to move. */
final class StateCheck {
  private StateCheck() {}

  static void run(State state, Cargo cargo, Batch batch) {
    int[] used = new int[cargo.kinds.length];
    for (int i = 0; i < state.count; i++) {
      Block block = state.blocks[i];
      for (int k = 0; k < block.kinds.length; k++) {
        used[block.kinds[k]] += block.counts[k];
      }
      for (int space = 0; space < state.spaces.count; space++) {
        SelfCheck.require(
            !Regions.overlap(
                Regions.at(state.bounds, Spaces.STRIDE * i),
                Regions.at(state.spaces.bounds, Spaces.STRIDE * space)),
            "a space is not empty");
      }
    }
    double weight = 0;
    double worth = 0;
    for (int kind = 0; kind < used.length; kind++) {
      weight += used[kind] * cargo.kinds[kind].weight;
      worth += used[kind] * cargo.kinds[kind].worth;
    }
    SelfCheck.requireSame(state.weight, weight, "a state's weight");
    SelfCheck.requireSame(state.worth, worth, "a state's worth");
    SelfCheck.require(state.boxes == Arrays.stream(used).sum(), "a state's count of boxes");
    for (int i = 0; i < batch.blocks.length; i++) {
      Block block = batch.blocks[i];
      boolean possible = true;
      for (int k = 0; k < block.kinds.length; k++) {
        possible &=
            used[block.kinds[k]] + block.counts[k] <= cargo.kinds[block.kinds[k]].quantity();
      }
      SelfCheck.require(possible == ((state.stock[i >>> 6] >>> i & 1) == 1), "the blocks in stock");
    }
  }
}
