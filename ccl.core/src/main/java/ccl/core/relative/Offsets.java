package ccl.core.relative;

import static ccl.core.flat.FlatLoad.END_X;
import static ccl.core.flat.FlatLoad.STRIDE;

import ccl.core.flat.FlatLoad;
import java.util.Arrays;

/**
 * How far the boxes of a load may move along one axis: a system of difference constraints, closed
 * by longest paths. The wall at 0 counts as the slot after the last.
 */
final class Offsets {
  private static final long FREE = Long.MIN_VALUE / 4;

  final int axis;
  final int room;
  final long[] sizes;
  int wall;

  /** For two slots, the least by which the second's coordinate exceeds the first's. */
  final long[][] least;

  Offsets(int axis, int room, int slots) {
    this.axis = axis;
    this.room = room;
    sizes = new long[slots];
    least = new long[slots + 1][slots + 1];
  }

  /** Begins with the walls alone, and with what cannot move held in its place. */
  void begin(FlatLoad load) {
    wall = load.size;
    least[wall][wall] = 0;
    for (int slot = 0; slot < wall; slot++) {
      long at = load.geo[STRIDE * slot + axis];
      sizes[slot] = load.geo[STRIDE * slot + END_X + axis] - at;
      Arrays.fill(least[slot], 0, wall, FREE);
      least[slot][slot] = 0;
      least[wall][slot] = slot < load.movable ? at : 0;
      least[slot][wall] = slot < load.movable ? -at : sizes[slot] - room;
    }
  }

  void keepBefore(int first, int second) {
    require(first, second, sizes[first]);
  }

  void keepOverlap(int one, int other, long overlap) {
    require(one, other, overlap - sizes[other]);
    require(other, one, overlap - sizes[one]);
  }

  private void require(int from, int to, long offset) {
    least[from][to] = Math.max(least[from][to], offset);
  }

  /** Works out all that follows from the constraints (Floyd and Warshall). */
  void close() {
    for (int via = 0; via <= wall; via++) {
      long[] onward = least[via];
      for (int from = 0; from <= wall; from++) {
        long[] row = least[from];
        long first = row[via];
        // Until the wall's turn most pairs are still free, which makes this several times as fast.
        if (first > FREE / 2 && from != via) {
          for (int to = 0; to <= wall; to++) {
            row[to] = Math.max(row[to], first + onward[to]);
          }
        }
      }
    }
  }
}
