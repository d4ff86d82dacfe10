package ccl.core.flat;

import static ccl.core.flat.FlatLoad.END_X;
import static ccl.core.flat.FlatLoad.END_Y;
import static ccl.core.flat.FlatLoad.END_Z;
import static ccl.core.flat.FlatLoad.KIND;
import static ccl.core.flat.FlatLoad.STOP;
import static ccl.core.flat.FlatLoad.STRIDE;
import static ccl.core.flat.FlatLoad.X;
import static ccl.core.flat.FlatLoad.Y;
import static ccl.core.flat.FlatLoad.Z;

import ccl.api.rule.Gap;
import ccl.api.rule.Region;
import ccl.core.bind.Blocking;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Pose;
import ccl.core.search.Spacing;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the places for a box that keep the hints: on the floor, and at each level where tops are
 * free.
 */
public final class PlaceFinder {
  private final Boxes boxes;
  private final Hold hold;
  private final Level level;

  /** The slots that could carry the box: each with its top in the high half, sorted. */
  private final long[] carriers;

  // The stretch of the container in which boxes may begin.
  private int nearest;
  private int farthest = Integer.MAX_VALUE;

  public PlaceFinder(Boxes boxes, InsertionWeights weights, FastRandom random, Spots spots) {
    this.boxes = boxes;
    hold = boxes.hold;
    carriers = new long[boxes.slots()];
    level = new Level(boxes, weights, random, spots, carriers.length);
  }

  /** Has it offer only places that begin within a stretch of the length, which is quicker. */
  public void lookBetween(int nearest, int farthest) {
    this.nearest = Math.max(0, nearest);
    this.farthest = farthest;
  }

  /** Offers the places for a shape: one box of a kind, or a block of them. */
  public void find(FlatLoad load, int kind, Boxes.Shape shape) {
    int[] g = load.geo;
    int headroom = 0;
    for (Pose pose : shape.poses) {
      headroom = Math.max(headroom, hold.height() - pose.dz());
    }
    int count = 0;
    for (int slot = 0; slot < load.size; slot++) {
      int at = STRIDE * slot;
      boolean inOrder = !boxes.blocking.forbidsAbove(shape.kind.stop, g[at + STOP]);
      if (load.freeTop[slot] > 0
          && g[at + END_X] > nearest
          && g[at + END_Z] <= headroom
          && inOrder
          && boxes.mayCarry(g[at + KIND], kind)) {
        if (boxes.isColumn(g[at + KIND])) {
          onColumn(load, kind, shape, slot);
        } else {
          carriers[count++] = ((long) g[at + END_Z] << 32) | slot;
        }
      }
    }
    Arrays.sort(carriers, 0, count);
    for (int from = 0, to = 0; from < count; from = to) {
      long free = 0;
      for (; to < count && carriers[to] >>> 32 == carriers[from] >>> 32; to++) {
        free += load.freeTop[(int) carriers[to]];
      }
      int z = (int) (carriers[from] >>> 32);
      for (int pose = 0; pose < shape.poses.length; pose++) {
        if (free >= shape.needs[pose] && z + shape.poses[pose].dz() <= hold.height()) {
          onLevel(load, kind, shape, pose, from, to);
        }
      }
    }
    for (int pose = 0; pose < shape.poses.length; pose++) {
      level.begin(shape, pose, 0);
      search(
          load,
          kind,
          -1,
          nearest,
          Math.min(farthest, hold.length() - level.dx),
          0,
          hold.width() - level.dy);
    }
  }

  /** Offers the one place, if it keeps the hints. Free-standing places must be on. */
  public void tryFloor(FlatLoad load, int box, int pose, int x, int y) {
    level.begin(boxes.shapeOf(box), pose, 0);
    search(load, boxes.kindOf[box], -1, x, x, y, y);
  }

  private void onColumn(FlatLoad load, int kind, Boxes.Shape shape, int slot) {
    int[] g = load.geo;
    int at = STRIDE * slot;
    for (int pose = 0; pose < shape.poses.length; pose++) {
      Pose p = shape.poses[pose];
      if (!shape.isLayer
          && p.dx() == g[at + END_X] - g[at + X]
          && p.dy() == g[at + END_Y] - g[at + Y]
          && g[at + END_Z] + p.dz() <= hold.height()) {
        level.begin(shape, pose, g[at + END_Z]);
        level.addTop(g[at + X], g[at + Y], g[at + END_X], g[at + END_Y]);
        search(load, kind, slot, g[at + X], g[at + X], g[at + Y], g[at + Y]);
      }
    }
  }

