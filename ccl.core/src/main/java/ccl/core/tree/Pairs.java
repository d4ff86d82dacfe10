package ccl.core.tree;

import ccl.api.internal.search.Clock;
import ccl.core.cargo.Cargo;
import ccl.core.search.Steering;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Makes the composite blocks: pairs of blocks that nearly fill a cuboid (Fanslau and Bortfeldt).
 */
final class Pairs {
  /** Lower gives more blocks to choose from, each with more air in it. */
  private static final double LEAST_FILL = 0.98;

  /** Sides that differ by more than this share are not tried against each other. */
  private static final double WINDOW = 0.05;

  /** Under a support rule, this share of a pair's top must be level, or little could follow it. */
  private static final double LEAST_TOP = 0.9;

  /** Bounds the time spent where few pairs match. */
  private static final int TRIALS_PER_BLOCK = 400;

  private final Cargo cargo;
  private final Steering steering;
  private final List<Block> blocks;
  private final int most;
  private final Set<Long> known = new HashSet<>();
  private final boolean supported;
  private final Clock clock;
  private long trials;

  private Pairs(Cargo cargo, Steering steering, List<Block> blocks, int most, Clock clock) {
    this.clock = clock;
    this.cargo = cargo;
    this.steering = steering;
    this.blocks = blocks;
    this.most = most;
    supported = steering.support() > 0;
    trials = (long) most * TRIALS_PER_BLOCK;
    blocks.forEach(block -> known.add(block.hash));
  }

  /** Adds pairs of the blocks, then pairs with those, until there are {@code most} in all. */
  static void add(Cargo cargo, Steering steering, List<Block> blocks, int most, Clock clock) {
    Pairs pairs = new Pairs(cargo, steering, blocks, most, clock);
    int old = 0;
    while (old < blocks.size() && !pairs.isDone()) {
      int size = blocks.size();
      pairs.generation(old);
      old = size;
    }
  }

  private boolean isDone() {
    return blocks.size() >= most || trials <= 0 || clock.isTimeUp();
  }

  /** Pairs each block from {@code old} on with every block. */
  private void generation(int old) {
    Block[] all = blocks.toArray(new Block[0]);
    int[] byHeight = largestFirst(all, block -> block.dz);
    int[] byLength = largestFirst(all, block -> block.dx);
    for (int i = 0; i < all.length && !isDone(); i++) {
      Block tall = all[byHeight[i]];
      double lowest = supported ? tall.dz : tall.dz * (1 - WINDOW);
      for (int j = i; j < all.length && all[byHeight[j]].dz >= lowest; j++) {
        trials--;
        if (byHeight[i] >= old || byHeight[j] >= old) {
          beside(tall, all[byHeight[j]]);
        }
      }
      Block longer = all[byLength[i]];
      for (int j = i; j < all.length && all[byLength[j]].dx >= longer.dx * (1 - WINDOW); j++) {
        trials--;
        if (byLength[i] >= old || byLength[j] >= old) {
          stacked(longer, all[byLength[j]]);
        }
      }
    }
  }

  private static int[] largestFirst(Block[] all, ToIntFunction<Block> size) {
    long[] keys = new long[all.length];
    Arrays.setAll(keys, i -> ((long) -size.applyAsInt(all[i]) << 32) | i);
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private void beside(Block a, Block b) {
    if (isFull(a, b, a.dx + b.dx, Math.max(a.dy, b.dy), a.dz)) {
      keep(a.topDx == a.dx ? new Block(a, b, Block.X) : new Block(b, a, Block.X));
    }
    if (isFull(a, b, Math.max(a.dx, b.dx), a.dy + b.dy, a.dz)) {
      keep(a.topDy == a.dy ? new Block(a, b, Block.Y) : new Block(b, a, Block.Y));
    }
  }

  private void stacked(Block a, Block b) {
    if (isFull(a, b, a.dx, Math.max(a.dy, b.dy), a.dz + b.dz)) {
      if (carries(a, b)) {
        keep(new Block(a, b, Block.Z));
      } else if (carries(b, a)) {
        keep(new Block(b, a, Block.Z));
      }
    }
  }

  private boolean isFull(Block a, Block b, int dx, int dy, int dz) {
    return a.volume + b.volume >= LEAST_FILL * dx * dy * dz
        && dx <= cargo.hold.length()
        && dy <= cargo.hold.width()
        && dz <= cargo.hold.height()
        && mayJoin(a.kinds[0], b.kinds[0]);
  }

  /** A block is of one group, and only a grid leaves gaps within itself. */
  private boolean mayJoin(int kind, int other) {
    int group = steering.spacing.groupOf(kind);
    return group == steering.spacing.groupOf(other) && steering.spacing.gap(group, group) == null;
  }

  private boolean carries(Block under, Block over) {
    if (supported && (over.dx > under.topDx || over.dy > under.topDy)) {
      return false;
    }
    for (int i = 0; steering.limitsStacking() && i < under.kinds.length; i++) {
      for (int kind : over.kinds) {
        if (!steering.mayCarry(cargo.kinds[under.kinds[i]].item(0), cargo.kinds[kind].item(0))) {
          return false;
        }
      }
    }
    return true;
  }

  private void keep(Block block) {
    for (int i = 0; i < block.kinds.length; i++) {
      if (block.counts[i] > cargo.kinds[block.kinds[i]].quantity()) {
        return;
      }
    }
    if (supported && (double) block.topDx * block.topDy < LEAST_TOP * block.dx * block.dy) {
      return;
    }
    if (blocks.size() < most && block.weight <= cargo.hold.payload() && known.add(block.hash)) {
      blocks.add(block);
    }
  }
}
