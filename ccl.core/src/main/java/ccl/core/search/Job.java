package ccl.core.search;

import ccl.api.Budget;
import ccl.api.Progress;
import ccl.core.bind.BoundRules;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;
import java.util.function.IntFunction;

/** One search: its cargo, its means, and the best load so far. One thread at a time directs it. */
public final class Job {
  private static final long REPORT_NANOS = 100_000_000;

  /** A warm process loads this many boxes greedily in a few milliseconds. */
  private static final int SMALL = 1000;

  public final Cargo cargo;
  public final Budget budget;
  public final Clock clock;
  public final Crew crew;
  public final Guarantees guarantees;

  /** Whether a load is of use only if it is complete. */
  public final boolean allOrNothing;

  private final IntFunction<BoundRules> rules;
  private Packing best = Packing.EMPTY;
  private long reported = System.nanoTime();

  /**
   * Creates a job.
   *
   * @param rules gives the constraints of one of the crew's hands
   */
  public Job(Cargo cargo, Budget budget, Clock clock, IntFunction<BoundRules> rules, boolean allOrNothing) {
    this.cargo = cargo;
    this.budget = budget;
    this.clock = clock;
    this.rules = rules;
    this.allOrNothing = allOrNothing;
    crew = new Crew(Math.min(budget.threads(), 4 * Runtime.getRuntime().availableProcessors()), Crew.SHARED_POOL);
    guarantees = rules.apply(0).guarantees();
  }

  /** Returns the constraints of one of the crew's hands. */
  public BoundRules rules(int hand) {
    return rules.apply(hand);
  }

  /** Returns the best load so far. */
  public Packing best() {
    return best;
  }

  /** Keeps a valid load if it is the best so far. */
  public void offer(Packing packing) {
    if (packing.worth() > best.worth() || packing.boxes().size() == cargo.boxes) {
      best = packing;
    }
  }

  /** Returns whether a load of this many boxes and this worth cannot be bettered. */
  public boolean isPerfect(int boxes, double worth) {
    return boxes == cargo.boxes || worth >= cargo.hold.volume();
  }

  /** Returns whether the search's first load must be cut short. A small one gets a little grace. */
  public boolean isFirstLoadLate() {
    return cargo.boxes <= SMALL ? clock.isGraceUp() : clock.isTimeUp();
  }

  /** Returns whether the search should end, and tells the listener how it stands. */
  public boolean isOver() {
    long now = System.nanoTime();
    if (now - reported >= REPORT_NANOS) {
      reported = now;
      budget.listener().accept(new Progress(best.volume() / cargo.hold.volume(), best.boxes().size(), clock.effort(), clock.elapsed()));
    }
    return isPerfect(best.boxes().size(), best.worth()) || clock.isOver();
  }
}
