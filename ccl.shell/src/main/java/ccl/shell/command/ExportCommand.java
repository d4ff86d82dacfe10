package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.runtime.Order;
import ccl.runtime.Result;
import ccl.runtime.StoredResults;
import ccl.runtime.host.Disk;
import ccl.shell.host.Session;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Writes a stored plan, or an order, in another format.",
      "A plan is audited first, so that no crew gets one that is not valid."
    })
final class ExportCommand extends OrderAction {
  @Parameters(paramLabel = "FILE", description = "A plan or an order.")
  Path file = Path.of("");

  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--anyway",
      description = "Writes a plan that is not valid, with its faults marked.")
  boolean anyway;

  @Override
  int run(Session session) {
    if (output.files.isEmpty() && !output.json) {
      throw new BadInputException("There is nothing to write to. Give -o FILE.");
    }
    output.check(session, file);
    Source content = Disk.read(file);
    StoredResults results = session.application().stored();
    Optional<Result> stored =
        anyway
            ? results.read(content, Optional.empty(), given).map(results::marked)
            : results.readValid(content, given);
    if (stored.isPresent()) {
      output.deliver(session, stored.get(), () -> "");
    } else {
      Order order = open(session, file, content).order();
      order.problem().warnings().forEach(warning -> session.warn("Warning: " + warning));
      output.deliver(session, order, () -> preface().strip());
    }
    return 0;
  }
}
