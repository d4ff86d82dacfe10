package ccl.core.arrange;

import ccl.core.arrange.Tuning.Steps;
import ccl.core.bind.BoundCosts;
import ccl.core.bind.BoundRules;
import ccl.core.cargo.Packing;
import ccl.core.flat.Adoption;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.FlatLoadCheck;
import ccl.core.flat.FlatLoadView;
import ccl.core.search.Hashes;
import ccl.core.search.Job;
import ccl.core.search.LiveLoad;
import ccl.core.search.SelfCheck;

/** One line of search for a cheaper load. Every load that it passes through has all the boxes. */
final class Annealing {
  /** The kinds of change, and how often each is made. The large ones take far longer. */
  private enum Change {
    NEAR(0.44),
    ITEM(0.14),
    POSE(0.04),
    SWAP(0.1),
    STOP(0.05),
    SLICE(0.03),

    SHIFT(0.2);

    private final double share;

    Change(double share) {
      this.share = share;
    }

    static Change draw(FastRandom random) {
      double draw = random.next();
      for (Change change : values()) {
        draw -= change.share;
        if (draw < 0) {
          return change;
        }
      }
      return NEAR;
    }
  }

  private final Boxes boxes;
  private final FastRandom random;
  private final FlatLoadView view;
  private final BoundCosts costs;
  private final Refill refill;
  private final Clearing clearing;
  private final Shifting shifting;
  private final boolean wholeLoad;
  private final boolean[] refused;
  private FlatLoad current;
  private FlatLoad trial;
  private double cost;

  private final FlatLoad best;
  double bestCost;

  /** Begins with a valid load. */
  Annealing(Job job, int index, Packing packing, double itsCost) {
    BoundRules rules = job.rules(index);
    boxes = new Boxes(job.cargo, job.steering(index));
    random = new FastRandom(Hashes.mix(job.budget.seed()) + index);
    view = new FlatLoadView(job.cargo, rules);
    costs = rules.costs();
    refill = new Refill(boxes, random, view, costs, job.clock);
    clearing = new Clearing(boxes, random);
    shifting = new Shifting(boxes, random);
    wholeLoad = rules.guarantees().wholeLoad();
    current = new FlatLoad(boxes);
    trial = new FlatLoad(boxes);
    best = new FlatLoad(boxes);
    refused = new boolean[best.boxAt.length];

    Adoption.fill(current, packing);
    best.copyFrom(current);
    cost = itsCost;
    bestCost = itsCost; // A guess at the hints may have dropped boxes of a valid load.
    cost = current.leftCount > 0 ? Double.POSITIVE_INFINITY : cost;
  }

  /** Returns the boxes that have been looked at since it was last asked. */
  long takeWork() {
    long work = refill.work;
    refill.work = 0;
    return work;
  }

  Packing bestPacking() {
    return view.toPacking(best);
  }

  /** Goes on from another complete load, if it is the cheaper. */
  void consider(Packing load) {
    Adoption.fill(trial, load);
    acceptBelow(judge(cost), cost);
  }

  /**
   * Tries one change.
   *
   * @param warmth from 1 at the start of a search to 0 at its end
   */
  void change(double warmth) {
    trial.copyFrom(current);
    if (current.leftCount > 0) {
      if (refill.fillIn(trial, Stretch.ALL)) {
        acceptBelow(judge(cost), cost);
      }
      return;
    }
    Change change = Change.draw(random);
    int slot = suspect();
    if (change == Change.SHIFT) {
      shifting.shift(trial, slot);
    } else if (!rebuild(change, slot)) {
      return;
    }
    double limit = cost + Steps.HEAT * warmth * random.tail() / boxes.count;
    acceptBelow(judge(limit), limit);
  }

  /** Returns the costliest of a few slots. */
  private int suspect() {
    view.forget();
    LiveLoad load = view.show(current);
    int suspect = random.below(load.size());
    double most = 0;
    for (int i = random.below(Steps.SUSPECTS); i > 0; i--) {
      int box = random.below(load.size());
      double own = costs.of(load, load.box(box));
      suspect = own > most ? box : suspect;
      most = Math.max(most, own);
    }
    return current.first + suspect;
  }

  private boolean rebuild(Change change, int slot) {
    long middle = Clearing.middle(trial, slot);
    mark(change, slot, middle);
    Stretch cleared = clearing.apply(trial);
    boolean opened = random.chance(Steps.OPEN);
    if (opened) {
      shifting.openAt(trial, middle);
    }
    boolean filled = refill.fillIn(trial, cleared);
    if (filled && (opened || random.chance(Steps.SETTLE))) {
      shifting.settle(trial, Shifting.front(current));
    }
    return filled;
  }

  private void mark(Change change, int slot, long middle) {
    int halfSlice = boxes.hold.width() / Steps.SLICES_PER_WIDTH;
    switch (change) {
      case ITEM -> {
        clearing.item(trial, slot);
        clearing.near(trial, slot, random.below(Steps.MOST_NEAR - 1));
      }
      case POSE -> clearing.pose(trial, slot);
      case SWAP -> {
        clearing.near(trial, slot, 1 + random.below(Steps.MOST_SWAPPED));
        clearing.near(trial, clearing.ofNearbyStop(trial, slot), 1 + random.below(Steps.MOST_NEAR));
      }
      case STOP -> clearing.stop(trial, slot);
      case SLICE ->
          clearing.slice(trial, middle - random.below(halfSlice), middle + random.below(halfSlice));

      default -> clearing.near(trial, slot, 1 + random.below(Steps.MOST_NEAR));
    }
  }

  /** Returns the trial's cost, or a part of it that passes a limit. */
  private double judge(double limit) {
    refill.work += boxes.count;
    view.forget();
    double excess = wholeLoad ? view.excess(trial) : 0;
    double penalty = excess > 0 ? Steps.OUTSIDE + Steps.STERNNESS * excess : 0;
    return penalty + costs.ofLoad(view.show(trial), limit - penalty);
  }

  private void acceptBelow(double trialCost, double limit) {
    if (trialCost > limit
        || trial.leftCount > 0
        || (view.isNeeded() && !view.review(trial, refused))) {
      return;
    }
    if (SelfCheck.ON) {
      FlatLoadCheck.run(trial);
    }
    FlatLoad old = current;
    current = trial;
    trial = old;
    cost = trialCost;
    if (cost < bestCost && !(wholeLoad && view.excess(current) > 0)) {
      best.copyFrom(current);
      bestCost = cost;
    }
  }
}
