package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.io.Source;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the order in a grid, and says how it was read. */
final class OrderSheet {
  // A container that is narrower or wider than these was hardly meant in centimetres.
  private static final double NARROWEST_METRES = 0.2;
  private static final double WIDEST_METRES = 5;

  final Header header;
  final List<Grid.Row> depotRows;

  /** Once it is read: for each item its row, after any that heads its stop. */
  final List<List<Grid.Row>> rowsOfItems = new ArrayList<>();

  /** Whether the stops are yet to be put in order. */
  private final boolean forRouting;

  private final Source source;
  private final Grid grid;

  private final Problem.Builder problem = Problem.builder();
  private final Vocabulary vocabulary;

  final Amounts amounts;
  private final Measures measures;
  private final Body body;
  private final Remarks remarks;
  final BadCells bad;

  OrderSheet(Source source, Grid whole, Vocabulary vocabulary, boolean forRouting) {
    this.source = source;
    this.forRouting = forRouting;
    header = findHeader(whole, vocabulary);
    depotRows = whole.rows().stream().filter(row -> PlaceColumns.isDepot(row, header)).toList();
    grid =
        new Grid(
            whole.place(),
            whole.rows().stream().filter(row -> !PlaceColumns.isDepot(row, header)).toList(),
            whole.commas(),
            whole.merges());
    this.vocabulary = vocabulary;
    Set<Long> repeats = Blocks.repeats(grid, header, vocabulary);
    amounts = new Amounts(source);
    measures = new Measures(source, grid, header, amounts);
    body = new Body(grid, header, repeats, measures);
    remarks = new Remarks(source, problem, header, body, amounts, vocabulary);
    bad = new BadCells(grid.place());
  }

