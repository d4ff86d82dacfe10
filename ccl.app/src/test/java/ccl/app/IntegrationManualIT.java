package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples of integration.md in an unpacked archive. Only their ports are changed, to free
 * ones.
 */
class IntegrationManualIT {
  @TempDir static Path folder;
  private static Launcher home;
  private static String manual;

  @BeforeAll
  static void unpack() throws IOException {
    home = new Launcher(folder);
    home.environment.remove("CCL_DEPLOY");
    home.environment.put("HOME", folder.toString());
    home.environment.put("CCL_CACHE", "");
    assertThat(
            home.exec(
                    "", List.of("tar", "-xzf", Launcher.ARCHIVE.toString(), "--strip-components=1"))
                .status())
        .isZero();
    manual = Files.readString(folder.resolve("docs/integration.md"));
  }

  @Test
  void eachCommandRuns() throws IOException {
    String configuration = Files.readString(folder.resolve("examples/haproxy.cfg"));
    String text = manual.replaceAll("(?s)```.*?```", "");
    for (String port : List.of("8080", "8081", "8082")) {
      try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        text = text.replace(port, String.valueOf(free.getLocalPort()));
        configuration = configuration.replace(port, String.valueOf(free.getLocalPort()));
      }
    }
    home.write("examples/haproxy.cfg", configuration);
    List<String> commands =
        text.lines().filter(line -> line.startsWith("    ")).map(String::strip).toList();
    List<Process> servers = new ArrayList<>();
    try {
      for (String command : commands) {
        if (command.endsWith("&")) {
          servers.add(start(command.replace("&", "")));
          assertThat(
                  servers
                      .get(servers.size() - 1)
                      .inputReader(java.nio.charset.StandardCharsets.UTF_8)
                      .readLine())
              .contains("http://");
        } else if (command.startsWith("haproxy")) {
          // The proxy takes the port of the single service.
          stop(servers.get(0));
          assumeTrue(
              home.exec("", List.of("sh", "-c", "command -v haproxy")).status() == 0,
              "HAProxy is installed");
          servers.add(start(command));
          String check =
              commands.stream().filter(one -> one.contains("/v1/check")).findFirst().orElseThrow();
          Launcher.await(
              "an answer through the proxy",
              () -> home.exec("", List.of("sh", "-c", check)).out().contains("\"fits\""));
        } else {
          Launcher.Run run = home.exec("", List.of("sh", "-c", command));
          assertThat(run.status()).as("%s: %s", command, run.err()).isZero();
          assertThat(
                  command.contains("--output")
                      ? Files.readString(folder.resolve("plan.json"))
                      : run.out())
              .as(command)
              .contains("fits");
        }
      }
    } finally {
      servers.forEach(IntegrationManualIT::stop);
    }
  }

  private static Process start(String command) throws IOException {
    return home.process(List.of("sh", "-c", "exec " + command))
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static void stop(Process server) {
    server.destroy();
    server.onExit().join();
  }

  /** The lines for jsprit need that library, and ccl.routing's tests run them. */
  @Test
  void eachPieceOfJavaRunsOnAPlainClassPathThatAlsoReadsASheet() throws IOException {
    String pieces =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(manual)
            .results()
            .map(piece -> "{" + piece.group(1) + "}\n")
            .filter(piece -> !piece.contains("LoadingConstraint"))
            .collect(Collectors.joining());
    Files.createDirectory(folder.resolve("our-rules"));
    home.write(
        "Pieces.java",
        """
        import ccl.api.*;
        import ccl.api.io.*;
        import ccl.api.routing.*;
        import ccl.api.shipment.*;
        import ccl.app.Embedded;
        import java.nio.file.*;
        import java.time.Duration;
        public class Pieces {
          public static void main(String[] args) throws Exception {
            Source sheet = Source.of("day.csv", Files.readAllBytes(Path.of("day.csv")))
                .container(new Preset("cart", "", Container.of(120, 100, 100), java.util.Optional.empty()));
            Importer importer = java.util.ServiceLoader.load(Importer.class).stream()
                .map(found -> found.get()).filter(one -> one.accepts(sheet)).findFirst().orElseThrow();
            RoutingProblem routingProblem = ((RoutingImporter) importer).readRouting(sheet);
            Problem problem = routingProblem.cargo(), allCustomers = problem, changedOrder = problem;
            Solver solver = Solver.create();
            Budget budget = Budget.ofEffort(20);
            Path distribution = Path.of(".");
            %s
            System.out.print("done");
          }
        }
        """
            .formatted(pieces));
    home.write(
        "day.csv",
        "Stop,Latitude,Longitude,Item,Length (cm),Width (cm),Height (cm),Quantity\n"
            + "Depot,55.6,12.1,,,,,\n"
            + IntStream.rangeClosed(1, 9)
                .mapToObj(
                    i ->
                        "%s,55.%d,12.3,case %d,40,50,50,3\n"
                            .formatted(i == 9 ? "Lyngby" : "Shop " + i, 60 + i, i))
                .collect(Collectors.joining()));

    Launcher.Run run =
        home.exec(
            "",
            List.of(
                "java",
                "-cp",
                "bundles/base/*:bundles/routing/*:bundles/pallets/*:lib/*",
                "Pieces.java"));

    assertThat(run.out()).as(run.err()).isEqualTo("done");
  }
}
