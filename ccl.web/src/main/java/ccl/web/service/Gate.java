package ccl.web.service;

import ccl.runtime.HttpService;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Bounds the requests that run, those that wait, and the bytes that they hold. */
final class Gate {
  /** Beyond the longest wait and the longest search, for reading and writing. */
  private static final Duration DRAIN_MARGIN = Duration.ofSeconds(5);

  /** The status that proxies log for a client that has gone. No client sees it. */
  private static final int CLIENT_GONE = 499;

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
    private volatile boolean abandoned;
    private @Nullable Thread waiter;

    /** Drops the request if it still waits, and else tells its search to end. */
    synchronized void abandon() {
      abandoned = true;
      if (waiter != null) {
        waiter.interrupt();
        waiter = null;
      }
    }

    boolean isAbandoned() {
      return abandoned;
    }

    /** Accounts for more of the body. */
    void hold(int more) {
      if (!bytes.tryAcquire(more)) {
        throw new Refusal(503, "The service holds too many large requests. Try again.");
      }
      held += more;
    }

    /** Waits for a worker, and does the work. */
    <T> T work(Supplier<T> work) {
      boolean admitted = false;
      boolean interrupted = false;
      try {
        admitted =
            startWaiting()
                && workers.tryAcquire(settings.maxTime().toMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
      stopWaiting();
      if (!admitted) {
        if (interrupted && !abandoned) {
          Thread.currentThread().interrupt();
        }
        throw abandoned
            ? new Refusal(CLIENT_GONE, "The client has gone.")
            : new Refusal(
                503,
                interrupted
                    ? "The service is stopping. Try another replica."
                    : "No worker came free in time. Try again.");
      }
      try {
        return work.get();
      } finally {
        workers.release();
      }
    }

    private synchronized boolean startWaiting() {
      waiter = Thread.currentThread();
      return !abandoned;
    }

    /**
     * An interrupt that came just as the wait ended must not reach the next request of this thread.
     */
    private synchronized void stopWaiting() {
      waiter = null;
      if (abandoned) {
        Thread.interrupted();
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
