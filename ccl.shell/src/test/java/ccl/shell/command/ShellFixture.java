package ccl.shell.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Plan;
import ccl.api.Problem;
import ccl.runtime.host.Services;
import ccl.shell.host.Session;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One shell session with no framework, whose output the tests read. */
abstract class ShellFixture {
  final Session session = new Session(Services.onClassPath(), null);
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  @TempDir Path folder;

  @BeforeEach
  void listen() {
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(System.out);
  }

  @AfterEach
  void stopListening() {
    System.setOut(out);
    System.setErr(err);
  }

  /**
   * Runs a line, in which a word that begins with @ is a file of the test's. Returns what it
   * printed, with single spaces.
   */
  String run(int status, String line) {
    printed.reset();
    int actual =
        Commands.run(
            session,
            Stream.of(line.split(" ", -1))
                .map(
                    word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new));
    assertThat(actual).as(printed.toString(UTF_8)).isEqualTo(status);
    return printed.toString(UTF_8).replaceAll(" +", " ");
  }

  void write(String name, String content) throws IOException {
    Files.writeString(folder.resolve(name), content);
  }

  Problem order() {
    return session.order().withFixedBoxes();
  }

  Plan plan() {
    return session.requireResult().plan(1);
  }

  /**
   * Loads a plan whose steps are: two crates in a row, a drum on the first of them, and a long box.
   */
  void loadPlan() throws IOException {
    write("plan.json", PLAN);
    run(0, "load @plan.json");
  }

  static final String PLAN =
      """
      {"format": "ccl-plan/1", "left": [],
       "placements": [
        {"item": "crate", "x": 0, "y": 0, "z": 0, "dx": 100, "dy": 100, "dz": 100},
        {"item": "crate", "x": 0, "y": 100, "z": 0, "dx": 100, "dy": 100, "dz": 100},
        {"item": "drum", "x": 0, "y": 0, "z": 100, "dx": 50, "dy": 80, "dz": 60},
        {"item": "long box", "x": 100, "y": 0, "z": 0, "dx": 150, "dy": 50, "dz": 40}],
       "problem": {"container": {"length": 600, "width": 200, "height": 220}, "route": ["Ry", "Vejle"],
        "items": [
         {"id": "crate", "length": 100, "width": 100, "height": 100, "quantity": 2, "stop": "Vejle"},
         {"id": "drum", "length": 50, "width": 80, "height": 60, "stop": "Vejle"},
         {"id": "long box", "length": 150, "width": 50, "height": 40, "stop": "Ry", "vertical": "any"}]}}
      """;
}
