package ccl.io.poi;

import ccl.io.workbook.Workbook;
import ccl.io.workbook.WorkbookEngine;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaRenderer;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.SharedFormula;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/**
 * Calculates one sheet, on a copy of it and of the sheets that it names. The copy is in POI's
 * binary model, which takes a fraction of the memory of its XML model.
 */
final class Calculation implements WorkbookEngine.Results {
  private static final long MOST_NANOS = Duration.ofSeconds(10).toNanos();

  /**
   * Stands for a formula that cannot be read. POI throws on this function, where an error value
   * could be hidden by IFERROR and pass for 0.
   */
  private static final String UNKNOWN = "INFO(\"\")";

  /** Arrays, tables, other files, references made of text, and texts of any length. */
  private static final Pattern BEYOND_THE_COPY =
      Pattern.compile("(?i)^\\{|\\[|INDIRECT\\(|REPT\\(");

  private static final Pattern SHEET =
      Pattern.compile("\"[^\"]*+\"|'((?:[^']|'')++)'!|([\\p{L}\\d_.:#$]++)(!?)");

  private final HSSFWorkbook copy = new HSSFWorkbook();
  private final HSSFFormulaEvaluator evaluator = new HSSFFormulaEvaluator(copy);
  private final Workbook workbook;
  private final Predicate<Workbook.Cell> doubtful;
  private final Predicate<Workbook.Cell> usable;
  private final Set<Workbook.Sheet> named = new HashSet<>();
  private final Deque<Workbook.Sheet> waiting = new ArrayDeque<>();
  private final long start = System.nanoTime();
  private final BitSet columnsWithFlags = new BitSet();
  private final BitSet columnsWithZeros = new BitSet();
  private final List<OverRanges> overRanges = new ArrayList<>();
  private final int own;
  private boolean whole;
  private int cells;

  Calculation(
      Workbook workbook,
      Workbook.Sheet sheet,
      Predicate<Workbook.Cell> doubtful,
      Predicate<Workbook.Cell> usable) {
    this.workbook = workbook;
    this.doubtful = doubtful;
    this.usable = usable;
    own = workbook.sheets().indexOf(sheet);
    try {
      workbook.sheets().forEach(each -> copy.createSheet(each.name()));
      workbook.names().forEach(this::define);
      named.add(sheet);
      for (waiting.add(sheet); !waiting.isEmpty(); ) {
        copy(waiting.remove());
      }
      overRanges.stream()
          .filter(
              formula ->
                  formula.summed.intersects(columnsWithFlags)
                      || formula.searched.intersects(columnsWithZeros))
          .forEach(formula -> keepSaved(formula.cell, formula.into));
      whole = true;
    } catch (IllegalArgumentException e) {
      // A sheet is too large for the copy, and a part of it could give a wrong result.
      whole = false;
    }
  }

  private void define(String name, String formula) {
    Name defined = copy.createName();
    try {
      defined.setNameName(name);
      defined.setRefersToFormula(isWithinCopy(formula) ? formula : UNKNOWN);
    } catch (RuntimeException e) {
      copy.removeName(defined);
    }
  }

  private void copy(Workbook.Sheet sheet) {
    int index = workbook.sheets().indexOf(sheet);
    Sheet target = copy.getSheetAt(index);
    sheet
        .content()
        .read(
            row -> {
              cells += row.cells().size();
              if (cells > Workbook.MOST_CELLS || isLate()) {
                throw new IllegalArgumentException("Too many cells");
              }
              if (!row.cells().isEmpty()) {
                Row into = target.createRow(row.number() - 1);
                row.cells().forEach(cell -> copy(cell, into.createCell(cell.column()), index));
              }
              return true;
            },
            merge -> {});
  }

  private void copy(Workbook.Cell cell, Cell into, int sheet) {
    Workbook.Formula formula = cell.formula();
    if (cell.value() instanceof Boolean) {
      columnsWithFlags.set(cell.column());
    } else if (formula == null && Double.valueOf(0).equals(cell.value())) {
      columnsWithZeros.set(cell.column());
    }
    if (formula == null || !doubtful.test(cell)) {
      copyValue(cell, into);
    } else if (!setFormula(cell, into, formula, sheet)) {
      keepSaved(cell, into);
    }
  }

