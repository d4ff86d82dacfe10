package ccl.shell.command;

import ccl.shell.host.Script;
import ccl.shell.host.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Starts the Gogo shell.",
      "A script, or piped input, stops at its first failure, with that status."
    })
final class ShellCommand extends Action {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "SCRIPT",
      description = "A file of commands, one a line.")
  @Nullable Path script;

  @Parameters(
      index = "1..*",
      paramLabel = "ARG",
      description =
          "What the script gets as $1, $2 and so on. Put -- before any that begins with a hyphen.")
  List<String> arguments = new ArrayList<>();

  @Override
  int run(Session session) {
    session.services().start("shell");
    return session
        .shell()
        .applyAsInt(Optional.ofNullable(script).map(file -> new Script(file, arguments)));
  }
}
