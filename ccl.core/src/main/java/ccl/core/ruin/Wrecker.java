package ccl.core.ruin;

import static ccl.core.flat.Stow.END_X;
import static ccl.core.flat.Stow.END_Y;
import static ccl.core.flat.Stow.END_Z;
import static ccl.core.flat.Stow.STOP;
import static ccl.core.flat.Stow.STRIDE;
import static ccl.core.flat.Stow.X;
import static ccl.core.flat.Stow.Y;
import static ccl.core.flat.Stow.Z;

import ccl.core.cargo.Hold;
import ccl.core.cargo.Pose;
import ccl.core.flat.Boxes;
import ccl.core.flat.Dice;
import ccl.core.flat.Stow;

/** Takes a part of a load out, in one of several ways. */
final class Wrecker {
  /**
   * The most boxes taken out by choice. More escape a dead end sooner, and cost more to put back.
   */
  private static final int MOST = 7;

  // How often each way is taken, against the others: around a point, at random, to make room for a
  // box that is out, at an end of the container, and around a stop.
  private static final double NEARBY = 6;
  private static final double ANY = 1;
  private static final double ROOM = 3;
  private static final double END = 0.2;
  private static final double STOPS = 0.4;

  private final Boxes boxes;
  private final Hold hold;
  private final Dice dice;
  private final Eviction eviction;
  private final boolean[] marked;
  private final long[] distances;

  Wrecker(Boxes boxes, Dice dice) {
    this.boxes = boxes;
    this.dice = dice;
    hold = boxes.hold;
    eviction = new Eviction(boxes, dice);
    marked = new boolean[boxes.count + hold.obstacles().size()];
    distances = new long[marked.length];
  }

  /** Ruins a load. Returns the box that room was made for, or -1. */
  int ruin(Stow stow) {
    int placed = stow.size - stow.first;
    if (placed == 0) {
      return -1;
    }
    int favoured = -1;
    int count = 1 + dice.below(Math.min(placed, MOST));
    double way = dice.between(0, NEARBY + ANY + ROOM + END + STOPS);
    if (way < ROOM && stow.leftCount > 0) {
      favoured = stow.left[dice.below(stow.leftCount)];
      makeRoom(stow, boxes.shapeOf(favoured));
    } else if (way >= ROOM && way < ROOM + ANY) {
      for (int i = 0; i <= count / 2; i++) {
        marked[anySlot(stow)] = true;
      }
    } else if (way >= ROOM + ANY && way < ROOM + ANY + END) {
      markNearest(
          stow,
          count + dice.below(count + 1),
          dice.chance(0.5) ? 0 : hold.length(),
          hold.width() / 2,
          0,
          0);
    } else if (way >= ROOM + ANY + END + NEARBY && boxes.blocking.isOrdered()) {
      markStops(
          stow,
          count,
          stow.leftCount > 0 && dice.chance(0.5)
              ? boxes.shapeOf(stow.left[dice.below(stow.leftCount)]).kind.stop
              : stow.geo[STRIDE * anySlot(stow) + STOP]);
    } else {
      markNearest(
          stow,
          count,
          dice.below(hold.length()),
          dice.below(hold.width()),
          dice.below(hold.height()),
          dice.next());
    }
    stow.remove(marked);
    return favoured;
  }

  /** Takes out the little that keeps a box from a place. Returns that box, or -1. */
  int evict(Stow stow, float[] urgencies) {
    int box = stow.left[dice.below(stow.leftCount)];
    if (!eviction.mark(stow, box, urgencies, marked)) {
      return -1;
    }
    stow.remove(marked);
    return box;
  }

  /** A place on the floor that is kept for one box. */
  record Berth(int box, int pose, int x, int y) {}

