package ccl.io.sheet;

import ccl.api.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Refuses a sheet with a second block of items, which one header's columns would misread. */
final class Blocks {
  private Blocks() {}

  static void requireOne(Grid grid, Header header, Vocabulary vocabulary) {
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
      if (repeats.contains(row.texts()) || (!above && Body.isSized(row, header))) {
        continue;
      }
      Header other = new Header(row, vocabulary);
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
  }

  static BadInputException twoBlocks(Grid grid, long first, long second) {
    return new BadInputException(
        grid.place()
            + ", row "
            + second
            + ": Its columns or units differ from those of row "
            + first
            + ". Put all items under one header; a cell may name its own unit, as in 1.2 m.");
  }

  private static Map<Role, String> layout(Header header) {
    return header.roles.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                entry -> entry.getValue().index() + entry.getValue().heading().unit()));
  }
}
