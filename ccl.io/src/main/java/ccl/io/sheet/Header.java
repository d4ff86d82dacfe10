package ccl.io.sheet;

import ccl.api.rule.Property;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.words.Heading;
import ccl.io.words.Translator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One row, read as the header of an order. */
final class Header {
  /** The header is looked for in this many rows that are not empty. */
  static final int MOST_TITLE_ROWS = 60;

  /** A column, with its heading as it is written. */
  record Column(int index, String text, Heading heading, Optional<Vocabulary.Meaning> meaning) {
    int doubt() {
      return meaning.map(Vocabulary.Meaning::doubt).orElse(Integer.MAX_VALUE);
    }

    boolean is(Role role) {
      return meaning.filter(own -> own.role() == role).isPresent();
    }

    /** Returns it with a meaning that its place or its cells suggest. */
    Column meaning(Role role) {
      return new Column(
          index, text, heading, Optional.of(new Vocabulary.Meaning(role, Vocabulary.SUGGESTED)));
    }

    boolean isSaid() {
      return doubt() == Vocabulary.SAID;
    }

    /** Returns the option that would give it a meaning. */
    String as(String meaning) {
      return "--column \"" + meaning + "=" + text + "\"";
    }
  }

  /** Every column that has a heading. */
  final List<Column> columns = new ArrayList<>();

  final Grid.Row row;
  final Map<Role, Column> roles = new EnumMap<>(Role.class);
  final Map<Column, Property<?>> attributes = new LinkedHashMap<>();
  final Map<Column, Role> handling = new LinkedHashMap<>();
  final List<Column> data = new ArrayList<>();
  final List<Column> ignored = new ArrayList<>();

  /** Columns that lost their meaning to a surer heading, and not to the user's own word. */
  final Map<Column, Role> seconds = new LinkedHashMap<>();

  /** Pairs of columns that claim one meaning equally. */
  final Map<Role, Column> rivals = new EnumMap<>(Role.class);

  final Translator translator;

  Header(Grid.Row row, Vocabulary vocabulary) {
    this.row = row;
    translator = vocabulary.translator;
    for (int index = 0; index < row.cells().size(); index++) {
      String text = row.cell(index).text().replaceAll("\\s+", " ");
      if (!text.isEmpty()) {
        Vocabulary.Reading reading = vocabulary.read(text);
        columns.add(afterLatitude(new Column(index, text, reading.heading(), reading.meaning())));
      }
    }
    if (columns.stream().noneMatch(column -> column.is(Role.QUANTITY))) {
      columns.replaceAll(Header::asCountOfPallets);
    }
    for (Column column : columns) {
      column.meaning.ifPresentOrElse(meaning -> take(column, meaning), () -> ignored.add(column));
    }
    settleSides();
    ignored.sort(Comparator.comparingInt(Column::index));
  }

  /** Several languages have one word for length and longitude. */
  private Column afterLatitude(Column column) {
    boolean isLongitude =
        !columns.isEmpty()
            && columns.get(columns.size() - 1).is(Role.LATITUDE)
            && column.is(Role.LENGTH)
            && !column.isSaid()
            && column.heading.unit().isEmpty()
            && columns.stream().noneMatch(other -> other.is(Role.LONGITUDE));
    return isLongitude ? column.meaning(Role.LONGITUDE) : column;
  }

  /** Where nothing else gives the quantity, "No pallet" is short for their number. */
  private static Column asCountOfPallets(Column column) {
    return column.heading.key().equals("nopallet") && column.doubt() == Vocabulary.SUGGESTED
        ? column.meaning(Role.QUANTITY)
        : column;
  }

