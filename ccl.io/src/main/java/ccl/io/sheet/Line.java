package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Units;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.words.Heading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One item row of a sheet. Its faults name its row and column. */
final class Line {
  /** Two weights that differ by less than this share differ only by rounding. */
  private static final double ROUNDING = 0.01;

  final Grid.Row row;
  final int quantity;

  /** As the sheet states it, for one box or for all; 0 if it does not. */
  final double volume;

  private final boolean weightPerRow;
  private final BadCells bad;
  private final Header header;
  private final Amounts amounts;
  private final Measures measures;
  private final List<Amounts.Amount> sizes = new ArrayList<>();

  /** What one box weighs by each column that says so. */
  private final List<Amounts.Amount> weights = new ArrayList<>();

  /** Whether it has a diameter, and no other length or width. */
  private final boolean isRound;

  /** Reads the numbers, in the units that they are written in. */
  Line(
      BadCells bad,
      Grid.Row row,
      Header header,
      Amounts amounts,
      Measures measures,
      boolean weightPerRow) {
    this.bad = bad;
    this.weightPerRow = weightPerRow;
    this.row = row;
    this.header = header;
    this.amounts = amounts;
    this.measures = measures;
    volume = Body.rough(header.cell(row, Role.VOLUME));
    int counted = read(Role.QUANTITY, this::count).orElse(1);
    int perBox = countsPieces(header) ? Math.max(1, read(Role.PER_BOX, this::count).orElse(1)) : 1;
    quantity = (int) ((counted + (perBox - 1L)) / perBox);
    Grid.Cell diameter = header.cell(row, Role.DIAMETER);
    isRound =
        (Body.hasAmount(diameter)
                || Stream.of(Role.LENGTH, Role.SIZE).noneMatch(header.roles::containsKey))
            && header.roles.containsKey(Role.HEIGHT)
            && Stream.of(Role.LENGTH, Role.WIDTH)
                .map(side -> header.cell(row, side))
                .allMatch(
                    cell ->
                        cell.isVoid()
                            || cell.text().equals("0")
                            || cell.text().equals(diameter.text()));
    if (quantity == 0) {
      return;
    }
    Stream.of(Role.ID, Role.STOP, Role.CUSTOMER, Role.UNIT, Role.WEIGHT_UNIT)
        .forEach(role -> read(role, (column, cell) -> cell));
    for (Role side :
        isRound
            ? List.of(Role.DIAMETER, Role.DIAMETER, Role.HEIGHT)
            : List.of(Role.LENGTH, Role.WIDTH, Role.HEIGHT, Role.SIZE)) {
      Header.Column column = header.roles.get(side);
      if (column != null) {
        sizes.addAll(
            at(
                    column,
                    cell ->
                        side == Role.SIZE
                            ? threeSizes(column, cell)
                            : List.of(measures.size(row, column, cell, "", side.word())))
                .orElse(List.of()));
      }
    }
    read(Role.WEIGHT, (column, cell) -> measures.weight(row, column, cell))
        .ifPresent(weight -> weights.add(share(weight, weightPerRow ? quantity : 1)));
    if (weights.isEmpty() || totalSaysMore(weights.get(0))) {
      read(Role.ROW_WEIGHT, (column, cell) -> measures.weight(row, column, cell))
          .ifPresent(total -> weights.add(share(total, quantity)));
    }
  }

  /** Only the user's word makes the quantity one of pieces, to be divided into boxes. */
  static boolean countsPieces(Header header) {
    Header.Column perBox = header.roles.get(Role.PER_BOX);
    return perBox != null && perBox.isSaid();
  }

  /** Beside a box's weight, a total counts only if it is a number, and not the one that follows. */
  private boolean totalSaysMore(Amounts.Amount weight) {
    try {
      double total = amounts.read(header.cell(row, Role.ROW_WEIGHT), "weight").value();
      return total > 0 && differ(total / quantity, weight.value());
    } catch (BadInputException e) {
      return false;
    }
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > ROUNDING * Math.max(a, b);
  }

