package ccl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.Window;
import ccl.api.io.Exporter;
import ccl.api.io.Glossary;
import ccl.api.io.Preset;
import ccl.api.io.Source;
import ccl.api.routing.ClockTimes;
import ccl.api.routing.RoutingProblem;
import ccl.io.list.CsvExporter;
import ccl.io.list.XlsxExporter;
import ccl.io.places.Degrees;
import ccl.io.sheet.SheetImporter;
import ccl.io.words.Translator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which real packing lists and delivery lists could be read wrongly. */
class RealListsTest {
  private static final String SIZES = "Length (cm),Width (cm),Height (cm)";

  private static Source source(String text) {
    return Source.of("list.csv", text.getBytes(UTF_8))
        .container(new Preset("", "", Container.of(1200, 235, 239), Optional.of(Units.DEFAULT)));
  }

  private static Problem read(String text) {
    return new SheetImporter().read(source(text));
  }

  private static RoutingProblem route(String headings, String cells) {
    return new SheetImporter()
        .readRouting(
            source("Stop,Lat,Lon," + SIZES + "," + headings + "\nA,55.6,12.1,40,30,20," + cells)
                .option("depot", "55.65,12.39"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Código,Cantidad,Largo (mm),Ancho (mm),Alto (mm),Peso bruto (kg)",
        "Désignation,Qté,Longueur (mm),Largeur (mm),Hauteur (mm),Poids unitaire (kg)",
        "Omschrijving,Aantal,Lengte mm,Breedte mm,Hoogte mm,Brutogewicht kg",
        "品名,箱数,长(毫米),宽(毫米),高(毫米),每箱毛重(公斤)",
        "品名 Name,数量 QTY,长 L(mm),宽 W(mm),高 H(mm),毛重 G.W.(KGS)",
        "Artículo / Item,Cajas / Cartons,Largo / Length (mm),Ancho / Width (mm),Alto / Height"
            + " (mm),Estimated gross weight (kg)"
      })
  void headingsAreReadInEachLanguage(String headings) {
    Problem order = read(headings + "\ntea,12,400,300,200,6");

    assertThat(order.items()).containsExactly(Item.of("tea", 400, 300, 200).quantity(12).weight(6));
    assertThat(order.warnings()).isEmpty();
  }

  @Test
  void aGlossaryAddsALanguage() {
    Translator words =
        new Translator(
            List.of(
                Glossary.parse(
                    "pl.words",
                    List.of("# Polish", "length = długość", "gross weight = waga brutto"))));

    assertThat(words.readings("Waga brutto (kg)")).contains("gross weight (kg)");
    assertThatThrownBy(() -> Glossary.parse("pl.words", List.of("długość")))
        .hasMessageStartingWith("line 1");
  }

  @Test
  void theGrossWeightCountsAndAVolumeProvesTheUnit() {
    Problem order = read("Item,Net,Gross,L,W,H,CBM\ntank,900,1000,6.0,2.2,2.1,27.72");

    assertThat(order.units().length()).isEqualTo(LengthUnit.M);
    assertThat(order.items().get(0).weight()).isEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource({"Weight as per scale, a weight", "Qty confirmed, a quantity"})
  void anUnknownColumnThatCouldChangeTheVerdictIsAskedAbout(String heading, String what) {
    assertThatThrownBy(() -> read(SIZES + "," + heading + "\n40,30,20,900"))
        .hasMessageContainingAll("looks like " + what, "ignore=" + heading);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"DO NOT STACK\n%s", "%s\nWare ist nicht stapelbar", "No apilar\n%s", "%s\n禁止堆叠"})
  void aNoteThatForbidsStackingHoldsForEveryBox(String sheet) {
    assertThat(
            read(sheet.replace("%s", "Item," + SIZES + "\ntea,40,30,20"))
                .items()
                .get(0)
                .attributes())
        .containsEntry("fragile", true);
  }

  @Test
  void aRowToBeCollectedIsNotLoaded() {
    Problem order =
        read("Item," + SIZES + ",Type\ntea,40,30,20,Delivery\nempties,40,30,20,Pick-up");

    assertThat(order.items()).map(Item::id).containsExactly("tea");
    assertThat(order.warnings()).anyMatch(warning -> warning.startsWith("NOT LOADED: row 3"));
  }

  @Test
  void allBadCellsAreNamedAtOnce() {
    assertThatThrownBy(
            () ->
                read(
                    "Stop,Qty,"
                        + SIZES
                        + ",Fragile\n"
                        + "1,two,40,x,20,no\n"
                        + "2,1,40,30,20,perhaps\n"
                        + "l,1,40,30,20,no\n"
                        + "3,1,40,30,20,no"))
        .hasMessageContainingAll(
            "row 2, column \"Qty\"",
            "row 2, column \"Width (cm)\"",
            "row 3, column \"Fragile\"",
            "row 4, column \"Stop\": \"l\" is no number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Window|1-5 pm|13:00|17:00",
        "Window|11-2 pm|11:00|14:00",
        "Window|9-5|09:00|17:00",
        "Window|22:00-04:00|22:00|28:00",
        "Window|2026-03-02T14:00:00+01:00/2026-03-02T16:00:00+01:00|14:00|16:00",
        "Delivery from,Delivery to|08:00,09:30|08:00|09:30",
        "From,Deliver to|08:00,09:30|08:00|09:30",
        "tw_early,tw_late|02.03.2026 22:00,03.03.2026 02:00|22:00|26:00",
        "Desde,Hasta|2026-03-02 14:00:00.000Z,2026-03-02 16:00:00.000Z|14:00|16:00"
      })
  void windowsAreReadAsTheyAreMeant(String headings, String cells, String from, String until) {
    assertThat(route(headings, cells).window(1))
        .isEqualTo(new Window(ClockTimes.parse(from), ClockTimes.parse(until)));
  }

  @ParameterizedTest
  @CsvSource({
    "service_duration_s,300,5",
    "Service (h),1.5,90",
    "Service,1h30,90",
    "Unloading time,PT5M,5",
    "Entladezeit (Sek),90,1.5",
    "Service,15,15"
  })
  void aServiceTimeHasItsUnit(String heading, String cell, double minutes) {
    assertThat(route(heading, cell).serviceTime(1)).isCloseTo(minutes, Offset.offset(1e-9));
  }

  @Test
  void anUnknownColumnOfTimesIsAskedAbout() {
    assertThatThrownBy(() -> route("Gate shuts", "15:00"))
        .hasMessageContaining("looks like a time of delivery");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12.5 E, 55.5 N",
        "N55.5 E12.5",
        "POINT (12.5 55.5)",
        "55°30'N 12°30'E",
        "55.5, 12.5"
      })
  void lettersSayWhichIsTheLatitude(String text) {
    assertThat(Degrees.pair(text)).isEqualTo(new RoutingProblem.Point(12.5, 55.5));
  }

