package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.Units;
import ccl.api.io.Source;
import ccl.io.Sources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the order in a grid, and says how it was read. */
final class OrderSheet {
  private static final int NAMED_ROWS = 5;

  private final Source source;
  private final Grid grid;
  private final Vocabulary vocabulary;
  private final Problem.Builder problem = Problem.builder();
  private final Header header;
  private final Amounts amounts;
  private final Measures measures;
  private final Body body;

  OrderSheet(Source source, Grid grid, Vocabulary vocabulary) {
    this.source = source;
    this.grid = grid;
    this.vocabulary = vocabulary;
    header = findHeader(grid, vocabulary);
    amounts = new Amounts(source);
    measures = new Measures(source, grid, header, amounts);
    body = new Body(grid, header, measures);
  }

  private static Header findHeader(Grid grid, Vocabulary vocabulary) {
    Header header =
        Header.best(grid, vocabulary)
            .orElseThrow(
                () ->
                    new BadInputException(
                        grid.place()
                            + (grid.rows().isEmpty() ? " is empty." : ": No row names the columns.")
                            + " Begin with a row such as: Item, Length, Width, Height, Quantity."
                            + " ccl template writes one."));
    String place = grid.place() + ", row " + header.row.number() + ": ";
    if (!header.hasSizes()) {
      String missing =
          header.missingSides().stream().map(Role::word).collect(Collectors.joining(" or the "));
      throw new BadInputException(
          place
              + "No column gives the "
              + missing
              + ". Add it, or name the column that does with --column "
              + header.missingSides().get(0).word()
              + "=HEADING.");
    }
    header.rivals.forEach(
        (role, rival) -> {
          throw new BadInputException(
              place
                  + "Two columns give the "
                  + role.word()
                  + ", one of them "
                  + Sources.quote(rival.text())
                  + ". Rename or remove one.");
        });
    return header;
  }

  Problem read() {
    String weights = source.option("weights").orElse("box");
    if (!weights.equals("box") && !weights.equals("row")) {
      throw new BadInputException("--weights " + weights + " is not understood. Give box or row.");
    }
    observeNumbers();
    List<Line> lines = new ArrayList<>();
    for (Grid.Row row : body.items) {
      requireAligned(row);
      lines.add(new Line(grid.place(), row, header, amounts, measures, weights.equals("row")));
    }
    List<Grid.Row> none =
        lines.stream().filter(line -> line.quantity == 0).map(line -> line.row).toList();
    lines.removeIf(line -> line.quantity == 0);
    if (lines.isEmpty()) {
      throw new BadInputException(
          grid.place()
              + " has no item under its header in row "
              + header.row.number()
              + ". Add a row for each.");
    }
    Units units = placed(() -> measures.settle(problem::warning));
    List<Item> items = items(lines, units);
    placed(() -> problem.units(units).items(items));
    describe(units, lines, none, weights.equals("row"));
    checkTotals(items, units);
    Container container =
        source
            .containerIn(units, Units.DEFAULT)
            .orElseThrow(
                () ->
                    new BadInputException(
                        source.name()
                            + " does not say which container to load. Give one, as in --container"
                            + " curtain-sider or --container 720x245x240."));
    return placed(
        () ->
            problem
                .name(source.name().replaceAll(".*[/\\\\]|\\.[^.]*$", ""))
                .container(container)
                .build());
  }