  boolean weightsDisagree(Units units) {
    return weights.size() == 2
        && differ(measures.weight(weights.get(0), units), measures.weight(weights.get(1), units));
  }

  private double weight(Units units) {
    return weights.stream()
        .limit(weightsDisagree(units) ? 2 : 1)
        .mapToDouble(weight -> measures.weight(weight, units))
        .max()
        .orElse(0);
  }

  private static Amounts.Amount share(Amounts.Amount amount, int among) {
    return new Amounts.Amount(amount.value() / among, amount.unit());
  }

  private int count(Header.Column column, Grid.Cell cell) {
    Header.Column unit = header.roles.get(Role.UNIT);
    if (unit != null
        && unit.index() == column.index() + 1
        && Heading.unitOf(row.cell(unit.index()).text()).filter(Heading::isWeight).isPresent()) {
      throw new BadInputException(
          "Its unit is "
              + Sources.quote(row.cell(unit.index()).text())
              + ", so it is no number of boxes. Write how many boxes there are, or name their"
              + " column with --column quantity=HEADING.");
    }
    Amounts.Amount count = amounts.read(cell, "quantity");
    if (count.value() < 0
        || Math.abs(count.value() - Math.rint(count.value())) > 1e-9
        || !count.unit().isEmpty()) {
      throw new BadInputException(
          Sources.quote(cell.text()) + " is no quantity. Write a whole number of boxes.");
    }
    return (int) Math.rint(count.value());
  }

  private List<Amounts.Amount> threeSizes(Header.Column column, Grid.Cell cell) {
    List<Grid.Cell> parts = Measures.parts(cell);
    if (parts.size() != 3) {
      throw new BadInputException(
          Sources.quote(cell.text()) + " is not three sizes. Write them as in 120 x 80 x 60.");
    }
    String unit = amounts.read(parts.get(2), "size").unit();
    List<Amounts.Amount> three =
        new ArrayList<>(
            parts.stream().map(part -> measures.size(row, column, part, unit, "size")).toList());
    String lettered = Vocabulary.sideOrder(Heading.of(Measures.letters(cell)));
    if (lettered.isEmpty() && !Measures.letters(cell).isEmpty()) {
      throw new BadInputException(
          Sources.quote(cell.text())
              + " does not name each side once. Write it as in L120 x W80 x H60.");
    }
    String order = lettered.isEmpty() ? Vocabulary.sideOrder(column.heading()) : lettered;
    three.add(three.remove(order.isEmpty() ? 2 : order.indexOf('h')));
    if (order.replace("h", "").matches("[wb][ldt]|[dt]l")) {
      Collections.swap(three, 0, 1);
    }
    return three;
  }

  /**
   * Returns whether its sizes give its stated volume, for one box or for all, if one cubed unit of
   * theirs is so much.
   */
  boolean hasVolume(double perCubed) {
    double one =
        sizes.stream()
            .mapToDouble(Amounts.Amount::value)
            .reduce(perCubed, (product, side) -> product * side);
    return DoubleStream.of(one, isRound ? one * Math.PI / 4 : one)
        .anyMatch(
            each ->
                Math.abs(each / volume - 1) < 0.1 || Math.abs(each * quantity / volume - 1) < 0.1);
  }

  boolean hasWeight() {
    return !weights.isEmpty();
  }

