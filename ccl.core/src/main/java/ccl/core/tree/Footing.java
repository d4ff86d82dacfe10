package ccl.core.tree;

import static ccl.core.tree.Spaces.STRIDE;

import ccl.api.rule.Region;
import java.util.Arrays;

/** The tops on the floor of one space, where blocks need support but may overhang. */
final class Footing {
  /** The rectangle around all the tops, within the space. */
  int x;

  int y;
  int endX;
  int endY;

  /** The area of all the tops, within the space. */
  float area;

  private int[] tops = new int[32];
  private int end;

  void gather(SpacePolicy policy, State state, int[] space, int at) {
    x = Integer.MAX_VALUE;
    y = Integer.MAX_VALUE;
    endX = 0;
    endY = 0;
    area = 0;
    end = 0;
    int level = space[at + Spaces.Z];
    int[] b = state.bounds;
    for (int i = 0; i < state.count; i++) {
      if (b[STRIDE * i + Spaces.END_Z] == level) {
        int left = b[STRIDE * i + Spaces.Y];
        int front = b[STRIDE * i + Spaces.X];
        add(space, at, front, left, front + state.blocks[i].topDx, left + state.blocks[i].topDy);
      }
    }
    for (Region shelf : policy.hold.shelves()) {
      if (shelf.endZ() == level) {
        add(space, at, shelf.x(), shelf.y(), shelf.endX(), shelf.endY());
      }
    }
  }

  private void add(int[] space, int at, int topX, int topY, int topEndX, int topEndY) {
    int x0 = Math.max(topX, space[at + Spaces.X]);
    int y0 = Math.max(topY, space[at + Spaces.Y]);
    int x1 = Math.min(topEndX, space[at + Spaces.END_X]);
    int y1 = Math.min(topEndY, space[at + Spaces.END_Y]);
    if (x0 >= x1 || y0 >= y1) {
      return;
    }
    if (end == tops.length) {
      tops = Arrays.copyOf(tops, 2 * end);
    }
    tops[end++] = x0;
    tops[end++] = x1;
    tops[end++] = y0;
    tops[end++] = y1;
    x = Math.min(x, x0);
    y = Math.min(y, y0);
    endX = Math.max(endX, x1);
    endY = Math.max(endY, y1);
    area += (float) (x1 - x0) * (y1 - y0);
  }

  /** Returns the area of the tops under a base. */
  float under(int baseX, int baseY, int dx, int dy) {
    float sum = 0;
    for (int i = 0; i < end; i += 4) {
      sum +=
          Surroundings.shared(baseX, baseX + dx, tops[i], tops[i + 1])
              * Surroundings.shared(baseY, baseY + dy, tops[i + 2], tops[i + 3]);
    }
    return sum;
  }
}
