package ccl.io.grid;

import ccl.api.io.Source;
import ccl.io.Sources;
import ccl.io.workbook.Workbook;
import ccl.io.workbook.WorkbookEngine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns one sheet's stored cells into those that a planner sees. A program that cannot calculate
 * stores a formula with no result, or with 0 or an empty text in its place, so those are
 * calculated.
 */
public final class SheetCells {
  private final Workbook workbook;
  private final Workbook.Sheet sheet;
  private final Map<String, NumberFormat> formats = new HashMap<>();
  private WorkbookEngine.Results results = (row, column) -> Optional.empty();
  private boolean hasResult;
  private boolean hasZero;
  private boolean hasEmptyText;
  private int hidden;
  private int calculated;

  public SheetCells(Workbook workbook, Workbook.Sheet sheet) {
    this.workbook = workbook;
    this.sheet = sheet;
  }

  /** Returns the first rows that hold something, with no formula calculated. */
  public List<Grid.Row> top(int rows) {
    return rows(rows, merge -> {});
  }

  public Grid all(Source source, Supplier<Optional<WorkbookEngine>> engine) {
    Merges merges = new Merges();
    List<Grid.Row> rows = rows(Integer.MAX_VALUE, merges::add);
    if (hasZero || (!isCalculated() && (hasResult || hasEmptyText))) {
      engine
          .get()
          .ifPresent(
              each -> results = each.calculate(workbook, sheet, this::isDoubtful, this::isUsable));
    }
    if (hasZero || hasEmptyText || (hasResult && !isCalculated())) {
      rows = rows(Integer.MAX_VALUE, merge -> {});
    }
    source.note("Read the sheet " + Sources.quote(sheet.name()) + ".");
    if (calculated > 0) {
      source.note(
          "Calculated " + calculated + " of its formulas, which were saved without a true result.");
    }
    if (hidden > 0) {
      source.note(
          "Its "
              + hidden
              + " hidden or filtered rows are read too. Delete them if they are not to be loaded.");
    }
    return new Grid(source.name() + ", sheet " + Sources.quote(sheet.name()), rows, false, merges);
  }

  private List<Grid.Row> rows(int most, Consumer<Workbook.Merge> merges) {
    Grid.Builder grid = new Grid.Builder();
    hidden = 0;
    calculated = 0;
    sheet
        .content()
        .read(
            row -> {
              List<Grid.Cell> cells = new ArrayList<>();
              for (Workbook.Cell cell : row.cells()) {
                cells.addAll(
                    Collections.nCopies(
                        Math.max(0, cell.column() + 1 - cells.size()), Grid.Cell.EMPTY));
                cells.set(
                    cell.column(),
                    cell.formula() == null
                        ? show(cell, cell.value())
                        : result(row, cell, cell.formula()));
              }
              int before = grid.size();
              grid.add(row.number(), cells);
              hidden += row.isHidden() && grid.size() > before ? 1 : 0;
              return grid.size() < most;
            },
            merges);
    return grid.rows();
  }

  private Grid.Cell result(Workbook.Row row, Workbook.Cell cell, Workbook.Formula formula) {
    hasResult |= isResult(cell.value());
    hasEmptyText |= "".equals(cell.value());
    hasZero |= !isResult(cell.value()) && !"".equals(cell.value());
    Object fresh = isDoubtful(cell) ? results.of(row.number(), cell.column()).orElse(null) : null;
    if (fresh != null && !(fresh instanceof Workbook.Failure && isUsable(cell))) {
      calculated += fresh.equals(cell.value()) ? 0 : 1;
      return show(cell, fresh);
    }
    return isUsable(cell)
        ? show(cell, cell.value())
        : Grid.Cell.refused(
            "=" + formula.text(),
            "Its formula was saved without a result, and ccl cannot calculate it. Open the"
                + " workbook, recalculate it and save it, or type the value.");
  }

  private static boolean isResult(@Nullable Object value) {
    return value != null
        && !value.equals(0.0)
        && !value.equals("")
        && !value.equals("0")
        && !value.equals(false);
  }

  /** Returns whether the program that saved the sheet seems to have calculated it. */
  private boolean isCalculated() {
    return hasResult && !workbook.asksForCalculation();
  }

  private boolean isDoubtful(Workbook.Cell cell) {
    return !isCalculated() || !(isResult(cell.value()) || "".equals(cell.value()));
  }

  private boolean isUsable(Workbook.Cell cell) {
    return isResult(cell.value()) || (isCalculated() && cell.value() != null);
  }

  private Grid.Cell show(Workbook.Cell cell, @Nullable Object value) {
    if (value instanceof Double number) {
      return formats
          .computeIfAbsent(cell.format(), NumberFormat::new)
          .show(number, workbook.startsIn1904());
    }
    return Grid.Cell.of(
        value instanceof Workbook.Failure failure ? failure.code() : Objects.toString(value, ""));
  }
}
