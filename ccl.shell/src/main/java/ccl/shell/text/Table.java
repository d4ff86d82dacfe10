package ccl.shell.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines up cells in columns. */
public final class Table {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter for each column: {@code l} to align it left, {@code r} right. */
  public Table(String alignment) {
    this.alignment = alignment;
  }

  /** Adds a row. */
  public Table row(Object... cells) {
    rows.add(Arrays.stream(cells).map(cell -> cell.toString().replace('\n', ' ')).toList());
    return this;
  }

  /** Returns the rows, each indented by two spaces. */
  @Override
  public String toString() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append("  ")
            .append(alignment.charAt(i) == 'r' ? padding + row.get(i) : row.get(i) + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return String.join("\n", lines);
  }
}
