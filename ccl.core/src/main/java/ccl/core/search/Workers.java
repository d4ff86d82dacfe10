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
public final class Workers {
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
  static final int MOST_WORKERS = 4 * Runtime.getRuntime().availableProcessors();

  /** A task is short, so the caller spins this often for the last one before it sleeps. */
  private static final int SPINS = 20_000;

  private static final long NAP_NANOS = 50_000;

  /** One of the tasks. */
  @FunctionalInterface
  public interface Task {
    /**
     * Does task {@code index}. No two calls at a time have the same {@code worker}.
     *
     * @return false if the tasks that have not begun are to be dropped
     */
    boolean run(int worker, int index);
  }

  private final int count;
  private final Executor executor;

  /** Takes the calling thread and {@code count - 1} helpers. */
  public Workers(int count, Executor executor) {
    this.count = count;
    this.executor = executor;
  }

  /** Returns the most threads at work at once. */
  public int count() {
    return count;
  }

  /** Begins the tasks in order, and returns when all that began have ended. */
  public void run(int tasks, Task task) {
    if (count == 1 || tasks == 1) {
      int index = 0;
      while (index < tasks && task.run(0, index)) {
        index++;
      }
      return;
    }
    Round round = new Round(tasks, task);
    try {
      for (int worker = 1; worker < Math.min(count, tasks); worker++) {
        int helper = worker;
        executor.execute(() -> round.work(helper));
      }
    } catch (RejectedExecutionException e) {
      // The workers that did start do the rest.
    }
    round.work(0);
    for (int spins = 0; round.working.get() > 0; spins++) {
      if (spins < SPINS) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
    Throwable failure = round.failure.get();
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  private static final class Round {
    final AtomicInteger working = new AtomicInteger();
    final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final AtomicInteger next = new AtomicInteger();
    private final int tasks;
    private final Task task;

    Round(int tasks, Task task) {
      this.tasks = tasks;
      this.task = task;
    }

    void work(int worker) {
      working.incrementAndGet();
      try {
        int index = next.getAndIncrement();
        while (index < tasks && task.run(worker, index)) {
          index = next.getAndIncrement();
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      } finally {
        next.set(tasks);
        working.decrementAndGet();
      }
    }
  }
}
