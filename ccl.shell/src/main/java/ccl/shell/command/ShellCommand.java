package ccl.shell.command;

import picocli.CommandLine.Command;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import picocli.CommandLine.Parameters;
import java.nio.file.Path;
import ccl.shell.host.Session;

@Command(description = {"Starts the Gogo shell.", "A script, or piped input, stops at its first failure, with that status."})
final class ShellCommand extends Action {
  @Parameters(arity = "0..1", paramLabel = "SCRIPT", description = "A file of commands, one a line.")
  @Nullable Path script;

  @Override
  int run(Session session) {
    session.platform().start("shell");
    return session.shell().applyAsInt(Optional.ofNullable(script));
  }
}
