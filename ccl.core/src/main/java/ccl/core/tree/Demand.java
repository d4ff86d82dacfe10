package ccl.core.tree;

import java.util.Arrays;

/** Which blocks need how many boxes of one kind. */
final class Demand {
  /** Whole bit sets are kept if they take at most this many words for each block listed. */
  private static final int WORDS_PER_ENTRY = 8;

  /** For each block that holds the kind, its need in the high half and its index in the low. */
  private final long[] entries;

  /** For each number of boxes remaining, the blocks that can still be built; or none at all. */
  private final long[][] possible;

  private final int greatestNeed;

  private Demand(long[] entries, int words) {
    Arrays.sort(entries);
    this.entries = entries;
    greatestNeed = (int) (entries[entries.length - 1] >>> 32);
    boolean dense = (long) greatestNeed * words <= (long) WORDS_PER_ENTRY * entries.length;
    possible = new long[dense ? greatestNeed : 0][];
    if (dense) {
      long[] set = new long[words];
      Arrays.fill(set, -1L);
      for (int remaining = greatestNeed - 1; remaining >= 0; remaining--) {
        clear(remaining + 1, remaining, set);
        possible[remaining] = set.clone();
      }
    }
  }

  static Demand[] of(Block[] blocks, int firstKind, int endKind, int words) {
    int[] sizes = new int[endKind - firstKind];
    for (Block block : blocks) {
      for (int kind : block.kinds) {
        sizes[kind - firstKind]++;
      }
    }
    long[][] entries = new long[sizes.length][];
    Arrays.setAll(entries, kind -> new long[sizes[kind]]);
    for (int index = 0; index < blocks.length; index++) {
      Block block = blocks[index];
      for (int i = 0; i < block.kinds.length; i++) {
        int kind = block.kinds[i] - firstKind;
        entries[kind][--sizes[kind]] = ((long) block.counts[i] << 32) | index;
      }
    }
    Demand[] demands = new Demand[sizes.length];
    Arrays.setAll(demands, kind -> new Demand(entries[kind], words));
    return demands;
  }

  void withdraw(int before, int remaining, long[] stock) {
    if (remaining < possible.length) {
      long[] keep = possible[remaining];
      for (int i = 0; i < keep.length; i++) {
        stock[i] &= keep[i];
      }
    } else if (remaining < greatestNeed) {
      clear(before, remaining, stock);
    }
  }

  private void clear(int before, int remaining, long[] stock) {
    int found = Arrays.binarySearch(entries, (remaining + 1L) << 32);
    for (int i = found < 0 ? -found - 1 : found;
        i < entries.length && entries[i] >>> 32 <= before;
        i++) {
      int block = (int) entries[i];
      stock[block >>> 6] &= ~(1L << block);
    }
  }
}
