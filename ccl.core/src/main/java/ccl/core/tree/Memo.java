package ccl.core.tree;

import java.util.Arrays;

/** What the completion of each state came to, by the state's hash, so that none is repeated. */
final class Memo {
  /** The table stops growing at 24 bytes times this, and then forgets. */
  private static final int MOST_SLOTS = 1 << 20;

  private static final int STRIDE = 3;

  private long[] table = new long[STRIDE * 256];
  private int size;

  /** Returns the slot of a state, or -1. */
  int find(long hash) {
    int at = probe(table, hash);
    return table[at] == 0 ? -1 : at;
  }

  double worth(int slot) {
    return Double.longBitsToDouble(table[slot + 1]);
  }

  long contents(int slot) {
    return table[slot + 2];
  }

  void put(long hash, double worth, long contents) {
    if (2 * STRIDE * size >= table.length) {
      makeRoom();
    }
    int at = probe(table, hash);
    size += table[at] == 0 ? 1 : 0;
    table[at] = hash;
    table[at + 1] = Double.doubleToRawLongBits(worth);
    table[at + 2] = contents;
  }

  private void makeRoom() {
    if (table.length == STRIDE * MOST_SLOTS) {
      Arrays.fill(table, 0);
      size = 0;
      return;
    }
    long[] larger = new long[4 * table.length];
    for (int at = 0; at < table.length; at += STRIDE) {
      if (table[at] != 0) {
        System.arraycopy(table, at, larger, probe(larger, table[at]), STRIDE);
      }
    }
    table = larger;
  }

  private static int probe(long[] table, long hash) {
    int mask = table.length / STRIDE - 1;
    int slot = (int) hash & mask;
    while (table[STRIDE * slot] != 0 && table[STRIDE * slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return STRIDE * slot;
  }
}
