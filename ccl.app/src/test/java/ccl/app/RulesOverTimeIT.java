package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stored plans, as their rule is changed and taken away; and an operator's saved set-up. */
class RulesOverTimeIT {
  @TempDir Path folder;
  private Launcher ccl;

  @BeforeEach
  void start() {
    ccl = new Launcher(folder);
  }

  private Launcher.Run run(String command) {
    return ccl.run(command.split(" ", -1));
  }

  @Test
  void aPlanOutlivesEachVersionOfItsRule() throws IOException {
    Path deployed = Files.createDirectory(folder.resolve("deploy")).resolve("low.jar");
    byte[] first = RuleJars.jar(folder, "low", "true", "", "1.0.0");
    Files.write(deployed, first);
    Files.write(
        folder.resolve("new.jar"), RuleJars.jar(folder, "low", "box.z() == 0", "", "2.0.0"));
    ccl.write("old/two.json", Launcher.cubes(2).replaceFirst("\\{", "{\"rules\":{\"low\":true},"));
    ccl.write("old/one.json", Launcher.cubes(1).replaceFirst("\\{", "{\"rules\":{\"low\":true},"));
    assertThat(run("solve old/two.json --effort 20 -o old/plan.json").status()).isZero();

    Launcher.Run trial = run("try-rule new.jar old --effort 20");
    assertThat(trial.out())
        .as(trial.err())
        .contains("plan.json: turns invalid", "two.json: goes from 100", "2 of 3 files")
        .doesNotContain("one.json");
    assertThat(trial.status()).isOne();
    assertThat(deployed).hasBinaryContent(first);

    Files.copy(
        folder.resolve("new.jar"), deployed, java.nio.file.StandardCopyOption.REPLACE_EXISTING);
    assertThat(run("verify old/plan.json").out())
        .contains("made with acme.low 1.0.0, and acme.low 2.0.0 is deployed", "NOT VALID");

    Files.delete(deployed);
    Launcher.Run unchecked = run("verify old/plan.json");
    assertThat(unchecked.out()).contains("NOT CHECKED", "low");
    assertThat(unchecked.status()).isOne();
    Launcher.Run export = run("export old/plan.json -o plan.html -o plan.csv");
    assertThat(export.status()).as(export.err()).isZero();
    assertThat(Files.readString(folder.resolve("plan.html"))).contains("not deployed");
    assertThat(Files.readAllLines(folder.resolve("plan.csv"))).hasSize(3);
    assertThat(run("verify old/plan.json --rule low:false").status()).isZero();
  }

  @Test
  void aSetUpFromTheShellHoldsForTheNextSheetTheCommandLineAndTheService() throws IOException {
    String sheet =
        """
        Item,Length (cm),Width (cm),Height (cm),Quantity,Barcodes
        crate,50,50,50,2,A1 A2
        """;
    ccl.write("monday.csv", sheet);
    ccl.write("tuesday.csv", sheet.replace("crate", "case"));
    Launcher.Run shell =
        ccl.exec(
            """
            container van
            profile fog
            load monday.csv
            rule partial-support min=0.8
            load tuesday.csv
            solve --effort 20
            save shell.json
            setup --save yard
            """,
            Launcher.ccl("shell"));
    assertThat(shell.status()).as(shell.err()).isZero();

    try (Service service = new Service(ccl)) {
      assertThat(
              List.of(
                  Files.readString(folder.resolve("shell.json")),
                  run("solve tuesday.csv --setup yard --effort 20 --json").out(),
                  service.send("v1/solve?setup=yard&effort=20", sheet).body()))
          .allSatisfy(
              plan ->
                  assertThat(plan.replaceAll("\\s", ""))
                      .contains(
                          "\"min\":0.8", "\"side-unloading\"", "\"id\":\"A1\"", "\"id\":\"A2\""));
    }
    assertThat(run("pack monday.csv --container van --effort 20 -o fleet.json").status()).isZero();
    assertThat(run("setup yard --save yard --vehicle van:count=2 --lang da").status()).isZero();
    assertThat(run("export fleet.json --setup yard -o fleet.html").status()).isZero();
    assertThat(run("export tuesday.csv --setup yard -o again.csv").status()).isZero();
    assertThat(run("solve again.csv --setup yard --effort 20 -o list.csv").status()).isZero();
    assertThat(Files.readAllLines(folder.resolve("list.csv")))
        .map(row -> row.replaceAll(".*,", ""))
        .containsExactly("Box id", "A1", "A2");
    assertThat(run("solve tuesday.csv --setup yrad").err()).contains("no set-up", "yard");
  }
}
