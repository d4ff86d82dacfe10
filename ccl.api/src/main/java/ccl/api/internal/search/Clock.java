package ccl.api.internal.search;

import ccl.api.Budget;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Tells a search how much of its budget is left. Thread-safe, once its limits are set. */
public final class Clock {
  /** Longer times are cut to this, which keeps sums of nanoseconds from overflowing. */
  private static final Duration FOREVER = Duration.ofDays(36_500);

  /** The first search of a process loads and interprets its code, and gets at least this long. */
  private static final long COLD_NANOS = 400_000_000;

  /** How long past the deadline a search may work on its first load, so that it has an answer. */
  private static final long GRACE_NANOS = 1_000_000_000;

  // The shares of the budget that preferences may add. That of time is within the tenth by which an
  // answer may be late.
  private static final double OVERTIME = 0.05;
  private static final double EXTRA_EFFORT = 0.25;

  /** A budget that is handed on has at least this long. */
  private static final long LEAST_NANOS = 1_000_000;

  private static final AtomicBoolean WARM = new AtomicBoolean();

  private final Budget budget;
  private final Thread caller;
  private final @Nullable Clock parent;
  private final long start = System.nanoTime();
  private final AtomicLong effort = new AtomicLong();
  private long effortLimit;
  private long nanos;
  private volatile boolean stopped;
  private volatile boolean aborted;

  /** Starts the clock, on the thread whose interruption ends the search. */
  public Clock(Budget budget) {
    this.budget = budget;
    caller = Thread.currentThread();
    parent = null;
    Duration time = budget.time().orElse(FOREVER);
    nanos = (time.compareTo(FOREVER) < 0 ? time : FOREVER).toNanos();
    effortLimit = budget.effort().orElse(Long.MAX_VALUE);
  }

  private Clock(Clock parent, double time, long work) {
    this.parent = parent;
    budget = parent.budget;
    caller = parent.caller;
    nanos = budget.time().isPresent() ? Math.max(1, (long) time) : parent.nanos;
    effortLimit = Math.max(1, work);
  }

  /** Starts a clock that gives the first search of a process the time to load its code. */
  public static Clock ofSearch(Budget budget) {
    Clock clock = new Clock(budget);
    clock.nanos = Math.max(clock.nanos, WARM.get() || WARM.getAndSet(true) ? 0 : COLD_NANOS);
    return clock;
  }

  /** Returns a budget for a share of what is left, to be handed on. Its effort counts as spent. */
  public Budget take(double share) {
    Budget part = budget;
    if (budget.time().isPresent()) {
      part = part.time(Duration.ofNanos(Math.max(LEAST_NANOS, (long) (share * nanosLeft()))));
    }
    if (budget.effort().isPresent()) {
      part = part.effort(Math.max(1, ofEffort(share, effortLeft())));
      spend(part.effort().orElseThrow());
    }
    return part;
  }

  /** Starts a clock on a share of what is left. What it spends, this one spends too. */
  public Clock share(double share) {
    return new Clock(
        this, Math.min(1, share) * nanosLeft(), ofEffort(Math.min(1, share), effortLeft()));
  }

  /** Starts a clock on what is left, but on no more than so many trial loads. */
  public Clock atMost(long trials) {
    return new Clock(this, (double) nanosLeft(), Math.min(trials, effortLeft()));
  }

  /**
   * Starts a clock on what is left, for the preferences. So that they never take from the search
   * for value, they get a little on top where that has used the budget up.
   */
  public Clock withOvertime() {
    return new Clock(
        this,
        Math.max((double) nanosLeft(), Math.min(0, nanosLeft()) + OVERTIME * nanos),
        Math.max(effortLeft(), ofEffort(EXTRA_EFFORT, effortLimit)));
  }

  private long ofEffort(double share, long trials) {
    return effortLimit == Long.MAX_VALUE && budget.effort().isEmpty()
        ? Long.MAX_VALUE
        : (long) (share * trials);
  }

  /** Keeps time back for what follows the search, though never more than half. */
  public void reserve(long reserved) {
    nanos -= Math.min(reserved, nanos / 2);
  }

  /** Allows no more than so much effort in all. */
  public void limitEffort(long most) {
    effortLimit = Math.min(effortLimit, most);
  }

  /** Counts trial loads, or the router's steps. */
  public void spend(long trials) {
    effort.addAndGet(trials);
    if (parent != null) {
      parent.spend(trials);
    }
  }

  /** Returns the trial loads so far. */
  public long effort() {
    return effort.get();
  }

  /** Returns how many more trial loads the budget allows. */
  public long effortLeft() {
    return Math.max(0, effortLimit - effort());
  }

  /** Returns the time that is left; very long if the budget has no limit on time. */
  public long nanosLeft() {
    return nanos - (System.nanoTime() - start);
  }

  /** Returns the time since the start. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Returns the share of the budget that is used. With no limit on time it is reproducible. */
  public double used() {
    double work = effort() / (double) effortLimit;
    return budget.time().isPresent()
        ? Math.max(work, (System.nanoTime() - start) / (double) nanos)
        : work;
  }

  /** Returns whether the search must drop what it is doing. Effort does not count here. */
  public boolean isTimeUp() {
    return isCancelled() || nanosLeft() <= 0;
  }

  /** Returns whether even the search's first load must be cut short. */
  public boolean isGraceUp() {
    return parent != null ? parent.isGraceUp() : aborted || nanosLeft() <= -GRACE_NANOS;
  }

  /** Returns whether no more work may begin. */
  public boolean isOver() {
    return effort() >= effortLimit || isTimeUp();
  }

  /** Returns whether this share of the budget is used, or the caller wants the answer now. */
  public boolean isPast(double share) {
    return used() >= share || isCancelled();
  }

  /** Returns whether this is the thread that started the clock. */
  public boolean isCaller() {
    return Thread.currentThread().equals(caller);
  }

  /** Returns whether the caller has asked for the answer now. */
  public boolean isCancelled() {
    return parent != null
        ? parent.isCancelled()
        : aborted || stopped || caller.isInterrupted() || budget.isCancelled();
  }

  /** Asks for the best load so far. */
  public void stop() {
    stopped = true;
  }

  /** Ends the search on all its threads, after a failure. */
  public void abort() {
    aborted = true;
  }
}
