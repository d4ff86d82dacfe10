package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.LengthUnit;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.io.Source;
import ccl.api.rule.Property;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.words.Heading;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the units of a sheet, and turns its cells into lengths and weights in them. */
final class Measures {
  private static final Pattern TIMES =
      Pattern.compile("\\h*+(?:[xX×*]|/(?!\\d++\\h*+[\"″”]))\\h*+");

  /** The letter of a side, as in "L: 120" or "48L". A T after a number would be a tonne. */
  private static final Pattern LETTER =
      Pattern.compile("(?i)^([lwbdth])\\h*+[:=]?\\h*+(?=\\d)|(?<=[\\d\"])\\h?([lwbdh])$");

  private final Header header;
  private final Amounts amounts;

  /** From each row that names units on, each column's. */
  private final TreeMap<Long, Map<Integer, String>> columnUnits = new TreeMap<>();

  private final Set<String> lengthsSeen = new TreeSet<>();
  private final Set<String> weightsSeen = new TreeSet<>();
  private String length = "";
  private String weight = "";

  /** Whether the row of units says "kg total" under the weight. */
  boolean weightsArePerRow;

  Measures(Source source, Grid grid, Header header, Amounts amounts) {
    this.header = header;
    this.amounts = amounts;
    List<Grid.Row> titles =
        grid.rows().stream().takeWhile(row -> row.number() < header.row.number()).toList();
    StatedUnits stated = StatedUnits.in(titles, header.translator);
    length = stated.length();
    weight = stated.weight();
    Map<Integer, String> units = new HashMap<>();
    Grid.Row above =
        titles.isEmpty() || titles.get(titles.size() - 1).number() < header.row.number() - 1
            ? new Grid.Row(0, List.of())
            : titles.get(titles.size() - 1);
    // A row of units may stand right above the header, where a title's unit stands alone.
    boolean ofUnits =
        above.texts().stream()
            .allMatch(text -> Heading.unitOf(text).isPresent() || !text.endsWith(":"));
    header.columns.forEach(
        column ->
            units.put(
                column.index(),
                first(
                    column.heading().unit(),
                    Heading.unitOf(above.cell(column.index()).text())
                        .filter(unit -> ofUnits && suits(column, unit))
                        .orElse(""))));
    columnUnits.put(0L, units);
    for (String word : source.option("units").orElse("").split("[,\\s]+", -1)) {
      String unit =
          word.isEmpty()
              ? ""
              : Heading.unitOf(word)
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              "--units "
                                  + word
                                  + " is no unit. Give a length unit, a weight unit or both, as in"
                                  + " mm,kg."));
      length = Heading.isLength(unit) ? unit : length;
      weight = Heading.isWeight(unit) ? unit : weight;
    }
  }

  private boolean suits(Header.Column column, String unit) {
    if (Heading.isLength(unit)) {
      return header.sizeColumns().contains(column);
    }
    Property<?> attribute = header.attributes.get(column);
    return attribute == null
        ? header.use(column).endsWith("weight")
        : Attributes.takesUnit(attribute, unit);
  }

  /**
   * Takes units that a note states: for the rows beneath it, or after the last for all that lack
   * one.
   */
  void takeStated(Grid.Row row, StatedUnits stated, boolean isLast) {
    if (isLast) {
      length = first(length, stated.length());
      weight = first(weight, stated.weight());
      return;
    }
    Map<Integer, String> units = new HashMap<>(columnUnits.lastEntry().getValue());
    for (Header.Column column : header.columns) {
      Stream.of(stated.length(), stated.weight())
          .filter(unit -> !unit.isEmpty() && suits(column, unit))
          .forEach(unit -> units.put(column.index(), unit));
    }
    columnUnits.put(row.number(), units);
  }

  /** Returns whether a row holds nothing but units, as some sheets have under their header. */
  boolean isUnitRow(Grid.Row row) {
    return header.sizeColumns().stream()
        .filter(column -> !column.is(Role.DIAMETER))
        .allMatch(column -> Heading.unitOf(row.cell(column.index()).text()).isPresent());
  }

  /** Takes the units of such a row, or of a second header, for the rows beneath it. */
  void takeUnits(Grid.Row row) {
    Map<Integer, String> units = new HashMap<>(columnUnits.lastEntry().getValue());
    columnUnits.put(row.number(), units);
    units.replaceAll(
        (index, unit) ->
            Heading.unitOf(row.cell(index).text())
                .orElse(first(Heading.of(row.cell(index).text()).unit(), unit)));
    weightsArePerRow |=
        Vocabulary.TOTAL.contains(Heading.of(header.cell(row, Role.WEIGHT).text()).key());
  }

  /** Returns the parts of a cell that may hold three sizes. */
  static List<Grid.Cell> parts(Grid.Cell cell) {
    return Double.isNaN(cell.number())
        ? Arrays.stream(TIMES.split(cell.text(), 4))
            .map(part -> Grid.Cell.of(LETTER.matcher(part).replaceFirst("")))
            .toList()
        : List.of(cell);
  }

  /** Returns the letters by which such a cell names its sides, in their order. */
  static String letters(Grid.Cell cell) {
    return Arrays.stream(TIMES.split(cell.text(), 4))
        .flatMap(part -> LETTER.matcher(part).results().limit(1))
        .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)))
        .collect(Collectors.joining("x"));
  }

  /** Reads a size in its own unit, which is empty if nothing names it. */
  Amounts.Amount size(
      Grid.Row row, Header.Column column, Grid.Cell cell, String besideIt, String what) {
    Amounts.Amount amount = amounts.read(cell, what);
    String ofRow =
        Heading.unitOf(header.cell(row, Role.UNIT).text()).filter(Heading::isLength).orElse("");
    String ofColumn = unit(row, column);
    // Right after the quantity, it is the unit that the goods are sold in.
    if (!ofRow.isEmpty()
        && !ofColumn.isEmpty()
        && !ofRow.equals(ofColumn)
        && !header.isRightAfter(Role.UNIT, Role.QUANTITY)) {
      throw new BadInputException(
          "The row's unit is "
              + ofRow
              + ", and the heading's is "
              + ofColumn
              + ". Remove one of them, or give --column ignore=HEADING for the row's.");
    }
    String unit = first(amount.unit(), besideIt, ofColumn, ofRow);
    if (!(amount.value() > 0) || !(unit.isEmpty() || Heading.isLength(unit))) {
      throw new BadInputException(
          Sources.quote(cell.text())
              + " is no "
              + what
              + ". Write one above 0, in mm, cm, m, in or ft.");
    }
    lengthsSeen.add(unit);
    return new Amounts.Amount(amount.value(), unit);
  }

  /** Reads a weight in its own unit, which is empty if nothing names it. */
  Amounts.Amount weight(Grid.Row row, Header.Column column, Grid.Cell cell) {
    Amounts.Amount amount = amounts.read(cell, "weight");
    String unit = first(amount.unit(), weightUnit(row, unit(row, column)));
    if (amount.value() < 0 || !(unit.isEmpty() || Heading.isWeight(unit))) {
      throw new BadInputException(
          Sources.quote(cell.text()) + " is no weight. Write one of 0 or more, in kg, g, t or lb.");
    }
    weightsSeen.add(unit);
    return new Amounts.Amount(amount.value(), unit);
  }

  private String weightUnit(Grid.Row row, String ofColumn) {
    Grid.Cell cell = header.cell(row, Role.WEIGHT_UNIT);
    if (cell.isVoid()) {
      return ofColumn;
    }
    // TO is the tonne of SAP's exports, and in a heading would be an ordinary word.
    String unit = Heading.unitAfterNumber(cell.text()).orElse("");
    if (!Heading.isWeight(unit) || !(ofColumn.isEmpty() || ofColumn.equals(unit))) {
      throw new BadInputException(
          "The row's weight unit is "
              + Sources.quote(cell.text())
              + (Heading.isWeight(unit)
                  ? ", and the heading's is " + ofColumn + ". Remove one of them."
                  : ". Write kg, g, t or lb."));
    }
    return unit;
  }

  String unit(Grid.Row row, Header.Column column) {
    return columnUnits.floorEntry(row.number()).getValue().getOrDefault(column.index(), "");
  }

  /**
   * Returns the unit of a size or a weight, be it its column's or the whole sheet's; empty if none
   * is named.
   */
  String statedUnit(Grid.Row row, Header.Column column) {
    return first(
        unit(row, column),
        header.sizeColumns().contains(column) ? length : column.is(Role.WEIGHT) ? weight : "");
  }

  private static String first(String... units) {
    return Arrays.stream(units).filter(unit -> !unit.isEmpty()).findFirst().orElse("");
  }

  /**
   * Gives sizes that have no unit the one that a column of volumes proves, or warns if that is
   * another than theirs.
   */
  void prove(List<Line> lines, Consumer<String> warnings) {
    Header.Column column = header.roles.get(Role.VOLUME);
    List<Line> stated = lines.stream().filter(line -> line.volume > 0).toList();
    if (column == null || stated.isEmpty()) {
      return;
    }
    double cubicMetres = cubicMetres(column);
    boolean known = cubicMetres != 1 || column.heading().key().matches("(?!.*[cdm]m3).*(m3|cbm).*");
    Stream.of(LengthUnit.values())
        .filter(
            unit ->
                2
                        * stated.stream()
                            .filter(
                                line ->
                                    line.hasVolume(
                                        Math.pow(LengthUnit.M.from(1, unit), 3) / cubicMetres))
                            .count()
                    > stated.size())
        .findFirst()
        .map(LengthUnit::symbol)
        .filter(unit -> known)
        .ifPresent(
            unit -> {
              if (lengthsSeen.equals(Set.of("")) && length.isEmpty()) {
                length = unit;
              } else if (lengthsSeen.size() == 1
                  && !first(lengthsSeen.iterator().next(), length).equals(unit)) {
                warnings.accept(
                    "By the column "
                        + Sources.quote(column.text())
                        + ", the sizes are in "
                        + unit
                        + ", and they are read as "
                        + first(lengthsSeen.iterator().next(), length)
                        + ". Check their unit.");
              }
            });
  }

  /**
   * Settles the units of the problem, once every row is read. Numbers without a unit take the
   * file's one.
   */
  Units settle(Consumer<String> warnings) {
    length = settle(lengthsSeen, length, "cm", "sizes", warnings);
    weight = settle(weightsSeen, weight, "kg", "weights", warnings);
    if (weightsSeen.contains("t") && (lengthsSeen.contains("in") || lengthsSeen.contains("ft"))) {
      warnings.accept(
          "A ton is read as 1,000 kg. For short or long tons, write the weights in lb.");
    }
    return new Units(
        lengthsSeen.size() > 1
            ? LengthUnit.MM
            : LengthUnit.of(lengthsSeen.stream().findFirst().orElse("cm")),
        weightsSeen.equals(Set.of("lb")) ? WeightUnit.LB : WeightUnit.KG);
  }

  private static String settle(
      Set<String> seen, String said, String usual, String what, Consumer<String> warnings) {
    boolean bare = seen.remove("");
    if (!bare || !said.isEmpty()) {
      return added(seen, first(said, seen.size() == 1 ? seen.iterator().next() : usual), bare);
    }
    if (seen.size() > 1) {
      throw new BadInputException(
          "Some "
              + what
              + " have no unit, and the others are in "
              + String.join(" and ", seen)
              + ". Say which with --units.");
    }
    String unit = seen.isEmpty() ? usual : seen.iterator().next();
    warnings.accept(
        (seen.isEmpty()
                ? "The file gives no unit for its " + what + ", so they are"
                : "Some " + what + " have no unit, and like the others are")
            + " read as "
            + unit
            + ". If that is wrong, give --units.");
    return added(seen, unit, true);
  }

  private static String added(Set<String> seen, String unit, boolean used) {
    if (used) {
      seen.add(unit);
    }
    return unit;
  }

  double length(Amounts.Amount size, Units units) {
    return units.length().from(size.value(), LengthUnit.of(first(size.unit(), length)));
  }

  double weight(Amounts.Amount amount, Units units) {
    return units.weight().from(amount.value(), WeightUnit.of(first(amount.unit(), weight)));
  }

  /** Returns the cubic metres in a unit of a column of volumes. */
  static double cubicMetres(Header.Column column) {
    return column.heading().key().matches(".*(cuft|cft|ft3).*")
            || column.heading().unit().equals("ft")
        ? Math.pow(LengthUnit.M.from(1, LengthUnit.FT), 3)
        : column.heading().key().matches(".*(dm3|litres?|liters?|volumel)") ? 0.001 : 1;
  }
}
