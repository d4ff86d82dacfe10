package ccl.core.tree;

import ccl.core.cargo.Cargo;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Pose;
import java.util.Arrays;

/** For one axis, how much of a gap a row of boxes could fill, were there enough of each. */
final class Spans {
  private static final int GRADE_BITS = 11;

  /** The smallest extent of any box along the axis. */
  final int shortest;

  private final int shift;
  private final int[] longest;

  Spans(Cargo cargo, int axis, int room) {
    shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(room) - GRADE_BITS);
    longest = new int[(room >>> shift) + 1];
    // One extent for each grade is enough for an estimate.
    int[] extents = new int[longest.length];
    int least = room;
    for (Kind kind : cargo.kinds) {
      for (Pose pose : kind.poses) {
        int extent = pose.along(axis);
        least = Math.min(least, extent);
        extents[extent >>> shift] = Math.max(extents[extent >>> shift], extent);
      }
    }
    shortest = least;
    int[] distinct = Arrays.stream(extents).filter(extent -> extent > 0).toArray();
    for (int grade = 0; grade < longest.length; grade++) {
      int row = longest[grade];
      if (grade > 0 && row == 0) {
        longest[grade] = longest[grade - 1];
        continue;
      }
      for (int i = 0; i < distinct.length && distinct[i] <= room - row; i++) {
        int reached = (row + distinct[i]) >>> shift;
        longest[reached] = Math.max(longest[reached], row + distinct[i]);
      }
    }
  }

  /** Returns the length of the longest row that fits a gap. */
  int usable(int gap) {
    return Math.min(gap, longest[gap >>> shift]);
  }
}
