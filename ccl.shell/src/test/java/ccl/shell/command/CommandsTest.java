package ccl.shell.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.runtime.Operation;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of one shell session, with no framework. */
class CommandsTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final Session session = new Session(Services.onClassPath(), null);
  private Path order;

  @BeforeEach
  void listen(@TempDir Path folder) throws IOException {
    order =
        Files.writeString(
            folder.resolve("order.csv"),
            "Item,L (cm),W (cm),H (cm),Qty,Stop\na,100,100,100,2,Ry\nb,100,100,100,1,Vejle");
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(System.out);
  }

  @AfterEach
  void stopListening() {
    System.setOut(out);
    System.setErr(err);
  }

  private String run(int status, String line) {
    printed.reset();
    int actual =
        Commands.run(
            session,
            Stream.of(line.split(" ", -1))
                .map(word -> word.equals("ORDER") ? order.toString() : word)
                .toArray(String[]::new));
    assertThat(actual).as(printed.toString(UTF_8)).isEqualTo(status);
    return printed.toString(UTF_8);
  }

  @Test
  void aCheckHasTheStatusOfItsVerdict() {
    assertThat(run(0, "check ORDER --container 300x100x100 --effort 20")).contains("FITS");
    assertThat(run(1, "check --container 200x100x100 --effort 20")).contains("DOES NOT FIT");
  }

  @Test
  void aChangeDropsThePlanAndARefusedOneChangesNothing() {
    run(0, "solve ORDER --container 300x100x100 --effort 20");
    assertThat(run(2, "rule fragilty")).contains("Did you mean");
    assertThat(run(0, "verify")).contains("VALID. 3 boxes");
    assertThat(run(1, "verify --container 200x100x100")).contains("NOT VALID");
    assertThat(run(0, "move Vejle 1")).contains("Vejle (1), Ry (2)");
    assertThat(run(2, "verify")).contains("no plan");
  }

  @Test
  void aSheetIsNeverReplacedByWhatIsSaved() {
    run(0, "load ORDER --container van");
    assertThat(run(2, "save ORDER")).contains("is the input");
  }

  @Test
  void eachSharedOptionIsInTheHelpAndAMisspeltOneIsNamed() {
    for (Operation operation : Operation.values()) {
      assertThat(run(0, operation.word() + " --help"))
          .contains(operation.options().stream().map(option -> "--" + option.name()).toList());
    }
    assertThat(run(2, "solve ORDER --efort 3")).contains("Did you mean \"--effort\"");
  }
}
