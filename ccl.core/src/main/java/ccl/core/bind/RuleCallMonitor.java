package ccl.core.bind;

import ccl.api.BadInputException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows another thread which rule one thread is inside, and whether it is still the same call. */
public final class RuleCallMonitor {
  /** How often a call has begun or ended, so it is odd during one. */
  private final AtomicLong crossings = new AtomicLong();

  private @Nullable Deployed<?> rule;
  private @Nullable Thread thread;

  // The watching thread's own.
  private long seen;
  private long seenAt;

  @SuppressWarnings("ReferenceEquality") // It only spares two writes, on the search's hottest path.
  void enter(Deployed<?> entered) {
    Thread current = Thread.currentThread();
    if (rule != entered || thread != current) {
      rule = entered;
      thread = current;
    }
    crossings.setRelease(crossings.getPlain() + 1);
  }

  void leave() {
    crossings.setRelease(crossings.getPlain() + 1);
  }

  /** Binds a rule or a preference, which may refuse the problem as bad input. */
  <T> T bind(Deployed<?> callee, Supplier<T> binding) {
    enter(callee);
    try {
      return Objects.requireNonNull(binding.get(), "bind() gave null");
    } catch (BadInputException e) {
      throw e.at(callee.label());
    } catch (Throwable e) {
      throw callee.threw(e);
    } finally {
      leave();
    }
  }

  /** Runs some of a bundle's code, and blames it for whatever that throws. */
  <T> T call(Deployed<?> callee, Supplier<T> call) {
    enter(callee);
    try {
      return call.get();
    } catch (Throwable e) {
      throw callee.threw(e);
    } finally {
      leave();
    }
  }

  /** Returns the rule that has been in one call for so long, as far as earlier looks can tell. */
  public Optional<Deployed<?>> stuckFor(long nanos) {
    long now = System.nanoTime();
    long crossed = crossings.get();
    if (crossed != seen) {
      seen = crossed;
      seenAt = now;
    }
    return (crossed & 1) == 1 && now - seenAt >= nanos
        ? Optional.ofNullable(rule)
        : Optional.empty();
  }

  /** Returns the thread that called a rule last. */
  public Optional<Thread> thread() {
    return Optional.ofNullable(thread);
  }
}
