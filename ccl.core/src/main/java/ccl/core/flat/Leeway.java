package ccl.core.flat;

import static ccl.core.flat.Stow.END_X;
import static ccl.core.flat.Stow.KIND;
import static ccl.core.flat.Stow.STRIDE;

import ccl.api.rule.Gap;
import ccl.core.cargo.Brick;
import ccl.core.search.Spacing;
import java.util.List;
import java.util.function.IntPredicate;

/** How far a box can slide before it enters a region or a gap that it is to keep out of. */
final class Leeway {
  private Leeway() {}

  /** Returns the way, where the slots that move with the box do not count. */
  static int of(Stow stow, int slot, int axis, boolean onward, IntPredicate movesToo) {
    Spacing spacing = stow.boxes.spacing;
    int[] g = stow.geo;
    int group = spacing.groupOf(g[STRIDE * slot + KIND]);
    int way = Integer.MAX_VALUE;
    for (List<Brick> regions : List.of(spacing.closed, spacing.regions(group))) {
      for (Brick r : regions) {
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
    for (int other = stow.first; other < stow.size && spacing.groups() > 0; other++) {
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
        apart(box, a, other, b, side) >= (side == Stow.X ? gap.along() : gap.across())
            || apart(box, a, other, b, Stow.Z) >= gap.up();
    int ahead =
        onward ? other[b + axis] - box[a + END_X + axis] : box[a + axis] - other[b + END_X + axis];
    return passes || ahead < 0
        ? Integer.MAX_VALUE
        : Spacing.before(ahead, axis == Stow.X ? gap.along() : gap.across());
  }

  private static int apart(int[] box, int a, int[] other, int b, int axis) {
    return Math.max(
        other[b + axis] - box[a + END_X + axis], box[a + axis] - other[b + END_X + axis]);
  }
}
