package ccl.runtime.edit;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.runtime.option.StopChanges;
import ccl.runtime.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the lines of an order, and puts changed ones in their place. */
public final class Lines {
  private Lines() {}

  /** Returns the line that a user names, or gives by its number. A name goes before a number. */
  public static Item find(Problem problem, String name) {
    List<Item> items = problem.items();
    return items.stream()
        .filter(item -> item.id().equals(name))
        .findFirst()
        .or(() -> items.stream().filter(item -> item.id().equalsIgnoreCase(name)).findFirst())
        .or(
            () ->
                Optional.of(name)
                    .filter(text -> text.matches("[1-9]\\d{0,8}"))
                    .map(Integer::parseInt)
                    .filter(line -> line <= items.size())
                    .map(line -> items.get(line - 1)))
        .orElseThrow(() -> unknown(items, name));
  }

  private static BadInputException unknown(List<Item> items, String name) {
    List<String> ids = items.stream().map(Item::id).toList();
    String hint = Spelling.suggestion(name, ids);
    List<String> holding =
        ids.stream().filter(id -> holds(id, name)).map(id -> "\"" + id + "\"").toList();
    return new BadInputException(
        "There is no line \""
            + name
            + "\"."
            + (holding.isEmpty() ? hint : " Did you mean " + Text.few(holding) + "?")
            + " Give its item or its number, which the command lines lists.");
  }

  /** Returns whether a name has some text in it, in any case. */
  public static boolean holds(String name, String text) {
    return name.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
  }

  /** Returns the order with a line replaced, or with nothing in its place. */
  public static Problem replace(Problem problem, Item line, Optional<Item> changed) {
    return problem.toBuilder()
        .items(
            problem.items().stream()
                .flatMap(item -> item.id().equals(line.id()) ? changed.stream() : Stream.of(item))
                .toList())
        .build();
  }

  /** Returns the order with a new stop. It is visited first, so that its boxes can go in last. */
  public static Problem withFirstStop(Problem problem, String name) {
    List<Integer> stops = StopChanges.of(problem);
    Map<Integer, Integer> places = new HashMap<>();
    stops.forEach(stop -> places.put(stop, places.size() + 2));
    return problem.toBuilder()
        .route(Stream.concat(Stream.of(name), stops.stream().map(problem::stopName)).toList())
        .items(
            problem.items().stream()
                .map(item -> item.stop(places.getOrDefault(item.stop(), 1)))
                .toList())
        .build();
  }
}
