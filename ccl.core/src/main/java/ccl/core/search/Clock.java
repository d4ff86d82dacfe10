package ccl.core.search;

import ccl.api.Budget;
import java.time.Duration;

/** Tells a search how much of its budget is left. Any thread may ask; one at a time may spend. */
public final class Clock {
  /** Longer times are cut to this, which keeps sums of nanoseconds from overflowing. */
  private static final Duration FOREVER = Duration.ofDays(36_500);

  /** The first search of a process loads and interprets its code, and gets at least this long. */
  private static final long COLD_NANOS = 400_000_000;

  /** How long past the deadline a search may work on its first load, so that it has an answer. */
  private static final long GRACE_NANOS = 1_000_000_000;

  private static volatile boolean warm;

  private final Budget budget;
  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final boolean timed;
  private final long effortLimit;
  private long nanos;
  private long effort;
  private volatile boolean aborted;

  /** Starts the clock, on the thread whose interruption ends the search. */
  public Clock(Budget budget) {
    this.budget = budget;
    Duration time = budget.time().orElse(FOREVER);
    timed = budget.time().isPresent();
    nanos = Math.max((time.compareTo(FOREVER) < 0 ? time : FOREVER).toNanos(), warm ? 0 : COLD_NANOS);
    effortLimit = budget.effort().orElse(Long.MAX_VALUE);
    warm = true;
  }

  /** Keeps time back for what follows the search, though never more than half. */
  public void reserve(long reserved) {
    nanos -= Math.min(reserved, nanos / 2);
  }

  /** Counts trial loads. */
  public void spend(long trials) {
    effort += trials;
  }

  /** Returns the trial loads so far. */
  public long effort() {
    return effort;
  }

  /** Returns how many more trial loads the budget allows. */
  public long effortLeft() {
    return effortLimit - effort;
  }

  /** Returns the time since the start. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Returns the share of the budget that is used. With no limit on time it is reproducible. */
  public double used() {
    double work = effort / (double) effortLimit;
    return timed ? Math.max(work, (System.nanoTime() - start) / (double) nanos) : work;
  }

  /** Returns whether the search must drop what it is doing. Effort does not count here. */
  public boolean isTimeUp() {
    return isCancelled() || System.nanoTime() - start >= nanos;
  }

  /** Returns whether even the search's first load must be cut short. */
  public boolean isGraceUp() {
    return aborted || System.nanoTime() - start >= nanos + GRACE_NANOS;
  }

  /** Returns whether no more work may begin. */
  public boolean isOver() {
    return effort >= effortLimit || isTimeUp();
  }

  /** Returns whether the caller has asked for the answer now. */
  public boolean isCancelled() {
    return aborted || caller.isInterrupted() || budget.isCancelled();
  }

  /** Ends the search on all its threads, after a failure. */
  public void abort() {
    aborted = true;
  }
}
