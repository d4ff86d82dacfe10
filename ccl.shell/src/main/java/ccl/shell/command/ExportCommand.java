package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.runtime.Order;
import ccl.runtime.Result;
import ccl.runtime.host.Disk;
import ccl.shell.host.Session;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Override
  int run(Session session) {
    if (output.files.isEmpty() && !output.json) {
      throw new BadInputException("There is nothing to write to. Give -o FILE.");
    }
    output.check(session, file);
    Optional<Result> stored = session.application().stored().readValid(Disk.read(file), given);
    if (stored.isPresent()) {
      output.deliver(session, stored.get(), () -> "");
    } else {
      Order order = order(session, file);
      order.problem().warnings().forEach(warning -> session.warn("Warning: " + warning));
      output.deliver(session, order, () -> preface().strip());
    }
    return 0;
  }
}
