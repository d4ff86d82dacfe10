package ccl.web.service;

import ccl.runtime.HttpService;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Bounds the requests that run, those that wait, and the bytes that they hold. */
final class Gate {
  /** Beyond the longest wait and the longest search, for reading and writing. */
  private static final Duration DRAIN_MARGIN = Duration.ofSeconds(5);

  private final HttpService.Settings settings;
  private final int capacity;
  private final Semaphore admitted;
  private final Semaphore workers;
  private final Semaphore bytes;
  private volatile boolean draining;

  Gate(HttpService.Settings settings) {
    this.settings = settings;
    capacity = settings.workers() + settings.queue();
    admitted = new Semaphore(capacity);
    workers = new Semaphore(settings.workers(), true);
    // A body takes several times its size while it is parsed.
    bytes =
        new Semaphore(
            (int)
                Math.min(
                    Integer.MAX_VALUE,
                    Math.max(
                        (settings.maxBody() << 20) + 1L, Runtime.getRuntime().maxMemory() / 8)));
  }

  int working() {
    return settings.workers() - workers.availablePermits();
  }

  int waiting() {
    return workers.getQueueLength();
  }

  boolean isDraining() {
    return draining;
  }

  /** One admitted request's share. */
  final class Ticket implements AutoCloseable {
    private int held;

    /** Accounts for more of the body. */
    void hold(int more) {
      if (!bytes.tryAcquire(more)) {
        throw new Refusal(503, "The service holds too many large requests. Try again.");
      }
      held += more;
    }

    /** Waits for a worker, and does the work. */
    <T> T work(Supplier<T> work) {
      try {
        if (!workers.tryAcquire(settings.maxTime().toMillis(), TimeUnit.MILLISECONDS)) {
          throw new Refusal(503, "No worker came free in time. Try again.");
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Refusal(503, "The service is stopping. Try another replica.");
      }
      try {
        return work.get();
      } finally {
        workers.release();
      }
    }

    @Override
    public void close() {
      bytes.release(held);
      admitted.release();
    }
  }

  Ticket admit() {
    if (draining) {
      throw new Refusal(503, "The service is stopping. Try another replica.");
    }
    if (!admitted.tryAcquire()) {
      throw new Refusal(429, "The queue is full. Try again.");
    }
    return new Ticket();
  }

  /** Refuses new requests, and waits for those that were admitted. */
  void drain() {
    draining = true;
    try {
      if (!admitted.tryAcquire(
          capacity,
          settings.maxTime().multipliedBy(2).plus(DRAIN_MARGIN).toMillis(),
          TimeUnit.MILLISECONDS)) {
        System.err.println("ccl: Some requests did not finish in time, and are dropped.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
