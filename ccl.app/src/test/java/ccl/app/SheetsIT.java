package ccl.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What reading a sheet needs of the running framework. */
class SheetsIT {
  private static final String POLISH = "Towar;Długość;Szerokość;Wysokość;Sztuk;Nośność\n";

  private Launcher ccl;

  @BeforeEach
  void start(@TempDir Path folder) {
    ccl = new Launcher(folder);
  }

  @Test
  void anOldWorkbookAndAFormulaStartTheirBundleInSilence() {
    for (String name : List.of("libreoffice.xls", "uncalculated.xlsx")) {
      Launcher.Run run =
          ccl.run(
              "check",
              Launcher.ROOT
                  .resolve("ccl.io.poi/src/test/resources/ccl/io/poi")
                  .resolve(name)
                  .toString(),
              "--container",
              "curtain-sider",
              "--effort",
              "200");
      assertThat(run.err()).isEmpty();
      assertThat(run.out()).contains("FITS", "30");
    }
  }

  @Test
  void aMappingIsSavedOnceAndThenUsedForSheetsWithItsHeadings() throws IOException {
    ccl.write("monday.csv", POLISH + "kosz;1200;800;900;4;300");
    ccl.write("tuesday.csv", POLISH + "beczka;600;600;880;7;150");
    ccl.write("other.csv", POLISH.replace("Sztuk", "Ile") + "beczka;600;600;880;7;150");
    String options =
        " --units mm,kg --column length=Długość --column width=Szerokość --column height=Wysokość"
            + " --column quantity=Sztuk --column maxLoad=Nośność";
    // An argument with an accent depends on the locale of the process that passes it, and a script
    // does not.
    ccl.write(
        "save.sh", "exec \"$1\" check monday.csv --container 20ft --save-columns acme" + options);
    assertThat(ccl.exec("", List.of("sh", "save.sh", Launcher.ccl().get(0))).out())
        .contains("acme.columns");

    assertThat(ccl.run("check", "tuesday.csv", "--container", "20ft", "--json").out())
        .contains("\"length\": \"mm\"", "\"quantity\": 7", "\"maxLoad\": 150", "load-bearing");
    assertThat(ccl.run("check", "other.csv", "--container", "20ft").status()).isEqualTo(2);

    ccl.write("bad.columns", "column strength=Nośność");
    assertThat(ccl.run("deploy", "bad.columns").err())
        .contains("was not deployed", "strength", "maxLoad");
  }

  @Test
  void thePapersAreWrittenAsPdfInADeployedLanguage() throws IOException {
    Files.createDirectories(ccl.folder.resolve("languages"));
    ccl.write(
        "languages/sv.lang",
        "paper.loading = Lastplan\nnotice.loose = Surra {boxes} mot {toward}.");
    ccl.write("order.csv", "Item,Length (cm),Width (cm),Height (cm)\ncabinet,40,40,190");

    assertThat(
            ccl.run(
                    "solve",
                    "order.csv",
                    "--container",
                    "7.5t",
                    "--deploy",
                    "languages",
                    "--lang",
                    "sv",
                    "-o",
                    "plan.pdf",
                    "-o",
                    "plan.html")
                .out())
        .contains("Surra 1 × cabinet");
    assertThat(Files.readAllBytes(ccl.folder.resolve("plan.pdf")))
        .startsWith("%PDF".getBytes(UTF_8));
    assertThat(ccl.folder.resolve("plan.html")).content(UTF_8).contains("Lastplan");
  }

  @Test
  void aListOfProductsInAFileServesEachCommandThatReadsAnOrder() throws IOException {
    ccl.write("list.csv", "SKU,Length (cm),Width (cm),Height (cm)\n007,41,32,23\n");
    ccl.write("order.csv", "SKU,Qty\n007,2\n");
    for (String command : List.of("export", "check")) {
      assertThat(
              ccl.run(
                      command,
                      "order.csv",
                      "--products",
                      "list.csv",
                      "--container",
                      "van",
                      "--json")
                  .out()
                  .replaceAll("\\s", ""))
          .contains("\"id\":\"007\"", "\"length\":41");
    }

    ccl.write("list.csv", "SKU,Length (cm),Width (cm),Height (cm)\n007,41,wide,23\n");
    assertThat(ccl.run("bench", "order.csv", "--products", "list.csv", "--container", "van").err())
        .contains("\"wide\"", "article in list.csv");
  }
}