  private <T> T placed(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw e.at(grid.place());
    }
  }

  private void observeNumbers() {
    List<Header.Column> columns = new ArrayList<>(header.sizeColumns());
    Stream.of(Role.QUANTITY, Role.WEIGHT, Role.ROW_WEIGHT, Role.VALUE)
        .map(header.roles::get)
        .filter(Objects::nonNull)
        .forEach(columns::add);
    for (Grid.Row row : body.items) {
      columns.forEach(column -> Measures.parts(row.cell(column.index())).forEach(amounts::observe));
      header.attributes.keySet().forEach(column -> amounts.observe(row.cell(column.index())));
    }
  }

  /**
   * A bare decimal comma in a comma-separated file moves every later cell one column to the right.
   */
  private void requireAligned(Grid.Row row) {
    if (grid.place().equals(source.name()) && row.cells().size() > header.row.cells().size()) {
      throw new BadInputException(
          grid.place()
              + ", row "
              + row.number()
              + ": It has "
              + row.cells().size()
              + " cells under "
              + header.row.cells().size()
              + " headings. Put quotes around a value with the separator in it, or give the last"
              + " column a heading.");
    }
  }

  private List<Item> items(List<Line> lines, Units units) {
    List<String> labels = stopLabels(lines);
    Stops stops =
        new Stops(
            labels,
            lines.stream()
                .map(
                    line ->
                        header.roles.containsKey(Role.STOP)
                            ? header.cell(line.row, Role.CUSTOMER).text()
                            : "")
                .toList());
    placed(() -> problem.route(stops.route()));
    if (!stops.isNumbered() && stops.route().size() > 1) {
      problem.warning(
          "The stops have names, and are visited in the order in which they first appear, from "
              + Sources.quote(stops.route().get(0))
              + ". For another order, sort the rows or number the stops.");
    }
    Set<String> ids = new HashSet<>();
    List<Item> items = new ArrayList<>();
    for (Line line : lines) {
      String name = header.cell(line.row, Role.ID).text();
      String id = name.isEmpty() ? "row " + line.row.number() : name;
      while (!ids.add(id)) {
        id += " (row " + line.row.number() + ")";
      }
      items.add(line.item(id, units).stop(stops.position(labels.get(items.size()))));
    }
    return items;
  }

  /** An empty stop cell belongs to the stop above, as a merged cell does. */
  private List<String> stopLabels(List<Line> lines) {
    Role role = header.roles.containsKey(Role.STOP) ? Role.STOP : Role.CUSTOMER;
    List<Grid.Row> empty =
        lines.stream()
            .map(line -> line.row)
            .filter(row -> header.cell(row, role).isVoid())
            .toList();
    if (empty.size() == lines.size()) {
      return Collections.nCopies(lines.size(), "1");
    }
    List<String> labels = new ArrayList<>();
    for (Line line : lines) {
      Grid.Cell cell = header.cell(line.row, role);
      if ((cell.isVoid() && labels.isEmpty())
          || cell.text().matches("-\\d+|\\d+[.,]\\d*[1-9]\\d*|#[A-Z/]{3,}.*")) {
        throw new BadInputException(
            grid.place()
                + ", row "
                + line.row.number()
                + ", column "
                + Sources.quote(Objects.requireNonNull(header.roles.get(role)).text())
                + ": "
                + (cell.isVoid()
                    ? "The cell is empty."
                    : Sources.quote(cell.text()) + " is no stop.")
                + " Write the stop's number or its name.");
      }
      labels.add(cell.isVoid() ? labels.get(labels.size() - 1) : cell.text());
    }
    warn(empty, "No stop is given in %s, so the stop above is used.");
    return labels;
  }

  private void describe(Units units, List<Line> lines, List<Grid.Row> none, boolean perRow) {
    source.note(
        "Units: "
            + units.length().symbol()
            + " and "
            + units.weight().symbol()
            + amounts.note().map(note -> ", with " + note).orElse("")
            + ".");
    Map<Integer, String> used = new TreeMap<>();
    header.roles.forEach(
        (role, column) -> {
          String meaning =
              role == Role.ROW_WEIGHT || (role == Role.WEIGHT && perRow)
                  ? "weight of the row"
                  : role == Role.WEIGHT ? "weight of one box" : role.word();
          used.put(
              column.index(),
              column.text() + (column.heading().key().equals(meaning) ? "" : " = " + meaning));
        });
    header.attributes.forEach(
        (column, attribute) ->
            used.put(
                column.index(),
                column.text()
                    + (column.text().equals(attribute.name()) ? "" : " = " + attribute.name())));
    source.note("Columns used: " + String.join(", ", used.values()) + ".");
    source.note(
        "Columns ignored: "
            + (header.ignored.isEmpty()
                ? "none"
                : header.ignored.stream()
                    .map(Header.Column::text)
                    .collect(Collectors.joining(", ")))
            + ".");
    for (Header.Column column : header.ignored) {
      if (vocabulary.meaning(column.heading()).isEmpty()) {
        String hint = Spelling.suggestion(column.heading().key(), vocabulary.known());
        problem.warning(
            "The column "
                + Sources.quote(column.text())
                + " is ignored: no deployed rule reads it."
                + (hint.isEmpty() ? " --column can give it a meaning." : hint));
      }
    }
    Stream.of(body.totals, none)
        .flatMap(List::stream)
        .findAny()
        .ifPresent(
            any ->
                source.note(
                    "Skipped, as totals or for a quantity of 0: "
                        + rows(Stream.concat(body.totals.stream(), none.stream()).toList())
                        + "."));
    warn(body.remarks, "No size is given in %s, so nothing is loaded for it.");
    if (header.roles.containsKey(Role.QUANTITY)) {
      warn(
          lines.stream()
              .map(line -> line.row)
              .filter(row -> header.cell(row, Role.QUANTITY).isVoid())
              .toList(),
          "No quantity is given in %s, so it is read as 1.");
    }
    if (lines.stream().anyMatch(Line::hasWeight)) {
      warn(
          lines.stream().filter(line -> !line.hasWeight()).map(line -> line.row).toList(),
          "No weight is given in %s, so it is read as 0.");
    }
  }

  /** A totals row that disagrees with the reading shows a lost row, or weights that are per row. */
  private void checkTotals(List<Item> items, Units units) {
    if (body.totals.size() != 1) {
      return;
    }
    Grid.Row total = body.totals.get(0);
    int boxes = items.stream().mapToInt(Item::quantity).sum();
    stated(total, Role.QUANTITY)
        .filter(stated -> stated.value() != boxes)
        .ifPresent(
            stated ->
                problem.warning(
                    "Row "
                        + total.number()
                        + " gives a total of "
                        + Numbers.format(stated.value())
                        + " boxes, but the rows hold "
                        + boxes
                        + "."));
    double column = items.stream().mapToDouble(Item::weight).sum();
    if (source.option("weights").isEmpty() && boxes > items.size() && column > 0) {
      stated(total, Role.WEIGHT)
          .filter(stated -> Math.abs(stated.value() - column) < 1e-6 * column)
          .ifPresent(
              stated ->
                  problem.warning(
                      "Row "
                          + total.number()
                          + " sums the weights to "
                          + Numbers.format(column)
                          + " "
                          + units.weight().symbol()
                          + " as if each were for a whole row, but they are read as for one box. If"
                          + " they are per row, give --weights row."));
    }
  }

  private Optional<Amounts.Amount> stated(Grid.Row total, Role role) {
    try {
      return Optional.of(amounts.read(header.cell(total, role), "total"));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private void warn(List<Grid.Row> rows, String warning) {
    if (!rows.isEmpty()) {
      problem.warning(warning.replace("%s", rows(rows)));
    }
  }

  private static String rows(List<Grid.Row> rows) {
    return (rows.size() == 1 ? "row " : "rows ")
        + rows.stream()
            .limit(NAMED_ROWS)
            .map(row -> Long.toString(row.number()))
            .collect(Collectors.joining(", "))
        + (rows.size() > NAMED_ROWS ? " and " + (rows.size() - NAMED_ROWS) + " more" : "");
  }
}