  private void take(Column column, Vocabulary.Meaning meaning) {
    Role role = meaning.role();
    Property<?> attribute = meaning.attribute();
    if (attribute != null) {
      takeAttribute(column, attribute);
    } else if (Role.OF_HANDLING.contains(role)) {
      handling.put(column, role);
    } else if (role == Role.DATA || role == Role.IGNORE) {
      (role == Role.DATA ? data : ignored).add(column);
    } else if (roles.putIfAbsent(role, column) != null) {
      Column first = Objects.requireNonNull(roles.get(role));
      Column winner = column.doubt() < first.doubt() ? column : first;
      Column loser = column.doubt() < first.doubt() ? first : column;
      roles.put(role, winner);
      ignored.add(loser);
      if (!winner.isSaid()) {
        seconds.put(loser, role);
      }
      if (winner.doubt() == loser.doubt()
          && winner.doubt() < Vocabulary.SUGGESTED
          && !List.of(Role.ID, Role.CUSTOMER, Role.PER_BOX, Role.VOLUME, Role.PALLET_GROUP)
              .contains(role)
          && (role != Role.QUANTITY || loser.heading.text().equals(winner.heading.text()))
          && loser.heading.unit().equals(winner.heading.unit())) {
        rivals.put(role, loser);
      }
    }
  }

  private void takeAttribute(Column column, Property<?> attribute) {
    Column first =
        attributes.entrySet().stream()
            .filter(entry -> entry.getValue().equals(attribute))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(null);
    if (first != null && first.doubt() <= column.doubt()) {
      ignored.add(column);
      return;
    }
    if (first != null) {
      attributes.remove(first);
      ignored.add(first);
    }
    attributes.put(column, attribute);
  }

  /** Makes another column give a role, in place of the one that did. */
  void prefer(Column column, Role role) {
    ignored.remove(column);
    seconds.remove(column);
    Optional.ofNullable(roles.put(role, column)).ifPresent(ignored::add);
    ignored.sort(Comparator.comparingInt(Column::index));
  }

  /** Leaves a column out. */
  void ignore(Column column) {
    roles.values().remove(column);
    ignored.add(column);
  }

  /** Returns how a column is read, in the words of {@code --column}. */
  String use(Column column) {
    return ignored.contains(column)
        ? Role.IGNORE.word()
        : column.meaning.map(Vocabulary.Meaning::word).orElseThrow();
  }

  /** A depth is whichever flat side is not named, and three columns go before one. */
  private void settleSides() {
    Column depth = roles.remove(Role.DEPTH);
    if (depth != null
        && roles.putIfAbsent(Role.LENGTH, depth) != null
        && roles.putIfAbsent(Role.WIDTH, depth) != null) {
      ignored.add(depth);
    }
    if (missingSides().isEmpty()
        && !(roles.containsKey(Role.SIZE) && roles.get(Role.SIZE).isSaid())) {
      Optional.ofNullable(roles.remove(Role.SIZE)).ifPresent(ignored::add);
    } else if (roles.containsKey(Role.SIZE)) {
      Stream.of(Role.LENGTH, Role.WIDTH, Role.HEIGHT)
          .map(roles::remove)
          .filter(Objects::nonNull)
          .forEach(ignored::add);
    }
  }