  private static Header findHeader(Grid grid, Vocabulary vocabulary) {
    Header header =
        Header.best(grid.rows(), vocabulary)
            .orElseThrow(
                () ->
                    new BadInputException(
                        grid.place()
                            + (grid.rows().isEmpty() ? " is empty." : ": No row names the columns.")
                            + " Begin with a row such as: Item, Length, Width, Height, Quantity."
                            + " ccl template writes one. For headings of your own, give --column"
                            + " length=HEADING and so on."));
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
              + (header.missingSides().size() == 3
                  ? "=HEADING, or size=HEADING for all three. If a list of products has the sizes,"
                      + " give it with --products FILE."
                  : "=HEADING."));
    }
    header.rivals.forEach(
        (role, rival) -> {
          if (!Role.OF_PLACE.contains(role)) {
            throw new BadInputException(place + Header.rivalry(role, rival));
          }
        });
    return header;
  }

  Problem read() {
    String weights = source.option("weights").orElse("box");
    if (!weights.equals("box") && !weights.equals("row")) {
      throw new BadInputException("--weights " + weights + " is not understood. Give box or row.");
    }
    boolean perRow = weights.equals("row") || measures.weightsArePerRow;
    IgnoredColumns ignored = new IgnoredColumns(header, body, vocabulary, problem::warning);
    ignored.settleTimes();
    placed(
        () -> {
          ignored.dropPickUps();
          ignored.requireNoneThatCounts(forRouting);
          return ignored;
        });
    observeNumbers();
    new Quantities(grid, header, body, remarks, problem::warning).settle();
    List<Line> lines = new ArrayList<>();
    for (Grid.Row row : body.items) {
      requireAligned(row);
      lines.add(new Line(bad, row, header, amounts, measures, perRow));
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
    measures.prove(lines, problem::warning);
    Units units = placed(() -> measures.settle(problem::warning));
    List<Item> items = remarks.underNotes(items(lines, units), grid.rows());
    bad.requireNone();
    if (forRouting) {
      depotRows.forEach(this::requireAligned);
      keepRows(lines);
    }
    placed(() -> problem.units(units).items(items));
    remarks.describe(units, lines, none, perRow);
    List<String> rules = vocabulary.attributes.rulesFor(items);
    rules.forEach(problem::rule);
    if (!rules.isEmpty()) {
      source.note(
          "Rules that its columns switch on: "
              + String.join(", ", rules)
              + ". --rule NAME:false switches one off.");
    }
    warnOfCodePage();
    remarks.checkTotals(items, units, perRow);
    remarks.checkDensity(lines, items, units);
    Container container = container(units);
    return placed(
        () ->
            problem
                .name(source.name().replaceAll(".*[/\\\\]|\\.[^.]*$", ""))
                .container(container)
                .build());
  }

  /**
   * A row with a place and no cargo speaks for the item under it, unless that names another stop.
   */
  private void keepRows(List<Line> lines) {
    Map<Long, Grid.Row> heads = new HashMap<>();
    body.remarks.stream()
        .filter(row -> PlaceColumns.isOnlyAPlace(row, header))
        .forEach(row -> heads.put(row.number(), row));
    for (Line line : lines) {
      Grid.Row above = heads.get(line.row.number() - 1);
      boolean isHead =
          above != null
              && Stream.of(Role.STOP, Role.CUSTOMER)
                  .allMatch(
                      role ->
                          header.cell(line.row, role).isVoid()
                              || header
                                  .cell(line.row, role)
                                  .text()
                                  .equals(header.cell(above, role).text()));
      rowsOfItems.add(above != null && isHead ? List.of(above, line.row) : List.of(line.row));
    }
  }

  Header settledHeader() {
    try {
      new Quantities(grid, header, body, remarks, warning -> {}).settle();
    } catch (BadInputException e) {
      Optional.ofNullable(header.roles.get(Role.QUANTITY))
          .filter(column -> !column.isSaid())
          .ifPresent(header.ignored::add);
    }
    return header;
  }

  private <T> T placed(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw e.at(grid.place());
    }
  }

  /** Headings with accents that are read rightly show the code page. Other accents do not. */
  private void warnOfCodePage() {
    Predicate<String> accented = text -> text.chars().anyMatch(c -> c > 0x7F);
    if (Workbooks.isOne(source)
        || !Sources.isCodePageGuessed(source)
        || header.columns.stream()
            .anyMatch(
                column ->
                    column.meaning().isPresent()
                        && !column.isSaid()
                        && column.heading().text().matches(".*(æ|ø|ä|ö|ü|ß).*"))) {
      return;
    }
    grid.rows().stream()
        .flatMap(row -> row.texts().stream())
        .filter(accented)
        .findFirst()
        .ifPresent(
            text ->
                problem.warning(
                    "The file does not say its code page. As Windows-1252 it has "
                        + Sources.quote(text)
                        + ". If that is wrong, give --encoding, as in cp850, windows-1250 or"
                        + " macroman."));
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
    if (grid.commas() && row.cells().size() > header.row.cells().size()) {
      throw misaligned(grid, row, header);
    }
  }

  static BadInputException misaligned(Grid grid, Grid.Row row, Header header) {
    return new BadInputException(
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

  private List<Item> items(List<Line> lines, Units units) {
    StopColumn column = new StopColumn(bad, header, body, lines);
    if (forRouting) {
      column.nameByPlaces(header, lines);
    } else {
      column.requireNumbersOrNames(bad, header, lines);
    }
    List<String> labels = column.labels;
    Stops stops = new Stops(labels, column.names);
    remarks.warn(column.inherited, "No stop is given in %s, so the stop above is used.");
    placed(() -> problem.route(stops.route()));
    if (!forRouting && !stops.isNumbered() && stops.route().size() > 1) {
      problem.warning(
          "The stops have names. Unless they are routed, they are visited in the order in which"
              + " they first appear, from "
              + Sources.quote(stops.route().get(0))
              + ". For another order, sort the rows or number the stops.");
    }
    if (!forRouting
        && stops.isNumbered()
        && !header.roles.containsKey(Role.STOP)
        && labels.stream().distinct().count() > 1) {
      problem.warning(
          "The customers are numbers, and are visited from the lowest. For another order, add a"
              + " column of stops.");
    }
    Handling handling =
        new Handling(
            header,
            vocabulary,
            new AttributeCells(amounts, measures, units, header.translator),
            lines);
    Set<String> ids = new HashSet<>();
    List<Item> items = new ArrayList<>();
    for (Line line : lines) {
      String name = header.cell(line.row, Role.ID).text();
      String id = name.isEmpty() ? "row " + line.row.number() : name;
      while (!ids.add(id)) {
        id += " (row " + line.row.number() + ")";
      }
      items.add(
          line.upright(handling.applyTo(line.item(id, units), line))
              .stop(stops.position(labels.get(items.size()))));
    }
    handling.warn(remarks);
    remarks.warn(
        lines.stream().filter(Line::hasUnreadPriority).map(line -> line.row).toList(),
        "The priority in %s is not understood, and counts as the least urgent. Write 1 for the most"
            + " urgent, then 2, and so on.");
    return items;
  }

  /** A bare size is in centimetres, which a user whose sheet is not may not have meant. */
  private Container container(Units units) {
    Container container =
        source
            .containerIn(units, Units.DEFAULT)
            .orElseThrow(
                () ->
                    new BadInputException(
                        source.name()
                            + " does not say which container to load. Give one, as in --container"
                            + " curtain-sider or --container 720x245x240."));
    Container typed = source.containerIn(units, units).orElseThrow();
    if (typed.length() != container.length()) {
      double metres = LengthUnit.M.from(container.width(), units.length());
      String mend = " Write its unit after it, as in " + typed.toString().replace(" ", "");
      if (metres < NARROWEST_METRES || metres > WIDEST_METRES) {
        throw new BadInputException(
            "The container's size has no unit, and "
                + source.name()
                + " is in "
                + units.length().symbol()
                + "."
                + mend
                + units.length().symbol()
                + ".");
      }
      problem.warning(
          "The container's size has no unit, and is read as cm though the sheet is in "
              + units.length().symbol()
              + "."
              + mend
              + "cm.");
    } else if (LengthUnit.M.from(container.length(), units.length()) < NARROWEST_METRES) {
      problem.warning(
          "The container is only "
              + container
              + " "
              + units.length().symbol()
              + ". For metres, write m after its size.");
    }
    return container;
  }
}
