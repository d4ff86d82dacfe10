package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Problem;
import ccl.shell.host.Result;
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
final class ExportCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "A plan or an order.")
  Path file = Path.of("");

  @Mixin OrderOptions order = new OrderOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  int run(Session session) {
    if (output.files.isEmpty() && !output.json) {
      throw new BadInputException("There is nothing to write to. Give -o FILE.");
    }
    output.check(session, file);
    Optional<Result> stored = order.readValidResult(session, file);
    if (stored.isPresent()) {
      output.deliver(session, stored.get()::write, () -> "");
    } else {
      Problem problem = order.read(session, file);
      problem.warnings().forEach(warning -> session.warn("Warning: " + warning));
      output.deliver(
          session, (exporter, out) -> exporter.write(problem, out), () -> order.preface().strip());
    }
    return 0;
  }
}
