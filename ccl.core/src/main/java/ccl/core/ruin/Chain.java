package ccl.core.ruin;

import ccl.core.bind.BoundRules;
import ccl.core.cargo.Packing;
import ccl.core.flat.Adoption;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.FlatLoadCheck;
import ccl.core.flat.FlatLoadView;
import ccl.core.flat.InsertionWeights;
import ccl.core.flat.PlaceFinder;
import ccl.core.flat.Slider;
import ccl.core.flat.Spots;
import ccl.core.search.Hashes;
import ccl.core.search.Job;
import ccl.core.search.Objective;
import ccl.core.search.SelfCheck;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One line of search: ruins its load, recreates it, and keeps the result by simulated annealing.
 */
final class Chain {
  // Temperatures, in mean boxes left out. Hotter wanders further, and settles less.
  private static final double HEAT_FOR_ALL = 0.08;
  private static final double HEAT_FOR_MOST = 0.05;

  /**
   * In a hunt for a complete load, what any box that is out costs on top of its size, in mean
   * boxes.
   */
  private static final double FLAT = 0.15;

  // A box's cost grows by one share for each step that it is out, and fades by the other.
  private static final float URGE = 0.01f;
  private static final float FADE = 0.0007f;

  // A neighbouring route's load lacks only a few boxes, and random ruins mostly miss their places.
  // For so many steps a box, this share of steps evicts for one of them, and costs grow faster.
  // From nothing, evictions gain no time.
  private static final int MENDING_STEPS_PER_BOX = 10;
  private static final double EVICT = 0.7;
  private static final float MENDING_URGE = 0.05f;

  // How often stacks are slid. The work grows with the square of the boxes, so past a number it is
  // rarer.
  private static final double SLIDE = 0.3;
  private static final int SLIDE_FREELY_UP_TO = 80;

  // Of the slides, the share that opens a gap for a stop; and of the others, the share along the
  // container.
  private static final double GAP = 0.4;

  /** How often single boxes are pushed instead. */
  private static final double NUDGE = 0.6;

  private static final double ALONG = 0.5;

  /** How often the early stops of a route are loaded afresh, which undoes a bad start. */
  private static final double AFRESH = 0.005;

  /**
   * With rules about the whole load, how often a box stays out, or a load is only slid, by choice.
   */
  private static final double ABSTAIN = 0.1;

  /** With such rules, how often a very heavy box is set down away from the corners. */
  private static final double RESERVE = 0.1;

  // While the load misses a rule about the whole, that costs more with each step, up to a limit.
  // The search thus keeps crossing the rule's edge, and never settles outside it.
  private static final double HARDENING = 1.05;
  private static final double STERNEST = 1000;

  /** Of the boxes that were out before a step, about this many get a try in it. */
  private static final int TRIES = 8;

  /** The places that the rules may refuse a box, before it stays out. */
  private static final int PATIENCE = 10;

  // Where a rule may want gaps: how often free-standing places are tried, and with what patience.
  private static final double FREE_STANDING = 0.25;
  private static final int FREE_STANDING_PATIENCE = 60;

  /** The clock is read, and urgencies fade, once in this many boxes or steps. */
  private static final int EVERY = 16;

  private final Job job;
  private final Boxes boxes;
  private final FastRandom random;
  private final InsertionWeights weights = new InsertionWeights();
  private final Spots spots;
  private final PlaceFinder finder;
  private final FlatLoadView view;
  private final BoxRemover remover;
  private final Slider slider;
  private final boolean wholeLoad;

  /**
   * Whether the aim is to load everything, so that any box left is as bad as the search finds it.
   */
  private final boolean forAll;

  private final double[] costs;
  private final float[] urgencies;
  private final long[] failedIn;
  private final long[] queue;
  private final boolean[] refused;

  private FlatLoad current;
  private FlatLoad trial;
  private double penalty;
  private double sternness = 1;
  private long steps;
  private long mendingSteps;
  private BoxRemover.@Nullable ReservedPlace reserved;

  /** The best valid load, and the worth that it leaves out. */
  final FlatLoad best;

  double bestLoss = Double.POSITIVE_INFINITY;

