package ccl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.io.Exporter;
import ccl.api.io.Source;
import ccl.io.list.CsvExporter;
import ccl.io.list.SvgExporter;
import ccl.io.list.XlsxExporter;
import ccl.io.sheet.SheetImporter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class ListsTest {
  private static final String HOSTILE = "=cmd|' /C calc'!A0 <b>&\u001b";
  private static final Problem PROBLEM =
      Problem.builder()
          .container(Container.of(10, 10, 10))
          .route(List.of("+Ry", "Vejle"))
          .item(Item.of(HOSTILE, 10, 10, 6.125).quantity(2).weight(3).stop(2).with("fragile", true))
          .item(Item.of("b", 1, 2, 3).vertical(Set.of(Dimension.WIDTH)).turn(false).value(7))
          .build();
  private static final Plan PLAN =
      Solver.create()
          .solve(
              PROBLEM.toBuilder().items(PROBLEM.items().subList(0, 1)).build(), Budget.ofEffort(5));

  @Test
  void aCsvListHasEachBoxAndWhatIsLeftAndNoFormula() {
    List<String> lines =
        new String(Inputs.bytes(out -> new CsvExporter().write(PLAN, out)), UTF_8).lines().toList();

    assertThat(lines).hasSize(3);
    assertThat(lines.get(1))
        .isEqualTo("1,'=cmd|' /C calc'!A0 <b>& ,Vejle,1,0,0,0,10,10,6.1250,3,fragile");
    assertThat(lines.get(2)).startsWith("LEFT,'=cmd");
  }

  @Test
  void anXlsxListHoldsNamesAsText() throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(
            new ByteArrayInputStream(Inputs.bytes(out -> new XlsxExporter().write(PLAN, out))))) {
      var name = workbook.getFirstSheet().read().get(1).getCell(1);

      assertThat(name.getFormula()).isNull();
      assertThat(name.asString()).startsWith("=cmd");
    }
  }

  @Test
  void anSvgPictureIsWellFormedWhateverTheNames() throws Exception {
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(Inputs.bytes(out -> new SvgExporter().write(PLAN, out))));

    assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).contains("<b>&");
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
  }

  @Test
  void anOrderWrittenAsASheetReadsBackTheSame() {
    Problem order =
        PROBLEM.toBuilder()
            .items(List.of(PROBLEM.items().get(0).renamed("=a"), PROBLEM.items().get(1)))
            .build();
    for (Exporter exporter : List.of(new CsvExporter(), new XlsxExporter())) {
      Problem back =
          new SheetImporter()
              .read(
                  Source.of("order", Inputs.bytes(out -> exporter.write(order, out)))
                      .container(Inputs.TRUCK));

      assertThat(back.items()).isEqualTo(order.items());
      assertThat(back.route()).isEqualTo(order.route());
    }
  }
}
