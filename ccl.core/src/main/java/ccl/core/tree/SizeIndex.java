package ccl.core.tree;

/** For one axis, the set of blocks that are about small enough for a given room. */
final class SizeIndex {
  /** More grades let fewer blocks through to the exact test, and cost memory. */
  private static final int MOST_GRADES = 256;

  /** An empty bit set, and then one for each grade. */
  final long[] sets;

  private final int words;
  private final int shift;
  private final int lastGrade;

  SizeIndex(int[] sizes, int axis, int words) {
    this.words = words;
    int largest = 0;
    for (int i = axis; i < sizes.length; i += 3) {
      largest = Math.max(largest, sizes[i]);
    }
    int grades = Math.min(MOST_GRADES, sizes.length);
    shift = Integer.SIZE - Integer.numberOfLeadingZeros(largest / grades);
    lastGrade = largest >>> shift;
    sets = new long[(lastGrade + 2) * words];
    for (int block = 0; 3 * block < sizes.length; block++) {
      sets[offset(sizes[3 * block + axis]) + (block >>> 6)] |= 1L << block;
    }
    for (int i = words; i < sets.length; i++) {
      sets[i] |= sets[i - words];
    }
  }

  /** Returns where the set starts that holds every block that fits, and a few that nearly do. */
  int offset(int room) {
    return (Math.min(room >>> shift, lastGrade) + 1) * words;
  }

  /**
   * Returns where the set starts that holds only blocks that touch nothing at the room's far end,
   * and nearly all of those.
   */
  int offsetOfLoose(int room) {
    return Math.min((int) (room / (1 + Surroundings.NEAR)) >>> shift, lastGrade + 1) * words;
  }
}
