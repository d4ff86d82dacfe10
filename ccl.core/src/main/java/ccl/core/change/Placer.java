package ccl.core.change;

import static ccl.core.flat.FlatLoad.END_X;
import static ccl.core.flat.FlatLoad.END_Y;
import static ccl.core.flat.FlatLoad.END_Z;
import static ccl.core.flat.FlatLoad.STOP;
import static ccl.core.flat.FlatLoad.STRIDE;
import static ccl.core.flat.FlatLoad.X;
import static ccl.core.flat.FlatLoad.Y;
import static ccl.core.flat.FlatLoad.Z;

import ccl.api.rule.Region;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Pose;
import ccl.core.change.Tuning.Inserting;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.FlatLoadView;
import ccl.core.flat.InsertionWeights;
import ccl.core.flat.PlaceFinder;
import ccl.core.flat.Spots;
import ccl.core.search.Job;
import ccl.core.search.LiveLoad;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts single boxes into a load: at a given place, or at the best that it finds. It asks every
 * rule, as a given place need not keep their hints.
 */
final class Placer {
  final Boxes boxes;
  final FlatLoadView view;
  final InsertionWeights weights = new InsertionWeights();

  private final Job job;
  private final WayIn wayIn;
  private final Spots spots = new Spots(true);
  private final PlaceFinder finder;

  Placer(Job job, FixedBoxes fixed, FastRandom random) {
    this.job = job;
    boxes = new Boxes(job.cargo, job.steering(0));
    view = new FlatLoadView(job.cargo, job.rules(0), false);
    wayIn = new WayIn(fixed.aboard(), job.guarantees.openSides());
    finder = new PlaceFinder(boxes, weights, random, spots);
  }

  static Packed boxAt(FlatLoad load, int slot) {
    return new Packed(
        load.boxes.itemOf[load.boxAt[slot]], load.geo[STRIDE * slot + STOP], regionAt(load, slot));
  }

  static Region regionAt(FlatLoad load, int slot) {
    int[] g = load.geo;
    int at = STRIDE * slot;
    return new Region(g[at + X], g[at + Y], g[at + Z], g[at + END_X], g[at + END_Y], g[at + END_Z]);
  }

  static List<Packed> boxesOf(FlatLoad load) {
    return IntStream.range(load.first, load.size).mapToObj(slot -> boxAt(load, slot)).toList();
  }

  /** Returns the position of a box of an item among those left, or -1. */
  static int findLeft(FlatLoad load, int item) {
    int position = load.leftCount - 1;
    while (position >= 0 && load.boxes.itemOf[load.left[position]] != item) {
      position--;
    }
    return position;
  }

  static boolean overlaps(FlatLoad load, int slot, Region at) {
    int[] g = load.geo;
    int i = STRIDE * slot;
    return g[i + X] < at.endX()
        && at.x() < g[i + END_X]
        && g[i + Y] < at.endY()
        && at.y() < g[i + END_Y]
        && g[i + Z] < at.endZ()
        && at.z() < g[i + END_Z];
  }

  /** Returns whether a place is inside, empty, and to be reached past the boxes aboard. */
  boolean isFree(FlatLoad load, Region at) {
    for (int slot = 0; slot < load.size; slot++) {
      if (overlaps(load, slot, at)) {
        return false;
      }
    }
    return EarlierPlaces.isInside(at, boxes.hold) && wayIn.isClear(at);
  }

  /**
   * Puts a box that is left at a place, and asks no rule.
   *
   * @param need the area of its base that must stay in contact
   */
  void force(FlatLoad load, Packed box, long need) {
    Region at = box.place();
    int number = take(load, findLeft(load, box.item()));
    Boxes.Shape shape = boxes.shapeOf(number);
    int pose = shape.kind.poses.indexOf(EarlierPlaces.poseOf(at));
    load.add(number, pose, at.x(), at.y(), at.z());
    load.spare[load.size - 1] += at.z() == 0 ? 0 : shape.needs[pose] - need;
  }

  /** Puts a box of an item at a place, if one is left and all rules allow it. */
  boolean tryAt(FlatLoad load, Packed box) {
    Region at = box.place();
    int position = findLeft(load, box.item());
    if (position < 0 || !isLightEnough(load, load.left[position]) || !isFree(load, at)) {
      return false;
    }
    // Even where boxes may float, none is left in the air by the loss of what carried it.
    long need = Math.max(1, job.guarantees.leastContact(at.baseArea()));
    LiveLoad shown = push(load, load.left[position], at);
    if (shown.contactArea(shown.box(shown.size() - 1)) < need
        || !view.allowsFrom(shown.size() - 1)) {
      return false;
    }
    force(load, box, need);
    return true;
  }

  /**
   * Puts a box of an item that is left at the best place that is found, if any; with care, by the
   * preferences too.
   */
  boolean insert(FlatLoad load, int item, boolean withCare) {
    int position = findLeft(load, item);
    if (position < 0 || !isLightEnough(load, load.left[position])) {
      return false;
    }
    int box = load.left[position];
    Boxes.Shape shape = boxes.shapeOf(box);
    spots.clear();
    finder.find(load, boxes.kindOf[box], shape);
    Region best = null;
    double least = Double.POSITIVE_INFINITY;
    int refusals = weights.freeStanding ? Inserting.FREE_STANDING_PATIENCE : Inserting.PATIENCE;
    int choices = withCare ? Inserting.CHOICES : 1;
    while (refusals > 0 && choices > 0 && spots.take() && spots.cost < least) {
      Region at = region(spots.x, spots.y, spots.z, shape.poses[spots.pose]);
      if (!wayIn.isClear(at)) {
        continue;
      }
      LiveLoad shown = push(load, box, at);
      if (!view.allowsFrom(shown.size() - 1)) {
        refusals--;
        continue;
      }
      choices--;
      double cost =
          spots.cost
              + (withCare
                  ? Inserting.CARE * job.rules(0).costs().of(shown, shown.box(shown.size() - 1))
                  : 0);
      if (cost < least) {
        least = cost;
        best = at;
      }
    }
    if (best != null) {
      load.add(
          take(load, position),
          shape.kind.poses.indexOf(EarlierPlaces.poseOf(best)),
          best.x(),
          best.y(),
          best.z());
    }
    return best != null;
  }

  static Region region(int x, int y, int z, Pose pose) {
    return new Region(x, y, z, x + pose.dx(), y + pose.dy(), z + pose.dz());
  }

  boolean isLightEnough(FlatLoad load, int box) {
    return load.weight + boxes.shapeOf(box).kind.weight <= boxes.hold.payload();
  }

  private LiveLoad push(FlatLoad load, int box, Region at) {
    LiveLoad shown = view.show(load);
    shown.push(
        boxes.kindOf[box], boxes.itemOf[box], at.x(), at.y(), at.z(), at.dx(), at.dy(), at.dz());
    return shown;
  }

  private static int take(FlatLoad load, int position) {
    int box = load.left[position];
    load.left[position] = load.left[--load.leftCount];
    return box;
  }
}
