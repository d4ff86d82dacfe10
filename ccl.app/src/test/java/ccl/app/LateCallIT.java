package ccl.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With the truck half loaded, a customer wants two more pallets and cancels a line. */
class LateCallIT {
  private Launcher ccl;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    ccl = new Launcher(folder);
    Files.copy(Path.of(Launcher.EXAMPLE), folder.resolve("order.json"));
  }

  private List<String> placements(String plan) throws IOException {
    String json = Files.readString(ccl.folder.resolve(plan)).replaceAll("\\s", "");
    int start = json.indexOf("\"placements\":[");
    return Pattern.compile("\\{[^}]*}")
        .matcher(json.substring(start, json.indexOf(']', start)))
        .results()
        .map(box -> box.group())
        .toList();
  }

  private void assertAboardStayed(String output) throws IOException {
    int aboard = Integer.parseInt(output.replaceFirst("(?s).*?Aboard:? +(\\d+) boxes.*", "$1"));
    assertThat(aboard).isGreaterThan(3);
    assertThat(placements("after.json").subList(0, aboard))
        .isEqualTo(placements("before.json").subList(0, aboard));
    assertThat(output)
        .containsPattern("Added +2 x +pallet of tiles")
        .containsPattern("Gone +4 x +lamp")
        .containsPattern("Steps that remain.*\n.*\n +5 ");
    assertThat(ccl.run("verify", "after.json").status()).isZero();
  }

  @Test
  void theCallIsTakenInTheShell() throws IOException {
    Launcher.Run run =
        ccl.exec(
            """
            load order.json --container 720x240x226
            change pallet of tiles weight=150kg
            solve --effort 200
            save before.json
            at step 5
            change 'pallet of tiles' quantity=+2
            remove sofa
            undo
            remove lamp
            solve --effort 200
            require fits
            save after.json after.html
            add parcel 0.4x0.3x0.2m stop=Roskilde data.order=007
            lines | grep parcel
            place 1 500 0
            """,
            Launcher.ccl("shell"));
    assertThat(run.err()).contains("is aboard, and cannot move", "stopped at line 15");
    assertThat(run.out()).contains("Undone: remove sofa", "40 x 30 x 20", "data.order=007");
    assertAboardStayed(run.out());
  }

  @Test
  void theCallIsTakenOnTheCommandLine() throws IOException {
    ccl.run("solve", "order.json", "--effort", "200", "-o", "before.json");
    ccl.write(
        "edited.json",
        Files.readString(ccl.folder.resolve("order.json"))
            .replaceFirst(",\\s*\\{\"id\": \"lamp\".*", "")
            .replace(
                "2, \"stop\": \"Roskilde\", \"weight\": 380",
                "4, \"stop\": \"Roskilde\", \"weight\": 190"));
    Launcher.Run run =
        ccl.run(
            "solve",
            "edited.json",
            "--from",
            "before.json",
            "--at-step",
            "5",
            "--effort",
            "200",
            "-o",
            "after.json");
    assertThat(run.err()).isEmpty();
    assertAboardStayed(run.out());
    assertThat(ccl.run("steps", "--plan", "after.json").out())
        .containsPattern("Steps that remain.*\n.*\n +5 ");
  }

  @Test
  void theExampleScriptTakesArgumentsAndStopsUnlessEverythingFits() throws IOException {
    String script = Launcher.ROOT.resolve("examples/sheet.ccl").toString();
    Files.move(ccl.write("cubes", Launcher.cubes(3)), ccl.folder.resolve("007"));
    assertThat(ccl.run("shell", script, "007", "10x10x30", "a sheet.csv").status()).isZero();
    assertThat(ccl.folder.resolve("a sheet.csv")).content(UTF_8).contains("cube");
    Launcher.Run tight = ccl.run("shell", script, "007", "10x10x20", "none.csv");
    assertThat(tight.status()).isEqualTo(1);
    assertThat(tight.err()).contains("1 box is left behind", "require fits");
    assertThat(ccl.folder.resolve("none.csv")).doesNotExist();
    assertThat(ccl.run("shell", script, "007").err()).contains("$2 is missing");
  }

  @Test
  void aPlanWithFaultsIsShownButMakesNoSheetUnasked() {
    Launcher.Run run =
        ccl.exec(
            "load order.json\nsolve --effort 20\nplace 1 600 0 0\nsave bad.json\nsave sheet.html",
            Launcher.ccl("shell"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(ccl.folder.resolve("sheet.html")).doesNotExist();
    assertThat(ccl.run("view", "--plan", "bad.json").out())
        .contains("at fault", "NOT VALID", "outside the container");
    assertThat(ccl.run("export", "bad.json", "-o", "sheet.html", "--anyway").err())
        .contains("NOT VALID");
    assertThat(ccl.folder.resolve("sheet.html")).content(UTF_8).contains("outside the container");
  }
}
