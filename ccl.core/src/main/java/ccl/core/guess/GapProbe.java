package ccl.core.guess;

import ccl.api.rule.Gap;
import ccl.core.cargo.Pose;
import java.util.function.IntPredicate;

/** Finds the gap between two kinds of box, by moving one away from the other. */
final class GapProbe {
  private final Questions ask;

  /** The gap last found along each axis, which is likely to be the next one too. */
  private final int[] last = {1, 1};

  GapProbe(Questions ask) {
    this.ask = ask;
  }

  Gap between(int kind, int other) {
    int along = bothWays(kind, other, 0);
    int across = bothWays(kind, other, 1);
    if (along == 0 && across == 0) {
      return Gap.NONE;
    }
    Gap gap =
        new Gap(along, across, mayStack(kind, other) || mayStack(other, kind) ? 0 : Gap.NEVER);
    // Kinds that may not share a container at all are left to the rule.
    return along == Gap.NEVER && across == Gap.NEVER && gap.up() == Gap.NEVER ? Gap.NONE : gap;
  }

  /** What is refused one way round alone is about order, and no gap. */
  private int bothWays(int kind, int other, int axis) {
    int gap = gap(kind, other, axis);
    return gap == 0 || kind == other ? gap : Math.min(gap, gap(other, kind, axis));
  }

  private int gap(int first, int second, int axis) {
    Pose a = ask.least(first, axis);
    Pose b = ask.least(second, axis);
    long dx = axis == 0 ? (long) a.dx() + b.dx() : Math.max(a.dx(), b.dx());
    long dy = axis == 1 ? (long) a.dy() + b.dy() : Math.max(a.dy(), b.dy());
    Questions.Spot spot =
        ask.find(
            dx,
            dy,
            at ->
                isAllowed(second, at, b, axis, a.along(axis), true)
                    && ask.alone(first, at.x(), at.y(), 0, a));
    if (spot == null) {
      return 0;
    }
    IntPredicate enough = gap -> isAllowed(second, spot, b, axis, a.along(axis) + gap, false);
    if (enough.test(0)) {
      return 0;
    }
    int most =
        (int) (axis == 0 ? ask.hold.length() - spot.x() - dx : ask.hold.width() - spot.y() - dy);
    if (last[axis] > most || !enough.test(last[axis]) || enough.test(last[axis] - 1)) {
      if (!enough.test(most)) {
        return Gap.NEVER;
      }
      last[axis] = Questions.bisect(0, most, enough);
    }
    return last[axis];
  }

  /** Asks about a box some way from a spot: alone, or beside the one that is there. */
  private boolean isAllowed(
      int kind, Questions.Spot from, Pose pose, int axis, int way, boolean alone) {
    ask.keep(alone ? 0 : 1);
    return ask.add(
        kind, from.x() + (axis == 0 ? way : 0), from.y() + (axis == 1 ? way : 0), 0, pose);
  }

  private boolean mayStack(int under, int over) {
    Pose a = ask.least(under, 2);
    Pose b = ask.least(over, 2);
    // Where they are too tall to try, no box is ever above the other, and either answer would do.
    return (long) a.dz() + b.dz() <= ask.hold.height()
        && ask.find(
                Math.max(a.dx(), b.dx()),
                Math.max(a.dy(), b.dy()),
                at ->
                    ask.alone(under, at.x(), at.y(), 0, a)
                        && ask.add(over, at.x(), at.y(), a.dz(), b))
            != null;
  }
}
