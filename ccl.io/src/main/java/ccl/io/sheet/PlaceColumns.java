package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Window;
import ccl.api.routing.ClockTimes;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.StopTerms;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.places.Degrees;
import ccl.io.places.Places;
import ccl.io.places.WrittenTimes;
import ccl.io.words.Heading;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads where and when each stop is served. Any of a stop's rows may say so, and all that do must
 * agree.
 */
final class PlaceColumns {

  /** Rows that differ by less than this, in degrees or minutes, differ by rounding. */
  private static final double SAME = 1e-4;

  private record Said(double value, Grid.Row row, Header.Column column) {}

  private final String place;
  private final Header header;
  private final BadCells bad;
  private final Amounts amounts;
  final WrittenTimes times;

  PlaceColumns(Grid grid, Header header, BadCells bad, Amounts amounts) {
    this.amounts = amounts;
    String place = grid.place();
    this.bad = bad;
    times =
        new WrittenTimes(
            grid.rows().stream()
                .filter(row -> row.number() > header.row.number())
                .flatMap(
                    row ->
                        Stream.of(Role.FROM, Role.UNTIL, Role.WINDOW, Role.READY)
                            .map(role -> header.cell(row, role).text()))
                .toList());
    this.place = place;
    this.header = header;
    header.rivals.forEach(
        (role, rival) -> {
          throw new BadInputException(
              place + ", row " + header.row.number() + ": " + Header.rivalry(role, rival));
        });
  }

  /** Returns whether a row says where or when, and has no cargo. */
  static boolean isOnlyAPlace(Grid.Row row, Header header) {
    return row.number() > header.row.number()
        && !Body.isSized(row, header)
        && Role.OF_PLACE.stream().anyMatch(role -> Body.hasAmount(header.cell(row, role)));
  }

  static boolean isDepot(Grid.Row row, Header header) {
    return isOnlyAPlace(row, header)
        && Stream.of(Role.STOP, Role.CUSTOMER, Role.ID)
            .anyMatch(role -> header.translator.says(header.cell(row, role).text(), "depot"));
  }

  /** Reads one place from its rows, and calls it by a name. */
  Places.Place read(String name, List<Grid.Row> rows) {
    Map<Role, Said> said = new EnumMap<>(Role.class);
    List<Window> windows = new ArrayList<>();
    for (Grid.Row row : rows) {
      for (Role role : Role.OF_PLACE) {
        Header.Column column = header.roles.get(role);
        if (column != null && !row.cell(column.index()).isVoid()) {
          bad.read(
              row,
              column,
              cell -> {
                if (role == Role.WINDOW && windows.isEmpty() && windows(cell).size() > 1) {
                  windows.addAll(windows(cell));
                }
                values(role, column, cell)
                    .forEach(
                        (part, value) -> agree(name, said, part, new Said(value, row, column)));
                return cell;
              });
        }
      }
    }
    String label = name + (rows.isEmpty() ? "" : " in row " + rows.get(0).number());
    Function<Role, Optional<Double>> value =
        role -> Optional.ofNullable(said.get(role)).map(Said::value);

    if (said.containsKey(Role.LATITUDE) != said.containsKey(Role.LONGITUDE)) {
      bad.requireNone();
      throw new BadInputException(
          place
              + ": "
              + label
              + " has no "
              + (said.containsKey(Role.LATITUDE) ? "longitude" : "latitude")
              + ". Give both, or name its column with --column.");
    }
    try {
      return new Places.Place(
          label,
          value
              .apply(Role.LATITUDE)
              .map(y -> new RoutingProblem.Point(value.apply(Role.LONGITUDE).orElseThrow(), y)),
          ClockTimes.between(
              value.apply(Role.FROM).orElse(0.0),
              value.apply(Role.UNTIL).orElse(Double.POSITIVE_INFINITY)),
          value.apply(Role.SERVICE).orElse(0.0),
          value
              .apply(Role.PENALTY)
              .map(StopTerms.NONE::penalty)
              .orElse(StopTerms.NONE)
              .windows(windows)
              .ready(value.apply(Role.READY).orElse(0.0)));
    } catch (BadInputException e) {
      throw e.at(place + ": " + label);
    }
  }

  private static void agree(String name, Map<Role, Said> said, Role part, Said now) {
    Said first = said.putIfAbsent(part, now);
    if (first != null && Math.abs(first.value - now.value) > SAME) {
      throw new BadInputException(
          name
              + " has "
              + Sources.quote(now.row.cell(now.column.index()).text())
              + " here, but "
              + Sources.quote(first.row.cell(first.column.index()).text())
              + " in row "
              + first.row.number()
              + ". Make them agree or leave one empty; or if they are two stops, give each its own"
              + " name in a column headed Stop.");
    }
  }

  private Map<Role, Double> values(Role role, Header.Column column, Grid.Cell cell) {
    Map<Role, Double> values = new EnumMap<>(Role.class);
    switch (role) {
      case COORDINATES -> {
        RoutingProblem.Point point =
            Degrees.pair(cell.text(), column.heading().key().matches(".*l(on|ng).*lat.*"));
        values.put(Role.LATITUDE, point.y());
        values.put(Role.LONGITUDE, point.x());
      }
      case WINDOW -> {
        List<Window> windows = windows(cell);
        values.put(Role.FROM, windows.stream().mapToDouble(Window::from).min().orElseThrow());
        values.put(Role.UNTIL, windows.stream().mapToDouble(Window::until).max().orElseThrow());
      }
      case FROM, UNTIL, READY -> values.put(role, time(cell));
      case PENALTY -> values.put(role, amounts.read(cell, "penalty").value());
      case SERVICE ->
          values.put(
              role,
              WrittenTimes.duration(
                  cell.text(),
                  header.translator.readings(Heading.spaced(column.text())).stream()
                      .flatMap(text -> Stream.of(text.split("[^a-z]+", -1)))
                      .flatMap(word -> WrittenTimes.minutesIn(word).stream())
                      .findFirst()
                      .orElse(1.0)));
      default -> values.put(role, Degrees.parse(cell.text()));
    }
    return values;
  }

  /** A workbook keeps a time as a share of a day. Its number 8.25 may be 08:15 or 08:25. */
  private double time(Grid.Cell cell) {
    if (cell.number() > 0 && cell.number() < 1) {
      return Math.rint(cell.number() * 86_400) / 60;
    }
    if (cell.number() % 1 > 0) {
      throw new BadInputException(
          Sources.quote(cell.text()) + " is a number, and no time of day. Write it as in 08:30.");
    }
    return times.time(cell.text());
  }

  /** A cell may hold several, as in "08:00-12:00; 14:00-18:00". */
  private List<Window> windows(Grid.Cell cell) {
    return Stream.of(
            cell.text()
                .split(
                    "\\h*(?:[;&\\n"
                        + "]|\\h(?:and|og|und|\\+)\\h|,(?=[^,]*\\d\\h*[-–]\\h*\\d)(?<=\\d\\h?[-–]\\h?[\\d:.]{1,5},))\\h*",
                    -1))
        .map(times::window)
        .toList();
  }
}
