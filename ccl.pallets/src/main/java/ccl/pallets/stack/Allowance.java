package ccl.pallets.stack;

import ccl.api.Budget;
import java.time.Duration;

/** What is left of a budget, to be handed out in shares. */
public final class Allowance {
  private static final long LEAST_NANOS = 1_000_000;

  private final Budget budget;
  private final long start = System.nanoTime();
  private long effort;

  /** Starts the clock. */
  public Allowance(Budget budget) {
    this.budget = budget;
    effort = budget.effort().orElse(0);
  }

  /** Returns the time since it began. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Returns whether the time is up, or the caller wants an answer now. */
  public boolean isOver() {
    return budget.isCancelled()
        || Thread.currentThread().isInterrupted()
        || budget.time().filter(time -> elapsed().compareTo(time) >= 0).isPresent();
  }

  /** Returns a budget for what is left, but for a share of it that is no longer than some time. */
  public Budget takeAllBut(double share, Duration longest) {
    double millis =
        budget.time().map(time -> time.minus(elapsed()).toMillis()).orElse(0L).doubleValue();
    return take(1 - Math.min(share, (double) longest.toMillis() / Math.max(1, millis)));
  }

  /** Returns a budget for a share of what is left. Its effort counts as spent. */
  public Budget take(double share) {
    Budget part = budget;
    if (budget.time().isPresent()) {
      double nanos = budget.time().get().minus(elapsed()).toMillis() * 1e6 * share;
      part = part.time(Duration.ofNanos(Math.max(LEAST_NANOS, (long) nanos)));
    }
    if (budget.effort().isPresent()) {
      long taken = Math.max(1, (long) ((double) effort * share));
      effort -= taken;
      part = part.effort(taken);
    }
    return part;
  }
}
