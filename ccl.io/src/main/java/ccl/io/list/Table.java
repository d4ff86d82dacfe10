package ccl.io.list;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rows under a title. A cell is a text or a number, and the first row is the header. */
record Table(String title, List<List<Object>> rows) {
  /** A heading, and which of its table's columns with that heading is meant. */
  private record Column(Object heading, int occurrence) {}

  /**
   * Returns the rows of several tables under one header, for a format that holds only one table.
   * Columns with the same heading are shared, and a first column names each row's table.
   */
  static List<List<Object>> joined(List<Table> tables) {
    if (tables.size() == 1) {
      return tables.get(0).rows;
    }
    Map<Column, Integer> positions = new LinkedHashMap<>();
    for (Table table : tables) {
      table.columns().forEach(column -> positions.putIfAbsent(column, positions.size() + 1));
    }
    List<Object> header = new ArrayList<>(List.of("Table"));
    positions.keySet().forEach(column -> header.add(column.heading));
    List<List<Object>> joined = new ArrayList<>(List.of(header));
    for (Table table : tables) {
      List<Column> columns = table.columns();
      for (List<Object> row : table.rows.subList(1, table.rows.size())) {
        List<Object> cells = new ArrayList<>(Collections.nCopies(header.size(), ""));
        cells.set(0, table.title);
        for (int i = 0; i < row.size(); i++) {
          cells.set(positions.getOrDefault(columns.get(i), 0), row.get(i));
        }
        joined.add(cells);
      }
    }
    return joined;
  }

  private List<Column> columns() {
    Map<Object, Integer> seen = new HashMap<>();
    List<Column> columns = new ArrayList<>();
    for (Object heading : rows.get(0)) {
      columns.add(new Column(heading, seen.merge(heading, 1, Integer::sum)));
    }
    return columns;
  }
}
