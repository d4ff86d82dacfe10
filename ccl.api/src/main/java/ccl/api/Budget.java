package ccl.api;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How long a search may take, and how it runs. Immutable: each method that takes a value returns a
 * changed copy, or throws {@link BadInputException}.
 */
public final class Budget {
  private static final Pattern TIME =
      Pattern.compile("(\\d++(?:\\.\\d++)?|\\.\\d++) ?(ms|s|m|min|h)");

  private final Values values;

  /** Changed only on a fresh copy, before a budget's final field publishes it. */
  private static final class Values {
    @Nullable Duration time;
    OptionalLong effort = OptionalLong.empty();
    int threads = Runtime.getRuntime().availableProcessors();
    long seed;
    String strategy = "auto";
    boolean patient;
    OptionalInt breadth = OptionalInt.empty();
    BooleanSupplier cancelled = () -> false;
    Consumer<Progress> listener = progress -> {};

    @Nullable Executor executor;

    Values copy() {
      Values copy = new Values();
      copy.time = time;
      copy.effort = effort;
      copy.threads = threads;
      copy.seed = seed;
      copy.patient = patient;
      copy.strategy = strategy;
      copy.breadth = breadth;
      copy.cancelled = cancelled;
      copy.listener = listener;
      copy.executor = executor;
      return copy;
    }
  }

  private Budget(Values values) {
    this.values = values;
  }

  /** Returns a budget of time, on all cores. */
  public static Budget of(Duration time) {
    return new Budget(new Values()).time(time);
  }

  /** Returns a budget of work alone, which gives the same plan on any machine and thread count. */
  public static Budget ofEffort(long effort) {
    return new Budget(new Values()).effort(effort);
  }

  /** Reads a time as people write it, such as {@code 250ms}, {@code 2s} or {@code 1min}. */
  public static Duration parseTime(String text) {
    Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!time.matches()) {
      throw new BadInputException(
          "\"" + text + "\" is not a time. Write a number and its unit, such as 250ms or 2s.");
    }
    double millis =
        switch (time.group(2)) {
          case "ms" -> 1;
          case "s" -> 1000;
          case "h" -> 3_600_000;
          default -> 60_000;
        };
    return Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * millis * 1e6));
  }

  /** Returns the limit on time, if there is one. */
  public Optional<Duration> time() {
    return Optional.ofNullable(values.time);
  }

  /** Limits the time. With a limit on effort too, the first one reached ends the search. */
  public Budget time(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new BadInputException("The time is not above 0. Give one such as 250ms or 2s.");
    }
    return change(v -> v.time = time);
  }

  /** Returns the limit on work, if there is one. */
  public OptionalLong effort() {
    return values.effort;
  }

  /** Limits the work. One unit is one trial load: a greedy completion, or one ruin and recreate. */
  public Budget effort(long effort) {
    Checks.positive("The effort", (double) effort);
    return change(v -> v.effort = OptionalLong.of(effort));
  }

  /** Returns the most threads that one search uses. */
  public int threads() {
    return values.threads;
  }

  /** Sets the most threads that one search uses. */
  public Budget threads(int threads) {
    Checks.positive("The number of threads", threads);
    return change(v -> v.threads = threads);
  }

  /** Returns the seed of the search's random choices. */
  public long seed() {
    return values.seed;
  }

  /** Sets the seed, which is 0 by default. */
  public Budget seed(long seed) {
    return change(v -> v.seed = seed);
  }

  /** Returns the name of the strategy. */
  public String strategy() {
    return values.strategy;
  }

  /** Sets the strategy: {@code auto} by default, or another of {@link Catalog#strategies()}. */
  public Budget strategy(String strategy) {
    return change(v -> v.strategy = Objects.requireNonNull(strategy));
  }

  /** Returns the breadth of the tree search, if it is fixed. */
  public OptionalInt breadth() {
    return values.breadth;
  }

  /** Fixes the breadth of the tree search, which by default follows from the time left. */
  public Budget breadth(int breadth) {
    Checks.positive("The breadth", breadth);
    return change(v -> v.breadth = OptionalInt.of(breadth));
  }

  /** Returns whether a route checker uses all of it, even on a route that looks hopeless. */
  public boolean isPatient() {
    return values.patient;
  }

  /** Keeps a {@link RouteChecker} from giving up early on a route that looks hopeless. */
  public Budget patient() {
    return change(v -> v.patient = true);
  }

  /** Returns whether the caller wants the best plan so far, now. */
  public boolean isCancelled() {
    return values.cancelled.getAsBoolean();
  }

  /**
   * Ends the search, with the best plan so far, once this quick and thread-safe test is true.
   * Interrupting the calling thread does the same.
   */
  public Budget cancelWhen(BooleanSupplier cancelled) {
    return change(v -> v.cancelled = Objects.requireNonNull(cancelled));
  }

  /** Returns who hears of progress. */
  public Consumer<Progress> listener() {
    return values.listener;
  }

  /** Reports progress about ten times a second, from one of the search's threads at a time. */
  public Budget listener(Consumer<Progress> listener) {
    return change(v -> v.listener = Objects.requireNonNull(listener));
  }

  /** Returns the executor of the search's further threads, if it is not ccl's own. */
  public Optional<Executor> executor() {
    return Optional.ofNullable(values.executor);
  }

  /** Runs the search's further threads on an executor. A busy one costs speed and nothing else. */
  public Budget executor(Executor executor) {
    return change(v -> v.executor = Objects.requireNonNull(executor));
  }

  private Budget change(Consumer<Values> change) {
    Values changed = values.copy();
    change.accept(changed);
    return new Budget(changed);
  }
}
