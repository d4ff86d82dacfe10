package ccl.shell.text;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.runtime.option.StopChanges;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** An order as an operator wants to read it. */
public final class OrderText {
  private static final int MOST_STOPS = 30;

  private OrderText() {}

  /** Returns its container, its rules and its stops. */
  public static String describe(Problem problem) {
    Map<Integer, Integer> boxes =
        problem.items().stream()
            .collect(Collectors.groupingBy(Item::stop, Collectors.summingInt(Item::quantity)));
    List<Integer> stops = StopChanges.of(problem);
    String route =
        stops.stream()
            .limit(MOST_STOPS)
            .map(stop -> problem.stopName(stop) + " (" + boxes.getOrDefault(stop, 0) + ")")
            .collect(Collectors.joining(", "));
    Table table =
        new Table("ll")
            .row("Container", problem.container() + " " + problem.units().length().symbol())
            .row(
                "Profile",
                problem.profile()
                    + (problem.rules().isEmpty() ? "" : ", with " + Text.rules(problem.rules()))
                    + (problem.removedRules().isEmpty()
                        ? ""
                        : ", without " + String.join(", ", problem.removedRules())))
            .row("Stops (boxes)", route + (stops.size() > MOST_STOPS ? ", ..." : ""));
    if (!problem.usesProfilePreferences() || !problem.preferences().isEmpty()) {
      table.row(
          "Preferences",
          (problem.usesProfilePreferences() ? "the profile's, and " : "")
              + Text.preferences(problem.preferences()));
    }
    if (!problem.aboard().isEmpty()) {
      table.row("Aboard", Text.count(problem.aboard().size(), "box", "boxes"));
    }
    if (!problem.pinned().isEmpty()) {
      table.row("Pinned", Text.count(problem.pinned().size(), "box", "boxes"));
    }
    return (problem.name().isEmpty() ? "" : problem.name() + ": ")
        + Text.count(problem.boxes(), "box", "boxes")
        + " for "
        + Text.count(stops.size(), "stop", "stops")
        + "\n"
        + table;
  }

  /** Lists the lines that pass a test, each under its number in the order. */
  public static String lines(Problem problem, Predicate<Item> shown) {
    Map<String, Long> aboard =
        problem.aboard().stream()
            .collect(Collectors.groupingBy(Placement::item, Collectors.counting()));
    Table table =
        new Table("rlrllrl")
            .row(
                "Line",
                "Item",
                "Boxes",
                "Stop",
                "Size (" + problem.units().length().symbol() + ")",
                problem.units().weight().symbol(),
                "");
    for (int i = 0; i < problem.items().size(); i++) {
      Item item = problem.items().get(i);
      if (shown.test(item)) {
        table.row(
            i + 1,
            item.id(),
            item.quantity(),
            problem.stopName(item.stop()),
            Text.size(item.length(), item.width(), item.height()),
            Text.amount(item.weight()),
            details(item, aboard.getOrDefault(item.id(), 0L)));
      }
    }
    return table.toString();
  }

  /** Writes what is not as usual, in the form in which a change takes it. */
  private static String details(Item item, long aboard) {
    StringJoiner words = new StringJoiner(" ");
    item.value().ifPresent(value -> words.add("value=" + Numbers.format(value)));
    if (!item.vertical().equals(Set.of(Dimension.HEIGHT))) {
      words.add(
          "vertical="
              + (item.vertical().size() == Dimension.values().length
                  ? "any"
                  : item.vertical().stream()
                      .map(Dimension::word)
                      .collect(Collectors.joining(","))));
    }
    if (!item.turn()) {
      words.add("turn=false");
    }
    item.without(Item.DATA)
        .attributes()
        .forEach((name, value) -> words.add(name + "=" + Text.value(value)));
    item.data().forEach((name, value) -> words.add(Item.DATA + "." + name + "=" + value));
    if (aboard > 0) {
      words.add("(" + aboard + " aboard)");
    }
    return words.toString();
  }
}
