package ccl.web.service;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Numbers;
import ccl.api.Spelling;
import ccl.api.io.Presets;
import ccl.api.io.Source;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a request sent: its query and its body. */
final class Request {
  private static final List<String> READING =
      List.of("sheet", "units", "decimal", "weights", "column", "encoding");
  private static final List<String> KNOWN =
      Stream.concat(
              READING.stream(),
              Stream.of(
                  "time",
                  "effort",
                  "seed",
                  "strategy",
                  "profile",
                  "prefer",
                  "option",
                  "container",
                  "problem",
                  "name",
                  "format"))
          .toList();

  final byte[] body;

  /** How a spreadsheet was read. */
  final List<String> notes = new ArrayList<>();

  private final Map<String, String> parameters;

  Request(Map<String, String> parameters, byte[] body) {
    this.parameters = parameters;
    this.body = body;
    for (String name : parameters.keySet()) {
      if (!KNOWN.contains(name)) {
        throw new BadInputException(
            "There is no parameter \""
                + name
                + "\"."
                + Spelling.suggestion(name, KNOWN)
                + " The parameters are: "
                + String.join(", ", KNOWN)
                + ".");
      }
    }
  }

  /** Returns the parameter that a message names as an option of the command line. */
  static Optional<String> optionIn(String message) {
    return KNOWN.stream().filter(name -> message.contains(" --" + name)).findFirst();
  }

  Optional<String> get(String name) {
    return Optional.ofNullable(parameters.get(name)).filter(value -> !value.isEmpty());
  }

  /** Returns each value of a parameter that may be repeated. */
  List<String> all(String name) {
    return get(name).stream().flatMap(String::lines).toList();
  }

  private Optional<Long> number(String name) {
    return get(name)
        .map(
            text -> {
              if (!text.matches("-?\\d{1,18}")) {
                throw new BadInputException(name + " is \"" + text + "\". Give a whole number.");
              }
              return Long.parseLong(text);
            });
  }

  /**
   * Returns a budget of one thread, as the workers share the cores. Even one of effort ends at the
   * longest time.
   */
  Budget budget(String usualTime, Duration longest) {
    Optional<Duration> time = get("time").map(Budget::parseTime);
    if (time.isPresent() && time.get().compareTo(longest) > 0) {
      throw new BadInputException(
          "time is past this service's limit of "
              + Numbers.format(longest.toMillis() / 1000.0)
              + "s. Ask for less.");
    }
    long start = System.nanoTime();
    Budget budget =
        number("effort")
            .map(Budget::ofEffort)
            .orElseGet(
                () -> Budget.of(Collections.min(List.of(Budget.parseTime(usualTime), longest))));
    return time.map(budget::time)
        .orElse(budget)
        .threads(1)
        .seed(number("seed").orElse(0L))
        .strategy(get("strategy").orElse("auto"))
        .cancelWhen(() -> System.nanoTime() - start > longest.toNanos());
  }

  Source source(Services services, String name, byte[] content) {
    Source source = Source.of(name, content).notesTo(notes::add);
    source =
        get("container")
            .map(text -> services.one(Presets.class).named(text))
            .map(source::container)
            .orElse(source);
    source =
        number("problem")
            .map(number -> (int) Math.max(0, Math.min(Integer.MAX_VALUE, number)))
            .map(source::problem)
            .orElse(source);
    for (String option : READING) {
      source = get(option).isPresent() ? source.option(option, get(option).get()) : source;
    }
    return source;
  }
}
