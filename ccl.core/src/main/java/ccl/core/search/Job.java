package ccl.core.search;

import ccl.api.Budget;
import ccl.api.Finding;
import ccl.api.Problem;
import ccl.api.Progress;
import ccl.api.Violation;
import ccl.api.internal.search.Clock;
import ccl.api.rule.Hints;
import ccl.core.audit.Audit;
import ccl.core.audit.LoadingOrder;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.BoundRules;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One search: its cargo, its means, and the best load so far. One thread at a time directs it. */
public final class Job {
  private static final long REPORT_NANOS = 100_000_000;

  /** A warm process loads this many boxes greedily in a few milliseconds. */
  private static final int SMALL = 1000;

  /** Halvings that find the place of a load to within a thousandth of its slack. */
  private static final int FINE = 10;

  // A search has stalled if its load fills less than the first share of the room, it has used the
  // second share of its budget, and has run so many times as long as it took to find that load.
  private static final double ROOMY = 0.6;
  private static final double PATIENCE = 0.4;
  private static final double STALL = 4;

  public final Cargo cargo;
  public final Budget budget;
  public final Clock clock;
  public final Workers workers;
  public final Guarantees guarantees;
  public final Objective objective;

  /** Whether a load is of use only if it is complete. */
  public final boolean allOrNothing;

  /** What a strategy has to tell the user. */
  public final Set<String> warnings = new LinkedHashSet<>();

  private final BoundRulePool pool;
  private Packing best = Packing.EMPTY;
  private Packing nearest = Packing.EMPTY;
  private double nearestScore = Double.NEGATIVE_INFINITY;
  private @Nullable Finding proof;
  private double bound = Double.POSITIVE_INFINITY;
  private boolean silent;
  private @Nullable Hints guess;
  private @Nullable Spacing spacing;
  private boolean yields;
  private boolean givesUp;
  private double gainedAt;
  private long reported = System.nanoTime();

  /** Creates a job. */
  public Job(Cargo cargo, Budget budget, Clock clock, BoundRulePool pool, boolean allOrNothing) {
    this.budget = budget;
    this.clock = clock;
    this.pool = pool;
    this.allOrNothing = allOrNothing;
    workers =
        new Workers(
            budget.threads() == 1 ? 1 : Math.min(budget.threads(), Workers.MOST_WORKERS),
            budget.executor().orElse(Workers.SHARED_POOL));
    pool.rules(0).requireSearchable();
    guarantees = pool.rules(0).guarantees();
    this.cargo = cargo.weighingAtMost(guarantees.maxWeight());
    objective = new Objective(this.cargo, pool.rules(0));
  }

  /** Returns a job on other cargo under the same rules, which reports no progress. */
  public Job part(Cargo other, Clock share, boolean allOrNothing) {
    Job part = new Job(other, budget, share, pool, allOrNothing).quiet();
    part.guess = guess;
    return part;
  }

  /** Returns a like job on the cargo of another problem, which reports no progress. */
  public Job on(Problem other, Cargo itsCargo, Clock share) {
    return new Job(itsCargo, budget, share, pool.of(other), allOrNothing).quiet();
  }

  /** Returns a search for a complete load in which some preferences charge no box severely. */
  public Job withLimits(BitSet preferences, Clock share) {
    return new Job(cargo, budget, share, pool.withLimits(preferences), true).quiet();
  }

  /** Keeps this job from reporting progress, and returns it. */
  public Job quiet() {
    silent = true;
    return this;
  }

  /** Runs a strategy on a share of the budget that is left, and takes over what it finds. */
  public void lend(double share, Consumer<Job> strategy) {
    lend(share, guess, strategy);
  }

  /** Does the same, with a guess at the hints that the rules do not give. */
  public void lend(double share, @Nullable Hints guess, Consumer<Job> strategy) {
    Job twin = share(share);
    twin.guess = guess;
    strategy.accept(twin);
    offer(twin.best);
    if (guarantees.wholeLoad()) {
      offer(twin.nearest);
    }
    proof = twin.proof;
  }

  /** Returns the same job on a share of the budget that is left, with no load yet. */
  public Job share(double share) {
    Job twin = new Job(cargo, budget, clock.share(share), pool, allOrNothing);
    twin.silent = silent;
    twin.proof = proof;
    twin.yields = yields;
    return twin;
  }

  /** Returns whether the rules have been probed for this job. */
  public boolean isProbed() {
    return guess != null;
  }

  /** Notes that the rules have been probed, and that the searches are to follow no guess. */
  public void markProbed() {
    guess = Hints.NONE;
  }

  /** Has the searches that start from now on follow a guess at the hints that rules do not give. */
  public void steerBy(Hints guess) {
    this.guess = guess;
    spacing = null;
  }

  /** Returns what one worker takes the rules to want. Worker 0 must ask first. */
  public Steering steering(int worker) {
    Hints guessed = Objects.requireNonNullElse(guess, Hints.NONE);
    if (spacing == null) {
      spacing = Spacing.of(cargo, guarantees, guessed);
    }
    return new Steering(rules(worker).guarantees(), guessed, spacing);
  }

  /** Returns the problem with its rules written out. */
  public Problem standAlone() {
    return pool.active().standAlone();
  }

