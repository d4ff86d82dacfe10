package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One dispatcher's day, told to each face in its own way. */
class WholeDayIT {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String HEAD =
      """
      Stop,Latitude,Longitude,Item,Quantity,Length (cm),Width (cm),Height (cm),Weight (kg)
      Depot,55.65,12.39,,,,,,
      """;
  private static final String DAY =
      """
      North,55.93,12.31,Pasta,96,40,30,40,9
      North,,,Rice,32,40,30,40,10
      West,55.64,12.08,Pasta,64,40,30,40,9
      South,55.46,12.18,Pasta,96,40,30,40,9
      East,55.62,12.60,Oil,32,40,30,40,12
      """;

  /** The late call is for a stop that is on a route, and its row shifts all others. */
  private static final String LATE = "West,55.64,12.08,Tea,20,40,30,20,2\n";

  private static final String TRUCK = "480x245x200";

  @TempDir Path folder;

  @Test
  void allThreeFacesComeToTheSameTruck() throws IOException {
    Launcher launcher = new Launcher(folder);
    launcher.write("day.csv", HEAD + DAY);
    launcher.write("late.csv", HEAD + LATE + DAY);

    ok(
        launcher.run(
            "route",
            "day.csv",
            "--vehicle",
            TRUCK,
            "--pallet",
            "euro",
            "--effort",
            "100",
            "-o",
            "1.json"));
    ok(
        launcher.run(
            "route",
            "late.csv",
            "--from",
            "1.json",
            "--aboard",
            "1=2",
            "--effort",
            "100",
            "-o",
            "2.json"));
    ok(
        launcher.run(
            "route",
            "late.csv",
            "--from",
            "2.json",
            "--assign",
            "West=new",
            "--effort",
            "100",
            "-o",
            "3.json"));
    ok(launcher.run("export", "3.json", "--only", "1", "-o", "truck.csv"));
    JsonNode first = JSON.readTree(folder.resolve("1.json").toFile());
    JsonNode last = JSON.readTree(folder.resolve("3.json").toFile());
    String truck = Files.readString(folder.resolve("truck.csv"));
    assertThat(last.get("left")).isEmpty();
    assertThat(last.at("/plans/0/problem/aboard"))
        .containsExactly(first.at("/plans/0/placements/0"), first.at("/plans/0/placements/1"));
    assertThat(last.get("plans").get(last.get("plans").size() - 1).at("/problem/route").toString())
        .isEqualTo("[\"West\"]");
    assertThat(truck).contains("Pasta").doesNotContain("Tea", "West");

    ok(
        launcher.exec(
            """
            load day.csv --vehicle %s --pallet euro
            route --effort 100
            vehicle 1
            aboard 2
            load late.csv --keep
            route --effort 100
            load late.csv --keep
            route --effort 100 --assign West=new
            save shell.json
            save shell.csv --only 1
            """
                .formatted(TRUCK),
            Launcher.ccl("shell")));
    assertThat(loads(JSON.readTree(folder.resolve("shell.json").toFile()))).isEqualTo(loads(last));
    assertThat(folder.resolve("shell.csv")).hasContent(truck);

    try (Service service = new Service(launcher)) {
      String late = "{\"order\": " + JSON.writeValueAsString(HEAD + LATE + DAY) + ", \"from\": ";
      String day =
          service
              .send("v1/route?name=day.csv&effort=100&pallet=euro&vehicle=" + TRUCK, HEAD + DAY)
              .body();
      day =
          JSON.readTree(
                  service
                      .send(
                          "v1/edit?vehicle=1",
                          "{\"plan\": "
                              + day
                              + ", \"edits\": [{\"edit\": \"aboard\", \"boxes\": 2}]}")
                      .body())
              .get("fleet")
              .toString();
      day = service.send("v1/route?name=late.csv&effort=100", late + day + "}").body();
      day =
          service
              .send("v1/route?name=late.csv&effort=100&assign=West%3Dnew", late + day + "}")
              .body();
      assertThat(loads(JSON.readTree(day))).isEqualTo(loads(last));
      assertThat(service.send("v1/export?only=1&format=csv", day).body()).isEqualTo(truck);
    }
  }

  private static void ok(Launcher.Run run) {
    assertThat(run.status()).as(run.err()).isZero();
  }

  private static List<List<JsonNode>> loads(JsonNode fleet) {
    return List.of(
        fleet.findValues("placements"), fleet.findValues("timetables"), fleet.findValues("number"));
  }
}