  private void onLevel(FlatLoad load, int kind, Boxes.Shape shape, int pose, int from, int to) {
    int[] g = load.geo;
    level.begin(shape, pose, (int) (carriers[from] >>> 32));
    int front = Integer.MAX_VALUE;
    int left = Integer.MAX_VALUE;
    int rear = 0;
    int right = 0;
    for (int i = from; i < to; i++) {
      int at = STRIDE * (int) carriers[i];
      level.addTop(g[at + X], g[at + Y], g[at + END_X], g[at + END_Y]);
      front = Math.min(front, g[at + X]);
      left = Math.min(left, g[at + Y]);
      rear = Math.max(rear, g[at + END_X]);
      right = Math.max(right, g[at + END_Y]);
    }
    // The least that the base must share with the tops along each axis, in whole grains.
    int leastX = grains(shape.needs[pose], Math.min(level.dy, right - left));
    int leastY = grains(shape.needs[pose], Math.min(level.dx, rear - front));
    if (leastX <= Math.min(level.dx, rear - front) && leastY <= Math.min(level.dy, right - left)) {
      search(
          load,
          kind,
          -1,
          Math.max(nearest, front + leastX - level.dx),
          Math.min(Math.min(farthest, hold.length() - level.dx), rear - leastX),
          Math.max(0, left + leastY - level.dy),
          Math.min(hold.width() - level.dy, right - leastY));
    }
  }

  private int grains(long area, int across) {
    long unit = (long) across * boxes.grain;
    return (int) Math.min(Integer.MAX_VALUE, (area + unit - 1) / unit * boxes.grain);
  }

  /**
   * Tells the level what stands in the way of a corner within these bounds, and has it searched.
   */
  private void search(FlatLoad load, int kind, int column, int minX, int maxX, int minY, int maxY) {
    int[] g = load.geo;
    int stop = boxes.shapes[kind].kind.stop;
    Blocking blocking = boxes.blocking;
    int z = level.z;
    int top = z + level.dz;
    int endX = maxX + level.dx;
    int endY = maxY + level.dy;
    for (int slot = 0, at = 0; slot < load.size; slot++, at += STRIDE) {
      if (g[at + Y] > endY || g[at + END_Y] < minY) {
        continue;
      }
      int from = g[at + X];
      int to = g[at + END_X];
      int beside = Math.min(top, g[at + END_Z]) - Math.max(z, g[at + Z]);
      if (beside < 0 && boxes.solid) {
        continue;
      }
      int other = g[at + KIND];

      if (beside > 0) {
        from = blocking.forbidsBehind(g[at + STOP], stop) ? -1 : from;
        to = blocking.forbidsBehind(stop, g[at + STOP]) ? hold.length() + 1 : to;
      } else if (g[at + Z] >= top) {
        if (!blocking.forbidsAbove(g[at + STOP], stop)
            && (beside < 0
                || other < 0
                || (boxes.mayCarry(kind, other) && !boxes.isColumn(kind)))) {
          continue;
        }
      } else if (!blocking.forbidsAbove(stop, g[at + STOP])
          && (beside < 0
              || other < 0
              || slot == column
              || (boxes.mayCarry(other, kind) && !boxes.isColumn(other)))) {
        continue;
      }
      if (from <= endX && to >= minX) {
        level.addBar(
            from, g[at + Y], to, g[at + END_Y], g[at + X], g[at + END_X], Math.max(0, beside));
      }
    }
    if (boxes.spacing.isNeeded()) {
      addSpacing(load, boxes.spacing.groupOf(kind));
    }
    level.search(minX, maxX, minY, maxY);
  }

  /**
   * Bars the regions that a group stays out of, and the room around the boxes that it keeps from.
   */
  private void addSpacing(FlatLoad load, int group) {
    Spacing spacing = boxes.spacing;
    for (List<Region> regions : List.of(spacing.closed, spacing.regions(group))) {
      regions.forEach(this::bar);
    }
    int[] g = load.geo;
    for (int at = STRIDE * load.first;
        at < STRIDE * load.size && spacing.groups() > 0;
        at += STRIDE) {
      Gap gap = spacing.gap(group, spacing.groupOf(g[at + KIND]));
      if (gap != null) {
        bar(Spacing.around(g, at, gap, hold));
      }
    }
  }

  private void bar(Region r) {
    int beside = Math.min(level.z + level.dz, r.endZ()) - Math.max(level.z, r.z());
    if (beside > 0) {
      level.addBar(r.x(), r.y(), r.endX(), r.endY(), r.x(), r.endX(), beside);
    }
  }
}
