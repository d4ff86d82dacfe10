package ccl.core.tree;

import ccl.core.search.Spacing;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The blocks for one stop, best merit first. A set of them is a bit set, so finding those that are
 * in stock and fit a space takes a few instructions for each 64.
 */
final class Batch {
  /** The kinds of this batch are those from {@code firstKind} up to {@code endKind}. */
  final int firstKind;

  final int endKind;
  final Block[] blocks;
  final int words;

  // What the hot loop reads of each block, side by side.
  final int[] sizes;
  final float[] merits;

  final SizeIndex byLength;
  final SizeIndex byWidth;
  final SizeIndex byHeight;

  /** For each group of the spacing, its blocks. */
  final long[][] groups;

  private final Demand[] demands;

  Batch(
      int firstKind,
      int endKind,
      Spacing spacing,
      List<Block> list,
      ToDoubleFunction<Block> merit) {
    record Rated(Block block, float merit) {}
    Rated[] rated = new Rated[list.size()];
    Arrays.setAll(rated, i -> new Rated(list.get(i), (float) merit.applyAsDouble(list.get(i))));
    Arrays.sort(rated, Comparator.comparingDouble(r -> -r.merit));

    this.firstKind = firstKind;
    this.endKind = endKind;
    blocks = new Block[rated.length];
    words = (blocks.length + 63) >>> 6;
    sizes = new int[3 * blocks.length];
    merits = new float[blocks.length];
    for (int i = 0; i < blocks.length; i++) {
      blocks[i] = rated[i].block;
      merits[i] = rated[i].merit;
      sizes[3 * i] = blocks[i].dx;
      sizes[3 * i + 1] = blocks[i].dy;
      sizes[3 * i + 2] = blocks[i].dz;
    }
    groups = new long[spacing.groups()][words];
    for (int i = 0; i < blocks.length && groups.length > 0; i++) {
      groups[spacing.groupOf(blocks[i].kinds[0])][i >>> 6] |= 1L << i;
    }
    byLength = new SizeIndex(sizes, Block.X, words);
    byWidth = new SizeIndex(sizes, Block.Y, words);
    byHeight = new SizeIndex(sizes, Block.Z, words);
    demands = Demand.of(blocks, firstKind, endKind, words);
  }

  /** Marks every block as in stock. */
  void fill(long[] stock) {
    Arrays.fill(stock, 0, words, -1L);
    stock[words - 1] = -1L >>> (words * 64 - blocks.length);
  }

  /** Takes from the stock the blocks that need more boxes of a kind than now remain. */
  void withdraw(int kind, int before, int remaining, long[] stock) {
    demands[kind - firstKind].withdraw(before, remaining, stock);
  }
}
