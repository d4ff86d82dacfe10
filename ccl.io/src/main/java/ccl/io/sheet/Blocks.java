package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.io.grid.Grid;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the later headers of a sheet, and refuses one whose columns the first would misread. */
final class Blocks {
  private Blocks() {}

  /** Returns the numbers of the rows that repeat the header, perhaps with other units. */
  static Set<Long> repeats(Grid grid, Header header, Vocabulary vocabulary) {
    Set<Long> found = new HashSet<>();
    List<Grid.Row> rows = grid.rows();
    long own = header.row.number();
    Set<List<String>> repeats =
        rows.stream()
            .filter(row -> row.number() == own || row.number() == own - 1)
            .map(Grid.Row::texts)
            .collect(Collectors.toSet());
    for (int i = 0; i + 1 < rows.size(); i++) {
      Grid.Row row = rows.get(i);
      boolean above = row.number() < own;
      if (row.number() == own || (!above && Body.isSized(row, header))) {
        continue;
      }
      if (repeats.contains(row.texts())) {
        found.add(row.number());
        continue;
      }
      Header other = new Header(row, vocabulary);
      boolean upperHalf = other.hasSizes() && repeats.contains(rows.get(i + 1).texts());
      if (!above && (upperHalf || layout(other).equals(layout(header)))) {
        found.add(row.number());
        continue;
      }
      // Above the order, sizes with no article and no quantity are the vehicle's.
      if (other.hasSizes()
          && (above
              ? Body.isSized(rows.get(i + 1), other)
                  && (other.roles.containsKey(Role.ID) || other.roles.containsKey(Role.QUANTITY))
              : !layout(other).equals(layout(header))
                  && rows.subList(i + 1, Math.min(rows.size(), i + 3)).stream()
                      .anyMatch(next -> Body.isSized(next, other)))) {
        throw twoBlocks(grid, Math.min(own, row.number()), Math.max(own, row.number()));
      }
    }
    return found;
  }

  private static BadInputException twoBlocks(Grid grid, long first, long second) {
    return new BadInputException(
        grid.place()
            + ", row "
            + second
            + ": Its columns differ from those of row "
            + first
            + ". Put all items under one header.");
  }

  private static Map<Integer, String> layout(Header header) {
    return header.columns.stream()
        .filter(column -> !header.ignored.contains(column))
        .collect(Collectors.toMap(Header.Column::index, header::use));
  }
}
