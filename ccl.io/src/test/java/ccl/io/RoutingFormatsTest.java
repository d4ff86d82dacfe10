package ccl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Window;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import ccl.io.json.JsonExporter;
import ccl.io.json.JsonImporter;
import ccl.io.json.OsrmExporter;
import ccl.io.sheet.SheetImporter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RoutingFormatsTest {
  private static final String HEADER =
      "Stop;Lat;Long;Time window;Service (min);Item;Length;Width;Height\n";
  private static final String DEPOT = "Depot;55,65;12,39;06:00-18:00;;;;;\n";
  private static final String ROWS =
      """
      Ry;56,09;9,76;8-12;15;sofa;200;90;80
      Ry;;;;;lamp;40;40;60
      Køge;55,458;12,182;;0:20;desk;160;80;20
      """;
  private static final String TABLE =
      """
      {"code": "Ok", "durations": [[0, 600, 90], [630, 0, null], [90, 60, 0]],
       "distances": [[0, 9000.5, 800], [9100, 0, null], [800, 700, 0]]}\
      """;

  private static Source sheet(String text) {
    return Inputs.text("stops.csv", text).container(Inputs.TRUCK).option("speed", "40");
  }

  private static RoutingProblem read(Source source) {
    return new SheetImporter().readRouting(source);
  }

  @Test
  void aSheetGivesPlacesWindowsAndServiceTimes() {
    RoutingProblem problem = read(sheet(HEADER + DEPOT + ROWS));
    assertThat(problem.cargo().route()).containsExactly("Ry", "Køge");
    assertThat(problem.cargo().warnings())
        .noneMatch(warning -> warning.matches(".*(visited|No size|speed).*"));
    assertThat(problem.points())
        .containsExactly(
            new RoutingProblem.Point(12.39, 55.65),
            new RoutingProblem.Point(9.76, 56.09),
            new RoutingProblem.Point(12.182, 55.458));
    assertThat(List.of(problem.window(0), problem.window(1), problem.window(2)))
        .containsExactly(new Window(360, 1080), new Window(480, 720), Window.ALWAYS);
    assertThat(List.of(problem.serviceTime(1), problem.serviceTime(2))).containsExactly(15.0, 20.0);
  }

  @Test
  void numberedStopsAndOwnHeadingsAreRead() {
    RoutingProblem problem =
        read(
            sheet(
                    """
                    Stop;Where;Gate shuts;L;W;H
                    20;5.54E+01, 12.1° E;2 pm;1;1;1
                    10;55.5, 12.2;;1;1;1
                    """)
                .option("column", "coordinates=Where\nuntil=Gate shuts")
                .option("depot", "55.6,12.3"));
    assertThat(problem.cargo().route()).containsExactly("10", "20");
    assertThat(problem.points().get(2)).isEqualTo(new RoutingProblem.Point(12.1, 55.4));
    assertThat(problem.window(2)).isEqualTo(new Window(0, 840));
  }

  @Test
  void aDoubtfulPlaceIsRefusedWithItsRow() {
    Map.of(
            DEPOT + ROWS.replace("Ry;;;;;", "Ry;;;9-12;;"),
            "row 4, column \"Time window\": The stop \"Ry\" has \"9-12\" here, but \"8-12\" in row"
                + " 3",
            DEPOT + ROWS.replace("56,09;9,76", "9,76;56,09"),
            "in row 3 has the latitude 9.76 and the longitude 56.09, which is far",
            DEPOT + ROWS.replace("56,09;9,76", "56,09;"),
            "in row 3 has no longitude",
            DEPOT + ROWS.replace("56,09;9,76", ";"),
            "in row 3 has no position",
            DEPOT + ROWS.replace("8-12", "12-8"),
            "row 3, column \"Time window\": A time window",
            ROWS,
            "--depot")
        .forEach(
            (rows, message) ->
                assertThatThrownBy(() -> read(sheet(HEADER + rows)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void anOsrmTableIsReadInKmAndMinutesAndWrittenAsItWas() {
    RoutingProblem problem =
        read(sheet("Stop;L;W;H\nRy;1;1;1\nKøge;1;1;1\n").option("table", TABLE));
    assertThat(problem.distance(0, 1)).isEqualTo(9.0005);
    assertThat(problem.travelTime(1, 0)).isEqualTo(10.5);
    assertThat(problem.hasRoad(1, 2)).isFalse();
    assertThat(
            new String(
                Inputs.bytes(out -> new OsrmExporter().write(problem, out)),
                StandardCharsets.UTF_8))
        .contains("[0, 9000.5, 800]", "[630, 0, null]");
    assertThatThrownBy(() -> read(sheet("Stop;L;W;H\nRy;1;1;1\n").option("table", TABLE)))
        .hasMessageContaining("has 3 rows, for a depot and 1 stops");
  }

  @Test
  void aStoredFleetOpensWholeAndItsOrderWarnsOfNothing() {
    RoutingProblem problem =
        new JsonImporter()
            .readRouting(
                Inputs.json(
                    """
                    {'vehicles': [{'container': 'van', 'cost': 120, 'costPerDistance': 2, 'hours': '07:00-16:00', 'longestRound': '8:00'}],
                     'depot': {'latitude': 55.65, 'longitude': 12.39}, 'items': [{'length': 1, 'width': 1, 'height': 1}],
                     'stops': [{'name': 'Ry', 'latitude': 56.09, 'longitude': 9.76, 'window': ['08:30', null], 'service': 15},
                       {'name': 'Køge', 'latitude': 55.458, 'longitude': 12.182}], 'table':
                    """
                        + TABLE
                        + "}"));
    Plan plan = Plan.builder(problem.cargo().toBuilder().route(List.of("Ry")).build()).build();
    Fleet fleet =
        Fleet.builder().plans(List.of(plan)).problem(problem.cargo()).routed(problem).build();
    byte[] stored = Inputs.bytes(out -> new JsonExporter().write(fleet, out));
    Fleet read = new JsonImporter().readFleet(Source.of("fleet.json", stored)).orElseThrow();

    assertThat(new String(stored, StandardCharsets.UTF_8))
        .contains("\"departure\": \"08:20\", \"back\": \"08:55:30\"");
    assertThat(read.timetables()).isEqualTo(fleet.timetables());
    assertThat(read.problem().orElseThrow().warnings()).isEmpty();
    assertThat(read.problem().orElseThrow().vehicles().get(0).hours())
        .isEqualTo(new Window(420, 960));
    assertThat(Inputs.bytes(out -> new JsonExporter().write(read, out))).isEqualTo(stored);
  }
}
