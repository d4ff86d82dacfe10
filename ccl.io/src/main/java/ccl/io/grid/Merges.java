package ccl.io.grid;

import ccl.api.BadInputException;
import ccl.io.workbook.Workbook;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A sheet's cells that are merged down several rows. A workbook stores such a cell's value in its
 * first row alone.
 */
public final class Merges {

  /** Bounds the memory that they take. */
  private static final int MOST = 200_000;

  /** For each column, the last row of each merged cell by its first. */
  private final Map<Integer, TreeMap<Long, Long>> byColumn = new HashMap<>();

  private int count;

  public void add(Workbook.Merge merge) {
    if (merge.lastRow() > merge.firstRow() && merge.column() < Grid.MOST_COLUMNS) {
      if (++count > MOST) {
        throw new BadInputException("It is past the limit of 200,000 merged cells. Unmerge them.");
      }
      byColumn
          .computeIfAbsent(merge.column(), column -> new TreeMap<>())
          .put((long) merge.firstRow(), (long) merge.lastRow());
    }
  }

  /** Returns a row with the values of the merged cells that reach down into it. */
  public Grid.Row fill(Grid.Row row, List<Grid.Row> rows) {
    List<Grid.Cell> cells = new ArrayList<>(row.cells());
    byColumn.forEach(
        (column, spans) -> {
          Map.Entry<Long, Long> span = spans.lowerEntry(row.number());
          if (span == null || span.getValue() < row.number()) {
            return;
          }
          int top =
              Collections.binarySearch(
                  rows,
                  new Grid.Row(span.getKey(), List.of()),
                  Comparator.comparingLong(Grid.Row::number));
          if (top >= 0 && !rows.get(top).cell(column).text().isEmpty()) {
            cells.addAll(
                Collections.nCopies(Math.max(0, column + 1 - cells.size()), Grid.Cell.EMPTY));
            cells.set(column, rows.get(top).cell(column));
          }
        });
    return new Grid.Row(row.number(), cells);
  }
}
