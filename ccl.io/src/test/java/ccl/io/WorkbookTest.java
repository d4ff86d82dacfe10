package ccl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Item;
import ccl.api.Limits;
import ccl.api.Problem;
import ccl.api.io.Source;
import ccl.io.sheet.SheetImporter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  private static Problem read(byte[] workbook) {
    return new SheetImporter().read(Source.of("order.xlsx", workbook).container(Inputs.TRUCK));
  }

  private static byte[] workbook(Consumer<Workbook> content) {
    return Inputs.bytes(
        out -> {
          Workbook workbook = new Workbook(out, "test", "1.0");
          content.accept(workbook);
          workbook.finish();
        });
  }

  private static Worksheet order(Workbook workbook, String name) {
    Worksheet sheet = workbook.newWorksheet(name);
    List<String> headings = List.of("Item", "Length", "Width", "Height", "Qty");
    IntStream.range(0, 5).forEach(column -> sheet.value(2, column + 1, headings.get(column)));
    sheet.value(3, 1, 4711);
    sheet.value(3, 2, 1.125);
    sheet.value(3, 3, "80,5");
    sheet.value(3, 4, 0.1 + 0.2);
    sheet.value(3, 5, "7");
    return sheet;
  }

  private static byte[] zip(String name, Inputs.Writing content) {
    return Inputs.bytes(
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry(name));
            content.to(zip);
          }
        });
  }

  @Test
  void theOrderIsFoundOnALaterSheetWithNumbersStoredEitherWay() {
    Problem problem =
        read(
            workbook(
                workbook -> {
                  workbook.newWorksheet("Cover").value(0, 0, "Order for Tuesday");
                  order(workbook, "Lines");
                }));

    assertThat(problem.items()).containsExactly(Item.of("4711", 1.125, 80.5, 0.3).quantity(7));
  }

  @Test
  void aMergedCellSpeaksForEachItemThatItSpans() {
    Problem problem =
        read(
            workbook(
                workbook -> {
                  workbook.newWorksheet("Cover").range(0, 0, 9, 0).merge();
                  Worksheet sheet = order(workbook, "Lines");
                  sheet.value(2, 6, "Fragile");
                  sheet.value(3, 6, "yes");
                  sheet.value(4, 1, "second");
                  sheet.value(4, 2, 5);
                  sheet.value(4, 3, 6);
                  sheet.value(5, 1, "A note, and no item");
                  IntStream.rangeClosed(4, 6)
                      .forEach(column -> sheet.range(3, column, 5, column).merge());
                  IntStream.rangeClosed(1, 5).forEach(column -> sheet.value(6, column, 1));
                }));

    assertThat(problem.items())
        .containsExactly(
            Item.of("4711", 1.125, 80.5, 0.3).quantity(7).with("fragile", true),
            Item.of("second", 5, 6, 0.3).quantity(7).with("fragile", true),
            Item.of("1", 1, 1, 1));
    assertThat(problem.warnings()).anyMatch(warning -> warning.contains("counted again in row 5"));
  }

  @Test
  void twoSheetsThatLookLikeOrdersNeedAChoice() {
    byte[] two =
        workbook(workbook -> List.of("Monday", "Tuesday").forEach(name -> order(workbook, name)));

    assertThatThrownBy(() -> read(two)).hasMessageContainingAll("Monday", "Tuesday", "--sheet");
    assertThat(
            new SheetImporter()
                .read(
                    Source.of("order.xlsx", two).container(Inputs.TRUCK).option("sheet", "tuesday"))
                .boxes())
        .isEqualTo(7);
  }

  @Test
  void aSizeThatBecameADateIsRefused() {
    assertThatThrownBy(
            () ->
                read(
                    workbook(
                        workbook -> {
                          Worksheet sheet = order(workbook, "Lines");
                          sheet.value(3, 2, 46_143);
                          sheet.style(3, 2).format("dd.mmm").set();
                        })))
        .hasMessageContainingAll("sheet \"Lines\", row 4, column \"Length\"", "2026-05-01");
  }

  @Test
  void aTimeOfDayIsQuotedAsTheSheetShowsIt() {
    assertThatThrownBy(
            () ->
                read(
                    workbook(
                        workbook -> {
                          Worksheet sheet = order(workbook, "Lines");
                          sheet.value(3, 2, 13 / 24.0);
                          sheet.style(3, 2).format("hh:mm").set();
                        })))
        .hasMessageContaining("\"13:00\" is not a number");
  }

  @Test
  void aWorkbookSavedByLibreOfficeIsRead() {
    Problem problem = read(Inputs.resource("libreoffice.xlsx"));

    assertThat(problem.boxes()).isEqualTo(153);
    assertThat(problem.route()).containsExactly("Køge", "Ringsted", "Sorø", "Slagelse");
    assertThat(problem.items().get(0))
        .isEqualTo(Item.of("Pallet of bricks", 120, 80, 95).quantity(6).weight(820).stop(4));
  }

  @Test
  void hostileAndBrokenWorkbooksAreRefused() {
    byte[] bomb = zip("xl/sharedStrings.xml", out -> out.write(new byte[Limits.BYTES + 1]));
    byte[] entities =
        zip(
            "xl/workbook.xml",
            out -> out.write("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>".getBytes(UTF_8)));

    assertThatThrownBy(() -> read(bomb)).hasMessageContaining("64 MB unpacked");
    assertThatThrownBy(() -> read(entities)).hasMessageContaining("XML entities");
    assertThatThrownBy(() -> read(Arrays.copyOf(Inputs.resource("libreoffice.xlsx"), 2000)))
        .hasMessageContaining("damaged");
  }
}