  /** Takes out a very heavy box, and all that is in the way of a random place for it. */
  Berth berth(Stow stow) {
    int box = boxes.ballast[dice.below(boxes.ballast.length)];
    Boxes.Shape shape = boxes.shapeOf(box);
    int pose = dice.below(shape.poses.length);
    int x = inland(hold.length() - shape.poses[pose].dx());
    int y = inland(hold.width() - shape.poses[pose].dy());
    markInTheWay(stow, shape, shape.poses[pose], x, y);
    for (int slot = stow.first; slot < stow.size; slot++) {
      marked[slot] |= stow.boxAt[slot] == box;
    }
    stow.remove(marked);
    return new Berth(box, pose, x, y);
  }

  /** Draws a coordinate in whole grains, most likely near the middle. */
  private int inland(int most) {
    return (int) (0.5 * (dice.next() + dice.next()) * most) / boxes.grain * boxes.grain;
  }

  /** Takes out every stop up to a random one, so that the end of a long route is loaded afresh. */
  void ruinEarlyStops(Stow stow) {
    float depth = dice.next();
    for (int slot = stow.first; slot < stow.size; slot++) {
      marked[slot] = boxes.shapeOf(stow.boxAt[slot]).lateness < depth;
    }
    stow.remove(marked);
  }

  private int anySlot(Stow stow) {
    return stow.first + dice.below(stow.size - stow.first);
  }

  /** Marks the boxes nearest a point, where a step across or up counts for a share of one along. */
  private void markNearest(Stow stow, int count, int x, int y, int z, float share) {
    int[] g = stow.geo;
    for (int slot = stow.first; slot < stow.size; slot++) {
      int at = STRIDE * slot;
      float distance =
          gap(x, g[at + X], g[at + END_X])
              + share * (2 * gap(y, g[at + Y], g[at + END_Y]) + gap(z, g[at + Z], g[at + END_Z]));
      distances[slot] = ((long) Float.floatToRawIntBits(distance) << 32) | slot;
    }
    markLeast(stow, count);
  }

  private void markStops(Stow stow, int count, int stop) {
    for (int slot = stow.first; slot < stow.size; slot++) {
      float distance = Math.abs(stow.geo[STRIDE * slot + STOP] - stop) + 2 * dice.next();
      distances[slot] = ((long) Float.floatToRawIntBits(distance) << 32) | slot;
    }
    markLeast(stow, count);
  }

  private void markLeast(Stow stow, int count) {
    for (int i = 0; i < count; i++) {
      int least = stow.first;
      for (int slot = stow.first + 1; slot < stow.size; slot++) {
        least = distances[slot] < distances[least] ? slot : least;
      }
      marked[least] = true;
      distances[least] = Long.MAX_VALUE;
    }
  }

  private static float gap(int point, int from, int to) {
    return Math.max(0, Math.max(from - point, point - to));
  }

  /** Marks all that is in the way of a box on the floor, at about the depth that suits its stop. */
  private void makeRoom(Stow stow, Boxes.Shape shape) {
    Pose pose = shape.poses[dice.below(shape.poses.length)];
    float depth =
        boxes.blocking.isLengthwise()
            ? Math.max(0, Math.min(1, 1 - shape.lateness + dice.between(-0.4, 0.4)))
            : dice.next();
    int x = (int) (depth * (hold.length() - pose.dx()));
    int y = dice.chance(0.5) ? 0 : hold.width() - pose.dy();
    markInTheWay(stow, shape, pose, x, y);
  }

  private void markInTheWay(Stow stow, Boxes.Shape shape, Pose pose, int x, int y) {
    int[] g = stow.geo;
    for (int slot = stow.first; slot < stow.size; slot++) {
      int at = STRIDE * slot;

      marked[slot] =
          g[at + Y] < y + pose.dy()
              && g[at + END_Y] > y
              && g[at + Z] < pose.dz()
              && (boxes.blocking.forbidsBehind(g[at + STOP], shape.kind.stop)
                  || g[at + X] < x + pose.dx())
              && (boxes.blocking.forbidsBehind(shape.kind.stop, g[at + STOP]) || g[at + END_X] > x);
    }
  }
}
