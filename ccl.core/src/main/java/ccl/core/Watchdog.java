package ccl.core;

import ccl.api.SolverException;
import ccl.api.internal.search.Clock;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.Deployed;
import ccl.core.bind.RuleCallMonitor;
import ccl.core.search.Workers;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Runs a call that involves other bundles' rules on a thread of its own, and gives up on one that
 * hangs.
 */
final class Watchdog {
  private static final long LOOK_MILLIS = 100;

  /** One call of a rule may take this long, and an audit a little more for each box. */
  private static final long PATIENCE_NANOS = 2_000_000_000L;

  private static final long PATIENCE_NANOS_PER_BOX = 1_000_000;

  private Watchdog() {}

  static <T> T run(Collection<BoundRulePool> pools, Clock clock, Supplier<T> call) {
    long boxes = 0;
    boolean foreign = false;
    for (BoundRulePool pool : pools) {
      boxes = Math.max(boxes, pool.active().problem().boxes());
      foreign |= pool.active().hasForeign();
    }
    if (!foreign) {
      return call.get();
    }
    FutureTask<T> task = new FutureTask<>(call::get);
    Workers.SHARED_POOL.execute(task);
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
          clock.stop();
        } catch (TimeoutException e) {
          look(pools, clock, PATIENCE_NANOS + boxes * PATIENCE_NANOS_PER_BOX);
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new SolverException("The search failed: " + e.getCause(), e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void look(Collection<BoundRulePool> pools, Clock clock, long patience) {
    List<RuleCallMonitor> monitors =
        pools.stream().flatMap(pool -> pool.monitors().stream()).toList();
    for (RuleCallMonitor monitor : monitors) {
      Optional<Deployed<?>> stuck = monitor.stuckFor(patience);
      if (stuck.isPresent()) {
        clock.abort();
        String where =
            monitor
                .thread()
                .flatMap(thread -> stuck.get().where(thread.getStackTrace()))
                .orElse("");
        monitors.forEach(Watchdog::release);
        throw stuck
            .get()
            .blame(
                "hangs: one call has not returned within "
                    + patience / 1_000_000_000
                    + " s"
                    + where
                    + ".",
                null);
      }
    }
  }

  /** A rule that spins heeds no interrupt, and would hold a core and its class loader for good. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void release(RuleCallMonitor monitor) {
    long glance = TimeUnit.MILLISECONDS.toNanos(LOOK_MILLIS) / 2;
    if (monitor.stuckFor(glance).isPresent()) {
      monitor.thread().ifPresent(Thread::interrupt);
      LockSupport.parkNanos(glance);
    }
    try {
      if (monitor.stuckFor(glance).isPresent()) {
        monitor.thread().ifPresent(Thread::stop);
      }
    } catch (UnsupportedOperationException | LinkageError e) {
      // From Java 20 on, such a thread can only be left behind.
    }
  }
}
