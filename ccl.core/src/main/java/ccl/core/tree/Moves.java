package ccl.core.tree;

import java.util.Arrays;

/** The best few moves from a state, best first. A move puts one block of the batch somewhere. */
final class Moves {
  /** The block of the move that gives up what is left of the batch. */
  static final int SKIP = -1;

  private static final int STRIDE = 4;

  private int[] moves = new int[STRIDE];
  private float[] scores = new float[1];
  private int capacity;
  int count;

  void reset(int most) {
    capacity = most;
    count = 0;
  }

  /** Returns the score that a move must beat to be kept. */
  float bar() {
    return count < capacity ? 0 : scores[count - 1];
  }

  /** Keeps a move that beats the bar. */
  void add(float score, int block, int x, int y, int z) {
    for (int i = 0; capacity > 1 && i < count; i++) {
      if (block(i) == block && x(i) == x && y(i) == y && z(i) == z) {
        return; // Overlapping spaces often share a corner.
      }
    }
    if (count < capacity && count == scores.length) {
      scores = Arrays.copyOf(scores, 2 * count);
      moves = Arrays.copyOf(moves, 2 * STRIDE * count);
    }
    count = Math.min(capacity, count + 1);
    int slot = count - 1;
    while (slot > 0 && scores[slot - 1] < score) {
      slot--;
    }
    if (slot < count - 1) {
      System.arraycopy(scores, slot, scores, slot + 1, count - 1 - slot);
      System.arraycopy(
          moves, STRIDE * slot, moves, STRIDE * (slot + 1), STRIDE * (count - 1 - slot));
    }
    scores[slot] = score;
    moves[STRIDE * slot] = block;
    moves[STRIDE * slot + 1] = x;
    moves[STRIDE * slot + 2] = y;
    moves[STRIDE * slot + 3] = z;
  }

  int block(int move) {
    return moves[STRIDE * move];
  }

  int x(int move) {
    return moves[STRIDE * move + 1];
  }

  int y(int move) {
    return moves[STRIDE * move + 2];
  }

  int z(int move) {
    return moves[STRIDE * move + 3];
  }
}
