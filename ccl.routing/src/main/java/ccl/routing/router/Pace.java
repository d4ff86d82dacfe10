package ccl.routing.router;

import ccl.api.Budget;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Tells the router's threads how much of its budget is used. */
final class Pace {
  private final Budget budget;
  private final long start = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final AtomicLong steps = new AtomicLong();
  private double seconds;
  private long mostSteps;
  private volatile boolean ended;

  /** Starts on the thread whose interruption ends the search. */
  Pace(Budget budget) {
    this.budget = budget;
    seconds =
        budget
            .time()
            .map(time -> time.getSeconds() + time.getNano() / 1e9)
            .orElse(Double.POSITIVE_INFINITY);
    mostSteps = budget.effort().orElse(Long.MAX_VALUE);
  }

  /**
   * Keeps a share of the time back, and limits the steps further. Call it before other threads
   * begin.
   */
  void limit(double keptBack, long most) {
    seconds *= 1 - keptBack;
    mostSteps = Math.min(mostSteps, most);
  }

  /** Counts changes to the routes, and checks of them. */
  void spend(long count) {
    steps.addAndGet(count);
  }

  long steps() {
    return steps.get();
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  double used() {
    return Math.max((System.nanoTime() - start) / 1e9 / seconds, steps.get() / (double) mostSteps);
  }

  /** Has the other threads end, once one has failed. */
  void end() {
    ended = true;
  }

  boolean isCancelled() {
    return ended || budget.isCancelled() || caller.isInterrupted();
  }

  boolean isPast(double share) {
    return used() >= share || isCancelled();
  }

  /** Returns whether this is the thread that called the router. */
  boolean isCaller() {
    return Thread.currentThread().equals(caller);
  }
}
