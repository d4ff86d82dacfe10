package ccl.shell.gogo;

import ccl.api.Spelling;
import ccl.shell.command.Commands;
import ccl.shell.host.Session;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/**
 * A Gogo session with ccl's commands in the scope {@code ccl}, which tells when a line has failed.
 */
final class Interpreter implements AutoCloseable {
  /** A line's status. A verdict of {@code check} is an answer, and so no failure. */
  record Outcome(int status, boolean failed) {}

  /** A quoted word, or a bare one that Gogo would turn into a number or a constant: 007 into 7. */
  private static final Pattern WORD =
      Pattern.compile(
          "\"(?:\\\\.|[^\"])*+\"|'[^']*+'|(?<=\\s)([-+.\\d][-+.\\w]*+|null|true|false)(?=\\s|$)");

  /** A script's argument; or a text in single quotes or a closure, in which $1 is none. */
  private static final Pattern ARGUMENT = Pattern.compile("\\\\.|\\$\\{?([1-9])|'[^']*+'|\\{.*");

  private final Session session;
  private final BundleContext context;
  private final CommandSession gogo;
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
  private final Scope scope;
  private OptionalInt arguments = OptionalInt.empty();
  private volatile boolean complained;

  Interpreter(Session session, BundleContext context) {
    this.context = context;
    this.session = session;
    scope = new Scope(session);
    CommandProcessor processor = session.services().one(CommandProcessor.class);
    register(
        "ccl",
        scope,
        Stream.concat(Commands.of(true).keySet().stream(), Stream.of("help"))
            .toArray(String[]::new));
    register(
        "gogo",
        new Posix(processor),
        "echo",
        "grep",
        "head",
        "tail",
        "sort",
        "wc",
        "cat",
        "ls",
        "pwd",
        "sleep");
    register("gogo", new Procedural(), "each", "if", "not", "while");
    register("gogo", new Builtin(), "type");
    // Without it, Felix's commands cannot turn a number or a name into a bundle.
    registrations.add(context.registerService(Converter.class, new Converters(context), null));
    // Felix's own commands report a failure only by writing to the error stream.
    OutputStream errors =
        new FilterOutputStream(new FileOutputStream(FileDescriptor.err)) {
          @Override
          public void write(int b) throws IOException {
            complained = true;
            super.write(b);
          }
        };
    gogo =
        processor.createSession(
            InputStream.nullInputStream(), new FileOutputStream(FileDescriptor.out), errors);
    // A map with no colours in it, as grep would else write escapes into a script's output.
    gogo.put("GREP_COLORS", "no=0");
    gogo.put("SCOPE", "ccl:felix:*");
    gogo.currentDir(Path.of("").toAbsolutePath());
  }

  private void register(String name, Object commands, String... functions) {
    Map<String, Object> properties =
        Map.of(CommandProcessor.COMMAND_SCOPE, name, CommandProcessor.COMMAND_FUNCTION, functions);
    registrations.add(
        context.registerService(
            commands.getClass().getName(), commands, FrameworkUtil.asDictionary(properties)));
  }

  /** Gives the lines $1, $2 and so on, and all of them as $args. */
  void arguments(List<String> values) {
    gogo.put("args", new ArrayList<Object>(values));
    arguments = OptionalInt.of(values.size());
  }

  /** Gogo would pass an argument that is missing on as the word "null". */
  private Optional<String> missingArgument(String line) {
    return ARGUMENT
        .matcher(line)
        .results()
        .map(found -> found.group(1))
        .filter(Objects::nonNull)
        .filter(number -> arguments.isPresent() && Integer.parseInt(number) > arguments.getAsInt())
        .findFirst();
  }

  Set<String> commandNames() {
    Set<String> names = new TreeSet<>(Set.of("exit"));
    if (gogo.get(".commands") instanceof Set<?> scoped) {
      scoped.forEach(name -> names.add(name.toString().replaceFirst(".*:", "")));
    }
    return names;
  }

  Outcome execute(String line) {
    Optional<String> missing = missingArgument(line);
    if (missing.isPresent()) {
      session.warn(
          "$"
              + missing.get()
              + " is missing. Give the script's arguments after its name: ccl shell SCRIPT ARG...");
      return new Outcome(Commands.BAD_INPUT, true);
    }
    complained = false;
    scope.reset();
    String first = line.replaceFirst("^ccl:", "").split("\\s", 2)[0];
    boolean ours = Commands.of(true).containsKey(first);
    try {
      Object result = gogo.execute(ours ? quoteNumbers(line) : line);
      if (result != null) {
        session.print(gogo.format(result, Converter.INSPECT).toString().stripTrailing());
      }
    } catch (Scope.Failure e) {
      // The command has said why.
    } catch (Exception e) {
      String message = String.valueOf(e.getMessage());
      session.warn(
          message.startsWith("Command not found")
              ? message
                  + "."
                  + Spelling.suggestion(first, commandNames())
                  + " Type help for the commands."
              : e.toString());
      return new Outcome(Commands.BAD_INPUT, true);
    }
    if (scope.failed()) {
      return new Outcome(scope.status(), true);
    }
    return complained && !ours
        ? new Outcome(Commands.BAD_INPUT, true)
        : new Outcome(scope.status(), false);
  }

  private static String quoteNumbers(String line) {
    return WORD.matcher(line).replaceAll(word -> word.group(1) == null ? "$0" : "'$1'");
  }

  /** Asks the command that is running to finish, as Ctrl-C does. */
  void interrupt() {
    session.askToFinish();
    if (!scope.isBusy() && gogo.foregroundJob() != null) {
      gogo.foregroundJob().interrupt();
    }
  }

  @Override
  public void close() {
    gogo.close();
    registrations.forEach(ServiceRegistration::unregister);
  }
}
