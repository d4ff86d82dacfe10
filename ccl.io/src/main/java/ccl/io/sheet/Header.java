package ccl.io.sheet;

import ccl.api.rule.Property;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** One row, read as the header of an order. */
final class Header {
  /** The header is looked for in this many rows that are not empty. */
  static final int MOST_TITLE_ROWS = 60;

  /** A column, with its heading as it is written. */
  record Column(int index, String text, Heading heading) {}

  final Grid.Row row;
  final Map<Role, Column> roles = new EnumMap<>(Role.class);
  final Map<Column, Property<?>> attributes = new LinkedHashMap<>();
  final List<Column> ignored = new ArrayList<>();

  /** Pairs of columns that claim one meaning equally. */
  final Map<Role, Column> rivals = new EnumMap<>(Role.class);

  Header(Grid.Row row, Vocabulary vocabulary) {
    this.row = row;
    Map<Role, Integer> doubts = new EnumMap<>(Role.class);
    for (int index = 0; index < row.cells().size(); index++) {
      String text = row.cell(index).text().replaceAll("\\s+", " ");
      Column column = new Column(index, text, Heading.of(text));
      Vocabulary.Meaning meaning = vocabulary.meaning(column.heading).orElse(null);
      if (meaning == null) {
        vocabulary
            .attribute(column.heading)
            .ifPresentOrElse(
                attribute -> attributes.put(column, attribute), () -> ignored.add(column));
        continue;
      }
      Role role = meaning.role();
      int before = doubts.getOrDefault(role, Integer.MAX_VALUE);
      Column loser = meaning.doubt() < before ? roles.put(role, column) : column;
      doubts.put(role, Math.min(before, meaning.doubt()));
      if (loser != null) {
        ignored.add(loser);
        if (before == meaning.doubt()
            && role != Role.ID
            && role != Role.CUSTOMER
            && loser
                .heading
                .unit()
                .equals(Objects.requireNonNull(roles.get(role)).heading.unit())) {
          rivals.put(role, loser);
        }
      }
    }
    settleSides();
    ignored.removeIf(column -> column.text.isEmpty());
    ignored.sort(Comparator.comparingInt(Column::index));
  }

  /** A depth is whichever flat side is not named, and three columns go before one. */
  private void settleSides() {
    Column depth = roles.remove(Role.DEPTH);
    if (depth != null
        && roles.putIfAbsent(Role.LENGTH, depth) != null
        && roles.putIfAbsent(Role.WIDTH, depth) != null) {
      ignored.add(depth);
    }
    if (missingSides().isEmpty()) {
      Optional.ofNullable(roles.remove(Role.SIZE)).ifPresent(ignored::add);
    } else if (roles.containsKey(Role.SIZE)) {
      Stream.of(Role.LENGTH, Role.WIDTH, Role.HEIGHT)
          .map(roles::remove)
          .filter(Objects::nonNull)
          .forEach(ignored::add);
    }
  }

  /** Returns the first row that names all sizes, or else the one that names the most. */
  static Optional<Header> best(Grid grid, Vocabulary vocabulary) {
    List<Header> headers =
        grid.rows().stream()
            .limit(MOST_TITLE_ROWS)
            .map(row -> new Header(row, vocabulary))
            .filter(header -> header.score() > 0)
            .toList();
    // A title such as "Size: 40 ft" also names a size, so one heading alone is a last resort.
    return headers.stream()
        .filter(header -> header.hasSizes() && header.score() > 1)
        .findFirst()
        .or(() -> headers.stream().max(Comparator.comparingInt(Header::score)));
  }

  int score() {
    return roles.size() + attributes.size();
  }

  boolean hasSizes() {
    return roles.containsKey(Role.SIZE) || missingSides().isEmpty();
  }

  List<Role> missingSides() {
    return Stream.of(Role.LENGTH, Role.WIDTH, Role.HEIGHT)
        .filter(role -> !roles.containsKey(role))
        .toList();
  }

  List<Column> sizeColumns() {
    return Stream.of(Role.LENGTH, Role.WIDTH, Role.HEIGHT, Role.SIZE)
        .map(roles::get)
        .filter(Objects::nonNull)
        .toList();
  }

  Grid.Cell cell(Grid.Row of, Role role) {
    Column column = roles.get(role);
    return column == null ? Grid.Cell.EMPTY : of.cell(column.index);
  }
}
