package ccl.runtime;

import ccl.api.Budget;
import ccl.runtime.option.Option;
import ccl.runtime.option.Options;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** The searches that a user can ask for. */
public enum Operation {
  SOLVE("2s"),
  CHECK("100ms"),
  PACK("5s"),
  ROUTE("10s");

  private final String usualTime;

  Operation(String usualTime) {
    this.usualTime = usualTime;
  }

  /** Returns the name of its command, and of its path. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the time that it gets if the user gives none. */
  public Duration usualTime() {
    return Budget.parseTime(usualTime);
  }

  /** Returns the options that it takes. */
  public List<Option<?>> options() {
    return Options.all(
        this == PACK || this == ROUTE ? List.of(Options.VEHICLE) : List.of(),
        Options.ORDER,
        Options.BUDGET);
  }
}
