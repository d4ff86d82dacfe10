package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.rule.Property;
import ccl.io.Sources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One item row of a sheet. Its faults name its row and column. */
final class Line {
  /** Two weights that differ by less than this share differ only by rounding. */
  private static final double ROUNDING = 0.01;

  final Grid.Row row;
  final int quantity;
  private final String place;
  private final Header header;
  private final Amounts amounts;
  private final Measures measures;
  private final List<Amounts.Amount> sizes = new ArrayList<>();

  /** What one box weighs by each column that says so. */
  private final List<Amounts.Amount> weights = new ArrayList<>();

  /** Reads the numbers, in the units that they are written in. */
  Line(
      String place,
      Grid.Row row,
      Header header,
      Amounts amounts,
      Measures measures,
      boolean weightPerRow) {
    this.place = place;
    this.row = row;
    this.header = header;
    this.amounts = amounts;
    this.measures = measures;
    quantity = read(Role.QUANTITY, this::count).orElse(1);
    if (quantity == 0) {
      return;
    }
    for (Role side : List.of(Role.LENGTH, Role.WIDTH, Role.HEIGHT, Role.SIZE)) {
      Header.Column column = header.roles.get(side);
      if (column != null) {
        sizes.addAll(
            at(
                column,
                cell ->
                    side == Role.SIZE
                        ? threeSizes(column, cell)
                        : List.of(measures.size(row, column, cell, "", side.word()))));
      }
    }
    read(Role.WEIGHT, (column, cell) -> measures.weight(row, column, cell))
        .ifPresent(weight -> weights.add(share(weight, weightPerRow ? quantity : 1)));
    if (weights.isEmpty() || totalSaysMore(weights.get(0))) {
      read(Role.ROW_WEIGHT, (column, cell) -> measures.weight(row, column, cell))
          .ifPresent(total -> weights.add(share(total, quantity)));
    }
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
              + ", so it is no number of boxes. Write how many boxes there are.");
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

  boolean hasWeight() {
    return !weights.isEmpty();
  }

  /** Returns whether the row says that its boxes may be stacked, if it says anything. */
  Optional<Boolean> stackable() {
    return flag(Role.STACKABLE);
  }

  /**
   * Makes the item, once the units are settled.
   *
   * @param stacksIfEmpty what an empty cell in the column for stackable boxes means
   */
  Item item(String id, Units units, boolean stacksIfEmpty) {
    Item item =
        Item.of(
                id,
                measures.length(sizes.get(0), units),
                measures.length(sizes.get(1), units),
                measures.length(sizes.get(2), units))
            .quantity(quantity)
            .weight(weight(units));
    Item sized = item;
    item =
        read(
                Role.VALUE,
                (column, cell) -> sized.value(amounts.read(withoutCurrency(cell), "value").value()))
            .orElse(item);
    if (flag(Role.UPRIGHT).equals(Optional.of(false)) || flag(Role.TILTABLE).orElse(false)) {
      item = item.vertical(EnumSet.allOf(Dimension.class));
    }
    item =
        read(Role.VERTICAL, (column, cell) -> vertical(cell))
            .map(item::vertical)
            .orElse(item)
            .turn(flag(Role.TURN).orElse(true));
    if (flag(Role.FRAGILE).orElse(false)
        || !stackable().orElse(stacksIfEmpty)
        || flag(Role.UNSTACKABLE).orElse(false)) {
      item = item.with("fragile", true);
    }
    for (Map.Entry<Header.Column, Property<?>> attribute : header.attributes.entrySet()) {
      Header.Column column = attribute.getKey();
      if (!row.cell(column.index()).isVoid()) {
        item =
            item.with(
                attribute.getValue().name(),
                at(column, cell -> attribute(attribute.getValue(), column, cell, units)));
      }
    }
    return item;
  }

  private static Grid.Cell withoutCurrency(Grid.Cell cell) {
    return Double.isNaN(cell.number())
        ? Grid.Cell.of(cell.text().replaceAll("(?i)\\p{Sc}|\\b(kr\\.?|dkk|eur|usd|gbp)|,-$", ""))
        : cell;
  }

  private static Set<Dimension> vertical(Grid.Cell cell) {
    String text = cell.text().toLowerCase(Locale.ROOT);
    return text.equals("any")
        ? EnumSet.allOf(Dimension.class)
        : Pattern.compile("[\\s,;+|]+")
            .splitAsStream(text)
            .map(Dimension::of)
            .collect(Collectors.toSet());
  }

  /** A property says nothing of its type, but shows it by what it makes of a sample. */
  private Object attribute(
      Property<?> property, Header.Column column, Grid.Cell cell, Units units) {
    Object written = cell.text();
    Object sample = sample(property, "true", units).orElse(null);
    if (sample instanceof Boolean) {
      written = Flags.read(cell).orElse(false);
    } else if (sample == null
        && Character.isDigit(cell.text().replaceFirst("^[-+.,]+(?=.)", "").charAt(0))
        && sample(property, "0 0", units).isEmpty()) {
      Amounts.Amount amount = amounts.read(cell, property.name());
      String[] unit =
          (amount.unit().isEmpty() ? measures.unit(column) : amount.unit()).split("/", -1);
      if (unit.length == 2) {
        double side = units.length().from(1, LengthUnit.of(unit[1]));
        written = units.weight().from(amount.value(), WeightUnit.of(unit[0])) / side / side;
      } else if (unit[0].isEmpty()) {
        boolean weighs = sample(property, amount.value() + " kg", units).isPresent();
        boolean spans = sample(property, amount.value() + " mm", units).isPresent();
        written =
            weighs
                ? measures.weight(amount, units)
                : spans ? measures.length(amount, units) : amount.value();
      } else {
        written = amount.value() + " " + unit[0];
      }
    }
    return plain(property, written, units);
  }

  private static <T> Object plain(Property<T> property, Object written, Units units) {
    return property.write(property.read(written, units)).orElse(written);
  }

  private static Optional<Object> sample(Property<?> property, String text, Units units) {
    try {
      return Optional.of(property.read(text, units));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private Optional<Boolean> flag(Role role) {
    return read(role, (column, cell) -> Flags.read(cell, role));
  }

  private <T> Optional<T> read(Role role, BiFunction<Header.Column, Grid.Cell, T> reader) {
    Header.Column column = header.roles.get(role);
    return column == null || row.cell(column.index()).isVoid()
        ? Optional.empty()
        : Optional.of(at(column, cell -> reader.apply(column, cell)));
  }

  private <T> T at(Header.Column column, Function<Grid.Cell, T> reader) {
    try {
      return reader.apply(row.cell(column.index()));
    } catch (BadInputException e) {
      throw e.at(place + ", row " + row.number() + ", column " + Sources.quote(column.text()));
    }
  }
}