  private static RoutingProblem withTable(String table) {
    return new SheetImporter()
        .readRouting(
            source("Stop,Lat,Lon," + SIZES + "\nDepot,55,12,,,\nA,55.01,12,4,3,2\nB,55.02,12,4,3,2")
                .option("table", table));
  }

  @Test
  void aTableOfTimesAloneStandsForTheDistancesToo() {
    RoutingProblem problem =
        withTable("{\"durations\": [[0, 60, 6000], [60, 0, -6], [6000, 6, 0]]}");

    assertThat(problem.distance(0, 2) / problem.distance(0, 1)).isCloseTo(100, Offset.offset(0.1));
    assertThat(problem.cargo().warnings())
        .anyMatch(warning -> warning.contains("negative durations"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"durations\": [[0, 120, 60], [120, 0, 180], [60, 180, 0]], \"sources\": [D, B, A]",
        "\"durations\": [[0, 120, 60], [60, 180, 0], [120, 0, 180]], \"sources\": [D, A, B],"
            + " \"destinations\": [D, B, A]"
      })
  void aTablesPlacesAreFoundByTheirCoordinates(String table) {
    RoutingProblem problem =
        withTable(
            "{"
                + table
                    .replace("D", "{\"location\": [12, 55]}")
                    .replace("A", "{\"location\": [12, 55.01]}")
                    .replace("B", "{\"location\": [12, 55.02]}")
                + "}");

    assertThat(
            List.of(problem.travelTime(0, 1), problem.travelTime(0, 2), problem.travelTime(1, 2)))
        .containsExactly(1.0, 2.0, 3.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a;=1+1", "_x000A_", "'=x", "'007", "=1+1", "a;'-b", "it's"})
  void aNameComesBackTheSameFromOurOwnSheets(String name) {
    Problem order =
        Problem.builder().container(Container.of(9, 9, 9)).item(Item.of(name, 1, 2, 3)).build();
    for (Exporter exporter : List.<Exporter>of(new CsvExporter(), new XlsxExporter())) {
      assertThat(
              new SheetImporter()
                  .read(
                      Source.of("order", Inputs.bytes(out -> exporter.write(order, out)))
                          .container(new Preset("", "", order.container(), Optional.empty())))
                  .items()
                  .get(0)
                  .id())
          .isEqualTo(name);
    }
  }

  @Test
  void withNoColumnOfStopsEachPlaceIsAStop() {
    RoutingProblem day =
        new SheetImporter()
            .readRouting(
                source(
                        "id,point.lat,point.lon,"
                            + SIZES
                            + "\na,55.6,12.1,40,30,20\nb,55.7,12.1,40,30,20\nc,55.6,12.1,40,30,20")
                    .option("depot", "55.65,12.39"));

    assertThat(day.cargo().route()).containsExactly("a", "b");
    assertThat(day.cargo().items()).map(Item::stop).containsExactly(1, 2, 1);
  }

  @Test
  void whatThePapersNeedIsCarriedAsData() {
    Problem order =
        read(
            "Item,"
                + SIZES
                + ",Qty,Gross (kg),Total net weight (kg),Stackable,Address,Gate code\n"
                + "tea,40,30,20,4,10,36,no,Main St 1,77");

    assertThat(order.items().get(0).data())
        .isEqualTo(
            Map.of(
                "netWeight",
                "9",
                "handling",
                "do not stack",
                "Address",
                "Main St 1",
                "Gate code",
                "77"));
  }
}
