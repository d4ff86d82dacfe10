package ccl.core.ruin;

import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.FlatLoadView;
import ccl.core.flat.PlaceFinder;
import ccl.core.flat.Spots;
import ccl.core.relative.PushingInsertion;
import ccl.core.ruin.Tuning.Inserting;
import ccl.core.search.Job;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The second half of a step: puts the boxes that are out back in, as a {@link Ruin} has drawn. */
final class Recreation {
  private final Job job;
  private final Boxes boxes;
  private final FastRandom random;
  private final FlatLoadView view;
  private final Ruin ruin;
  private final LeftOutCosts costs;
  private final boolean mayAbstain;
  private final Spots spots;
  private final PlaceFinder finder;

  /** Made when it is first needed, as most checks end sooner. */
  private @Nullable PushingInsertion pushing;

  /** For each kind, the last step in which a box of it found no place. */
  private final long[] failedIn;

  /** The turns of the boxes to try. */
  private final long[] queue;

  Recreation(
      Job job,
      Boxes boxes,
      FastRandom random,
      FlatLoadView view,
      Ruin ruin,
      LeftOutCosts costs,
      boolean mayAbstain) {
    this.job = job;
    this.boxes = boxes;
    this.random = random;
    this.view = view;
    this.ruin = ruin;
    this.costs = costs;
    this.mayAbstain = mayAbstain;
    spots = new Spots(view.isNeeded());
    finder = new PlaceFinder(boxes, ruin.weights, random, spots);
    failedIn = new long[boxes.shapes.length];
    queue = new long[boxes.count];
  }

  /** Gives up, with false, once the boxes that stay out cost more than a limit. */
  boolean run(FlatLoad load, long step, double limit) {
    int waiting = enqueue(load);
    double failed = costs.of(load);
    for (int i = 0; i < waiting && failed <= limit; i++) {
      int box = (int) queue[i];
      int kind = boxes.kindOf[box];
      if (i % Inserting.BOXES_PER_LOOK == Inserting.BOXES_PER_LOOK - 1 && isLate(step)) {
        return false;
      }
      if (failedIn[kind] == step || !insert(load, box)) {
        failedIn[kind] = step;
        load.left[load.leftCount++] = box;
        failed += costs.of(kind);
      }
    }
    return failed <= limit;
  }

  /** Moves the boxes that get a try from those left to the queue, and returns how many. */
  private int enqueue(FlatLoad load) {
    int waiting = 0;
    int count = load.leftCount;
    load.leftCount = 0;
    for (int i = 0; i < count; i++) {
      int box = load.left[i];
      if (ruin.afresh || box == ruin.favoured || getsTry(i < ruin.outBefore)) {
        queue[waiting++] =
            box == ruin.favoured
                ? Long.MIN_VALUE | box
                : ruin.weights.turnOf(box, boxes, costs.urgencies, random);
      } else {
        load.left[load.leftCount++] = box;
      }
    }
    Arrays.sort(queue, 0, waiting);
    return waiting;
  }

  private boolean getsTry(boolean wasOut) {
    return wasOut
        ? ruin.outBefore <= Inserting.TRIES || random.below(ruin.outBefore) < Inserting.TRIES
        : !mayAbstain || !random.chance(Inserting.ABSTAIN);
  }

  private boolean isLate(long step) {
    boolean firstLoad = step == 1 && job.best().boxes().isEmpty();
    return firstLoad ? job.isFirstLoadLate() : job.clock.isTimeUp();
  }

  private boolean insert(FlatLoad load, int box) {
    if (load.weight + boxes.shapeOf(box).kind.weight > boxes.hold.payload()) {
      return false;
    }
    spots.clear();
    BoxRemover.ReservedPlace reserved = ruin.reserved;
    if (reserved != null && reserved.box() == box) {
      finder.tryFloor(load, box, reserved.pose(), reserved.x(), reserved.y());
    } else if (!ruin.pushFirst) {
      finder.find(load, boxes.kindOf[box], boxes.shapeOf(box));
    }
    if (ruin.pushes && spots.isEmpty()) {
      pushing = pushing == null ? new PushingInsertion(boxes, ruin.weights, random) : pushing;
      if (pushing.makeRoom(load, box, spots)) {
        view.forget();
      }
    }
    int patience =
        ruin.weights.freeStanding ? Inserting.FREE_STANDING_PATIENCE : Inserting.PATIENCE;
    for (int tries = 0; tries < patience && spots.take(); tries++) {
      if (!view.isNeeded() || view.allows(load, box, spots)) {
        load.add(box, spots.pose, spots.x, spots.y, spots.z);
        return true;
      }
    }
    return false;
  }
}
