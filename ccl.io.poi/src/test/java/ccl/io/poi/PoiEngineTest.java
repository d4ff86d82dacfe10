package ccl.io.poi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.io.Preset;
import ccl.api.io.Source;
import ccl.io.sheet.SheetImporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoiEngineTest {
  private static Problem read(byte[] content) {
    return new SheetImporter()
        .read(
            Source.of("order", content)
                .container(
                    new Preset("", "", Container.of(1360, 248, 270), Optional.of(Units.DEFAULT))));
  }

  private static byte[] saved(String name) throws IOException {
    try (InputStream in = PoiEngineTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /** The writer stores each formula with no result. */
  private static Problem withWeight(String formula) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Workbook workbook = new Workbook(out, "test", "1.0");
    Worksheet order = workbook.newWorksheet("Order");
    List<String> headings = List.of("Item", "L", "W", "H", "Weight (kg)", "Helper");
    IntStream.range(0, headings.size())
        .forEach(column -> order.value(0, column, headings.get(column)));
    order.value(1, 0, "bricks");
    IntStream.rangeClosed(1, 3).forEach(column -> order.value(1, column, 100));
    order.formula(1, 4, formula);
    order.formula(1, 5, "Table1[Weight]");
    Worksheet articles = workbook.newWorksheet("Our articles");
    articles.value(0, 0, "bricks");
    articles.formula(0, 1, "450*2");
    articles.range(0, 1, 0, 1).setName("Bricks");
    workbook.finish();
    return read(out.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "450*2",
        "ROUND(B2*C2*D2/1000*0.9,0)",
        "IFERROR(VLOOKUP(A2,'Our articles'!A:B,2,FALSE),0)",
        "Bricks",
        "_xlfn.IFS(B2>50,900,TRUE,1)"
      })
  void aFormulaWithNoResultIsCalculated(String formula) throws IOException {
    assertThat(withWeight(formula).items().get(0).weight()).isEqualTo(900);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NOSUCH(1)",
        "IFERROR(NOSUCH(1),0)",
        "IFERROR(F2,0)",
        "[1]Sheet1!A1",
        "IFERROR(Gone!A1,0)",
        "E2+1",
        "SUM(Nothing)"
      })
  void aFormulaThatCannotBeCalculatedIsRefusedAndNeverReadAsNothing(String formula) {
    assertThatThrownBy(() -> withWeight(formula))
        .hasMessageContainingAll("row 2, column \"Weight (kg)\"", "formula");
  }

  @Test
  void aStandInOfZeroInAnOldWorkbookIsCalculated() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      Sheet sheet = workbook.createSheet("Order");
      Row header = sheet.createRow(0);
      Row row = sheet.createRow(1);
      for (String heading : List.of("L", "W", "H", "Qty")) {
        int column = header.getPhysicalNumberOfCells();
        header.createCell(column).setCellValue(heading);
        row.createCell(column).setCellFormula("20*2");
      }
      workbook.write(out);
    }
    assertThat(read(out.toByteArray()).items())
        .containsExactly(Item.of("row 2", 40, 40, 40).quantity(40));
  }

  /**
   * The sheet has a title, filled-down formulas, a merged stop, a total, and units in its number
   * formats.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"libreoffice.xlsx", "libreoffice.xls", "libreoffice.csv", "uncalculated.xlsx"})
  void aSheetReadsAsItsCleanTwinHoweverItWasSaved(String name) throws IOException {
    Problem twin = read(saved("clean.csv"));
    Problem problem = read(saved(name));
    assertThat(twin.boxes()).isEqualTo(30);
    assertThat(problem.items()).isEqualTo(twin.items());
    assertThat(problem.route()).isEqualTo(twin.route());
    assertThat(problem.units()).isEqualTo(twin.units());
  }

  @Test
  void anOldWorkbookThatIsCutShortIsRefused() {
    assertThatThrownBy(() -> read(Arrays.copyOf(saved("libreoffice.xls"), 1500)))
        .hasMessageContaining("damaged");
  }
}
