package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistributionIT {
  @Test
  void theArchiveRunsFromElsewhereAsSeveralProcessesAndSoDoTheExamples(@TempDir Path folder) {
    Launcher launcher = new Launcher(folder);
    launcher.environment.remove("CCL_DEPLOY");
    launcher.environment.put("XDG_CACHE_HOME", folder.resolve("caches").toString());
    launcher.environment.put("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC");
    assertThat(
            launcher
                .exec(
                    "",
                    List.of(
                        "sh",
                        "-c",
                        "mkdir 'a b' && tar -xzf \"$0\" -C 'a b' && chmod -R a-w 'a b' && touch"
                            + " unpacked",
                        Launcher.ARCHIVE.toString()))
                .status())
        .isZero();
    Path home = folder.resolve("a b/ccl-1.1.0");
    String ccl = home.resolve("bin/ccl").toString();
    String library =
        home.resolve("bundles/base/ccl.api.jar")
            + File.pathSeparator
            + home.resolve("bundles/base/ccl.core.jar");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    try {
      List<CompletableFuture<Launcher.Run>> runs =
          Stream.of("realistic", "fog", "basic")
              .map(
                  profile ->
                      CompletableFuture.supplyAsync(
                          () ->
                              launcher.exec(
                                  "",
                                  List.of(
                                      ccl,
                                      "solve",
                                      home.resolve("examples/route.json").toString(),
                                      "--profile",
                                      profile))))
              .toList();

      assertThat(runs).allSatisfy(run -> assertThat(run.join().out()).contains("FITS"));
      assertThat(folder.resolve("caches/ccl")).isDirectoryContaining("glob:**.jsa");
      assertThat(home.resolve("licences/THIRD-PARTY.txt"))
          .content()
          .contains("jline-terminal", "fastcsv", "preact");
      assertThat(home.resolve("licences/bom.json")).content().contains("CycloneDX", "pdfbox");
      assertThat(
              launcher
                  .exec(
                      "",
                      List.of(
                          java,
                          "-cp",
                          library,
                          home.resolve("examples/CheckRoute.java").toString()))
                  .out())
          .isEqualTo("fits: 15 boxes placed\n");
      assertThat(
              launcher
                  .exec(
                      "",
                      List.of("python3", home.resolve("examples/stream_client.py").toString(), ccl))
                  .out())
          .isEqualTo("10 pallets: fits\n15 pallets: fits\n20 pallets: does-not-fit\n");
      assertThat(
              launcher.exec("", List.of("find", "a b", "-type", "f", "-newer", "unpacked")).out())
          .as("files written into the home")
          .isEmpty();
    } finally {
      launcher.exec("", List.of("chmod", "-R", "u+w", "a b"));
    }
  }
}