  Chain(Job job, int index, boolean forAll, long seed) {
    this.job = job;
    this.forAll = forAll;
    BoundRules rules = job.rules(index);
    boxes = new Boxes(job.cargo, job.steering(index));
    random = new FastRandom(Hashes.mix(seed) + index);
    view = new FlatLoadView(job.cargo, rules);
    spots = new Spots(view.isNeeded());
    finder = new PlaceFinder(boxes, weights, random, spots);
    remover = new BoxRemover(boxes, random);
    slider = new Slider(boxes, random);
    wholeLoad = rules.guarantees().wholeLoad();
    current = new FlatLoad(boxes);
    trial = new FlatLoad(boxes);
    best = new FlatLoad(boxes);
    costs = new double[boxes.shapes.length];
    for (int kind = 0; kind < costs.length; kind++) {
      costs[kind] =
          boxes.shapes[kind].kind.worth * boxes.count / job.cargo.worth + (forAll ? FLAT : 0);
    }
    urgencies = new float[costs.length];
    failedIn = new long[costs.length];
    queue = new long[boxes.count];
    refused = new boolean[current.boxAt.length];
  }

  /**
   * Goes on from as much of a load as is valid for this cargo.
   *
   * @param mends whether it is a neighbouring route's load
   */
  void adopt(Packing packing, boolean mends) {
    mendingSteps = mends ? (long) MENDING_STEPS_PER_BOX * boxes.count : 0;
    Adoption.fill(current, packing);
    view.forget();
    penalty = wholeLoad ? penalty(current) : 0;
    note();
  }

  boolean isComplete() {
    return best.leftCount == 0;
  }

  Packing bestPacking() {
    return view.toPacking(best);
  }

  /**
   * Tries one change.
   *
   * @param warmth from 1 at the start of a search to 0 at its end
   */
  void step(double warmth) {
    trial.copyFrom(current);
    boolean afresh = steps++ == 0 || trial.size == trial.first;
    int favoured = -1;
    reserved = null;
    if (steps == 1) {
      weights.plain();
      if (forAll) {
        openGap();
      }
    } else {
      weights.draw(random, wholeLoad);
      weights.freeStanding = view.refusesFloor && random.chance(FREE_STANDING);
      if (isMending() && !afresh && trial.leftCount > 0 && random.chance(EVICT)) {
        if (random.chance(GAP)) {
          openGap();
        }
        favoured = remover.evict(trial, urgencies);
      } else if (boxes.veryHeavy.length > 0 && random.chance(RESERVE)) {
        reserved = remover.reserve(trial);
        favoured = reserved.box();
        weights.freeStanding = true;
      }
      if (favoured < 0) {
        if (forAll && boxes.blocking.isLengthwise() && random.chance(AFRESH)) {
          remover.ruinEarlyStops(trial);
          weights.strictly(random);
          afresh = true;
        } else if (!wholeLoad || !random.chance(ABSTAIN)) {
          favoured = remover.ruin(trial);
        }
        shake();
      }
    }
    view.forget();
    double limit =
        cost(current)
            + sternness * penalty
            + (forAll ? HEAT_FOR_ALL : HEAT_FOR_MOST * warmth) * random.tail();
    limit = current.size == current.first ? Double.POSITIVE_INFINITY : limit;
    if (recreate(favoured, afresh, limit)) {
      double trialPenalty = wholeLoad ? penalty(trial) : 0;
      if (cost(trial) + sternness * trialPenalty <= limit) {
        FlatLoad old = current;
        current = trial;
        trial = old;
        penalty = trialPenalty;
        note();
      }
    }
    if (forAll) {
      urge();
    }
    sternness =
        Math.max(
            1, Math.min(STERNEST, penalty > 0 ? sternness * HARDENING : sternness / HARDENING));
  }

  /** Now and then moves what is left of the load, which gathers its gaps. */
  private void shake() {
    boolean few = trial.size <= SLIDE_FREELY_UP_TO;
    if (few && !boxes.hasColumns && random.chance(NUDGE)) {
      slider.nudge(trial);
    } else if (random.chance(few ? SLIDE : SLIDE * SLIDE_FREELY_UP_TO / trial.size / 4)
        && !(random.chance(GAP) && openGap())) {
      slider.slide(
          trial,
          random.chance(ALONG) ? FlatLoad.X : FlatLoad.Y,
          wholeLoad ? random.next() * random.next() : 1);
    }
  }

  private boolean isMending() {
    return steps <= mendingSteps;
  }