  /** Returns the row that names the most, and of those with all sizes if there are any. */
  static Optional<Header> best(List<Grid.Row> rows, Vocabulary vocabulary) {
    List<Header> headers = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_TITLE_ROWS, rows.size()); i++) {
      Grid.Row row = rows.get(i);
      if (row.isMostlyNumbers()) {
        continue;
      }
      Header header = new Header(row, vocabulary);
      boolean under =
          i > 0 && rows.get(i - 1).number() == row.number() - 1 && header.missingSides().isEmpty();
      headers.add(
          under ? new Header(header.joinedWith(rows.get(i - 1), vocabulary), vocabulary) : header);
    }
    return headers.stream()
        .filter(header -> header.score() > 0)
        .max(Comparator.comparing(Header::hasSizes).thenComparingInt(Header::score));
  }

  /**
   * Takes in the row above, where a heading spans both rows, or "Dimensions (mm)" spans L, W and H.
   */
  private Grid.Row joinedWith(Grid.Row above, Vocabulary vocabulary) {
    List<Grid.Cell> cells = new ArrayList<>();
    Set<Integer> sides =
        sizeColumns().stream()
            .filter(column -> column.heading.unit().isEmpty())
            .map(Column::index)
            .collect(Collectors.toSet());
    String spanning = "";
    String group = "";
    for (int index = 0; index < Math.max(row.cells().size(), above.cells().size()); index++) {
      Heading upper = Heading.of(above.cell(index).text());
      spanning =
          above.cell(index).text().isEmpty()
              ? spanning
              : sides.contains(index) && Heading.isLength(upper.unit())
                  ? " (" + upper.unit() + ")"
                  : "";
      boolean own = !above.cell(index).text().isEmpty();
      group = own ? above.cell(index).text() : group;
      Optional<String> both = joined(group, own, row.cell(index).text(), vocabulary);
      if (both.isPresent()) {
        cells.add(Grid.Cell.of(both.get()));
      } else if (row.cell(index).text().isEmpty()) {
        cells.add(
            vocabulary.read(above.cell(index).text()).meaning().isPresent()
                ? above.cell(index)
                : Grid.Cell.EMPTY);
      } else {
        cells.add(Grid.Cell.of(row.cell(index).text() + (sides.contains(index) ? spanning : "")));
      }
    }
    while (cells.get(cells.size() - 1).text().isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Grid.Row(row.number(), cells);
  }

  /**
   * Returns a heading whose two halves mean something together, as "Weight (kg)" over "Each".
   *
   * @param own whether the upper half is right above, and not further left
   */
  private static Optional<String> joined(
      String upper, boolean own, String lower, Vocabulary vocabulary) {
    if (upper.isEmpty() || lower.isEmpty()) {
      return Optional.empty();
    }
    Optional<Role> alone = vocabulary.read(lower).meaning().map(Vocabulary.Meaning::role);
    return Stream.of(upper + " " + lower, lower + " " + upper)
        .filter(
            text ->
                vocabulary
                    .read(text)
                    .meaning()
                    .filter(
                        meaning ->
                            own
                                || meaning.doubt() < Vocabulary.SUGGESTED
                                || meaning.role() == Role.ROW_WEIGHT)
                    .filter(
                        meaning ->
                            alone.isEmpty()
                                || (own
                                    && alone.get() != Role.ID
                                    && (meaning.role() == Role.WEIGHT
                                        || meaning.role() == Role.ROW_WEIGHT)))
                    .isPresent())
        .findFirst();
  }

  /** Returns the complaint about a column that claims a meaning as surely as another. */
  static String rivalry(Role role, Column rival) {
    return "Two columns give the "
        + role.word()
        + ", one of them "
        + Sources.quote(rival.text())
        + ". Leave one out, as with "
        + rival.as("ignore")
        + ", or rename it.";
  }

  int score() {
    return roles.size() + attributes.size() + handling.size();
  }

  boolean hasSizes() {
    return roles.containsKey(Role.SIZE) || missingSides().isEmpty();
  }

  List<Role> missingSides() {
    boolean allRound =
        roles.containsKey(Role.DIAMETER)
            && !roles.containsKey(Role.LENGTH)
            && !roles.containsKey(Role.WIDTH)
            && !roles.containsKey(Role.SIZE);
    return Stream.of(Role.LENGTH, Role.WIDTH, Role.HEIGHT)
        .filter(role -> !roles.containsKey(role) && (!allRound || role == Role.HEIGHT))
        .toList();
  }

  List<Column> sizeColumns() {
    return Stream.of(Role.LENGTH, Role.WIDTH, Role.HEIGHT, Role.SIZE, Role.DIAMETER)
        .map(roles::get)
        .filter(Objects::nonNull)
        .toList();
  }

  Grid.Cell cell(Grid.Row of, Role role) {
    Column column = roles.get(role);
    return column == null ? Grid.Cell.EMPTY : of.cell(column.index);
  }

  boolean isRightAfter(Role role, Role before) {
    Column column = roles.get(role);
    Column other = roles.get(before);
    return column != null && other != null && column.index == other.index + 1;
  }

  /**
   * Returns the columns that go to the papers: those of data, the unknown ones, and a second name
   * of an item or a stop, which is often its address.
   */
  List<Column> carried() {
    return columns.stream()
        .filter(
            column ->
                data.contains(column)
                    || column.is(Role.PALLET_GROUP)
                    || (ignored.contains(column)
                        && (column.meaning.isEmpty()
                            || (!column.isSaid()
                                && (column.is(Role.ID) || column.is(Role.CUSTOMER))))))
        .toList();
  }
}
