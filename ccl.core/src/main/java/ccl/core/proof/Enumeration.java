package ccl.core.proof;

import ccl.api.Finding;
import ccl.core.bind.Blocking;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Tries every way to arrange the largest boxes. Boxes may float here, so what holds for a part of
 * the cargo holds for the whole. Each box is as near the origin as the choices so far allow; two
 * that clash are then parted along each axis in turn, in each order.
 */
final class Enumeration {
  private static final int MOST_BOXES = 12;
  private static final int NAMED_IN_REASON = 6;
  private static final int STEPS_PER_LOOK = 256;

  private final Cargo cargo;
  private final BooleanSupplier timeUp;
  private final Blocking blocking;
  private final List<Kind> boxes = new ArrayList<>();
  private final int[] room;
  private final int count;

  // By axis and box: extent, position, and the set of boxes that must come after it.
  private final int[] size = new int[3 * MOST_BOXES];
  private final int[] at = new int[3 * MOST_BOXES];
  private final int[] after = new int[3 * MOST_BOXES];
  private final int[] poses = new int[MOST_BOXES];
  private final List<int[]> saved = new ArrayList<>();
  private long steps;
  private int deepest;

  Enumeration(Cargo cargo, Guarantees guarantees, long steps, BooleanSupplier timeUp) {
    this.cargo = cargo;
    this.steps = steps;
    this.timeUp = timeUp;
    blocking = guarantees.blocking();
    room = new int[] {cargo.hold.length(), cargo.hold.width(), cargo.hold.height()};
    for (Kind kind : cargo.largest(MOST_BOXES)) {
      boxes.addAll(Collections.nCopies(Math.min(kind.quantity(), MOST_BOXES - boxes.size()), kind));
    }
    count = boxes.size();
  }

  Optional<Finding> find() {
    if (mayFit(0, 0)) {
      return Optional.empty();
    }
    List<Kind> tried = boxes.subList(0, deepest + 1);
    List<String> names = tried.stream().map(kind -> Proofs.name(cargo, kind)).distinct().toList();
    boolean stops =
        blocking.isOrdered() && tried.stream().anyMatch(kind -> kind.stop != tried.get(0).stop);
    return Proofs.proof(
        "no-arrangement",
        Map.of("boxes", tried.size()),
        (tried.size() == cargo.boxes ? "The " + tried.size() : "The " + tried.size() + " largest")
            + " boxes ("
            + String.join(", ", names.subList(0, Math.min(names.size(), NAMED_IN_REASON)))
            + (names.size() > NAMED_IN_REASON ? ", ..." : "")
            + ") cannot be arranged in the container"
            + (stops ? " so that each stop can be unloaded" : "")
            + ": every arrangement was tried.");
  }

  /** Returns false only if the choices so far lead to no arrangement. */
  private boolean mayFit(int placed, int depth) {
    if (--steps < 0 || (steps % STEPS_PER_LOOK == 0 && timeUp.getAsBoolean())) {
      steps = 0;
      return true;
    }
    for (int a = 1; a < placed; a++) {
      for (int b = 0; b < a; b++) {
        if (clash(a, b)) {
          return boxes.get(a).stop >= boxes.get(b).stop
              ? part(a, b, placed, depth)
              : part(b, a, placed, depth);
        }
      }
    }
    if (placed == count) {
      return true;
    }
    deepest = Math.max(deepest, placed);
    Kind kind = boxes.get(placed);
    // Like boxes can swap places, so their poses are tried in one order only.
    int first = placed > 0 && boxes.get(placed - 1).equals(kind) ? poses[placed - 1] : 0;
    for (int pose = first; pose < kind.poses.size(); pose++) {
      poses[placed] = pose;
      for (int axis = 0; axis < 3; axis++) {
        size[axis * MOST_BOXES + placed] = kind.poses.get(pose).along(axis);
      }
      if (mayFit(placed + 1, depth)) {
        return true;
      }
    }
    return false;
  }

  private boolean before(int axis, int a, int b) {
    return at[axis * MOST_BOXES + a] + size[axis * MOST_BOXES + a] <= at[axis * MOST_BOXES + b];
  }

  private boolean clash(int a, int b) {
    int late = boxes.get(a).stop >= boxes.get(b).stop ? a : b;
    int early = a + b - late;
    if (before(1, a, b) || before(1, b, a) || before(0, late, early) || before(2, late, early)) {
      return false;
    }
    if (!blocking.forbidsAbove(boxes.get(late).stop, boxes.get(early).stop)) {
      return !before(0, early, late) && !before(2, early, late);
    }
    return !before(0, early, late) || (blocking.isLengthwise() && !before(2, early, late));
  }

  private boolean part(int late, int early, int placed, int depth) {
    if (saved.size() == depth) {
      saved.add(new int[at.length + after.length]);
    }
    int[] copy = saved.get(depth);
    System.arraycopy(at, 0, copy, 0, at.length);
    System.arraycopy(after, 0, copy, at.length, after.length);
    boolean anyOrder = !blocking.forbidsAbove(boxes.get(late).stop, boxes.get(early).stop);
    // Until two boxes have been parted across, left and right are mirror images.
    boolean mirrored = true;
    for (int box = 0; box < placed; box++) {
      mirrored &= after[MOST_BOXES + box] == 0;
    }
    for (int way = 0; way < 6; way++) {
      boolean possible =
          switch (way) {
            case 0, 1, 2 -> order(way, late, early);
            case 3 -> !mirrored && order(1, early, late);
            case 4 ->
                order(0, early, late)
                    && (anyOrder || !blocking.isLengthwise() || order(2, early, late));
            default -> anyOrder && order(2, early, late);
          };
      if (possible && mayFit(placed, depth + 1)) {
        return true;
      }
      System.arraycopy(copy, 0, at, 0, at.length);
      System.arraycopy(copy, at.length, after, 0, after.length);
    }
    return false;
  }

  /** Puts one box before another along an axis. Returns false if something then passes the wall. */
  private boolean order(int axis, int first, int second) {
    int base = axis * MOST_BOXES;
    after[base + first] |= 1 << second;
    return push(axis, second, at[base + first] + size[base + first], first);
  }

  private boolean push(int axis, int box, int to, int origin) {
    int base = axis * MOST_BOXES;
    if (at[base + box] >= to) {
      return true;
    }
    if (box == origin || to > room[axis] - size[base + box]) {
      return false;
    }
    at[base + box] = to;
    for (int rest = after[base + box]; rest != 0; rest &= rest - 1) {
      if (!push(axis, Integer.numberOfTrailingZeros(rest), to + size[base + box], origin)) {
        return false;
      }
    }
    return true;
  }
}