  /** Returns the value that no load passes, if that is proved. */
  public OptionalDouble bound() {
    return Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }

  /** Notes a value that no load passes. */
  public void bound(double value) {
    bound = Math.min(bound, value);
  }

  /** Returns the problem whose rules apply. */
  public Problem problem() {
    return pool.active().problem();
  }

  /** Returns the constraints of one worker. */
  public BoundRules rules(int worker) {
    return pool.rules(worker);
  }

  /** Returns the best valid load so far. */
  public Packing best() {
    return best;
  }

  /** Returns the best load to go on from, which may miss a rule about the whole by a little. */
  public Packing nearest() {
    return guarantees.wholeLoad() ? nearest : best;
  }

  /**
   * Returns the worth that a load must pass to be of interest, after its loss to rules about the
   * whole.
   */
  public double score() {
    return Math.max(best.worth(), nearestScore);
  }

  /** Returns whether the best load holds every box. */
  public boolean isComplete() {
    return best.boxes().size() == cargo.boxes;
  }

  /** Returns why no load is complete, if that is proved. */
  public Optional<Finding> proof() {
    return Optional.ofNullable(proof);
  }

  /** Notes why no load is complete. The first proof counts. */
  public void refute(Finding reason) {
    proof = proof == null ? reason : proof;
  }

  /** Keeps a load if it is the best so far. It must be valid, but for the rules about the whole. */
  public void offer(Packing packing) {
    if (SelfCheck.ON) {
      SelfCheck.require(isValid(packing, true), "a search offered a load that is not valid");
    }
    if (!objective.isBetter(packing, best)) {
      return;
    }
    gainedAt = clock.used();
    if (!guarantees.wholeLoad()) {
      best = packing;
      return;
    }
    LiveLoad load = LiveLoad.of(cargo, packing.boxes());
    double excess = rules(0).excess(load);
    Packing shifted = packing;
    if (excess > 0) {
      double there = LoadShifter.shift(load, rules(0), FINE);
      if (there < excess && isValid(load.toPacking(), there > 0)) {
        excess = there;
        shifted = load.toPacking();
      }
    }
    best = excess > 0 ? best : shifted;
    double score = Objective.score(shifted.worth(), excess);
    if (score > nearestScore) {
      nearestScore = score;
      nearest = shifted;
    }
  }

  /** Takes a valid load as the best, whatever it is worth. */
  public void choose(Packing packing) {
    gainedAt = clock.used();
    best = packing;
  }

  /** Keeps a load that has passed the audit, also if it is only cheaper than the best so far. */
  public void offerAudited(Packing packing) {
    if (!allOrNothing && objective.isCheaper(packing, best)) {
      best = packing;
    } else {
      offer(packing);
    }
  }

  /** Offers a part of a load, which the loss of its other boxes may have made unsound. */
  void offerIfValid(Packing part) {
    Packing before = best;
    offer(part);
    best = (best.worth() == before.worth() || isValid(best, false)) ? best : before;
  }

  /** Puts a load's boxes in the order in which they are brought in. */
  public List<Packed> inLoadingOrder(Packing packing) {
    return LoadingOrder.of(cargo.items, cargo.hold, packing.boxes(), guarantees.openSides());
  }

  /** Audits a load in loading order. */
  public List<Violation> audit(List<Packed> load) {
    return Audit.ofLoad(problem(), load, rules(0));
  }

  private boolean isValid(Packing packing, boolean boxesOnly) {
    return audit(inLoadingOrder(packing)).stream()
        .allMatch(violation -> boxesOnly && violation.step() == 0);
  }

  /** Returns whether the search's first load must be cut short. A small one gets a little grace. */
  public boolean isFirstLoadLate() {
    return cargo.boxes <= SMALL ? clock.isGraceUp() : clock.isTimeUp();
  }

  /** Tells the listener of a load, if it has not heard for a while. */
  public void report(Packing load) {
    long now = System.nanoTime();
    if (now - reported >= REPORT_NANOS && !silent) {
      reported = now;
      budget
          .listener()
          .accept(
              new Progress(
                  load.volume() / cargo.hold.volume(),
                  load.boxes().size(),
                  clock.effort(),
                  clock.elapsed()));
    }
  }

  /** Returns whether the search should end, and tells the listener how it stands. */
  public boolean isOver() {
    report(best);
    return objective.isPerfect(best.boxes().size(), best.worth())
        || (allOrNothing && proof != null)
        || clock.isOver()
        || (yields && hasStalled())
        || (givesUp && Hopelessness.of(this) >= 1);
  }

  /** Lets a search for a complete load end as soon as it looks hopeless. */
  public void giveUpWhenHopeless() {
    givesUp = true;
  }

  /** Returns whether it does, so that it wants to hear of its best load often. */
  public boolean givesUp() {
    return givesUp;
  }

  /** Lets a search against the clock end early, and leave its time to the preferences. */
  public void yieldWhenStalled() {
    yields = budget.effort().isEmpty();
  }

  /** The verdict is settled, room is not what is lacking, and more time has long gained nothing. */
  private boolean hasStalled() {
    return proof != null
        && best.volume() < ROOMY * cargo.hold.volume()
        && clock.used() > Math.max(PATIENCE, STALL * gainedAt);
  }
}
