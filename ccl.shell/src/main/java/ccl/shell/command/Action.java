package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.shell.deploy.Deployer;
import ccl.shell.host.Session;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command. Picocli fills its fields; the first line of its description is its summary. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1000,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = "--deploy",
      paramLabel = "DIR",
      order = 999,
      description = "A further deploy folder. Repeatable.")
  List<Path> folders = new ArrayList<>();

  /** Runs the command, and returns its status. */
  final int start(Session session) {
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new BadInputException(
            "--deploy " + folder + " is not a folder. Give the folder that holds the bundles.");
      }
    }
    if (!folders.isEmpty()) {
      session.platform().one(Deployer.class).accept(folders);
    }
    return run(session);
  }

  abstract int run(Session session);
}
