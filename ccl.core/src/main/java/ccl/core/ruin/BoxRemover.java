package ccl.core.ruin;

import static ccl.core.flat.FlatLoad.END_X;
import static ccl.core.flat.FlatLoad.END_Y;
import static ccl.core.flat.FlatLoad.END_Z;
import static ccl.core.flat.FlatLoad.STOP;
import static ccl.core.flat.FlatLoad.STRIDE;
import static ccl.core.flat.FlatLoad.X;
import static ccl.core.flat.FlatLoad.Y;
import static ccl.core.flat.FlatLoad.Z;

import ccl.core.cargo.Hold;
import ccl.core.cargo.Pose;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.Marks;
import ccl.core.ruin.Tuning.Removing;

/** Takes a part of a load out, in one of several ways. */
public final class BoxRemover {
  private final Boxes boxes;
  private final Hold hold;
  private final FastRandom random;
  private final Eviction eviction;
  private final Marks marks;

  public BoxRemover(Boxes boxes, FastRandom random) {
    this.boxes = boxes;
    this.random = random;
    hold = boxes.hold;
    eviction = new Eviction(boxes, random);
    marks = new Marks(boxes);
  }

  /** Ruins a load. Returns the box that room was made for, or -1. */
  public int ruin(FlatLoad load) {
    int placed = load.size - load.movable;
    if (placed == 0) {
      return -1;
    }
    int favoured = -1;
    int count = 1 + random.below(Math.min(placed, Removing.MOST));
    double way =
        random.between(
            0, Removing.NEARBY + Removing.ANY + Removing.ROOM + Removing.END + Removing.STOPS);
    if (way < Removing.ROOM && load.leftCount > 0) {
      favoured = load.left[random.below(load.leftCount)];
      makeRoom(load, boxes.shapeOf(favoured));
    } else if (way >= Removing.ROOM && way < Removing.ROOM + Removing.ANY) {
      for (int i = 0; i <= count / 2; i++) {
        marks.add(anySlot(load));
      }
    } else if (way >= Removing.ROOM + Removing.ANY
        && way < Removing.ROOM + Removing.ANY + Removing.END) {
      markNearest(
          load,
          count + random.below(count + 1),
          random.chance(0.5) ? 0 : hold.length(),
          hold.width() / 2,
          0,
          0);
    } else if (way >= Removing.ROOM + Removing.ANY + Removing.END + Removing.NEARBY
        && boxes.blocking.isOrdered()) {
      markStops(
          load,
          count,
          load.leftCount > 0 && random.chance(0.5)
              ? boxes.shapeOf(load.left[random.below(load.leftCount)]).kind.stop
              : load.geo[STRIDE * anySlot(load) + STOP]);
    } else {
      markNearest(
          load,
          count,
          random.below(hold.length()),
          random.below(hold.width()),
          random.below(hold.height()),
          random.next());
    }
    marks.takeOut(load);
    return favoured;
  }

  /** Takes out the little that keeps a box from a place. Returns that box, or -1. */
  public int evict(FlatLoad load, float[] urgencies) {
    int box = load.left[random.below(load.leftCount)];
    if (!eviction.mark(load, box, urgencies, marks)) {
      return -1;
    }
    marks.takeOut(load);
    return box;
  }

  /** A place on the floor that is kept for one box. */
  record ReservedPlace(int box, int pose, int x, int y) {}

  /** Takes out a very heavy box, and all that is in the way of a random place for it. */
  ReservedPlace reserve(FlatLoad load) {
    int box = boxes.veryHeavy[random.below(boxes.veryHeavy.length)];
    Boxes.Shape shape = boxes.shapeOf(box);
    int pose = random.below(shape.poses.length);
    int x = nearMiddle(hold.length() - shape.poses[pose].dx());
    int y = nearMiddle(hold.width() - shape.poses[pose].dy());
    markInTheWay(load, shape, shape.poses[pose], x, y);
    marks.addWhere(load, slot -> load.boxAt[slot] == box);
    marks.takeOut(load);
    return new ReservedPlace(box, pose, x, y);
  }

  /** Draws a coordinate in whole grains, most likely near the middle. */
  private int nearMiddle(int most) {
    return (int) (0.5 * (random.next() + random.next()) * most) / boxes.grain * boxes.grain;
  }

  /** Takes out every stop up to a random one, so that the end of a long route is loaded afresh. */
  void ruinEarlyStops(FlatLoad load) {
    float depth = random.next();
    marks.addWhere(load, slot -> boxes.shapeOf(load.boxAt[slot]).lateness < depth);
    marks.takeOut(load);
  }

  private int anySlot(FlatLoad load) {
    return load.movable + random.below(load.size - load.movable);
  }

  /** Marks the boxes nearest a point, where a step across or up counts for a share of one along. */
  private void markNearest(FlatLoad load, int count, int x, int y, int z, float share) {
    int[] g = load.geo;
    marks.addNearest(
        load,
        count,
        slot -> {
          int at = STRIDE * slot;
          return gap(x, g[at + X], g[at + END_X])
              + share * (2 * gap(y, g[at + Y], g[at + END_Y]) + gap(z, g[at + Z], g[at + END_Z]));
        });
  }

  private void markStops(FlatLoad load, int count, int stop) {
    marks.addNearest(
        load, count, slot -> Math.abs(load.geo[STRIDE * slot + STOP] - stop) + 2 * random.next());
  }

  private static float gap(int point, int from, int to) {
    return Math.max(0, Math.max(from - point, point - to));
  }

  /** Marks all that is in the way of a box on the floor, at about the depth that suits its stop. */
  private void makeRoom(FlatLoad load, Boxes.Shape shape) {
    Pose pose = shape.poses[random.below(shape.poses.length)];
    float depth =
        boxes.blocking.isLengthwise()
            ? Math.max(
                0,
                Math.min(1, 1 - shape.lateness + random.between(-Removing.STRAY, Removing.STRAY)))
            : random.next();
    int x = (int) (depth * (hold.length() - pose.dx()));
    int y = random.chance(0.5) ? 0 : hold.width() - pose.dy();
    markInTheWay(load, shape, pose, x, y);
  }

  private void markInTheWay(FlatLoad load, Boxes.Shape shape, Pose pose, int x, int y) {
    int[] g = load.geo;
    marks.addWhere(
        load,
        slot -> {
          int at = STRIDE * slot;
          return g[at + Y] < y + pose.dy()
              && g[at + END_Y] > y
              && g[at + Z] < pose.dz()
              && (boxes.blocking.forbidsBehind(g[at + STOP], shape.kind.stop)
                  || g[at + X] < x + pose.dx())
              && (boxes.blocking.forbidsBehind(shape.kind.stop, g[at + STOP]) || g[at + END_X] > x);
        });
  }
}
