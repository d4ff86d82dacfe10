package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Numbers;
import ccl.api.io.Source;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A list of articles, whose columns it adds to the rows of an order that name them. */
final class Products {
  /** What a list says of its stock or its buyers is not about an order. */
  private static final Set<Role> OF_ORDERS =
      EnumSet.of(Role.QUANTITY, Role.ROW_WEIGHT, Role.STOP, Role.CUSTOMER);

  private final Grid list;
  private final Header header;
  private final Measures measures;
  private final List<Grid.Row> articles;
  private final Vocabulary vocabulary;

  /** The column of an order and that of the list by which articles are matched. */
  private record Key(
      Header.Column ordered, Header.Column listed, Map<String, List<Grid.Row>> articles) {
    List<Grid.Row> of(Grid.Row row) {
      return articles.getOrDefault(
          row.cell(ordered.index()).text().toLowerCase(Locale.ROOT), List.of());
    }
  }

  Products(Source source, Grid list, Vocabulary vocabulary) {
    this.list = list;
    this.vocabulary = vocabulary;
    header =
        Header.best(list.rows(), vocabulary)
            .filter(own -> own.hasSizes() && own.roles.containsKey(Role.ID))
            .orElseThrow(
                () ->
                    new BadInputException(
                        list.place()
                            + " is no list of products. Begin it with a row such as: SKU, Length,"
                            + " Width, Height, Weight."));
    measures = new Measures(source, list, header, new Amounts(source));
    articles = new Body(list, header, Blocks.repeats(list, header, vocabulary), measures).items;
  }

  /** Returns whether an order has no sizes, and names any of these articles. */
  boolean suits(Grid order) {
    return Header.best(order.rows(), vocabulary)
        .filter(own -> own.sizeColumns().isEmpty())
        .flatMap(own -> key(order, own))
        .filter(key -> matches(order, key) > 0)
        .isPresent();
  }

  private Optional<Key> key(Grid order, Header own) {
    List<Key> keys = new ArrayList<>();
    for (Header.Column listed : ids(header)) {
      Map<String, List<Grid.Row>> byId =
          articles.stream()
              .filter(row -> !row.cell(listed.index()).isVoid())
              .collect(
                  Collectors.groupingBy(
                      row -> row.cell(listed.index()).text().toLowerCase(Locale.ROOT)));
      ids(own).forEach(ordered -> keys.add(new Key(ordered, listed, byId)));
    }
    // A name counts only where no number matches, or it would hide a wrong number.
    return keys.stream()
        .filter(key -> matches(order, key) > 0)
        .findFirst()
        .or(() -> keys.stream().findFirst());
  }

  private static List<Header.Column> ids(Header of) {
    return of.columns.stream()
        .filter(column -> column.is(Role.ID))
        .sorted(Comparator.comparingInt(Header.Column::doubt))
        .toList();
  }

  private static long matches(Grid order, Key key) {
    return order.rows().stream().filter(row -> !key.of(row).isEmpty()).count();
  }

  /**
   * Returns an order in which each row has its article's cells. What the order itself says counts
   * first.
   */
  Grid complete(Grid order) {
    Header own =
        Header.best(order.rows(), vocabulary)
            .filter(found -> found.roles.containsKey(Role.ID))
            .orElseThrow(
                () ->
                    new BadInputException(
                        order.place()
                            + " has no column of articles to look up in "
                            + list.place()
                            + ". Head it SKU, or name it with --column id=HEADING."));
    Key key = key(order, own).orElseThrow();
    int width = order.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    Map<Header.Column, Integer> places = new LinkedHashMap<>();
    Grid.Row headings = own.row;
    for (Header.Column column : header.columns) {
      if (!column.equals(key.listed)
          && OF_ORDERS.stream().noneMatch(column::is)
          && Role.OF_PLACE.stream().noneMatch(column::is)) {
        Optional<Header.Column> same =
            own.columns.stream()
                .filter(
                    other ->
                        other.text().equalsIgnoreCase(column.text())
                            || (!column.is(Role.ID)
                                && !column.is(Role.DATA)
                                && !header.ignored.contains(column)
                                && own.use(other).equals(header.use(column))))
                .findFirst();
        places.put(column, same.isPresent() ? same.get().index() : width++);
        headings = same.isPresent() ? headings : headings.with(width - 1, column.text());
      }
    }
    BadCells bad = new BadCells(order.place());
    List<Grid.Row> rows = new ArrayList<>();
    for (Grid.Row row : order.rows()) {
      if (order.commas()
          && row.number() > own.row.number()
          && row.cells().size() > own.row.cells().size()) {
        throw OrderSheet.misaligned(order, row, own);
      }
      rows.add(
          row.number() == own.row.number()
              ? headings
              : !isOrdered(row, own, key)
                  ? row
                  : bad.read(
                          row, key.ordered, cell -> completed(row, article(row, key), places, own))
                      .orElse(row));
    }
    bad.requireNone();
    return new Grid(order.place(), rows, false, order.merges());
  }

