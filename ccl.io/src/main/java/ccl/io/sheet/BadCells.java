package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Collects the cells of a sheet that cannot be read, so that the user can mend them all at once.
 */
final class BadCells {
  private static final int MOST_NAMED = 10;

  private final String place;
  private final Map<Long, String> complaints = new TreeMap<>();

  private final Map<Long, BadInputException.Cell> cells = new TreeMap<>();

  BadCells(String place) {
    this.place = place;
  }

  /** Reads a cell, or notes why it cannot be read. */
  <T> Optional<T> read(Grid.Row row, Header.Column column, Function<Grid.Cell, T> reader) {
    Grid.Cell cell = row.cell(column.index());
    try {
      if (!cell.refusal().isEmpty()) {
        throw new BadInputException(cell.refusal());
      }
      return Optional.of(reader.apply(cell));
    } catch (BadInputException e) {
      add(row, column, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  void add(Grid.Row row, Header.Column column, String complaint) {
    long key = row.number() * Grid.MOST_COLUMNS + column.index();
    cells.putIfAbsent(
        key,
        new BadInputException.Cell(row.number(), column.text(), row.cell(column.index()).text()));
    complaints.putIfAbsent(
        key, "row " + row.number() + ", column " + Sources.quote(column.text()) + ": " + complaint);
  }

  /** Throws {@link BadInputException} with a line for each cell, if there is any. */
  void requireNone() {
    if (!complaints.isEmpty()) {
      throw new BadInputException(
          place
              + ", "
              + complaints.values().stream()
                  .limit(MOST_NAMED)
                  .collect(Collectors.joining("\nAlso "))
              + (complaints.size() > MOST_NAMED
                  ? "\nAnd " + (complaints.size() - MOST_NAMED) + " more cells."
                  : ""),
          cells.values().stream().limit(MOST_NAMED).toList());
    }
  }
}
