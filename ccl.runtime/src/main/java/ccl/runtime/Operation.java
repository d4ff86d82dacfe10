package ccl.runtime;

import ccl.api.Budget;
import ccl.api.shipment.Shipment;
import ccl.runtime.option.Option;
import ccl.runtime.option.Options;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The searches that a user can ask for. */
public enum Operation {
  SOLVE(
      "2s",
      "Loads as much as it can, then as well as it can, and stops once it no longer improves."),
  CHECK("100ms", "Answers whether everything fits, as early as it can."),
  PACK("5s", "Loads everything into the fewest vehicles, or the cheapest mix."),
  PALLETISE("5s", "Builds the boxes onto the fewest pallets, each for one stop."),
  ROUTE("10s", "Finds short or cheap routes whose cargo loads, within the stops' time windows.");

  private final String usualTime;

  private final String summary;

  Operation(String usualTime, String summary) {
    this.summary = summary;
    this.usualTime = usualTime;
  }

  /** Returns the name of its command, and of its path. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns what it does in one line, and its usual time in a second. */
  public List<String> description() {
    return List.of(summary, "The default time is " + usualTime + ".");
  }

  /** Returns the time that it gets if the user gives none. */
  public Duration usualTime() {
    return Budget.parseTime(usualTime);
  }

  /** Returns the options that it takes. */
  public List<Option<?>> options() {
    return Options.all(
        switch (this) {
          case SOLVE, CHECK ->
              List.of(Options.ABOARD, Options.AT_STEP, Options.AFRESH, Options.FILL_UP);
          case PACK, ROUTE ->
              Options.all(
                  Options.FLEET,
                  Options.PROGRESS,
                  List.of(Options.ASSIGN, Options.AFRESH, Options.FILL_UP));
          case PALLETISE -> List.of(Options.AFRESH);
        },
        this == ROUTE ? Options.PLACES : List.of(),
        Options.ORDER,
        Options.BUDGET,
        Options.PAPERS);
  }

  /** Returns the form of its results. */
  public Shipment.Form form() {
    return switch (this) {
      case SOLVE, CHECK -> Shipment.Form.ONE_VEHICLE;
      case PACK -> Shipment.Form.PACKED;
      case PALLETISE -> Shipment.Form.PALLETS;
      case ROUTE -> Shipment.Form.ROUTED;
    };
  }

  /** Returns the search that plans a shipment of some form again. */
  public static Operation making(Shipment.Form form) {
    return Stream.of(values())
        .filter(operation -> operation.form() == form)
        .findFirst()
        .orElse(SOLVE);
  }
}