  /** A row of totals, a remark, and a row with sizes of its own need no article. */
  private static boolean isOrdered(Grid.Row row, Header own, Key key) {
    if (row.number() <= own.row.number() || PlaceColumns.isDepot(row, own)) {
      return false;
    }
    boolean counted =
        own.roles.containsKey(Role.QUANTITY)
            ? Body.hasAmount(own.cell(row, Role.QUANTITY))
            : !row.cell(key.ordered.index()).isVoid();
    return !key.of(row).isEmpty()
        || (counted
            && row.texts().size() > 1
            && !Body.isSized(row, own)
            && row.texts().stream().limit(2).noneMatch(text -> own.translator.says(text, "total")));
  }

  private Grid.Row article(Grid.Row row, Key key) {
    List<Grid.Row> found = key.of(row);
    String id = row.cell(key.ordered.index()).text();
    if (found.isEmpty()) {
      String hint =
          articles.stream()
              .map(article -> article.cell(key.listed.index()).text())
              .filter(other -> other.replaceFirst("^0+", "").equals(id.replaceFirst("^0+", "")))
              .findFirst()
              .map(other -> " It has " + Sources.quote(other) + ", and leading zeros count.")
              .orElse("");
      throw new BadInputException(
          "The article "
              + Sources.quote(id)
              + " is not in "
              + list.place()
              + "."
              + hint
              + " Mend its number, or add it there.");
    }
    if (found.stream().map(Grid.Row::texts).distinct().count() > 1) {
      throw new BadInputException(
          "The article "
              + Sources.quote(id)
              + " is in "
              + Remarks.rows(found)
              + " of "
              + list.place()
              + ", which differ. Remove one.");
    }
    return found.get(0);
  }

  private Grid.Row completed(
      Grid.Row row, Grid.Row article, Map<Header.Column, Integer> places, Header own) {
    List<Grid.Cell> cells = new ArrayList<>(row.cells());
    places.forEach(
        (column, place) -> {
          cells.addAll(Collections.nCopies(Math.max(0, place + 1 - cells.size()), Grid.Cell.EMPTY));
          if (cells.get(place).isVoid()
              && !(header.sizeColumns().contains(column) && Body.isSized(row, own))) {
            cells.set(place, withUnit(article, column));
          }
        });
    return new Grid.Row(row.number(), cells);
  }

  /** A cell takes its unit along, as the order's heading may name another. */
  private Grid.Cell withUnit(Grid.Row article, Header.Column column) {
    Grid.Cell cell = article.cell(column.index());
    String unit =
        header.sizeColumns().contains(column) || column.is(Role.WEIGHT)
            ? measures.statedUnit(article, column)
            : "";
    return unit.isEmpty() || !cell.text().matches(".*\\d")
        ? cell
        : Grid.Cell.of(
            (Double.isNaN(cell.number()) ? cell.text() : Numbers.format(cell.number()))
                + " "
                + unit);
  }

  /** Adds to a complaint about a completed order that a cell of this list may be the bad one. */
  BadInputException asLikelySource(BadInputException e) {
    return e.cells().stream()
            .anyMatch(
                cell ->
                    header.columns.stream()
                        .anyMatch(
                            column -> !column.is(Role.ID) && column.text().equals(cell.column())))
        ? new BadInputException(
            e.getMessage()
                + "\nIf the order has no such cell, mend that row's article in "
                + list.place()
                + ".",
            e.cells())
        : e;
  }
}
