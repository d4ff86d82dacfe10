package ccl.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellIT {
  private Launcher ccl;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    ccl = new Launcher(folder);
    Files.copy(Path.of(Launcher.EXAMPLE), folder.resolve("007"));
  }

  private Launcher.Run shell(String... lines) {
    return ccl.exec(String.join("\n", lines), Launcher.ccl("shell"));
  }

  @Test
  void anOperatorWorksAnOrderFromLoadingToSaving() throws IOException {
    ccl.write(
        "script",
        """
        # Wednesday
        load 007
        container 400x240x226
        profile fog
        rule partial-support min=0.8
        rule no-tipping off
        move Kalundborg 1
        drop Holbæk
        container van
        check
        ccl:solve --effort 50
        why
        view
        save plan.json
        lb | grep ccl.core
        verify
        """);

    Launcher.Run run = ccl.run("shell", "script");

    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "Kalundborg (12), Roskilde (30)",
            "partial-support (min 0.8)",
            " left. ",
            "From above",
            "Active",
            "VALID");
    assertThat(ccl.folder.resolve("plan.json"))
        .content(UTF_8)
        .doesNotContain("Holbæk", "no-tipping");
  }

  @ParameterizedTest
  @CsvSource({
    "load missing.json, no such file",
    "solv, Did you mean",
    "load missing.json | cat, no such file",
    "stop 9999, 9999"
  })
  void pipedInputStopsAtTheFirstFailure(String failing, String cause) {
    Launcher.Run run = shell("echo before", failing, "echo after");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("before").doesNotContain("after");
    assertThat(run.err()).contains(cause, "stopped at line 2");
  }

  @Test
  void felixsCommandsTakeABundle() {
    String id = shell("lb -s | grep ccl.rules.fog").out().replaceFirst("(?s)\\s*(\\d+).*", "$1");
    String check = "check 007 --profile fog --effort 200";
    Launcher.Run run =
        shell(
            "headers " + id,
            "stop " + id,
            "lb -s | grep ccl.rules.fog",
            "start " + id,
            "update " + id,
            "refresh " + id,
            check,
            "uninstall " + id,
            check);
    assertThat(run.out())
        .contains("Bundle-SymbolicName = ccl.rules.fog", "Resolved", "side-unloading");
    assertThat(run.err()).contains("\"fog\" is not deployed", "stopped at line 9");
  }

  @Test
  void profilesAndContainersAreDeployedAsTextAndRemoved() throws IOException {
    ccl.write(
        "gentle.profile", "# Lets boxes overhang.\nrear-unloading\npartial-support:min=0.9\n");
    ccl.write(
        "ours.containers.json",
        "{\"containers\":[{\"name\":\"Old Blue\",\"length\":700,\"width\":240,\"height\":230}]}");

    Launcher.Run run =
        shell(
            "deploy gentle.profile",
            "deploy ours.containers.json",
            "load 007 --container 'old blue' --profile gentle",
            "solve --effort 5",
            "undeploy gentle",
            "solve");

    assertThat(run.out()).contains("700 x 240 x 230", "rear-unloading, partial-support (min 0.9)");
    assertThat(run.err()).contains("The profile \"gentle\" is not deployed");
  }

  @Test
  void aPlanNeverReplacesTheOrderThatItIsFor() {
    Launcher.Run run =
        shell("load 007", "save order.json", "load order.json", "check", "save order.json");

    assertThat(run.err()).contains("order.json is the input");
    assertThat(ccl.folder.resolve("order.json")).content(UTF_8).doesNotContain("placements");
  }

  @Test
  void aPlanIsVerifiedAgainstItsSheetInItsOwnContainer() throws IOException {
    ccl.write("order.csv", "Item,L,W,H\na,120,80,100\n");

    Launcher.Run run =
        shell(
            "solve order.csv --container '7,2x2,45x2,4m' -o plan.json",
            "verify plan.json order.csv");

    assertThat(run.out()).contains("720 x 245 x 240", "VALID. 1 box");
  }
}
