package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Violation;
import ccl.api.io.PlanImporter;
import ccl.api.io.Source;
import ccl.shell.host.Disk;
import ccl.shell.host.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = {"Writes a stored plan, or an order, in another format.", "A plan is audited first, so that no crew gets one that is not valid."})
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
    Source source = Disk.read(file);
    Optional<PlanImporter> importer = session.formats().planImporter(source);
    Problem problem = order.read(session, file);
    if (importer.isEmpty()) {
      output.deliver(session, (exporter, out) -> exporter.write(problem, out), () -> order.preface().strip());
      return 0;
    }
    Plan plan = importer.get().readPlan(source, problem);
    requireValid(file, SearchCommand.about(file, () -> session.platform().solver().verify(plan)));
    output.deliver(session, (exporter, out) -> exporter.write(plan, out), () -> "");
    return 0;
  }

  static void requireValid(Path file, List<Violation> violations) {
    if (!violations.isEmpty()) {
      throw new BadInputException(file + " is not a valid plan: " + violations.get(0).message() + " Run verify on it for every fault.");
    }
  }
}
