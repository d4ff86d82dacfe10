package ccl.io.sheet;

import ccl.io.Sources;
import ccl.io.grid.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds each item row's stop. An empty cell takes the stop above, as under a merged cell or a row
 * that heads a group.
 */
final class StopColumn {
  private static final Pattern NO_STOP =
      Pattern.compile("-\\d+|\\d+[.,]\\d*[1-9]\\d*|#[A-Z/]{3,}.*");

  /** "3 - Odense". More digits, or only a space after them, would be a postcode or an address. */
  private static final Pattern NUMBER_AND_NAME =
      Pattern.compile("(\\d{1,3})\\h*+[-–.:)]\\h*+(\\p{L}.*)");

  /** For each line, its stop's cell and its customer. */
  final List<String> labels = new ArrayList<>();

  final List<String> names = new ArrayList<>();
  final List<Grid.Row> inherited = new ArrayList<>();

  StopColumn(BadCells bad, Header header, Body body, List<Line> lines) {
    List<Grid.Row> rows =
        Stream.concat(body.items.stream(), body.remarks.stream())
            .filter(row -> row.number() <= lines.get(lines.size() - 1).row.number())
            .sorted(Comparator.comparingLong(Grid.Row::number))
            .toList();
    Role role =
        Stream.of(Role.STOP, Role.CUSTOMER)
            .filter(each -> rows.stream().anyMatch(row -> !header.cell(row, each).isVoid()))
            .findFirst()
            .orElse(Role.STOP);
    String label = rows.stream().allMatch(row -> header.cell(row, role).isVoid()) ? "1" : "";
    boolean single = !label.isEmpty();
    String name = "";
    for (Grid.Row row : rows) {
      Grid.Cell cell = header.cell(row, role);
      String customer = role == Role.STOP ? header.cell(row, Role.CUSTOMER).text() : "";
      label = cell.isVoid() ? label : cell.text();
      name = cell.isVoid() && customer.isEmpty() ? name : customer;
      if (row.number() != lines.get(labels.size()).row.number()) {
        continue;
      }
      if (label.isEmpty() || NO_STOP.matcher(label).matches()) {
        bad.add(
            row,
            Objects.requireNonNull(header.roles.get(role)),
            (label.isEmpty() ? "The cell is empty." : Sources.quote(label) + " is no stop.")
                + " Write the stop's number or its name.");
      }
      labels.add(label);
      names.add(name);
      if (cell.isVoid() && !single) {
        inherited.add(row);
      }
    }
    if (role == Role.STOP && labels.stream().allMatch(NUMBER_AND_NAME.asMatchPredicate())) {
      for (int i = 0; i < labels.size(); i++) {
        Matcher both = NUMBER_AND_NAME.matcher(labels.get(i));
        names.set(i, both.replaceFirst("$2"));
        labels.set(i, both.replaceFirst("$1"));
      }
    }
  }

  /** One name among numbers would have all stops visited in the order of their rows. */
  void requireNumbersOrNames(BadCells bad, Header header, List<Line> lines) {
    Header.Column column = header.roles.get(Role.STOP);
    List<String> odd =
        labels.stream()
            .filter(label -> !label.isEmpty() && !Stops.isNumber(label))
            .distinct()
            .toList();
    if (column != null && odd.size() == 1 && labels.stream().distinct().count() > 2) {
      bad.add(
          lines.get(labels.indexOf(odd.get(0))).row,
          column,
          Sources.quote(odd.get(0))
              + " is no number, and the other stops are. Write its number; or if they are all"
              + " names, give "
              + column.as("customer")
              + ".");
    }
  }

  /**
   * Where no column names the stops of a delivery list, each place is one, named by its first row.
   */
  void nameByPlaces(Header header, List<Line> lines) {
    if (header.roles.containsKey(Role.STOP) || header.roles.containsKey(Role.CUSTOMER)) {
      return;
    }
    Map<List<String>, String> byPlace = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      Grid.Row row = lines.get(i).row;
      List<String> place =
          Stream.of(Role.LATITUDE, Role.LONGITUDE, Role.COORDINATES)
              .map(role -> header.cell(row, role).text())
              .toList();
      String id = header.cell(row, Role.ID).text();
      labels.set(
          i,
          i > 0 && place.stream().allMatch(String::isEmpty)
              ? labels.get(i - 1)
              : byPlace.computeIfAbsent(
                  place, any -> !id.isEmpty() && taken.add(id) ? id : "row " + row.number()));
    }
  }
}
