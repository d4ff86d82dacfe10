package ccl.shell.gogo;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.runtime.host.Disk;
import ccl.runtime.host.Platform;
import ccl.shell.host.ByteLines;
import ccl.shell.host.Script;
import ccl.shell.host.Session;
import ccl.shell.host.Terminals;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Feeds lines to Gogo, from a terminal through JLine, or from a script. */
public final class GogoShell {
  private GogoShell() {}

  /** Runs the shell to its end, and returns its status. */
  public static int run(Platform platform, Optional<Script> script) {
    Session session = new Session(platform, null);
    try (Interpreter interpreter = new Interpreter(session, platform.context())) {
      if (script.isPresent()) {
        Path file = script.get().file();
        interpreter.arguments(script.get().arguments());
        return script(session, interpreter, file.toString(), Disk.read(file).open());
      }
      return Terminals.isInteractive()
          ? converse(session, interpreter)
          : script(session, interpreter, "standard input", System.in);
    } catch (IOException e) {
      throw new BadInputException("The shell's input cannot be read: " + Disk.cause(e) + ".");
    }
  }

  private static int script(Session session, Interpreter interpreter, String name, InputStream in)
      throws IOException {
    ByteLines lines = new ByteLines(in);
    int status = 0;
    int number = 0;
    for (Optional<byte[]> next = lines.next(); next.isPresent(); next = lines.next()) {
      number++;
      String line = new String(next.get(), UTF_8).replace("\uFEFF", "").strip();
      if (isExit(line)) {
        break;
      }
      if (!line.isEmpty() && !line.startsWith("#")) {
        Interpreter.Outcome outcome = interpreter.execute(line);
        status = outcome.status();
        if (outcome.failed()) {
          session.warn(name + " stopped at line " + number + ": " + line);
          break;
        }
      }
    }
    return status;
  }

  private static int converse(Session session, Interpreter interpreter) throws IOException {
    try (Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .jna(false)
            .jansi(false)
            .dumb(true)
            .nativeSignals(true)
            .build()) {
      terminal.handle(Terminal.Signal.INT, signal -> interpreter.interrupt());
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .appName("ccl")
              .completer(new Completion(session, interpreter::commandNames))
              .variable(
                  LineReader.HISTORY_FILE, Path.of(System.getProperty("user.home"), ".ccl_history"))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .build();
      session.print("This is the ccl shell. Type help for the commands, or begin with: load FILE");
      while (true) {
        try {
          String line = reader.readLine("ccl> ").strip();
          if (isExit(line)) {
            return 0;
          }
          boolean colour =
              System.getenv("NO_COLOR") == null
                  && !terminal.getType().startsWith(Terminal.TYPE_DUMB);
          session.screen(
              new Session.Screen(
                  terminal.getWidth() > 0 ? terminal.getWidth() : Session.Screen.PLAIN.width(),
                  colour));
          interpreter.execute(line);
        } catch (UserInterruptException e) {
          // Ctrl-C at the prompt drops the line.
        } catch (EndOfFileException e) {
          return 0;
        }
      }
    }
  }

  private static boolean isExit(String line) {
    return line.equals("exit") || line.equals("quit");
  }
}
