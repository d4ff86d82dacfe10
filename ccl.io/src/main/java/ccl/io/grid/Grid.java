package ccl.io.grid;

import ccl.api.BadInputException;
import ccl.api.Limits;
import ccl.io.workbook.Workbook;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The cells of one sheet, without its empty rows.
 *
 * @param place how messages call it
 * @param commas whether commas parted the cells, as they may also have parted a number
 */
public record Grid(String place, List<Row> rows, boolean commas, Merges merges) {
  /** Columns to the right of these are not read, and a row with more is refused. */
  public static final int MOST_COLUMNS = 256;

  /** Titles, totals and notes come on top of the item rows. */
  private static final int MOST_ROWS = 2 * Limits.ITEMS;

  /** Bounds the time that a sheet takes, with its empty cells. */
  private static final int MOST_CELLS_SEEN = 8_000_000;

  /**
   * One cell.
   *
   * @param number its value if the file itself says that it is a number, and else not a number
   * @param refusal why it cannot be read, which matters only if its column is used; or empty
   */
  public record Cell(String text, double number, String refusal) {
    public static final Cell EMPTY = new Cell("", Double.NaN);

    public Cell(String text, double number) {
      this(text, number, "");
    }

    public static Cell refused(String text, String refusal) {
      return new Cell(text, Double.NaN, refusal);
    }

    public static Cell of(String text) {
      int from = 0;
      int to = text.length();
      while (from < to && isBlank(text.charAt(from))) {
        from++;
      }
      while (from < to && isBlank(text.charAt(to - 1))) {
        to--;
      }
      return from == to
          ? EMPTY
          : new Cell(
              Normalizer.normalize(text.substring(from, to), Normalizer.Form.NFC)
                  .replace('\u00A0', ' '),
              Double.NaN);
    }

    private static boolean isBlank(char c) {
      return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    /** Returns whether it holds nothing, or what people and exports write for nothing. */
    public boolean isVoid() {
      return switch (text) {
        case "", "-", "--", "–", "—", "n/a", "N/A", "NA", "null", "NULL" -> true;
        default -> false;
      };
    }
  }

  /** A row, with its number as the user's program shows it. */
  public record Row(long number, List<Cell> cells) {
    public Cell cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    /** Returns whether it is surely no header, which is quicker than to look for one in it. */
    public Row with(int column, String text) {
      List<Cell> changed = new ArrayList<>(cells);
      changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
      changed.set(column, Cell.of(text));
      return new Row(number, changed);
    }

    public boolean isMostlyNumbers() {
      List<String> texts = texts();
      return 2
              * texts.stream()
                  .filter(
                      text ->
                          Character.isDigit(text.charAt(0))
                              && Character.isDigit(text.charAt(text.length() - 1)))
                  .count()
          > texts.size();
    }

    public List<String> texts() {
      return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).toList();
    }
  }

  /** Collects rows, and refuses a sheet as soon as it is past a limit. */
  public static final class Builder {
    private final List<Row> rows = new ArrayList<>();
    private int cells;
    private long seen;

    public void add(long number, List<Cell> row) {
      int size = row.size();
      seen += size;
      if (seen > MOST_CELLS_SEEN) {
        throw tooManyCells();
      }
      while (size > 0 && row.get(size - 1).text.isEmpty()) {
        size--;
      }
      if (size == 0) {
        return;
      }
      cells += size;
      if (rows.size() == MOST_ROWS) {
        throw new BadInputException("It is past the limit of 20,000 item rows. Split it.");
      }
      if (size > MOST_COLUMNS || cells > Workbook.MOST_CELLS) {
        throw tooManyCells();
      }
      rows.add(new Row(number, List.copyOf(row.subList(0, size))));
    }

    private static BadInputException tooManyCells() {
      return new BadInputException(
          "It is past the limit of 256 columns or 1,000,000 cells. Remove the columns that are not"
              + " about the cargo.");
    }

    public int size() {
      return rows.size();
    }

    public List<Row> rows() {
      return rows;
    }
  }
}
