package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.json.OsrmTable;
import ccl.io.places.Places;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an order with its depot, and with where and when its stops are served. */
final class RoutingSheet {
  private RoutingSheet() {}

  static RoutingProblem read(Source source, Grid grid, Vocabulary vocabulary) {
    StandIns standIns = new StandIns(grid, vocabulary);
    OrderSheet sheet = new OrderSheet(standIns.options(source), standIns.grid(), vocabulary, true);
    Problem cargo = withNamedStops(standIns.sized(sheet.read(), sheet.rowsOfItems));
    if (source.option("table").isEmpty()
        && Stream.of(Role.LATITUDE, Role.LONGITUDE, Role.COORDINATES)
            .noneMatch(sheet.header.roles::containsKey)) {
      throw new BadInputException(
          grid.place()
              + " is no routing problem: no column says where the stops are. Add Latitude and"
              + " Longitude as in examples/deliveries.csv, name them with --column latitude=HEADING"
              + " and --column longitude=HEADING, or give --table.");
    }
    Map<Integer, List<Grid.Row>> rows = new HashMap<>();
    for (int i = 0; i < cargo.items().size(); i++) {
      rows.computeIfAbsent(cargo.items().get(i).stop(), stop -> new ArrayList<>())
          .addAll(sheet.rowsOfItems.get(i));
    }
    PlaceColumns columns = new PlaceColumns(grid, sheet.header, sheet.bad, sheet.amounts);
    Map<String, List<Grid.Row>> depots =
        sheet.depotRows.stream()
            .collect(
                Collectors.groupingBy(
                    row ->
                        Stream.of(Role.STOP, Role.CUSTOMER, Role.ID)
                            .map(role -> sheet.header.cell(row, role).text())
                            .filter(text -> text.matches(".*\\p{L}.*"))
                            .findFirst()
                            .orElse("Depot"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Places.Place> ofDepots =
        depots.size() < 2
            ? List.of(columns.read("The depot", sheet.depotRows))
            : depots.entrySet().stream()
                .map(depot -> columns.read(Sources.quote(depot.getKey()), depot.getValue()))
                .toList();
    List<Places.Place> all = new ArrayList<>(ofDepots.subList(0, 1));
    for (int stop = 1; stop <= cargo.route().size(); stop++) {
      all.add(
          columns.read(
              "The stop " + Sources.quote(cargo.stopName(stop)),
              rows.getOrDefault(stop, List.of())));
    }
    sheet.bad.requireNone();
    all.addAll(ofDepots.subList(1, ofDepots.size()));
    Places places = new Places(source, all, true);
    if (depots.size() > 1) {
      places.depots(List.copyOf(depots.keySet()));
    }
    columns.times.warning().ifPresent(places::warn);
    places.useClock();
    OsrmTable.givenWith(source, all.size()).ifPresent(places::table);
    try {
      return places.build(cargo);
    } catch (BadInputException e) {
      throw e.at(grid.place());
    }
  }

  /** Stops that have only numbers get those as their names. */
  private static Problem withNamedStops(Problem order) {
    if (!order.route().isEmpty()) {
      return order;
    }
    List<Integer> numbers = order.items().stream().map(Item::stop).distinct().sorted().toList();
    return order.toBuilder()
        .route(numbers.stream().map(String::valueOf).toList())
        .items(
            order.items().stream()
                .map(item -> item.stop(Collections.binarySearch(numbers, item.stop()) + 1))
                .toList())
        .build();
  }
}
