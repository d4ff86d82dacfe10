package ccl.shell.text;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.Cargo;
import ccl.runtime.option.StopChanges;
import ccl.runtime.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** An order as an operator wants to read it. */
public final class OrderText {
  private static final int MOST_STOPS = 30;

  private OrderText() {}

  /** Does the same for an order whose items may be pallets that are built. */
  public static String describe(Shipment shipment) {
    Problem problem = shipment.order();
    Cargo cargo = new Cargo(shipment.pallets());
    Map<Integer, Integer> boxes =
        problem.items().stream()
            .collect(Collectors.groupingBy(Item::stop, Collectors.summingInt(Item::quantity)));
    List<Integer> stops = StopChanges.of(problem);
    String route =
        stops.stream()
            .limit(MOST_STOPS)
            .map(stop -> problem.stopName(stop) + " (" + boxes.getOrDefault(stop, 0) + ")")
            .collect(Collectors.joining(", "));
    boolean hasNoVehicle =
        problem.pallet().map(Pallet::loadSpace).equals(Optional.of(problem.container()));
    Table table =
        new Table("ll")
            .row(
                "Container",
                hasNoVehicle
                    ? "none"
                    : problem.container() + " " + problem.units().length().symbol());
    if (!problem.vehicles().isEmpty()) {
      table.row(
          "Vehicles",
          Text.few(
              problem.vehicles().stream()
                  .map(
                      kind ->
                          (kind.count() == Integer.MAX_VALUE ? "" : kind.count() + " x ")
                              + kind.name())
                  .toList()));
    }
    problem
        .pallet()
        .ifPresent(pallet -> table.row("Pallet", CargoText.pallet(pallet, problem.units())));
    table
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
    for (Trip trip : shipment.trips()) {
      String where = shipment.trips().size() > 1 ? " in vehicle " + trip.number() : "";
      if (!trip.aboard().isEmpty()) {
        table.row(
            "Aboard",
            CargoText.of(cargo, cargo.placed(trip.aboard()))
                + where
                + (trip.hasDeparted() ? ", which has left" : ""));
      }
      if (!trip.pinned().isEmpty()) {
        table.row("Pinned", CargoText.of(cargo, cargo.placed(trip.pinned())) + where);
      }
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
