package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Violation;
import ccl.api.io.PlanImporter;
import ccl.api.io.Source;
import ccl.shell.host.Disk;
import ccl.shell.host.Session;
import ccl.shell.text.Table;
import ccl.shell.text.Text;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = {"Audits a plan, and names each box and rule at fault.", "The plan may be edited, or another tool's. Status: 0 valid, 1 not."})
final class VerifyCommand extends Action {
  @Parameters(index = "0", arity = "0..1", paramLabel = "PLAN", description = "The plan. In the shell, the last one by default.")
  @Nullable Path file;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The order, if the plan holds none or is to be judged by another.")
  @Nullable Path orderFile;

  @Mixin OrderOptions order = new OrderOptions();

  @Override
  int run(Session session) {
    Plan plan = read(session);
    List<Violation> violations = SearchCommand.about(file, () -> session.platform().solver().verify(plan));
    if (violations.isEmpty()) {
      session.print("VALID. " + Text.count(plan.placements().size(), "box", "boxes") + ", " + Text.percent(plan.fill()) + " full.");
      return 0;
    }
    session.print("NOT VALID. " + Text.count(violations.size(), "fault", "faults") + ":\n" + table(violations));
    return 1;
  }

  static Table table(List<Violation> violations) {
    Table table = new Table("ll");
    violations.forEach(violation -> table.row(violation.rule(), violation.message()));
    return table;
  }

  private Plan read(Session session) {
    if (file == null) {
      return session.requirePlan();
    }
    Source source = Disk.read(file);
    PlanImporter importer = session.formats().planImporter(source)
        .orElseThrow(() -> new BadInputException(file + " holds no plan. Give one such as solve writes with -o plan.json."));
    return importer.readPlan(source, order.read(session, orderFile == null ? file : orderFile));
  }
}
