package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Drives the real launcher, from a folder of the test's own. */
final class Launcher {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path HOME = Path.of("target", "ccl").toAbsolutePath();
  static final Path ARCHIVE = Path.of("target", "ccl-1.1.0.tar.gz").toAbsolutePath();
  static final String EXAMPLE = ROOT.resolve("examples/route.json").toString();

  record Run(int status, String out, String err) {}

  final Path folder;
  final Map<String, String> environment = new HashMap<>();

  Launcher(Path folder) {
    this.folder = folder;
    environment.put("CCL_DEPLOY", folder.resolve("deploy").toString());
    environment.put("CCL_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    environment.put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
  }

  static List<String> ccl(String... arguments) {
    return Stream.concat(Stream.of(ROOT.resolve("ccl").toString()), Stream.of(arguments)).toList();
  }

  ProcessBuilder process(List<String> command) {
    ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
    process.environment().putAll(environment);
    return process;
  }

  Run run(String... arguments) {
    return exec("", ccl(arguments));
  }

  Run exec(String input, List<String> command) {
    try {
      Path in = Files.writeString(Files.createTempFile(folder, "in", ".log"), input);
      Path out = Files.createTempFile(folder, "out", ".log");
      Path err = Files.createTempFile(folder, "err", ".log");
      Process process =
          process(command)
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
      } finally {
        process.destroyForcibly();
      }
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  /** Returns an order of so many cubes, for a container that holds two on top of each other. */
  static String cubes(int quantity) {
    return "{\"container\":{\"length\":10,\"width\":10,\"height\":20},\"items\":[{\"id\":\"cube\",\"length\":10,\"width\":10,\"height\":10,\"weight\":40,\"quantity\":"
        + quantity
        + "}]}";
  }

  /** Returns an order that no search finishes early. */
  static String endless() {
    return "{\"container\":\"587x233x220\",\"items\":[{\"length\":31,\"width\":47,\"height\":59,\"quantity\":900},{\"length\":71,\"width\":37,\"height\":29,\"quantity\":900}]}";
  }

  /** Waits for something that another thread or process brings about. */
  static void await(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (!condition.getAsBoolean()) {
      assertThat(end - System.nanoTime()).as(what).isPositive();
      LockSupport.parkNanos(10_000_000);
    }
  }
}
