package ccl.shell.command;

import ccl.shell.host.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command. Picocli fills its fields; the first line of its description is its summary. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Action {
  @Option(names = {"-h", "--help"}, usageHelp = true, order = 1000, description = "Shows this help.")
  boolean help;

  /** Runs the command, and returns its status. */
  final int start(Session session) {
    return run(session);
  }

  abstract int run(Session session);
}
