package ccl.core.flat;

import static ccl.core.flat.FlatLoad.END_X;
import static ccl.core.flat.FlatLoad.KIND;
import static ccl.core.flat.FlatLoad.STRIDE;

import ccl.api.rule.Gap;
import ccl.api.rule.Region;
import ccl.core.search.Spacing;
import java.util.List;
import java.util.function.IntPredicate;

/** How far a box can slide before it enters a region or a gap that it is to keep out of. */
final class SlideLimit {
  private SlideLimit() {}

  /** Returns the way, where the slots that move with the box do not count. */
  static int of(FlatLoad load, int slot, int axis, boolean onward, IntPredicate movesToo) {
    Spacing spacing = load.boxes.spacing;
    int[] g = load.geo;
    int group = spacing.groupOf(g[STRIDE * slot + KIND]);
    int way = Integer.MAX_VALUE;
    for (List<Region> regions : List.of(spacing.closed, spacing.regions(group))) {
      for (Region r : regions) {
        way =
            Math.min(
                way,
                to(
                    g,
                    STRIDE * slot,
                    new int[] {r.x(), r.y(), r.z(), r.endX(), r.endY(), r.endZ()},
                    0,
                    Gap.NONE,
                    axis,
                    onward));
      }
    }
    for (int other = load.first; other < load.size && spacing.groups() > 0; other++) {
      Gap gap = spacing.gap(group, spacing.groupOf(g[STRIDE * other + KIND]));
      if (gap != null && !movesToo.test(other)) {
        way = Math.min(way, to(g, STRIDE * slot, g, STRIDE * other, gap, axis, onward));
      }
    }
    return way;
  }

  private static int to(int[] box, int a, int[] other, int b, Gap gap, int axis, boolean onward) {
    int side = 1 - axis;
    boolean passes =
        apart(box, a, other, b, side) >= (side == FlatLoad.X ? gap.along() : gap.across())
            || apart(box, a, other, b, FlatLoad.Z) >= gap.up();
    int ahead =
        onward ? other[b + axis] - box[a + END_X + axis] : box[a + axis] - other[b + END_X + axis];
    return passes || ahead < 0
        ? Integer.MAX_VALUE
        : Spacing.before(ahead, axis == FlatLoad.X ? gap.along() : gap.across());
  }

  private static int apart(int[] box, int a, int[] other, int b, int axis) {
    return Math.max(
        other[b + axis] - box[a + END_X + axis], box[a + axis] - other[b + END_X + axis]);
  }
}
