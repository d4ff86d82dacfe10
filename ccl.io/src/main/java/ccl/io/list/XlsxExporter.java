package ccl.io.list;

import ccl.api.io.Exporter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.osgi.service.component.annotations.Component;

/**
 * Writes a workbook with a sheet for each table, in which text is always text and never a formula.
 */
@Component(service = Exporter.class)
public final class XlsxExporter extends TableExporter {
  private static final int WIDEST = 50;

  /** Excel takes a workbook with a longer text for a damaged one. */
  private static final int LONGEST = 32_767;

  @Override
  public String ending() {
    return "xlsx";
  }

  @Override
  void write(List<Table> tables, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, "ccl", "1.0");
    tables.forEach(table -> fill(workbook.newWorksheet(table.title()), table.rows()));
    workbook.finish();
  }

  private static void fill(Worksheet sheet, List<List<Object>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < widths.length; column++) {
        Object cell = rows.get(row).get(column);
        if (cell instanceof Number number) {
          sheet.value(row, column, number);
        } else if (!cell.toString().isEmpty()) {
          sheet.value(
              row,
              column, // A workbook would read _x000A_ as the code of a character.
              shortened(cell.toString().replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_")));
          widths[column] = Math.max(widths[column], cell.toString().length());
        }
      }
    }
    for (int column = 0; column < widths.length; column++) {
      sheet.width(column, Math.min(WIDEST, widths[column] + 3));
    }
    sheet.range(0, 0, 0, widths.length - 1).style().bold().fillColor("DDE4EC").set();
    sheet.freezePane(0, 1);
    sheet.repeatRows(0);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
  }

  private static String shortened(String text) {
    if (text.length() <= LONGEST) {
      return text;
    }
    int end = LONGEST - 1;
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
  }
}
