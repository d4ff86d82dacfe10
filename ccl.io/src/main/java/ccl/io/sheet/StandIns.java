package ccl.io.sheet;

import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Limits;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.io.Source;
import ccl.io.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives boxes to the rows of a delivery list that have a weight, a volume or a count of pallets,
 * and no size.
 */
final class StandIns {
  // A stand-in is a crate of this length and width in metres, and at most this high; or a pallet of
  // these sizes.
  private static final double[] CRATE = {0.8, 0.6, 0.5};
  private static final double[] PALLET = {1.2, 0.8, 1.2};

  /** In kg/m³. It is high, so that a vehicle's payload ends a trip before the guess does. */
  private static final double DENSITY = 400;

  private static final double LOWEST = 0.05;

  private final Grid grid;
  private final Optional<Header> header;
  private final List<Grid.Row> rows;

  StandIns(Grid grid, Vocabulary vocabulary) {
    this.grid = grid;
    header = Header.best(grid.rows(), vocabulary);
    rows =
        header.stream()
            .flatMap(own -> grid.rows().stream().filter(row -> lacksSize(row, own)))
            .toList();
  }

  private static boolean lacksSize(Grid.Row row, Header header) {
    return row.number() > header.row.number()
        && !Body.isSized(row, header)
        && !PlaceColumns.isDepot(row, header)
        && row.texts().stream().limit(2).noneMatch(text -> header.translator.says(text, "total"))
        && Stream.of(Role.STOP, Role.CUSTOMER, Role.ID, Role.LATITUDE, Role.COORDINATES)
            .anyMatch(role -> !header.cell(row, role).isVoid())
        && Stream.of(Role.WEIGHT, Role.ROW_WEIGHT, Role.VOLUME, Role.QUANTITY)
            .anyMatch(
                role ->
                    (role != Role.QUANTITY || countsPallets(header))
                        && Body.hasAmount(header.cell(row, role)));
  }

  private static boolean countsPallets(Header header) {
    return Optional.ofNullable(header.roles.get(Role.QUANTITY))
        .filter(column -> Words.pack(column.heading()).equals("pallet"))
        .isPresent();
  }

  /**
   * In a list with no sizes, a weight is the whole delivery's, unless its heading says otherwise.
   */
  Source options(Source source) {
    boolean perRow =
        header
            .filter(own -> own.sizeColumns().isEmpty())
            .map(own -> own.roles.get(Role.WEIGHT))
            .filter(
                weight ->
                    !Words.hasAny(weight.heading(), Words.PER)
                        && !Words.hasAny(weight.heading(), Words.PIECES)
                        && Words.pack(weight.heading()).isEmpty())
            .isPresent();
    return perRow && source.option("weights").isEmpty() ? source.option("weights", "row") : source;
  }

  /** Returns the sheet with some size in each such row, so that it is read as an item. */
  Grid grid() {
    if (rows.isEmpty()) {
      return grid;
    }
    Header own = header.orElseThrow();
    int added = own.row.cells().size();
    Set<Grid.Row> lacking = Set.copyOf(rows);
    List<Grid.Row> filled = new ArrayList<>();
    for (Grid.Row row : grid.rows()) {
      Grid.Row next = row;
      if (row.number() == own.row.number() && own.sizeColumns().isEmpty()) {
        next = row.with(added, "Dimensions (cm)");
      } else if (lacking.contains(row) && own.sizeColumns().isEmpty()) {
        next = row.with(added, "1000x1000x1000");
      } else if (lacking.contains(row)) {
        for (Header.Column column : own.sizeColumns()) {
          next = next.with(column.index(), column.is(Role.SIZE) ? "100x100x100" : "100");
        }
      }
      filled.add(next);
    }
    return new Grid(grid.place(), filled, grid.commas(), grid.merges());
  }

  /** Gives those items their boxes, given the rows of each item. */
  Problem sized(Problem order, List<List<Grid.Row>> rowsOfItems) {
    if (rows.isEmpty()) {
      return order;
    }
    Map<Long, Grid.Row> lacking =
        rows.stream().collect(Collectors.toMap(Grid.Row::number, row -> row));
    List<Item> items = new ArrayList<>(order.items());
    for (int i = 0; i < items.size(); i++) {
      Grid.Row row = lacking.get(rowsOfItems.get(i).get(rowsOfItems.get(i).size() - 1).number());
      items.set(i, row == null ? items.get(i) : sized(items.get(i), row, order.units()));
    }
    return order.toBuilder()
        .items(items)
        .warning(
            "No size is given in "
                + Remarks.rows(rows)
                + ", so stand-in boxes are loaded. Their size is a guess: pallets of 120 x 80 x 120"
                + " cm, or crates with the row's volume, or else with 400 kg/m³.")
        .build();
  }

  private Item sized(Item item, Grid.Row row, Units units) {
    Header own = header.orElseThrow();
    double weight = item.weight() * item.quantity();
    boolean pallets = countsPallets(own) && Body.hasAmount(own.cell(row, Role.QUANTITY));
    double stated = Body.rough(own.cell(row, Role.VOLUME));
    double volume =
        stated > 0
            ? stated * Measures.cubicMetres(Objects.requireNonNull(own.roles.get(Role.VOLUME)))
            : WeightUnit.KG.from(weight, units.weight()) / DENSITY;
    int count =
        pallets
            ? item.quantity()
            : (int)
                Math.max(
                    1,
                    Math.min(
                        Limits.BOXES + 1, Math.ceil(volume / (CRATE[0] * CRATE[1] * CRATE[2]))));
    double[] size =
        pallets
            ? PALLET
            : new double[] {
              CRATE[0],
              CRATE[1],
              Math.max(LOWEST, Math.floor(100 * volume / count / (CRATE[0] * CRATE[1])) / 100)
            };
    double[] sides =
        Arrays.stream(size)
            .map(
                side ->
                    Numbers.fromTicks(
                        Math.round(Numbers.TICKS * units.length().from(side, LengthUnit.M))))
            .toArray();
    return Item.of(item.id(), sides[0], sides[1], sides[2])
        .quantity(count)
        .weight(weight / count)
        .stop(item.stop())
        .with(pallets ? item.with(Item.AS_IS, true).attributes() : item.attributes());
  }
}