  /**
   * Parts the load where a box that was out belongs. Returns false if stops have no place along it.
   */
  private boolean openGap() {
    boolean possible =
        boxes.blocking.isLengthwise() && current.leftCount > 0 && trial.size > trial.first;
    if (possible) {
      slider.part(trial, boxes.shapeOf(current.left[random.below(current.leftCount)]).kind.stop);
    }
    return possible;
  }

  /** A box that stays out grows costly, until the search would rather leave out another. */
  private void urge() {
    for (int i = 0; i < current.leftCount; i++) {
      urgencies[boxes.kindOf[current.left[i]]] += isMending() ? MENDING_URGE : URGE;
    }
    if (steps % EVERY == 0) {
      for (int kind = 0; kind < urgencies.length; kind++) {
        urgencies[kind] *= 1 - EVERY * FADE;
      }
    }
  }

  private double cost(int kind) {
    return costs[kind] * (1 + urgencies[kind]);
  }

  private double cost(FlatLoad load) {
    double cost = 0;
    for (int i = 0; i < load.leftCount; i++) {
      cost += cost(boxes.kindOf[load.left[i]]);
    }
    return cost;
  }

  private double penalty(FlatLoad load) {
    return Objective.loss(view.excess(load)) * (load.size - load.first);
  }

  /**
   * Puts the boxes that are out back in. Gives up, with false, once those that fail cost too much.
   */
  private boolean recreate(int favoured, boolean afresh, double limit) {
    FlatLoad load = trial;
    int older = current.leftCount;
    int waiting = 0;
    int count = load.leftCount;
    double failed = 0;
    load.leftCount = 0;
    for (int i = 0; i < count; i++) {
      int box = load.left[i];
      int kind = boxes.kindOf[box];
      // Of many boxes that were out before, a few get a try. With weights in play, a box may stay
      // out by choice.
      boolean tried =
          afresh
              || box == favoured
              || (i < older
                  ? older <= TRIES || random.below(older) < TRIES
                  : !wholeLoad || forAll || !random.chance(ABSTAIN));
      if (tried) {
        float precedence =
            box == favoured
                ? Float.MAX_VALUE
                : weights.precedence(boxes.shapes[kind], urgencies[kind], random);
        queue[waiting++] = ((long) -Float.floatToRawIntBits(precedence) << 32) | box;
      } else {
        load.left[load.leftCount++] = box;
        failed += cost(kind);
      }
    }
    Arrays.sort(queue, 0, waiting);
    for (int i = 0; i < waiting && failed <= limit; i++) {
      int box = (int) queue[i];
      int kind = boxes.kindOf[box];
      if (i % EVERY == EVERY - 1
          && ((steps == 1 && job.best().boxes().isEmpty())
              ? job.isFirstLoadLate()
              : job.clock.isTimeUp())) {
        return false;
      }
      if (failedIn[kind] == steps || !insert(load, box)) {
        failedIn[kind] = steps;
        load.left[load.leftCount++] = box;
        failed += cost(kind);
      }
    }
    return failed <= limit;
  }

  private boolean insert(FlatLoad load, int box) {
    if (load.weight + boxes.shapeOf(box).kind.weight > boxes.hold.payload()) {
      return false;
    }
    spots.clear();
    if (reserved != null && reserved.box() == box) {
      finder.tryFloor(load, box, reserved.pose(), reserved.x(), reserved.y());
    } else {
      finder.find(load, boxes.kindOf[box], boxes.shapeOf(box));
    }
    for (int tries = 0;
        tries < (weights.freeStanding ? FREE_STANDING_PATIENCE : PATIENCE) && spots.take();
        tries++) {
      if (!view.isNeeded() || view.allows(load, box, spots)) {
        load.add(box, spots.pose, spots.x, spots.y, spots.z);
        return true;
      }
    }
    return false;
  }

  /** Keeps the current load if it is the best, once the rules have seen all of it. */
  private void note() {
    if (SelfCheck.ON) {
      FlatLoadCheck.run(current);
    }
    double loss = 0;
    for (int i = 0; i < current.leftCount; i++) {
      loss += boxes.shapeOf(current.left[i]).kind.worth;
    }
    if (loss >= bestLoss || penalty > 0) {
      return;
    }
    if (view.review(current, refused)) {
      best.copyFrom(current);
      bestLoss = loss;
    } else {
      current.remove(refused);
      penalty = wholeLoad ? penalty(current) : 0;
      note();
    }
  }
}
