package ccl.core.search;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/**
 * Shares numbered tasks among the calling thread and its helpers. The caller never waits for a
 * helper to start, so a busy executor costs speed and nothing else.
 */
public final class Crew {
  /** Idle threads end after a minute, and never keep a process alive. */
  public static final Executor SHARED_POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "ccl-search");
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            return thread;
          });

  /** More threads than this would only get in each other's way. */
  static final int MOST_HANDS = 4 * Runtime.getRuntime().availableProcessors();

  /** A task is short, so the caller spins this often for the last one before it sleeps. */
  private static final int SPINS = 20_000;

  private static final long NAP_NANOS = 50_000;

  /** One of the tasks. */
  @FunctionalInterface
  public interface Task {
    /**
     * Does task {@code index}. No two calls at a time have the same {@code hand}.
     *
     * @return false if the tasks that have not begun are to be dropped
     */
    boolean run(int hand, int index);
  }

  private final int hands;
  private final Executor executor;

  /** Creates a crew of the caller and {@code hands - 1} helpers. */
  public Crew(int hands, Executor executor) {
    this.hands = hands;
    this.executor = executor;
  }

  /** Returns the most threads at work at once. */
  public int hands() {
    return hands;
  }

  /** Begins the tasks in order, and returns when all that began have ended. */
  public void run(int count, Task task) {
    if (hands == 1 || count == 1) {
      int index = 0;
      while (index < count && task.run(0, index)) {
        index++;
      }
      return;
    }
    Shift shift = new Shift(count, task);
    try {
      for (int hand = 1; hand < Math.min(hands, count); hand++) {
        int helper = hand;
        executor.execute(() -> shift.work(helper));
      }
    } catch (RejectedExecutionException e) {
      // The hands that did start do the rest.
    }
    shift.work(0);
    for (int spins = 0; shift.working.get() > 0; spins++) {
      if (spins < SPINS) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
    Throwable failure = shift.failure.get();
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  private static final class Shift {
    final AtomicInteger working = new AtomicInteger();
    final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final AtomicInteger next = new AtomicInteger();
    private final int count;
    private final Task task;

    Shift(int count, Task task) {
      this.count = count;
      this.task = task;
    }

    void work(int hand) {
      working.incrementAndGet();
      try {
        int index = next.getAndIncrement();
        while (index < count && task.run(hand, index)) {
          index = next.getAndIncrement();
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      } finally {
        next.set(count);
        working.decrementAndGet();
      }
    }
  }
}
