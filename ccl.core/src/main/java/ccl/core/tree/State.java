package ccl.core.tree;

import static ccl.core.tree.Spaces.STRIDE;

import java.util.Arrays;

/** A load in the making: a node of the search tree. */
final class State {
  final Spaces spaces = new Spaces();

  /** The batch being loaded, and which of its blocks can still be built. */
  int batch;

  final long[] stock;

  /** Boxes not yet loaded, by the kind's position in the batch. */
  final int[] remaining;

  int remainingInBatch;

  /** The placed blocks, with their bounds laid out as those of {@link Spaces} are. */
  Block[] blocks = new Block[16];

  int[] bounds = new int[STRIDE * 16];
  int count;

  /** The first block of the batch being loaded. */
  int batchStart;

  int boxes;
  double weight;
  double worth;

  /** Set on a finished state that cannot be bettered. */
  boolean perfect;

  /** Equal for states with the same blocks in the same places, loading the same batch. */
  long hash;

  /** Equal for states with the same boxes, wherever they are. */
  long contents;

  State(BlockCatalog catalog) {
    stock = new long[catalog.words];
    int kinds = 0;
    for (Batch each : catalog.batches) {
      kinds = Math.max(kinds, each.endKind - each.firstKind);
    }
    remaining = new int[kinds];
  }

  void copyFrom(State other) {
    spaces.copyFrom(other.spaces);
    batch = other.batch;
    System.arraycopy(other.stock, 0, stock, 0, stock.length);
    System.arraycopy(other.remaining, 0, remaining, 0, remaining.length);
    remainingInBatch = other.remainingInBatch;
    if (blocks.length < other.count) {
      blocks = new Block[other.blocks.length];
      bounds = new int[other.bounds.length];
    }
    count = other.count;
    System.arraycopy(other.blocks, 0, blocks, 0, count);
    System.arraycopy(other.bounds, 0, bounds, 0, STRIDE * count);
    batchStart = other.batchStart;
    boxes = other.boxes;
    weight = other.weight;
    worth = other.worth;
    hash = other.hash;
    contents = other.contents;
  }

  /** Books a block. The spaces are the caller's to update. */
  void add(Batch from, Block block, int x, int y, int z) {
    if (count == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * count);
      bounds = Arrays.copyOf(bounds, 2 * STRIDE * count);
    }
    int at = STRIDE * count;
    blocks[count++] = block;
    bounds[at + Spaces.X] = x;
    bounds[at + Spaces.Y] = y;
    bounds[at + Spaces.Z] = z;
    bounds[at + Spaces.END_X] = x + block.dx;
    bounds[at + Spaces.END_Y] = y + block.dy;
    bounds[at + Spaces.END_Z] = z + block.dz;
    for (int i = 0; i < block.kinds.length; i++) {
      int before = remaining[block.kinds[i] - from.firstKind];
      remaining[block.kinds[i] - from.firstKind] = before - block.counts[i];
      from.withdraw(block.kinds[i], before, before - block.counts[i], stock);
    }
    remainingInBatch -= block.boxes;
    boxes += block.boxes;
    weight += block.weight;
    worth += block.worth;
    hash += block.hashAt(x, y, z);
    contents += block.contents;
  }
}
