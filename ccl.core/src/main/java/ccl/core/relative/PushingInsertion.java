package ccl.core.relative;

import static ccl.core.flat.FlatLoad.END_Z;
import static ccl.core.flat.FlatLoad.STRIDE;
import static ccl.core.flat.FlatLoad.X;
import static ccl.core.flat.FlatLoad.Y;

import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.InsertionWeights;
import ccl.core.flat.Spots;

/**
 * Makes room for a box by pushing others aside or together. It finds the loads that no corner
 * suggests, such as those whose floor boxes stand away from the walls, under boxes that overhang
 * them.
 */
public final class PushingInsertion {
  /** Sets of slots are kept as the bits of a long. The work grows with the cube of their number. */
  private static final int MOST_SLOTS = Long.SIZE - 1;

  /** The most that chance adds to the cost of a level and pose. */
  private static final float NOISE = 0.5f;

  private final Boxes boxes;
  private final InsertionWeights weights;
  private final FastRandom random;
  private final RelativeOrder order;
  private final PlaceInOrder place;
  private final Spots levels = new Spots(true);

  /** Creates one for cargo that it {@link #suits}. */
  public PushingInsertion(Boxes boxes, InsertionWeights weights, FastRandom random) {
    this.boxes = boxes;
    this.weights = weights;
    this.random = random;
    order = new RelativeOrder(boxes, random);
    place = new PlaceInOrder(boxes, order, random);
  }

  /** Returns whether the boxes are few, and bound by nothing but their order and their support. */
  public static boolean suits(Boxes boxes) {
    return boxes.slots() <= MOST_SLOTS && !boxes.hasColumns && !boxes.spacing.isNeeded();
  }

  /**
   * Moves boxes to free a place that keeps the hints, and adds it to the spots. Returns false, with
   * nothing moved, if it finds none.
   */
  public boolean makeRoom(FlatLoad load, int box, Spots spots) {
    Boxes.Shape shape = boxes.shapeOf(box);
    listLevels(load, boxes.kindOf[box]);
    order.read(load);
    while (levels.take()) {
      if (place.find(load, boxes.kindOf[box], levels.pose, levels.z)) {
        int x = settle(load, place.along(), X, weights.depth(shape) < 0);
        int y = settle(load, place.across(), Y, weights.side(shape) < 0);
        spots.add(0, levels.pose, x, y, levels.z);
        return true;
      }
    }
    return false;
  }

  /** Returns the new box's coordinate, and moves the others no further than it needs. */
  private static int settle(FlatLoad load, Leeway leeway, int axis, boolean far) {
    int at = leeway.fix(far);
    for (int slot = load.movable; slot < load.size; slot++) {
      int own = load.geo[STRIDE * slot + axis];
      int by = leeway.nearest(slot, own) - own;
      if (by != 0) {
        load.move(slot, axis, by);
      }
    }
    return at;
  }

  /**
   * Lists the floor, and each height whose free tops give half of the support, for each pose.
   * Pushing may free the rest.
   */
  private void listLevels(FlatLoad load, int kind) {
    levels.clear();
    addLevel(boxes.shapes[kind], 0, Long.MAX_VALUE);
    long seen = 0;
    for (int slot = 0; slot < load.size; slot++) {
      int z = load.geo[STRIDE * slot + END_Z];
      if ((seen >>> slot & 1) == 0 && z + boxes.lowest <= boxes.hold.height()) {
        long carriers = order.carriers(load, kind, z) & ~seen;
        long free = 0;
        for (long rest = carriers; rest != 0; rest &= rest - 1) {
          free += load.freeTop[Long.numberOfTrailingZeros(rest)];
        }
        seen |= carriers;
        addLevel(boxes.shapes[kind], z, free);
      }
    }
  }

  private void addLevel(Boxes.Shape shape, int z, long free) {
    for (int pose = 0; pose < shape.poses.length; pose++) {
      int dz = shape.poses[pose].dz();
      if (z + dz <= boxes.hold.height() && free >= shape.needs[pose] / 2) {
        levels.add(weights.levelCost(boxes, shape, z, dz) + NOISE * random.next(), pose, 0, 0, z);
      }
    }
  }
}