  private void keepSaved(Workbook.Cell cell, Cell into) {
    into.setBlank();
    if (usable.test(cell)) {
      copyValue(cell, into);
    } else {
      into.setCellFormula(UNKNOWN);
    }
  }

  private static void copyValue(Workbook.Cell cell, Cell into) {
    if (cell.value() instanceof Double number) {
      into.setCellValue(number);
    } else if (cell.value() instanceof Boolean flag) {
      into.setCellValue(flag);
    } else if (cell.value() instanceof String text) {
      into.setCellValue(
          text.substring(
              0, Math.min(text.length(), SpreadsheetVersion.EXCEL97.getMaxTextLength())));
    } else {
      into.setCellErrorValue(FormulaError.NA.getCode());
    }
  }

  private boolean setFormula(Workbook.Cell cell, Cell into, Workbook.Formula formula, int sheet) {
    String text = formula.text().replace("_xlfn.", "").replaceFirst("^=", "");
    if (text.isBlank() || !isWithinCopy(text)) {
      return false;
    }
    try {
      HSSFEvaluationWorkbook book = HSSFEvaluationWorkbook.create(copy);
      if (formula.down() != 0 || formula.right() != 0) {
        Ptg[] tokens = FormulaParser.parse(text, book, FormulaType.CELL, sheet);
        text =
            FormulaRenderer.toFormulaString(
                book,
                new SharedFormula(SpreadsheetVersion.EXCEL97)
                    .convertSharedFormulas(tokens, formula.down(), formula.right()));
      }

      Ptg[] tokens = FormulaParser.parse(text, book, FormulaType.CELL, sheet);
      if (!TrustedFormulas.includes(tokens, book)) {
        return false;
      }
      into.setCellFormula(text);
      BitSet summed = TrustedFormulas.summedColumns(tokens);
      BitSet searched = TrustedFormulas.searchedColumns(tokens);
      if (!summed.isEmpty() || !searched.isEmpty()) {
        overRanges.add(new OverRanges(cell, into, summed, searched));
      }
    } catch (RuntimeException | StackOverflowError e) {
      return false;
    }
    noteSheets(text, new HashSet<>());
    return true;
  }

  /** POI would read a sheet that it lacks as the first one. */
  private boolean isWithinCopy(String formula) {
    return !BEYOND_THE_COPY.matcher(formula).find()
        && sheetsIn(formula).allMatch(index -> index >= 0);
  }

  private IntStream sheetsIn(String formula) {
    return SHEET
        .matcher(formula.contains("!") ? formula : "")
        .results()
        .filter(found -> found.group(1) != null || "!".equals(found.group(3)))
        .mapToInt(
            found ->
                copy.getSheetIndex(
                    found.group(1) == null ? found.group(2) : found.group(1).replace("''", "'")));
  }

  /** Queues each sheet that a formula may read, by itself or through a name. */
  private void noteSheets(String formula, Set<String> followed) {
    sheetsIn(formula)
        .filter(index -> index >= 0)
        .mapToObj(workbook.sheets()::get)
        .filter(named::add)
        .forEach(waiting::add);
    String text = formula.toLowerCase(Locale.ROOT);
    workbook
        .names()
        .forEach(
            (name, meaning) -> {
              if (text.contains(name.toLowerCase(Locale.ROOT)) && followed.add(name)) {
                noteSheets(meaning, followed);
              }
            });
  }

  private boolean isLate() {
    return System.nanoTime() - start > MOST_NANOS;
  }

  @Override
  public Optional<Object> of(int row, int column) {
    if (!whole || isLate()) {
      return Optional.empty();
    }
    try {
      CellValue value = evaluator.evaluate(copy.getSheetAt(own).getRow(row - 1).getCell(column));
      return switch (value.getCellType()) {
        case NUMERIC -> Optional.of(value.getNumberValue());
        case STRING -> Optional.of(value.getStringValue());
        case BOOLEAN -> Optional.of(value.getBooleanValue());
        default ->
            Optional.<Object>of(new Workbook.Failure(value.formatAsString()))
                .filter(any -> value.getErrorValue() >= 0);
      };
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      return Optional.empty();
    }
  }

  /** A formula that can be trusted only once it is known what the columns of its ranges hold. */
  private record OverRanges(Workbook.Cell cell, Cell into, BitSet summed, BitSet searched) {}
}
