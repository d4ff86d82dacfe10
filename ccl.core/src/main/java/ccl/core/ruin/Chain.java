package ccl.core.ruin;

import ccl.core.bind.BoundRules;
import ccl.core.cargo.Packing;
import ccl.core.flat.Adoption;
import ccl.core.flat.Boxes;
import ccl.core.flat.ExcessCharge;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.FlatLoadCheck;
import ccl.core.flat.FlatLoadView;
import ccl.core.ruin.Tuning.Accepting;
import ccl.core.search.Hashes;
import ccl.core.search.Job;
import ccl.core.search.SelfCheck;

/**
 * One line of search: has its load ruined and recreated, and keeps the result by simulated
 * annealing.
 */
final class Chain {
  private final Boxes boxes;
  private final FastRandom random;
  private final FlatLoadView view;
  private final LeftOutCosts costs;
  private final Ruin ruin;
  private final ExcessCharge charge = new ExcessCharge();
  private final Recreation recreation;
  private final boolean wholeLoad;

  /** Whether the aim is to load everything, and not the most worth. */
  private final boolean forAll;

  private final boolean[] refused;
  private final FlatLoad best;
  private FlatLoad current;
  private FlatLoad trial;
  private double penalty;

  private long steps;
  private long mendingSteps;

  /** The worth that the best valid load leaves out. */
  double bestLoss = Double.POSITIVE_INFINITY;

  Chain(Job job, int index, boolean forAll, long seed) {
    this.forAll = forAll;
    BoundRules rules = job.rules(index);
    wholeLoad = rules.guarantees().wholeLoad();
    boxes = new Boxes(job.cargo, job.steering(index));
    random = new FastRandom(Hashes.mix(seed) + index);
    view = new FlatLoadView(job.cargo, rules);
    costs = new LeftOutCosts(boxes, forAll);
    ruin = new Ruin(boxes, random, costs, forAll, wholeLoad);
    recreation = new Recreation(job, boxes, random, view, ruin, costs, wholeLoad && !forAll);
    current = new FlatLoad(boxes);
    trial = new FlatLoad(boxes);
    best = new FlatLoad(boxes);
    refused = new boolean[current.boxAt.length];
  }

  /**
   * Goes on from as much of a load as is valid for this cargo.
   *
   * @param mends whether it is a neighbouring route's load
   */
  void adopt(Packing packing, boolean mends) {
    mendingSteps = mends ? (long) Accepting.MENDING_STEPS_PER_BOX * boxes.count : 0;
    Adoption.fill(current, packing);
    view.forget();
    penalty = penalty(current);
    keepIfBest();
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
    boolean mending = ++steps <= mendingSteps;
    trial.copyFrom(current);
    if (steps == 1) {
      ruin.first(trial);
    } else {
      ruin.next(trial, mending, view.refusesFloor);
    }
    view.forget();
    double limit = drawLimit(warmth);
    if (recreation.run(trial, steps, limit)) {
      acceptUpTo(limit);
    }
    if (forAll) {
      costs.raise(current, steps, mending);
    }
    charge.endStep(penalty);
  }

  /** Returns the most that the trial may cost. Drawn beforehand, it ends a bad step early. */
  private double drawLimit(double warmth) {
    double heat = forAll ? Accepting.HEAT_FOR_ALL : Accepting.HEAT_FOR_MOST * warmth;
    double limit = costs.of(current) + charge.of(penalty) + heat * random.tail();
    return current.placed() == 0 ? Double.POSITIVE_INFINITY : limit;
  }

  private void acceptUpTo(double limit) {
    double trialPenalty = penalty(trial);
    if (costs.of(trial) + charge.of(trialPenalty) <= limit) {
      FlatLoad old = current;
      current = trial;
      trial = old;
      penalty = trialPenalty;
      keepIfBest();
    }
  }

  /** Returns what a load loses to the rules about the whole, in mean boxes. */
  private double penalty(FlatLoad load) {
    return wholeLoad ? ExcessCharge.penalty(view, load) : 0;
  }

  /** Keeps the current load if it is the best, once the rules have seen all of it. */
  private void keepIfBest() {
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
      penalty = penalty(current);
      keepIfBest();
    }
  }
}
