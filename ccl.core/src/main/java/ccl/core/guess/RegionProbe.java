package ccl.core.guess;

import ccl.api.rule.Region;
import ccl.core.cargo.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Finds the regions that a kind of box stays out of. It asks about one box as large as all the
 * room, halves a refused one down to a point, and grows that to the edges of what is refused. Only
 * a region that the kind's true boxes cannot enter either is believed.
 */
final class RegionProbe {
  private static final int MOST_REGIONS = 8;
  private static final int AXES = 3;

  /** An edge is sought in at least so many steps. Fewer may leap a gap between two regions. */
  private static final int LEAST_STEPS = 8;

  private final Questions ask;
  private final int kind;
  private final int[] room;
  private final List<Region> found = new ArrayList<>();
  private int tries;

  private RegionProbe(Questions ask, int kind) {
    this.ask = ask;
    this.kind = kind;
    room = new int[] {ask.hold.length(), ask.hold.width(), ask.hold.height()};
  }

  static List<Region> of(Questions ask, int kind) {
    RegionProbe probe = new RegionProbe(ask, kind);
    probe.search(new int[] {0, 0, 0, probe.room[0], probe.room[1], probe.room[2]});
    // A kind that seems to have no place at all has been misunderstood.
    return probe.found.contains(new Region(0, 0, 0, probe.room[0], probe.room[1], probe.room[2]))
        ? List.of()
        : probe.found;
  }

  /** Takes a cuboid as its three starts and then its three ends. */
  private boolean isRefused(int[] c) {
    return !ask.alone(kind, c[0], c[1], c[2], new Pose(c[3] - c[0], c[4] - c[1], c[5] - c[2]));
  }

  private void search(int[] part) {
    if (tries >= MOST_REGIONS || !isRefused(part)) {
      return;
    }
    tries++;
    int[] point = part.clone();
    if (!shrink(point)) {
      return;
    }
    int[] region = grow(point);
    believe(region);
    int[] rest = part.clone();
    for (int axis = 0; axis < AXES; axis++) {
      if (region[axis] > rest[axis]) {
        search(with(rest, AXES + axis, region[axis]));
        rest[axis] = region[axis];
      }
      if (region[AXES + axis] < rest[AXES + axis]) {
        search(with(rest, axis, region[AXES + axis]));
        rest[AXES + axis] = region[AXES + axis];
      }
    }
  }

  private static int[] with(int[] cuboid, int face, int at) {
    int[] changed = cuboid.clone();
    changed[face] = at;
    return changed;
  }

  /** Halves a refused cuboid down to one tick. Returns false if it was refused for its size. */
  private boolean shrink(int[] cuboid) {
    for (int axis = 0; axis < AXES; axis++) {
      while (cuboid[AXES + axis] - cuboid[axis] > 1) {
        int middle = (cuboid[axis] + cuboid[AXES + axis]) >>> 1;
        if (isRefused(with(cuboid, AXES + axis, middle))) {
          cuboid[AXES + axis] = middle;
        } else if (isRefused(with(cuboid, axis, middle))) {
          cuboid[axis] = middle;
        } else {
          return false;
        }
      }
    }
    return true;
  }

  private int[] grow(int[] point) {
    int[] region = new int[2 * AXES];
    for (int axis = 0; axis < AXES; axis++) {
      int along = axis;
      IntPredicate refused = at -> isRefused(with(with(point, along, at), AXES + along, at + 1));
      region[axis] = edge(point[axis], -1, point[axis], refused);
      region[AXES + axis] = 1 + edge(point[axis], 1, room[axis] - 1 - point[axis], refused);
    }
    return region;
  }

  /** Returns the last refused coordinate one way. Steps double, lest it leap to a second region. */
  private static int edge(int from, int way, int most, IntPredicate refused) {
    int reached = 0;
    while (reached < most) {
      int next = (int) Math.min(most, reached + Math.min(1L + reached, 1 + most / LEAST_STEPS));
      if (!refused.test(from + way * next)) {
        return from
            + way * (Questions.bisect(reached, next, step -> !refused.test(from + way * step)) - 1);
      }
      reached = next;
    }
    return from + way * most;
  }

  /** A rule may look at one face of a box alone, which then reaches in by as much as its size. */
  private void believe(int[] region) {
    boolean floats =
        ask.find(1, 1, spot -> ask.alone(kind, spot.x(), spot.y(), 1, new Pose(1, 1, 1))) != null;
    List<int[]> candidates = new ArrayList<>(List.of(region));
    for (int axis = 0; axis < (floats ? AXES : 2); axis++) {
      int along = axis;
      int size =
          ask.kinds[kind].poses.stream().mapToInt(pose -> pose.along(along)).max().orElseThrow();
      candidates.add(with(region, axis, region[axis] + size - 1));
      candidates.add(with(region, AXES + axis, region[AXES + axis] - size + 1));
    }
    candidates.stream()
        .filter(c -> c[0] < c[3] && c[1] < c[4] && c[2] < c[5] && keepsOut(c))
        .findFirst()
        .map(c -> new Region(c[0], c[1], c[2], c[3], c[4], c[5]))
        .filter(each -> !found.contains(each))
        .ifPresent(found::add);
  }

  /** Tries each pose at each corner of a region, where it reaches in by the least that it can. */
  private boolean keepsOut(int[] region) {
    int[] at = new int[AXES];
    for (Pose pose : ask.kinds[kind].poses) {
      for (int corner = 0; corner < 1 << AXES; corner++) {
        for (int axis = 0; axis < AXES; axis++) {
          int start =
              (corner >> axis & 1) == 0
                  ? region[axis] - pose.along(axis) + 1
                  : region[AXES + axis] - 1;
          at[axis] = Math.max(0, Math.min(room[axis] - pose.along(axis), start));
        }
        if (ask.alone(kind, at[0], at[1], at[2], pose)) {
          return false;
        }
      }
    }
    return true;
  }
}
