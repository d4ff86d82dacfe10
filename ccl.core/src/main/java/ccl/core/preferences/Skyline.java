package ccl.core.preferences;

import java.util.Arrays;

/** A height for each point from 0 on, which only rises. It is kept as level stretches. */
final class Skyline {
  private int[] starts = new int[16];
  private int[] heights = new int[16];
  private int count;

  void clear() {
    count = 1;
    starts[0] = 0;
    heights[0] = Integer.MIN_VALUE;
  }

  /** Returns the greatest height from one point up to another, or the floor if that is higher. */
  int highest(int from, int to, int floor) {
    int highest = floor;
    for (int i = stretchAt(from); i < count && starts[i] < to; i++) {
      highest = Math.max(highest, heights[i]);
    }
    return highest;
  }

  void raise(int from, int to, int height) {
    int first = cutAt(from);
    int end = cutAt(to);
    for (int i = first; i < end; i++) {
      heights[i] = Math.max(heights[i], height);
    }
  }

  private int stretchAt(int point) {
    int found = Arrays.binarySearch(starts, 0, count, point);
    return found >= 0 ? found : -found - 2;
  }

  /** Makes a stretch begin at a point, and returns it. */
  private int cutAt(int point) {
    int at = stretchAt(point);
    if (starts[at] == point) {
      return at;
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      heights = Arrays.copyOf(heights, 2 * count);
    }
    System.arraycopy(starts, at, starts, at + 1, count - at);
    System.arraycopy(heights, at, heights, at + 1, count - at);
    count++;
    starts[at + 1] = point;
    return at + 1;
  }
}
