package ccl.io.poi;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.io.workbook.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Opens a workbook in the binary format of Excel 97 to 2003. */
final class Xls {
  private Xls() {}

  static Workbook open(Source source) {
    try (POIFSFileSystem files = new POIFSFileSystem(source.open())) {
      requireSmall(files);
      HSSFWorkbook book = new HSSFWorkbook(files, false);
      List<Workbook.Sheet> sheets = new ArrayList<>();
      for (Sheet sheet : book) {
        sheets.add(
            new Workbook.Sheet(
                sheet.getSheetName(),
                book.getSheetVisibility(sheets.size()) == SheetVisibility.VISIBLE,
                (rows, merges) -> read(sheet, rows, merges)));
      }
      if (sheets.isEmpty()) {
        throw damaged();
      }
      return new Workbook(
          sheets,
          names(book),
          book.getForceFormulaRecalculation() || book.getSheetAt(0).getForceFormulaRecalculation(),
          book.getInternalWorkbook().isUsing1904DateWindowing());
    } catch (BadInputException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw new BadInputException("It has a password. Save it without one.");
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
  }

  private static BadInputException damaged() {
    return new BadInputException(
        "It is damaged, or is no workbook of Excel 97 or later. Open it and save it as .xlsx or"
            + " CSV.");
  }

  /** POI holds all sheets at once, so their cells are counted first. */
  private static void requireSmall(POIFSFileSystem files) throws IOException {
    try (InputStream in =
        files.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(files.getRoot()))) {
      RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
      long cells = 0;
      for (var next = records.nextRecord(); next != null; next = records.nextRecord()) {
        cells +=
            next instanceof MulBlankRecord blanks
                ? blanks.getNumColumns()
                : next instanceof CellValueRecordInterface ? 1 : 0;
        if (cells > Workbook.MOST_CELLS) {
          throw new BadInputException(
              "It is past the limit of 1,000,000 cells for an .xls workbook. Save it as .xlsx.");
        }
      }
    }
  }

  private static Map<String, String> names(HSSFWorkbook book) {
    Map<String, String> names = new HashMap<>();
    for (Name name : book.getAllNames()) {
      names.merge(name.getNameName(), formula(name::getRefersToFormula), (one, other) -> "");
    }
    names.values().removeIf(String::isEmpty);
    return names;
  }

  /** A formula that POI cannot write out is empty, and so is never calculated. */
  private static String formula(Supplier<@Nullable String> text) {
    try {
      return Objects.requireNonNullElse(text.get(), "");
    } catch (RuntimeException e) {
      return "";
    }
  }

  private static void read(
      Sheet sheet, Predicate<Workbook.Row> rows, Consumer<Workbook.Merge> merges) {
    for (Row row : sheet) {
      List<Workbook.Cell> cells = new ArrayList<>();
      try {
        row.forEach(cell -> cells.add(cell(cell)));
      } catch (RuntimeException e) {
        throw damaged();
      }
      cells.removeIf(cell -> cell.value() == null && cell.formula() == null);
      if (!rows.test(new Workbook.Row(row.getRowNum() + 1, row.getZeroHeight(), cells))) {
        return;
      }
    }
    sheet
        .getMergedRegions()
        .forEach(
            range ->
                merges.accept(
                    new Workbook.Merge(
                        range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn())));
  }

  private static Workbook.Cell cell(Cell cell) {
    boolean isFormula = cell.getCellType() == CellType.FORMULA;
    Object value =
        switch (isFormula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
          case NUMERIC -> cell.getNumericCellValue();
          case STRING -> cell.getStringCellValue();
          case BOOLEAN -> cell.getBooleanCellValue();
          case ERROR ->
              new Workbook.Failure(FormulaError.forInt(cell.getErrorCellValue()).getString());
          default -> null;
        };
    return new Workbook.Cell(
        cell.getColumnIndex(),
        value,
        Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), ""),
        isFormula
            ? new Workbook.Formula(
                formula(() -> cell.isPartOfArrayFormulaGroup() ? "" : cell.getCellFormula()), 0, 0)
            : null);
  }
}
