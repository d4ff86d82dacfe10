package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a sheet of deliveries to a timetable, and its audit. */
class RoutesIT {
  private static final String SHEET = Launcher.ROOT.resolve("examples/deliveries.csv").toString();
  private static final String VANS = "van:count=3,cost=120,per-km=0.9,hours=07:00-16:00";

  private Launcher ccl;

  @BeforeEach
  void start(@TempDir Path folder) {
    ccl = new Launcher(folder);
  }

  @Test
  void aSheetIsRoutedByATableAndItsFleetIsJudgedByItsOwnPlacesOrByAnOrder() throws IOException {
    assertThat(
            ccl.run("export", SHEET, "--vehicle", "van", "--speed", "45", "-o", "roads.osrm.json")
                .status())
        .isZero();
    Launcher.Run run =
        ccl.run(
            "route",
            SHEET,
            "--vehicle",
            VANS,
            "--table",
            "roads.osrm.json",
            "--effort",
            "100",
            "-o",
            "fleet.json",
            "-o",
            "list.csv",
            "-o",
            "fleet.html");
    assertThat(run.out())
        .contains("Every box is placed")
        .containsPattern("\\d\\d:\\d\\d +Roskilde")
        .doesNotContain("Warning");
    assertThat(Files.readString(ccl.folder.resolve("list.csv")))
        .contains(",Arrival")
        .containsPattern("Roskilde.*,\\d\\d:\\d\\d");
    assertThat(ccl.run("verify", "fleet.json").out())
        .startsWith("VALID")
        .contains("times are right");
    assertThat(
            ccl.run("verify", "fleet.json", SHEET, "--vehicle", VANS, "--table", "roads.osrm.json")
                .out())
        .startsWith("VALID");
    assertThat(ccl.run("verify", "fleet.json", SHEET, "--vehicle", VANS, "--speed", "5").out())
        .startsWith("NOT VALID")
        .contains("after its window ends");
  }

  @Test
  void theVehicleCountOverridesThatOfTheOrder() {
    String tour = Launcher.ROOT.resolve("examples/tour.json").toString();
    assertThat(ccl.run("route", tour, "--vehicle-count", "1", "--effort", "100").out())
        .contains("1 vehicle,", "LEFT BEHIND");
    assertThat(
            ccl.run(
                    "route",
                    tour,
                    "--vehicle",
                    "van:count=1",
                    "--vehicle-count",
                    "any",
                    "--effort",
                    "100")
                .out())
        .contains("Every box is placed");
  }
}
