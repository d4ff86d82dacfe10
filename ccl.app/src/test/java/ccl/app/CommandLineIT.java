package ccl.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ccl.api.Limits;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineIT {
  private Launcher ccl;

  @BeforeEach
  void start(@TempDir Path folder) {
    ccl = new Launcher(folder);
  }

  @Test
  void aPlanIsSolvedSavedVerifiedAndExported() throws IOException {
    Launcher.Run solve = ccl.run("solve", Launcher.EXAMPLE, "-o", "plan.json", "-o", "plan.xlsx");

    assertThat(solve.status()).isZero();
    assertThat(solve.out()).contains("FITS", "59 of 59", "Loading metres", "Holbæk");
    assertThat(solve.err()).isEmpty();
    assertThat(ccl.run("verify", "plan.json").status()).isZero();
    assertThat(ccl.run("export", "plan.json", "-o", "plan.html").status()).isZero();
    assertThat(ccl.folder.resolve("plan.html")).content(UTF_8).contains("washing machine");

    ccl.write(
        "edited.json",
        Files.readString(ccl.folder.resolve("plan.json")).replaceFirst("\"z\": 0", "\"z\": 3"));
    Launcher.Run verify = ccl.run("verify", "edited.json");
    assertThat(verify.status()).isEqualTo(1);
    assertThat(verify.out()).contains("full-support", "step 1 (");
  }

  @Test
  void checkGivesItsVerdictAsItsStatus() throws IOException {
    ccl.write("two.json", Launcher.cubes(2));
    ccl.write("three.json", Launcher.cubes(3));
    ccl.write(
        "hard.json",
        "{\"container\":\"220x160x10\",\"items\":[{\"length\":50,\"width\":30,\"height\":10,\"quantity\":23}]}");

    assertThat(ccl.run("check", "two.json").status()).isZero();
    assertThat(ccl.run("check", "three.json").status()).isEqualTo(1);
    assertThat(ccl.run("check", "hard.json", "--effort", "1").status()).isEqualTo(3);
  }

  @Test
  void aStreamAnswersEachLineAndGoesOnAfterABadOne() {
    Launcher.Run run =
        ccl.exec(
            Launcher.cubes(1)
                + "\n{\"broken\n"
                + " ".repeat(Limits.BYTES + 1)
                + "\n"
                + Launcher.cubes(3)
                + "\n",
            Launcher.ccl("check", "-"));

    assertThat(run.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"verdict\":\"fits\"").doesNotContain("\"problem\""),
            line -> assertThat(line).startsWith("{\"error\":"),
            line -> assertThat(line).contains("limit of 64 MB"),
            line -> assertThat(line).contains("does-not-fit"));
  }

  @ParameterizedTest
  @CsvSource({
    "--rule, no-tiping, Did you mean \"no-tipping\"",
    "--time, 5, is not a time",
    "--tme, 5s, Did you mean \"--time\"",
    "-o, plan.doc, There is no format \"doc\"",
    "-o, nowhere/plan.json, there is no folder"
  })
  void badUsageIsStatusTwoWithOneLine(String option, String value, String words) {
    Launcher.Run run = ccl.run("solve", Launcher.EXAMPLE, option, value);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(words);
  }

  @Test
  void aPlannersSheetGoesFromTemplateToFleet() {
    assertThat(ccl.run("template", "orders.xlsx").status()).isZero();

    assertThat(
            ccl.run(
                    "pack",
                    "orders.xlsx",
                    "--vehicle",
                    "van:cost=5",
                    "--effort",
                    "200",
                    "-o",
                    "fleet.json")
                .out())
        .contains("Columns used", "2 vehicles, at a cost of 10");
    assertThat(ccl.run("verify", "fleet.json").out()).contains("VALID. 26 boxes in 2 vehicles");
  }

  @Test
  void routesAreFoundOnFelix() {
    assertThat(
            ccl.run(
                    "route",
                    Launcher.ROOT.resolve("examples/tour.json").toString(),
                    "--effort",
                    "100")
                .out())
        .contains("Every box is placed", "route 2");
  }

  @Test
  void benchPrintsTheFillOfEachClass() throws IOException {
    ccl.write("set.txt", "2\n1\n10 10 10\n1\n1 5 1 5 1 5 1 9\n2\n10 10 10\n1\n1 5 1 5 1 5 1 4\n");

    assertThat(ccl.run("bench", "set.txt", "--stops", "2", "--effort", "100").out())
        .containsPattern("set.txt +2 +75.00% +1 ");
  }

  @Test
  void aUsersTextCannotSteerTheTerminalInAnyLocaleOrFolder() throws IOException {
    ccl.environment.put("CCL_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR");
    ccl.environment.put("LC_ALL", "C");
    ccl.write(
        "order.csv", "ITEM;WIDTH IN MM;HEIGHT IN MM;LENGTH IN MM\na\u001b[2Jrød;100,5;100;100\n");

    Launcher.Run run =
        ccl.exec(
            "",
            List.of(
                "sh",
                "-c",
                "d=$(printf 'm\\303\\270d t') && mkdir \"$d\" && mv order.csv \"$d\" && \"$0\""
                    + " solve \"$d/order.csv\" --container VAN -o \"$d/p.json\" && rm -r \"$d\"",
                Launcher.ccl().get(0)));

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("?[2Jrød", "100.5", "mød t/p.json").doesNotContain("\u001b");
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileAsItWas() throws IOException {
    Path plan = ccl.write("plan.html", "earlier");

    // The limit on a file's size stands in for a full disk.
    Launcher.Run run =
        ccl.exec(
            "",
            List.of(
                "bash",
                "-c",
                "ulimit -f 1000; trap '' XFSZ; exec \"$@\"",
                "-",
                Launcher.ccl().get(0),
                "solve",
                Launcher.EXAMPLE,
                "-o",
                "plan.html"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("plan.html cannot be written");
    assertThat(plan).hasContent("earlier");
    assertThat(ccl.folder).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void aClosedPipeEndsAStreamInSilence() throws Exception {
    Process process =
        ccl.process(Launcher.ccl("check", "-"))
            .redirectInput(ccl.write("lines", (Launcher.cubes(1) + "\n").repeat(5000)).toFile())
            .start();
    process.getInputStream().close();

    assertThat(process.errorReader(UTF_8).readLine()).isNull();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aClosedPipeIsNoErrorAndAFullDiskIs() throws Exception {
    Process piped = ccl.process(Launcher.ccl("check", Launcher.EXAMPLE, "-o", "plan.json")).start();
    piped.getInputStream().close();
    assertThat(piped.errorReader(UTF_8).readLine()).isNull();
    assertThat(piped.waitFor()).isZero();
    assertThat(ccl.folder.resolve("plan.json")).content().contains("ccl-plan/1");

    assumeTrue(new File("/dev/full").exists());
    Process full =
        ccl.process(Launcher.ccl("check", Launcher.EXAMPLE))
            .redirectOutput(new File("/dev/full"))
            .start();
    assertThat(full.errorReader(UTF_8).readLine()).contains("Standard output cannot be written");
    assertThat(full.waitFor()).isEqualTo(2);
  }

  @Test
  void aSignalGivesTheBestPlanSoFar() throws Exception {
    ccl.write("order.json", Launcher.endless());
    ccl.environment.put("CCL_JAVA_OPTS", "-Dccl.terminal=true");
    Process process =
        ccl.process(Launcher.ccl("solve", "order.json", "--time", "1h", "-o", "plan.json"))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(
              process
                  .errorReader(UTF_8)
                  .lines()
                  .filter(line -> !line.isEmpty())
                  .findFirst()
                  .orElseThrow())
          .contains("% full");
      process.toHandle().destroy();

      assertThat(process.waitFor()).isZero();
      assertThat(ccl.run("verify", "plan.json").status()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }
}
