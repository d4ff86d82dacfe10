package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an integrator does beyond rules: formats, strategies, and a host of their own. */
class IntegratorKitIT {
  @TempDir static Path folder;
  private static Launcher launcher;

  /** The projects are built as one, since each build takes a while. */
  @BeforeAll
  static void deployGeneratedProjects() throws IOException {
    launcher = new Launcher(folder);
    assertThat(launcher.run("new-importer", "wms").status()).isZero();
    for (List<String> project :
        List.of(
            List.of("new-exporter", "edi"),
            List.of("new-strategy", "one-row"),
            List.of("new-rule", "lift-limit"),
            List.of("new-rule", "town", "--round"))) {
      assertThat(launcher.run(project.toArray(String[]::new)).status()).isZero();
      Path sources = folder.resolve(project.get(1)).resolve("src");
      try (Stream<Path> files = Files.walk(sources)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          launcher.write("wms/src/" + sources.relativize(file), Files.readString(file));
        }
      }
    }
    launcher.write(
        "wms/src/main/java/customer/rules/Careless.java",
        """
        package customer.rules;
        import ccl.api.*;
        import ccl.api.io.*;
        @org.osgi.service.component.annotations.Component
        public class Careless implements Importer, Exporter {
          public String format() { return "careless"; }
          public String ending() { return ".PK"; }
          public boolean accepts(Source source) { return source.name().endsWith(".pk"); }
          public Problem read(Source source) { throw new NumberFormatException("twelve"); }
          public void write(Plan plan, java.io.OutputStream out) { plan.left().get(0); }
        }
        """);
    assertThat(
            launcher
                .exec(
                    "",
                    List.of(
                        Launcher.ROOT.resolve("mvnw").toString(),
                        "-B",
                        "-ntp",
                        "-f",
                        "wms",
                        "package"))
                .out())
        .contains("Tests run: 10, Failures: 0, Errors: 0", "BUILD SUCCESS");
    assertThat(launcher.run("deploy", "wms/target/wms.jar").status()).isZero();
  }

  @Test
  void anOrderNumberGoesFromAnImporterToAnExporterAndTheLoadingList() throws IOException {
    launcher.write("order.wms", "A-1042 crate 1200 800 600 2\n");
    Launcher.Run run =
        launcher.run(
            "solve order.wms --container 20ft --option unit=mm --strategy one-row --prefer none -o plan.edi -o list.csv -o plan.json"
                .split(" ", -1));

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).doesNotContain("ignored");
    assertThat(folder.resolve("plan.edi")).hasContent("LOAD 2 crate A-1042");
    assertThat(Files.readAllLines(folder.resolve("list.csv")))
        .satisfiesExactly(
            line -> assertThat(line).contains("(mm)").endsWith(",Order"),
            line -> assertThat(line).endsWith(",A-1042"),
            line -> assertThat(line).contains(",1200,0,0,").endsWith(",A-1042"));
    assertThat(launcher.run("export", "plan.json", "-o", "again.edi").status()).isZero();
    assertThat(folder.resolve("again.edi")).hasContent("LOAD 2 crate A-1042");
  }

  /** One operation: its command, its file, its options as a query, and the ending of its result. */
  private record Asked(String operation, String file, String query, String ending) {
    List<String> command(String face) {
      List<String> words = new ArrayList<>(List.of(operation, file));
      Stream.of(query.split("&", -1))
          .forEach(pair -> words.addAll(List.of(("--" + pair).split("=", 2))));
      words.addAll(
          ending.isEmpty() ? List.of() : List.of("-o", face + "-" + operation + "." + ending));
      return words;
    }

    String line() {
      return command("shell").stream()
          .collect(Collectors.joining("' '", "", "'"))
          .replaceFirst("'", "");
    }

    HttpResponse<String> sendTo(Service service) throws IOException {
      return service.send(
          "v1/"
              + operation
              + "?"
              + query
              + "&name="
              + file
              + (ending.isEmpty() ? "" : "&format=" + ending),
          Files.readString(folder.resolve(file)));
    }
  }

  @Test
  void eachOperationGivesOneResultAndOneErrorThroughAllThreeFaces() throws IOException {
    launcher.write("week.wms", "A-1 crate 1200 800 900 40\nA-2 drum 600 600 880 9\n");
    Files.copy(Launcher.ROOT.resolve("examples/tour.json"), folder.resolve("tour.json"));
    String own = "option=unit=mm&rule=lift-limit:max=30&rule=partial-support:min=0.8&prefer=none";
    String stored = "cli-solve.json";
    List<Asked> operations =
        List.of(
            new Asked("solve", "week.wms", own + "&container=van&effort=50", "json"),
            new Asked("check", "week.wms", own + "&container=40hc&effort=50", "edi"),
            new Asked("pack", "week.wms", own + "&vehicle=7.5t:cost=400&effort=50", "json"),
            new Asked("route", "tour.json", "rule=lift-limit:max=900&effort=30", "json"),
            new Asked("export", stored, "rule=lift-limit:max=40", "edi"));
    Asked wrong = new Asked("solve", "week.wms", "container=van&rule=lift-limit:mass=3", "");
    Asked verify = new Asked("verify", stored, "container=100x100x100", "");

    operations.forEach(
        asked ->
            assertThat(launcher.run(asked.command("cli").toArray(String[]::new)).err()).isEmpty());
    String reason =
        launcher.run("why", "--plan", stored, "crate").out().replace("crate: ", "").strip();
    String fault =
        launcher
            .run(verify.command("cli").toArray(String[]::new))
            .out()
            .lines()
            .toList()
            .get(1)
            .replaceFirst(" *\\S+ +", "");
    String error =
        launcher
            .run(wrong.command("cli").toArray(String[]::new))
            .err()
            .replace("ccl: ", "")
            .strip();
    assertThat(List.of(reason, fault, error)).noneMatch(String::isBlank);
    assertThat(error).contains("week.wms", "mass");

    Function<Stream<String>, Launcher.Run> shell =
        lines -> launcher.exec(lines.collect(Collectors.joining("\n")), Launcher.ccl("shell"));
    Launcher.Run script =
        shell.apply(
            Stream.concat(
                operations.stream().map(Asked::line),
                Stream.of("load " + stored, "why crate", wrong.line())));
    assertThat(script.out()).contains(reason);
    assertThat(script.err()).contains(error);
    assertThat(shell.apply(Stream.of(verify.line())).out()).contains(fault);

    try (Service service = new Service(launcher)) {
      for (Asked asked : operations) {
        String name = "-" + asked.operation + "." + asked.ending;
        String result = Files.readString(folder.resolve("cli" + name));
        assertThat(result).containsAnyOf("lift-limit", "crate A-1");
        assertThat(Files.readString(folder.resolve("shell" + name))).as(name).isEqualTo(result);
        assertThat(asked.sendTo(service).body()).as(name).isEqualTo(result);
      }
      UnaryOperator<String> inJson = text -> text.replace("\"", "\\\"");
      assertThat(new Asked("why", stored, "item=crate", "").sendTo(service).body())
          .contains(inJson.apply(reason));
      assertThat(verify.sendTo(service).body()).contains(inJson.apply(fault));
      assertThat(wrong.sendTo(service).body()).contains(inJson.apply(error));
    }
  }

  @Test
  void anOptionThatTheImporterLacksIsRefused() throws IOException {
    launcher.write("other.wms", "");
    Launcher.Run run = launcher.run("check", "other.wms", "--option", "units=mm");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--option units=mm", "one of: unit.");
  }

  @Test
  void aFormatThatThrowsIsNamedWithItsBundleAndTheFile() throws IOException {
    launcher.write("order.pk", "");
    Launcher.Run reading = launcher.run("check", "order.pk");
    Launcher.Run writing = launcher.run("check", Launcher.EXAMPLE, "-o", "plan.pk");

    assertThat(List.of(reading.status(), writing.status())).containsOnly(70);
    assertThat(reading.err())
        .hasLineCount(1)
        .contains("order.pk: The importer of bundle wms threw", "twelve");
    assertThat(writing.err()).hasLineCount(1).contains("plan.pk: The exporter of bundle wms threw");
  }

  @Test
  void deployedListsABundlesFormats() {
    assertThat(launcher.run("deployed").out())
        .contains(
            "rule lift-limit, rule town, strategy one-row, exporter .edi, exporter .pk, importer"
                + " careless, importer wms");
  }

  @Test
  void aProjectCarriesTheSourcesOfTheApi() throws IOException {
    try (JarFile sources = new JarFile(folder.resolve("wms/lib/ccl.api-sources.jar").toFile())) {
      assertThat(sources.getEntry("ccl/api/io/Importer.java")).isNotNull();
    }
  }

  @Test
  void theRecipeForAFelixHostWorks() {
    Launcher.Run run =
        launcher.exec(
            "",
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Launcher.HOME.resolve("lib/org.apache.felix.framework.jar")
                    + File.pathSeparator
                    + Launcher.HOME.resolve("bundles/base/ccl.api.jar"),
                Launcher.ROOT.resolve("examples/OwnHost.java").toString(),
                Launcher.HOME.toString(),
                "felix"));
    assertThat(run.out().strip()).as(run.err()).isEqualTo("fits");
  }

  @Test
  void aGeneratedRuleAboutRoundsChangesTheRoutes() throws IOException {
    launcher.write(
        "day.csv",
        """
        Stop,Latitude,Longitude,Length (cm),Width (cm),Height (cm),Crane,School
        Depot,55.65,12.39,,,,,
        Site,55.70,12.39,60,40,40,yes,
        Yard,55.71,12.39,60,40,40,yes,
        Academy,55.60,12.39,60,40,40,,yes
        """);
    String[] route = {
      "route",
      "day.csv",
      "--vehicle",
      "van:count=1,hours=07:00-16:00",
      "--effort",
      "500",
      "--rule",
      "town:false"
    };
    assertThat(launcher.run(route).out()).containsPattern("Site, Yard|Yard, Site");

    assertThat(launcher.run(Arrays.copyOf(route, route.length - 2)).out())
        .containsPattern("(Site|Yard), Academy, (Site|Yard)")
        .containsPattern("09:\\d\\d +Academy");
    assertThat(launcher.run("test-rule", "town").out()).contains("tells rounds apart");
  }
}
