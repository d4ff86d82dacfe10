package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.io.Source;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the user how a sheet was read, and warns of all that was passed over or assumed. */
record Remarks(
    Source source,
    Problem.Builder problem,
    Header header,
    Body body,
    Amounts amounts,
    Vocabulary vocabulary) {
  private static final int NAMED_ROWS = 5;
  private static final double DENSEST_TONNES_PER_CUBIC_METRE = 23;

  /** Returns whether a column ever says something else than the one that has its meaning. */
  boolean differs(Header.Column column, Role role) {
    return body.items.stream()
        .anyMatch(
            row ->
                !row.cell(column.index()).isVoid()
                    && !row.cell(column.index()).text().equals(header.cell(row, role).text()));
  }

  boolean hasOtherThan(Header.Column column, String text) {
    return body.items.stream()
        .map(row -> row.cell(column.index()))
        .anyMatch(cell -> !cell.isVoid() && !cell.text().equals(text));
  }

  private void warnOfColumns() {
    header.seconds.forEach(
        (column, role) -> {
          if (role != Role.ID
              && role != Role.CUSTOMER
              && role != Role.VOLUME
              && !column.heading().isNet()
              && header.roles.containsKey(role)
              && differs(column, role)) {
            problem.warning(
                "The column "
                    + Sources.quote(column.text())
                    + " is ignored, as another gives the "
                    + role.word()
                    + ". To use it, give --column \""
                    + role.word()
                    + "="
                    + column.text()
                    + "\".");
          }
        });
    warn(
        body.items.stream()
            .filter(
                row ->
                    IntStream.range(0, row.cells().size())
                        .anyMatch(
                            index ->
                                !row.cell(index).isVoid()
                                    && header.row.cell(index).text().isEmpty()))
            .toList(),
        "A cell with no heading above it is ignored in %s.");
  }

  void describe(Units units, List<Line> lines, List<Grid.Row> none, boolean perRow) {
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
    header.handling.forEach(
        (column, role) ->
            used.put(
                column.index(),
                column.text()
                    + (column.heading().key().equalsIgnoreCase(role.word())
                        ? ""
                        : " = " + role.word())));
    header.data.forEach(column -> used.put(column.index(), column.text() + " = data"));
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
    new IgnoredColumns(header, body, vocabulary, problem::warning).warn();
    vocabulary
        .mappings
        .unused(header.columns.stream().map(Header.Column::heading).toList())
        .forEach(
            option ->
                problem.warning(
                    "--column " + option + " has no effect, as no column has that heading."));
    Stream.of(body.totals, none)
        .flatMap(List::stream)
        .findAny()
        .ifPresent(
            any ->
                source.note(
                    "Skipped, as totals or for a quantity of 0: "
                        + rows(Stream.concat(body.totals.stream(), none.stream()).toList())
                        + "."));
    warnOfColumns();
    List<Header.Column> weights =
        Stream.of(Role.WEIGHT, Role.ROW_WEIGHT)
            .map(header.roles::get)
            .filter(Objects::nonNull)
            .toList();
    if (!weights.isEmpty()
        && weights.stream().allMatch(column -> column.heading().isNet() && !column.isSaid())) {
      problem.warning(
          "The weights are net, so pallets and packing do not count toward the payload. Add a"
              + " column with the gross weight.");
    }
    warn(
        body.totals.stream()
            .filter(
                row ->
                    header.sizeColumns().stream()
                        .allMatch(column -> Body.hasAmount(row.cell(column.index()))))
            .toList(),
        "There are sizes in %s, but it is read as a total, and is not loaded. If it is an item,"
            + " rename it.");
    warn(
        body.remarks.stream().filter(row -> !body.unitRows.contains(row)).toList(),
        "No size is given in %s, so nothing is loaded for it.");
    warn(
        body.contents,
        "The sizes of %s are merged with those above, so what it lists is read as in that box.");
    warn(
        body.sharing,
        "A merged quantity or weight is counted again in %s. If it is for all the rows together,"
            + " share it out.");
    warn(
        lines.stream().filter(line -> line.weightsDisagree(units)).map(line -> line.row).toList(),
        "The total weight is not the quantity times the weight in %s, so the heavier is used.");
    warnOfEmpty(lines, Role.QUANTITY, "No quantity is given in %s, so it is read as 1.");
    if (lines.stream().anyMatch(line -> !header.cell(line.row, Role.VALUE).isVoid())) {
      warnOfEmpty(
          lines,
          Role.VALUE,
          "No value is given in %s, so its volume in "
              + units.length().symbol()
              + "³ stands in, which may outrank the real values. Write one, or 0.");
    }
    if (!header.roles.containsKey(Role.QUANTITY)) {
      tellOfMissing(Role.QUANTITY, "each row is one box");
    }
    if (!header.roles.containsKey(Role.WEIGHT) && !header.roles.containsKey(Role.ROW_WEIGHT)) {
      tellOfMissing(Role.WEIGHT, "the payload is not checked");
    }
    if (lines.stream().anyMatch(Line::hasWeight)) {
      warn(
          lines.stream().filter(line -> !line.hasWeight()).map(line -> line.row).toList(),
          "No weight is given in %s, so it is read as 0.");
    }
  }

  /**
   * Returns the items as a title or a note has them that forbids stacking. A column about handling
   * goes before it.
   */
  List<Item> underNotes(List<Item> items, List<Grid.Row> rows) {
    Set<Grid.Row> notes = new HashSet<>(body.remarks);
    for (Grid.Row row : rows) {
      boolean isNote = row.number() < header.row.number() || notes.contains(row);
      if (isNote && header.translator.mentions(String.join(" ", row.texts()), "no-stacking")) {
        boolean applies =
            header.handling.values().stream()
                .noneMatch(EnumSet.of(Role.STACKABLE, Role.UNSTACKABLE, Role.HANDLING)::contains);
        problem.warning(
            "Row "
                + row.number()
                + " says "
                + Sources.quote(String.join(" ", row.texts()))
                + (applies
                    ? ", so nothing is stacked on any box. If that is not meant for all, add a"
                        + " column headed Stackable."
                    : ". Only what the columns say of each item is enforced."));
        return applies ? items.stream().map(Handling::unstackable).toList() : items;
      }
    }
    return items;
  }

  /** It is a warning if a column of numbers is ignored, as that may be the one. */
  private void tellOfMissing(Role role, String effect) {
    String text = "No column gives the " + role.word() + ", so " + effect + ".";
    if (header.ignored.stream()
        .anyMatch(column -> Body.hasAmount(body.items.get(0).cell(column.index())))) {
      problem.warning(text + " If one does, give --column " + role.word() + "=HEADING.");
    } else {
      source.note(text);
    }
  }

  void warnOfEmpty(List<Line> lines, Role role, String warning) {
    if (header.roles.containsKey(role)) {
      warn(
          lines.stream()
              .map(line -> line.row)
              .filter(row -> header.cell(row, role).isVoid())
              .toList(),
          warning);
    }
  }

  /** Metres that are read as centimetres, or grams as kilograms, make impossible boxes. */
  void checkDensity(List<Line> lines, List<Item> items, Units units) {
    double cubicMetres = Math.pow(LengthUnit.M.from(1, units.length()), 3);
    double most = units.weight().from(DENSEST_TONNES_PER_CUBIC_METRE, WeightUnit.T) * cubicMetres;
    warn(
        IntStream.range(0, items.size())
            .filter(i -> items.get(i).weight() > most * items.get(i).volume())
            .mapToObj(i -> lines.get(i).row)
            .toList(),
        "The boxes of %s would be denser than any metal. Check the units, and whether the weights"
            + " are for one box.");
  }

  /** A totals row that disagrees with the reading shows a lost row, or weights that are per row. */
  void checkTotals(List<Item> items, Units units, boolean perRow) {
    List<Grid.Row> totals =
        body.totals.stream().filter(row -> !body.footers.contains(row)).toList();
    if (totals.size() != 1) {
      return;
    }
    Grid.Row total = totals.get(0);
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
    if (!perRow && source.option("weights").isEmpty() && boxes > items.size() && column > 0) {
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

  void warn(List<Grid.Row> rows, String warning) {
    if (!rows.isEmpty()) {
      problem.warning(warning.replace("%s", rows(rows)));
    }
  }

  static String rows(List<Grid.Row> rows) {
    return (rows.size() == 1 ? "row " : "rows ")
        + rows.stream()
            .limit(NAMED_ROWS)
            .map(row -> Long.toString(row.number()))
            .collect(Collectors.joining(", "))
        + (rows.size() > NAMED_ROWS ? " and " + (rows.size() - NAMED_ROWS) + " more" : "");
  }
}
