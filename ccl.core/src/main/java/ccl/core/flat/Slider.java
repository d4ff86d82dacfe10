package ccl.core.flat;

import static ccl.core.flat.FlatLoad.END_X;
import static ccl.core.flat.FlatLoad.END_Z;
import static ccl.core.flat.FlatLoad.KIND;
import static ccl.core.flat.FlatLoad.STOP;
import static ccl.core.flat.FlatLoad.STRIDE;
import static ccl.core.flat.FlatLoad.X;
import static ccl.core.flat.FlatLoad.Y;
import static ccl.core.flat.FlatLoad.Z;

import java.util.Arrays;

/** Slides whole stacks apart from a line, which gathers small gaps into one. No contact changes. */
public final class Slider {

  /** Stacks part at a point up to this share past each wall, so that some slides go one way. */
  private static final double PAST_WALL = 0.2;

  private final Boxes boxes;
  private final FastRandom random;
  private final int step;
  private final int[] stackOf;
  private final long[] order;
  private final boolean[] goesOnward;

  public Slider(Boxes boxes, FastRandom random) {
    this(boxes, random, boxes.grain);
  }

  /** Creates one that slides stacks by multiples of a step, where nothing stops them sooner. */
  public Slider(Boxes boxes, FastRandom random, int step) {
    this.step = step;
    this.boxes = boxes;
    this.random = random;
    stackOf = new int[boxes.slots()];
    order = new long[stackOf.length];
    goesOnward = new boolean[stackOf.length];
  }

  /**
   * Slides along one axis.
   *
   * @param most the longest way that a stack goes, as a share of the room
   */
  public void slide(FlatLoad load, int axis, float most) {
    slide(load, axis, most, 0);
  }

  /**
   * Opens a gap for a stop: later stops' stacks go toward the cab, and earlier ones toward the
   * door.
   */
  public void part(FlatLoad load, int stop) {
    slide(load, X, 1, stop);
  }

  private void slide(FlatLoad load, int axis, float most, int stop) {
    slide(load, axis, drawLine(axis), most, stop);
  }

  /** Slides the stacks whose middles are past a point onward, and the others back. */
  public void slideFrom(FlatLoad load, int axis, long point, float most) {
    slide(load, axis, 2 * point, most, 0);
  }

  /** Slides the one stack that a slot is in. */
  public void slideStack(FlatLoad load, int slot, int axis, boolean onward, float most) {
    findStacks(load);
    if (stackOf[slot] >= load.first) {
      move(load, stackOf[slot], axis, onward, most);
    }
  }

  /** Returns twice a coordinate, as middles are compared without halving. */
  private long drawLine(int axis) {
    return (long) (2.0 * room(axis) * random.between(-PAST_WALL, 1 + PAST_WALL));
  }

  private int room(int axis) {
    return axis == X ? boxes.hold.length() : boxes.hold.width();
  }

  private void slide(FlatLoad load, int axis, long line, float most, int stop) {
    findStacks(load);
    int[] g = load.geo;
    int room = room(axis);
    int count = 0;
    for (int slot = load.first; slot < load.size; slot++) {
      if (stackOf[slot] == slot) {
        long middle = (long) g[STRIDE * slot + axis] + g[STRIDE * slot + END_X + axis];
        int own = g[STRIDE * slot + STOP];
        goesOnward[slot] = (stop == 0 || own == stop) ? middle > line : own < stop;
        // Those nearest their wall go first.
        long distance = (goesOnward[slot] ? middle : 2L * room - middle) / 4;
        order[count++] = (-distance << 32) | slot;
      }
    }
    Arrays.sort(order, 0, count);
    for (int i = 0; i < count; i++) {
      move(load, (int) order[i], axis, goesOnward[(int) order[i]], most);
    }
  }

  private void move(FlatLoad load, int stack, int axis, boolean onward, float most) {
    int room = room(axis);
    int limit = (int) Math.min(room, ((long) (most * room) / step + 1) * step);
    int way = Math.min(limit, freeWay(load, stack, axis, onward, room));
    for (int slot = stack; way > 0 && slot < load.size; slot++) {
      if (stackOf[slot] == stack) {
        load.geo[STRIDE * slot + axis] += onward ? way : -way;
        load.geo[STRIDE * slot + END_X + axis] += onward ? way : -way;
      }
    }
  }

