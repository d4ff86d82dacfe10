package ccl.runtime.option;

import ccl.api.BadInputException;
import ccl.api.Spelling;
import ccl.runtime.host.Services;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Options that an operator gives for every order. A file has one a line, as in {@code pallet euro}.
 */
public record Setup(String name, OptionValues values) {
  public static final String ENDING = ".setup";

  /** What it may hold: all that is not about one order or one search. */
  public static final List<Option<?>> OPTIONS =
      Options.all(
              Options.READING,
              Options.FLEET,
              Options.PLACES,
              Options.CHANGES,
              List.of(Options.LANG))
          .stream()
          .filter(option -> !List.of(Options.PROBLEM, Options.DROP, Options.MOVE).contains(option))
          .toList();

  public static final Setup NONE = new Setup("", new OptionValues(List.of(), option -> List.of()));

  /** Reads a file's lines, of which those that begin with # are comments. */
  public static Setup parse(String name, List<String> lines) {
    List<String> known = OPTIONS.stream().map(Option::name).toList();
    Map<String, List<String>> written = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).strip().replaceFirst("^--", "").split("\\s+", 2);
      if (parts[0].isEmpty() || parts[0].startsWith("#")) {
        continue;
      }
      if (!known.contains(parts[0])
          || (parts.length < 2
              && OPTIONS.get(known.indexOf(parts[0])).form() != Option.Form.FLAG)) {
        throw new BadInputException(
            "line "
                + (i + 1)
                + ": This is not understood."
                + Spelling.suggestion(parts[0], known)
                + " Write one of these with its value: "
                + String.join(", ", known)
                + ".");
      }
      written
          .computeIfAbsent(parts[0], any -> new ArrayList<>())
          .add(parts.length < 2 ? "true" : parts[1]);
    }
    return new Setup(
        name, new OptionValues(OPTIONS, option -> written.getOrDefault(option.name(), List.of())));
  }

  /** Returns the deployed one that some options name, or else {@link #NONE}. */
  public static Setup named(Services services, OptionValues given) {
    return given.one(Options.SETUP).map(name -> deployed(services, name)).orElse(NONE);
  }

  public static Setup deployed(Services services, String name) {
    List<Setup> all = services.all(Setup.class);
    return all.stream()
        .filter(setup -> setup.name.equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no set-up \""
                        + name
                        + "\". "
                        + (all.isEmpty()
                            ? "Save one with: ccl setup --save NAME"
                            : "The deployed ones are: "
                                + all.stream()
                                    .map(Setup::name)
                                    .sorted()
                                    .collect(Collectors.joining(", "))
                                + ".")));
  }

  /** Returns its lines, as a file has them. */
  public List<String> lines() {
    return OPTIONS.stream()
        .flatMap(option -> values.all(option).stream().map(value -> option.name() + " " + value))
        .toList();
  }

  /**
   * Returns some options with its own beneath them. Rules, preferences and columns add up, and any
   * vehicle or container takes the place of all of its own.
   *
   * @param taken the options of the command that they are for
   */
  public OptionValues under(OptionValues given, List<Option<?>> taken) {
    OptionValues own =
        given.has(Options.CONTAINER) || given.has(Options.VEHICLE)
            ? without(Options.CONTAINER, Options.VEHICLE).values
            : values;
    // A search for one vehicle takes the first kind, and one for a fleet takes all.
    if (own.has(Options.VEHICLE)) {
      own =
          taken.contains(Options.VEHICLE)
              ? own.without(Options.CONTAINER)
              : own.has(Options.CONTAINER)
                  ? own
                  : own.with(Options.CONTAINER, own.all(Options.VEHICLE).get(0).split(":", 2)[0]);
    }
    return given.over(
        own,
        taken,
        option -> option.form() == Option.Form.REPEATABLE && !option.equals(Options.VEHICLE));
  }

  /** Returns it with some options on top. */
  public Setup with(OptionValues more) {
    return new Setup(name, under(more, OPTIONS));
  }

  public Setup without(Option<?>... options) {
    OptionValues rest = values;
    for (Option<?> option : options) {
      rest = rest.without(option);
    }
    return new Setup(name, rest);
  }
}
