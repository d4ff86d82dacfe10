package ccl.io.workbook;

import ccl.api.io.Source;
import java.util.Optional;
import java.util.function.Predicate;

/** What takes a whole spreadsheet library: the old binary format, and formulas. */
public interface WorkbookEngine {
  /** Reads an {@code .xls} file, or throws {@link ccl.api.BadInputException}. */
  Workbook readXls(Source source);

  /**
   * Prepares to calculate the formulas of one sheet.
   *
   * @param doubtful whether a formula is to be calculated, in place of its stored result
   * @param usable whether a stored result will do where its formula cannot be calculated
   */
  Results calculate(
      Workbook workbook,
      Workbook.Sheet sheet,
      Predicate<Workbook.Cell> doubtful,
      Predicate<Workbook.Cell> usable);

  /** The results of a sheet's formulas. */
  @FunctionalInterface
  interface Results {
    /** Returns a cell's value as {@link Workbook.Cell} has it, if it can be calculated. */
    Optional<Object> of(int row, int column);
  }
}