  /** Makes the item but for its handling, once the units are settled. */
  Item item(String id, Units units) {
    // A size that is missing is among the bad cells, and the row's other cells are still to be
    // read.
    double[] sides =
        IntStream.range(0, 3)
            .mapToDouble(i -> i < sizes.size() ? measures.length(sizes.get(i), units) : 1)
            .toArray();
    Item sized =
        (isRound
                ? Item.cylinder(id, sides[0], sides[2])
                : Item.of(id, sides[0], sides[1], sides[2]))
            .quantity(quantity)
            .weight(weight(units));
    Item item =
        read(
                Role.VALUE,
                (column, cell) -> sized.value(amounts.read(withoutCurrency(cell), "value").value()))
            .orElse(sized);
    item = withNetWeight(item, units);
    Grid.Cell ids = header.cell(row, Role.IDS);
    item =
        ids.isVoid()
            ? item
            : item.with(
                Item.IDS,
                Arrays.stream(ids.text().split("[\\s,;]+", -1))
                    .filter(one -> !one.isEmpty())
                    .toList());
    OptionalInt priority = priority();
    item = priority.isPresent() ? item.with(Item.PRIORITY, priority.getAsInt()) : item;
    for (Role role : List.of(Role.SET, Role.PALLET_GROUP)) {
      Grid.Cell name = header.cell(row, role);
      item =
          name.isVoid()
              ? item
              : item.with(
                  role.word(),
                  role == Role.SET ? name.text() : name.text().toLowerCase(Locale.ROOT));
    }
    if (!isRound && Body.hasAmount(header.cell(row, Role.DIAMETER))) {
      item = item.data(Item.DIAMETER, header.cell(row, Role.DIAMETER).text());
    }
    Grid.Cell kinds = header.cell(row, Role.VEHICLES);
    item = kinds.isVoid() ? item : item.with(Item.VEHICLES, kinds.text().replace(';', ','));
    for (Header.Column column : header.carried()) {
      Grid.Cell cell = row.cell(column.index());
      item =
          cell.isVoid() || !cell.refusal().isEmpty()
              ? item
              : item.data(column.text().replaceFirst("(?i)^data: ?", ""), cell.text());
    }
    return item;
  }

  private OptionalInt priority() {
    String text = header.cell(row, Role.PRIORITY).text();
    return text.matches("[1-9]\\d{0,8}([.,]0{1,2})?")
        ? OptionalInt.of(Integer.parseInt(text.split("[.,]", 2)[0]))
        : IntStream.rangeClosed(1, 3)
            .filter(rank -> !text.isEmpty() && header.translator.says(text, "priority-" + rank))
            .findFirst();
  }

  boolean hasUnreadPriority() {
    return !header.cell(row, Role.PRIORITY).isVoid() && priority().isEmpty();
  }

  /** Keeps a cylinder on its end, whatever the columns about handling allow. */
  Item upright(Item item) {
    return isRound ? item.vertical(Set.of(Dimension.HEIGHT)) : item;
  }

  private static Grid.Cell withoutCurrency(Grid.Cell cell) {
    return Double.isNaN(cell.number())
        ? Grid.Cell.of(cell.text().replaceAll("(?i)\\p{Sc}|\\b(kr\\.?|dkk|eur|usd|gbp)|,-$", ""))
        : cell;
  }

  private <T> Optional<T> read(Role role, BiFunction<Header.Column, Grid.Cell, T> reader) {
    Header.Column column = header.roles.get(role);
    return column == null || row.cell(column.index()).isVoid()
        ? Optional.empty()
        : at(column, cell -> reader.apply(column, cell));
  }

  <T> Optional<T> at(Header.Column column, Function<Grid.Cell, T> reader) {
    return bad.read(row, column, reader);
  }

  /**
   * Notes the net weight of one box, for the packing list. A cell that is no weight is passed over,
   * as the plan does not depend on it.
   */
  private Item withNetWeight(Item item, Units units) {
    for (Header.Column column : header.columns) {
      if (column.heading().isNet()
          && (column.is(Role.WEIGHT) || column.is(Role.ROW_WEIGHT))
          && !row.cell(column.index()).isVoid()) {
        try {
          Amounts.Amount net = amounts.read(row.cell(column.index()), "weight");
          String unit = net.unit().isEmpty() ? measures.unit(row, column) : net.unit();
          double each =
              measures.weight(
                  new Amounts.Amount(
                      net.value() / (column.is(Role.ROW_WEIGHT) || weightPerRow ? quantity : 1),
                      unit),
                  units);
          return item.data("netWeight", Numbers.format(each));
        } catch (BadInputException e) {
          return item;
        }
      }
    }
    return item;
  }
}
