package ccl.core.ruin;

import ccl.core.cargo.Packing;
import ccl.core.ruin.Tuning.Rounds;
import ccl.core.search.Hopelessness;
import ccl.core.search.Job;
import ccl.core.search.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs chains side by side, in rounds. Each chain depends on its own seed alone, and all else is
 * decided between rounds, so a budget of effort gives the same load on any number of threads.
 */
public final class RuinAndRecreate {
  /** Past this many boxes, one step takes too long to be worth it. */
  public static final int MOST_BOXES = 3000;

  private final Job job;
  private final boolean forAll;
  private final List<Chain> chains = new ArrayList<>();
  private final int width;
  private final long seed;
  private Packing start = Packing.EMPTY;
  private boolean mends;
  private long solo;

  /**
   * Prepares a search.
   *
   * @param forAll whether to aim for a complete load, and not for the most worth
   */
  public RuinAndRecreate(Job job, boolean forAll) {
    this(job, forAll, 0);
  }

  /** Prepares one of several attempts, each of which makes other random choices. */
  public RuinAndRecreate(Job job, boolean forAll, int attempt) {
    seed = job.budget.seed() + ((long) attempt << 32);
    this.job = job;
    this.forAll = forAll;
    width = job.budget.effort().isPresent() ? Rounds.FIXED_CHAINS : job.workers.count();
    chains.add(new Chain(job, 0, forAll, seed));
  }

  /** Goes on from a load of this cargo. */
  public void startFrom(Packing packing) {
    start = packing;
    chains.forEach(chain -> chain.adopt(packing, mends));
    offer();
  }

  /** Goes on from the load of a route with nearly the same stops. */
  public void mend(Packing neighbour) {
    mends = true;
    startFrom(neighbour);
  }

  /** Searches until a share of the budget is used, or for so many steps. It may be called again. */
  public void run(double until, long steps) {
    double from = job.clock.used();
    int alone = mends ? Rounds.SOLO_MENDING_STEPS : Rounds.SOLO_STEPS;
    long end = job.clock.effort() + Math.min(steps, job.clock.effortLeft());
    while (job.clock.effort() < end && job.clock.used() < until && !job.isOver()) {
      while (solo >= alone && chains.size() < width) {
        Chain chain = new Chain(job, chains.size(), forAll, seed);
        chain.adopt(start, mends);
        chains.add(chain);
      }
      long each =
          solo < Rounds.SOLO_STEPS
              ? Rounds.SOLO_STEPS - solo
              : Math.max(Rounds.LEAST_ROUND_STEPS, Rounds.ROUND_WORK / job.cargo.boxes);
      each = job.givesUp() ? Math.min(each, Math.max(Hopelessness.FIRST_LOOK, solo / 4)) : each;
      each = Math.min(each, (end - job.clock.effort() + chains.size() - 1) / chains.size());
      solo += each;
      round(each, Math.max(0, (until - job.clock.used()) / (until - from)));
    }
  }

  private void round(long steps, double warmth) {
    long[] taken = new long[chains.size()];
    // Of the chains that finish in one round the first counts, so only those after it may stop.
    AtomicInteger winner = new AtomicInteger(taken.length);
    boolean repeatable = job.budget.effort().isPresent();
    job.workers.run(
        taken.length,
        (worker, index) -> {
          Chain chain = chains.get(index);
          long step = 0;
          while (step < steps
              && winner.get() >= (repeatable ? index : taken.length)
              && !job.clock.isTimeUp()) {
            chain.step(warmth);
            step++;
            if (chain.isComplete()) {
              winner.accumulateAndGet(index, Math::min);
              break;
            }
          }
          taken[index] = step;
          return true;
        });
    for (int index = 0; index < taken.length && index <= winner.get(); index++) {
      job.clock.spend(taken[index]);
    }
    offer();
  }

  private void offer() {
    Chain best = chains.get(0);
    for (Chain chain : chains) {
      best = chain.bestLoss < best.bestLoss ? chain : best;
    }
    if (best.isComplete()
        || job.cargo.worth - best.bestLoss > job.best().worth() * (1 + Objective.SAME)) {
      job.offer(best.bestPacking());
    }
  }
}
