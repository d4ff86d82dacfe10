package ccl.io.workbook;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A workbook of any format, whose sheets are read when they are asked for.
 *
 * @param names the formula of each name that the workbook defines
 * @param asksForCalculation whether it says that its formulas' results are not up to date
 * @param startsIn1904 whether its dates count from 1904, and not from 1900
 */
public record Workbook(
    List<Sheet> sheets,
    Map<String, String> names,
    boolean asksForCalculation,
    boolean startsIn1904) {
  /** Bounds the memory that a sheet takes. */
  public static final int MOST_CELLS = 1_000_000;

  /** One sheet. */
  public record Sheet(String name, boolean isVisible, Content content) {}

  /** What a sheet holds. */
  @FunctionalInterface
  public interface Content {
    /** Hands over each row for as long as the reader returns true, and then the merged cells. */
    void read(Predicate<Row> rows, Consumer<Merge> merges);
  }

  /** A row, counted from 1, with those of its cells that hold something. */
  public record Row(int number, boolean isHidden, List<Cell> cells) {}

  /**
   * A cell, in a column that is counted from 0.
   *
   * @param value a {@code Double}, a {@code String}, a {@code Boolean} or a {@link Failure}; null
   *     for a formula that was stored with no result
   * @param format its number format
   */
  public record Cell(
      int column, @Nullable Object value, String format, @Nullable Formula formula) {}

  /** A formula as it was written for another cell, so many rows above and columns to the left. */
  public record Formula(String text, int down, int right) {}

  /** An error that a spreadsheet shows, such as {@code #N/A}. */
  public record Failure(String code) {}

  /** A cell that is merged over several rows. */
  public record Merge(int firstRow, int lastRow, int column) {}
}
