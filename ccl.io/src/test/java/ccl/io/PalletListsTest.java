package ccl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.io.list.CsvExporter;
import ccl.io.list.SvgExporter;
import ccl.io.list.XlsxExporter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

/** Three like pallets of tea and jam, and two poles that are on none. */
class PalletListsTest {
  private static final Pallet PALLET = Pallet.of(40, 20, 50).deck(5).tare(7).overhang(2);
  private static final Item TEA = Item.of("tea", 20, 20, 10).weight(3).data("Order", "A-1");
  private static final Item JAM = Item.of("jam", 40, 20, 10).weight(4).data("Order", "A-2");
  private static final Item POLE = Item.of("pole", 90, 5, 5).data("Order", "A-3");
  private static final Item BUILT = Item.of("P1 mixed", 41, 20, 25).weight(17);
  private static final Plan ONE =
      Plan.builder(
              Problem.builder()
                  .name("P1 mixed")
                  .container(PALLET.loadSpace())
                  .items(List.of(TEA.quantity(2), JAM))
                  .build())
          .placements(
              List.of(
                  new Placement("tea", 2, 2, 0, 20, 20, 10),
                  new Placement("tea", 22, 2, 0, 20, 20, 10),
                  new Placement("jam", 1, 2, 10, 40, 20, 10)))
          .build();
  private static final Fleet PALLETS =
      Fleet.builder()
          .plans(List.of(ONE, ONE, ONE))
          .left(List.of(new Leftover("pole", 2, "it is too long")))
          .problem(
              Problem.builder()
                  .container(PALLET.loadSpace())
                  .pallet(PALLET)
                  .items(List.of(TEA.quantity(6), JAM.quantity(3), POLE.quantity(2)))
                  .build())
          .build();
  private static final Plan TRUCK =
      Plan.builder(
              Problem.builder()
                  .container(Container.of(100, 25, 25))
                  .items(List.of(BUILT.quantity(3), POLE.quantity(2)))
                  .build())
          .placements(
              List.of(
                  new Placement("P1 mixed", 0, 0, 0, 41, 20, 25),
                  new Placement("P1 mixed", 41, 0, 0, 41, 20, 25),
                  new Placement("pole", 0, 20, 0, 90, 5, 5)))
          .left(List.of(new Leftover("P1 mixed", 1, "no room"), new Leftover("pole", 1, "no room")))
          .pallets(PALLETS)
          .build();

  private static Map<String, List<String>> sheets(byte[] xlsx) throws IOException {
    Map<String, List<String>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.put(sheet.getName(), sheet.read().stream().map(PalletListsTest::text).toList());
      }
    }
    return sheets;
  }

  private static String text(Row row) {
    return row.stream()
        .map(cell -> cell == null ? "" : cell.getText().replaceAll("\\.0$", ""))
        .collect(Collectors.joining("|"));
  }

  @Test
  void everyBoxOfAnOrderLineIsOnAPalletLooseOrLeft() throws IOException {
    var sheets = sheets(Inputs.bytes(out -> new XlsxExporter().write(TRUCK, out)));

    assertThat(sheets.keySet()).containsExactly("Loading list", "Order lines");
    assertThat(sheets.get("Order lines"))
        .containsExactly(
            "Item|Stop|Boxes|Pallet|Pallets|Boxes on each|Vehicle|Note|Order",
            "tea|1|4|P1 mixed|2|2|1||A-1",
            "tea|1|2|P1 mixed|1|2|LEFT|Not loaded: no room|A-1",
            "jam|1|2|P1 mixed|2|1|1||A-2",
            "jam|1|1|P1 mixed|1|1|LEFT|Not loaded: no room|A-2",
            "pole|1|1||||1|Loose|A-3",
            "pole|1|1||||LEFT|Not loaded: no room|A-3");
  }

  @Test
  void aKindThatIsSpreadOverVehiclesHasARowForEach() throws IOException {
    Plan second =
        Plan.builder(TRUCK.problem()).placements(TRUCK.placements().subList(1, 3)).build();
    Fleet fleet = Fleet.builder().plans(List.of(TRUCK, second)).pallets(PALLETS).build();

    assertThat(sheets(Inputs.bytes(out -> new XlsxExporter().write(fleet, out))).get("Order lines"))
        .containsSequence("tea|1|4|P1 mixed|2|2|1||A-1", "tea|1|2|P1 mixed|1|2|2||A-1");
  }

  @Test
  void palletsAloneAreListedWithNoVehicleAndEachKindsCartonsOnce() throws IOException {
    var sheets = sheets(Inputs.bytes(out -> new XlsxExporter().write(PALLETS, out)));

    assertThat(sheets.get("Order lines"))
        .containsExactly(
            "Item|Stop|Boxes|Pallet|Pallets|Boxes on each|Note|Order",
            "tea|1|6|P1 mixed|3|2||A-1",
            "jam|1|3|P1 mixed|3|1||A-2",
            "pole|1|2||||On no pallet: it is too long|A-3");
    assertThat(sheets.get("Cartons")).hasSize(4).endsWith("P1 mixed|3|3|jam|-1|0|10|40|20|10");
  }

  @Test
  void aCsvListHoldsBothTablesUnderOneHeader() {
    List<String> lines =
        new String(Inputs.bytes(out -> new CsvExporter().write(TRUCK, out)), UTF_8)
            .lines()
            .toList();

    assertThat(lines.get(0))
        .contains("Table,Step,Item,Stop,Boxes,")
        .endsWith(",Note,Step on the sheet,Order,Pallet,Pallets,Boxes on each,Vehicle");
    assertThat(lines)
        .hasSize(12)
        .contains(
            "Loading list,2,P1 mixed,1,1,41,0,0,41,20,25,17,,1,,,,,",
            "Order lines,,tea,1,4,,,,,,,,,,A-1,P1 mixed,2,2,1");
  }

  @Test
  void aPictureOfPalletsShowsEachKindOnceAndNoCab() {
    String svg = new String(Inputs.bytes(out -> new SvgExporter().write(PALLETS, out)), UTF_8);

    assertThat(svg)
        .containsOnlyOnce("P1 mixed: build 3 for stop 1, 41 × 20 × 25 cm, 17 kg")
        .contains("A: 2 × tea", "B: 1 × jam", "On no pallet: 2 × pole, as it is too long")
        .doesNotContain("cab");
  }
}
