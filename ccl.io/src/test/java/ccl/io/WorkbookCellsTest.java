package ccl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Problem;
import ccl.api.io.Source;
import ccl.io.list.XlsxExporter;
import ccl.io.sheet.SheetImporter;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells as libraries store them, in workbooks that are written here as plain XML. */
class WorkbookCellsTest {
  private static final String TRANSITIONAL =
      "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String SIZES = "<c><v>120</v></c><c><v>80</v></c><c><v>100</v></c>";
  private static final String HEADER =
      "<row>" + texts("L (cm)", "W (cm)", "H (cm)", "Weight (kg)", "Note") + "</row>";

  private static String texts(String... texts) {
    return Stream.of(texts)
        .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
        .collect(Collectors.joining());
  }

  /** Style 1 has the given number format. */
  private static Problem read(String namespace, String format, String sheet) {
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
                "<Relationships><Relationship Id='a' Type='x/officeDocument'"
                    + " Target='/xl/book.xml'/></Relationships>",
            "xl/_rels/book.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet'"
                    + " Target='../xl/One.xml'/><Relationship Id='b' Type='x/styles'"
                    + " Target='s.xml'/></Relationships>",
            "xl/book.xml",
                "<x:workbook xmlns:x='"
                    + namespace
                    + "' xmlns:r='r'><x:sheets><x:sheet name='Order'"
                    + " r:id='a'/></x:sheets></x:workbook>",
            "xl/s.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
                    + format.replace("<", "&lt;")
                    + "'/></numFmts><cellStyleXfs><xf"
                    + " numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf"
                    + " numFmtId='164'/></cellXfs></styleSheet>",
            "xl/one.xml", "<worksheet xmlns='" + namespace + "'>" + sheet + "</worksheet>");
    byte[] zip =
        Inputs.bytes(
            out -> {
              try (ZipOutputStream entries = new ZipOutputStream(out)) {
                for (Map.Entry<String, String> part : parts.entrySet()) {
                  entries.putNextEntry(new ZipEntry(part.getKey()));
                  entries.write(part.getValue().getBytes(UTF_8));
                }
              }
            });
    return new SheetImporter().read(Source.of("order.xlsx", zip).container(Inputs.TRUCK));
  }

  private static Problem withCells(String format, String cells) {
    return read(
        TRANSITIONAL,
        format,
        "<sheetData>" + HEADER + "<row>" + SIZES + cells + "</row></sheetData>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.0,\" t\" | 1500 | 1500",
        "0.0\\ \"t\" | 1.5 | 1500",
        "0\\ \\t | 2 | 2000",
        "#,##0\\ \"kg\" | 1500 | 1500",
        "[>=1000]0.0,\" t\";0\" kg\" | 1500 | 1500",
        "[>=1000]0.0,\" t\";0\" kg\" | 800 | 800",
        "0\" g\";-0\" t\" | 800 | 0.8",
        "0.0,\"k\" | 1500 | 1500",
        "0 [$t-407] | 3 | 3000",
        "General\" t/Stk\" | 3 | 3000",
        "_-* #,##0.00\\ _D_M_-;\\-* #,##0.00\\ _D_M_- | 500 | 500",
        "[Red]0.00E+00 | 500 | 500"
      })
  void aNumberMeansWhatItsFormatShows(String format, double stored, double kilograms) {
    assertThat(withCells(format, "<c s='1'><v>" + stored + "</v></c>").items().get(0).weight())
        .isEqualTo(kilograms);
  }

  @Test
  void anEscapedInchMarkIsAUnit() {
    Problem problem =
        read(
            TRANSITIONAL,
            "0\\\"",
            "<sheetData><row>"
                + texts("L", "W", "H")
                + "</row><row>"
                + SIZES.replace("<c>", "<c s='1'>")
                + "</row></sheetData>");
    assertThat(problem.units().length()).isEqualTo(LengthUnit.IN);
  }

  @Test
  void aNumberThatIsShownInThousandsOfNoUnitIsRefused() {
    assertThatThrownBy(() -> withCells("0.0,", "<c s='1'><v>1500</v></c>"))
        .hasMessageContainingAll("row 2", "holds 1500", "shows 1.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c><f>450*2</f></c>",
        "<c><f>450*2</f><v/></c>",
        "<c><f>450*2</f><v>0</v></c>",
        "<c t='str'><f>450*2</f><v></v></c>"
      })
  void withNoEngineAFormulaThatHasNoResultIsRefusedByItsCell(String cell) {
    assertThatThrownBy(() -> withCells("", cell))
        .hasMessageContainingAll("row 2, column \"Weight (kg)\"", "formula");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c t='d'><v>2026-01-05T00:00:00</v></c>",
        "<c s='1'><v>1e300</v></c>",
        "<c><f t='shared' si='7'/><v>2</v></c>",
        "<c><f>NOSUCH(1)</f></c>",
        "<c t='e'><v>#SPILL!</v></c>",
        "<c t='s'><v>99</v></c>",
        "<c><v>twelve</v></c>"
      })
  void aCellInAnIgnoredColumnStopsNothing(String cell) {
    assertThat(withCells("yyyy-mm-dd", "<c><v>500</v></c>" + cell).items().get(0).weight())
        .isEqualTo(500);
  }

  @Test
  void strictXmlWithEscapesRunsAndRowsOfNoNumberIsRead() {
    Problem problem =
        read(
            "http://purl.oclc.org/ooxml/spreadsheetml/main",
            "",
            "<sheetData><row>"
                + texts("Length_x000D_\n(mm)", "W (mm)", "H (mm)")
                + "<c t='inlineStr'><is><r><t>Wei</t></r><r><t>ght</t></r><rPh><t>way</t></rPh></is></c></row><row>"
                + SIZES
                + "<c><v>9</v></c></row><row>"
                + SIZES
                + "</row></sheetData><mergeCells><mergeCell ref='D2:D3'/></mergeCells>");
    assertThat(problem.units().length()).isEqualTo(LengthUnit.MM);
    assertThat(problem.items())
        .containsExactly(
            Item.of("row 2", 120, 80, 100).weight(9), Item.of("row 3", 120, 80, 100).weight(9));
  }

  @Test
  void aTextThatIsTooLongForExcelIsCutShort() {
    Problem problem =
        Problem.builder()
            .container(Container.of(9, 9, 9))
            .item(Item.of("x".repeat(40_000), 1, 2, 3).data("Order", "A-1"))
            .build();
    Item read =
        new SheetImporter()
            .read(
                Source.of("order.xlsx", Inputs.bytes(out -> new XlsxExporter().write(problem, out)))
                    .container(Inputs.TRUCK))
            .items()
            .get(0);
    assertThat(read.id()).hasSize(32_767).endsWith("x…");
    assertThat(read.data()).isEqualTo(Map.of("Order", "A-1"));
  }
}