  /** Pushes one box about as far as it and what rests on it keep their support. */
  public void push(FlatLoad load, int slot, int axis, boolean onward) {
    int way = freeWayAlone(load, slot, axis, onward);
    for (int grains = way / boxes.grain;
        grains > 0 && !load.tryMove(slot, axis, (onward ? grains : -grains) * boxes.grain); ) {
      grains /= 2;
    }
  }

  private int freeWayAlone(FlatLoad load, int slot, int axis, boolean onward) {
    int[] g = load.geo;
    int a = STRIDE * slot;
    int way = onward ? room(axis) - g[a + END_X + axis] : g[a + axis];
    if (boxes.spacing.isNeeded()) {
      way = Math.min(way, SlideLimit.of(load, slot, axis, onward, other -> other == slot));
    }
    for (int b = 0; b < STRIDE * load.size && way > 0; b += STRIDE) {
      int gap = onward ? g[b + axis] - g[a + END_X + axis] : g[a + axis] - g[b + END_X + axis];
      if (gap >= 0
          && gap < way
          && wouldClash(g, a, b, axis)
          && !mayRest(g, a, b)
          && !mayRest(g, b, a)) {
        way = gap;
      }
    }
    return way;
  }

  private boolean mayRest(int[] g, int over, int under) {
    return g[over + Z] == g[under + END_Z]
        && g[over + KIND] >= 0
        && boxes.mayCarry(g[under + KIND], g[over + KIND])
        && !boxes.blocking.forbidsAbove(g[over + STOP], g[under + STOP]);
  }

  /**
   * Gives boxes that touch the same number: their first slot. One on an obstacle thus stays put.
   */
  private void findStacks(FlatLoad load) {
    int[] g = load.geo;
    for (int slot = 0; slot < load.size; slot++) {
      stackOf[slot] = slot;
      for (int other = 0; other < slot; other++) {
        boolean level =
            g[STRIDE * slot + Z] == g[STRIDE * other + END_Z]
                || g[STRIDE * slot + END_Z] == g[STRIDE * other + Z];
        if (level && stackOf[slot] != stackOf[other] && load.shared(slot, other) > 0) {
          int low = Math.min(stackOf[slot], stackOf[other]);
          int high = Math.max(stackOf[slot], stackOf[other]);
          for (int i = high; i <= slot; i++) {
            stackOf[i] = stackOf[i] == high ? low : stackOf[i];
          }
        }
      }
    }
  }

  private int freeWay(FlatLoad load, int stack, int axis, boolean onward, int room) {
    int[] g = load.geo;
    int way = room;
    for (int slot = stack; slot < load.size && way > 0; slot++) {
      if (stackOf[slot] != stack) {
        continue;
      }
      int a = STRIDE * slot;
      way = Math.min(way, onward ? room - g[a + END_X + axis] : g[a + axis]);
      if (boxes.spacing.isNeeded()) {
        way =
            Math.min(
                way, SlideLimit.of(load, slot, axis, onward, other -> stackOf[other] == stack));
      }
      for (int other = 0; other < load.size; other++) {
        int b = STRIDE * other;
        int gap = onward ? g[b + axis] - g[a + END_X + axis] : g[a + axis] - g[b + END_X + axis];
        if (gap >= 0 && gap < way && stackOf[other] != stack && wouldClash(g, a, b, axis)) {
          way = gap;
        }
      }
    }
    return way;
  }

  /**
   * Whether two boxes would touch, overlap or block each other, once they overlapped along an axis.
   */
  private boolean wouldClash(int[] g, int a, int b, int axis) {

    int beside = Math.min(g[a + END_Z], g[b + END_Z]) - Math.max(g[a + Z], g[b + Z]);
    int other = axis == X ? Y : X;
    if (g[a + other] < g[b + END_X + other] && g[b + other] < g[a + END_X + other]) {
      return beside >= 0
          || boxes.blocking.clashVertically(g[a + STOP], g[b + STOP], g[b + Z] > g[a + Z]);
    }
    return axis == Y
        && beside > 0
        && boxes.blocking.clashLengthwise(g[a + STOP], g[b + STOP], g[b + X] > g[a + X]);
  }
}
