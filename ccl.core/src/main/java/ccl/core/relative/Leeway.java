package ccl.core.relative;

/** Where a new box may be along one axis, against each slot of a load, by the choices so far. */
final class Leeway {
  private final Offsets offsets;

  // For each slot, the least by which the box's coordinate exceeds the slot's, and the reverse.
  private final long[] past;
  private final long[] ahead;
  private long size;

  Leeway(Offsets offsets) {
    this.offsets = offsets;
    past = new long[offsets.least.length];
    ahead = new long[past.length];
  }

  /** Begins on a box that is bound by the walls alone. */
  void begin(int size) {
    this.size = size;
    int wall = offsets.wall;
    for (int slot = 0; slot <= wall; slot++) {
      past[slot] = offsets.least[slot][wall];
      ahead[slot] = size - offsets.room + offsets.least[wall][slot];
    }
  }

  void copyFrom(Leeway other) {
    size = other.size;
    System.arraycopy(other.past, 0, past, 0, offsets.wall + 1);
    System.arraycopy(other.ahead, 0, ahead, 0, offsets.wall + 1);
  }

  /** Returns where the box could be, as bits from the lowest: before a slot, and after it. */
  int sides(int slot) {
    return (past[slot] + size <= 0 ? 1 : 0) | (ahead[slot] + offsets.sizes[slot] <= 0 ? 2 : 0);
  }

  boolean isApart(int slot) {
    return past[slot] >= offsets.sizes[slot] || ahead[slot] >= size;
  }

  void keepApart(int slot, boolean after) {
    if (after) {
      keepPast(slot, offsets.sizes[slot]);
    } else {
      keepAhead(slot, size);
    }
  }

  long mostOverlap(int slot) {
    long other = offsets.sizes[slot];
    return Math.max(
        0, Math.min(Math.min(size, other), Math.min(other - past[slot], size - ahead[slot])));
  }

  void keepOverlap(int slot, long overlap) {
    keepPast(slot, overlap - size);
    keepAhead(slot, overlap - offsets.sizes[slot]);
  }

  /** Fixes the box as near to one wall as it can be, and returns its coordinate. */
  int fix(boolean far) {
    int wall = offsets.wall;
    long at = far ? -ahead[wall] : past[wall];
    keepPast(wall, at);
    keepAhead(wall, -at);
    return (int) at;
  }

  /** Returns the coordinate nearest to a slot's own that it can have, once the box is fixed. */
  int nearest(int slot, int own) {
    int wall = offsets.wall;
    long lowest = Math.max(offsets.least[wall][slot], past[wall] + ahead[slot]);
    long highest = Math.min(-offsets.least[slot][wall], past[wall] - past[slot]);
    return (int) Math.max(lowest, Math.min(highest, own));
  }

  private void keepPast(int slot, long offset) {
    if (offset > past[slot]) {
      for (int from = 0; from <= offsets.wall; from++) {
        past[from] = Math.max(past[from], offsets.least[from][slot] + offset);
      }
    }
  }

  private void keepAhead(int slot, long offset) {
    if (offset > ahead[slot]) {
      long[] row = offsets.least[slot];
      for (int to = 0; to <= offsets.wall; to++) {
        ahead[to] = Math.max(ahead[to], offset + row[to]);
      }
    }
  }
}
