package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.SolverException;
import ccl.api.internal.search.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Runs the router's work on the budget's threads. They share what they learn, so with an effort
 * there is only one.
 */
final class Threads {
  final int count;
  private final Executor executor;
  private final Clock clock;

  Threads(Budget budget, Clock clock) {
    this.clock = clock;
    count =
        budget.effort().isPresent()
            ? 1
            : Math.min(budget.threads(), Runtime.getRuntime().availableProcessors());
    executor = budget.executor().orElse(task -> new Thread(task, "ccl-route").start());
  }

  /** Runs so many tasks, and waits for them. One that no other thread has begun is run here. */
  void run(int tasks, IntConsumer work) {
    List<FutureTask<?>> all =
        IntStream.range(0, tasks)
            .<FutureTask<?>>mapToObj(
                index ->
                    new FutureTask<>(() -> work.accept(index), null) {
                      @Override
                      protected void setException(Throwable failure) {
                        clock.abort();
                        super.setException(failure);
                      }
                    })
            .toList();
    all.stream().skip(1).forEach(executor::execute);
    all.forEach(FutureTask::run);
    List<Throwable> failures = all.stream().flatMap(task -> await(task).stream()).toList();
    if (!failures.isEmpty()) {
      throw failures.get(0) instanceof RuntimeException failure
          ? failure
          : new SolverException("The router failed: " + failures.get(0), failures.get(0));
    }
  }

  /** Returns what a task threw. An interruption ends the search, and is kept for the caller. */
  private Optional<Throwable> await(FutureTask<?> task) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          task.get();
          return Optional.empty();
        } catch (InterruptedException e) {
          interrupted = true;
          clock.abort();
        }
      }
    } catch (ExecutionException e) {
      return Optional.ofNullable(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
