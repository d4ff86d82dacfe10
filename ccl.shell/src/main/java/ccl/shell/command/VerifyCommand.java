package ccl.shell.command;

import ccl.api.Violation;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.runtime.Content;
import ccl.runtime.StoredResults;
import ccl.runtime.host.Disk;
import ccl.runtime.option.Options;
import ccl.runtime.text.Text;
import ccl.shell.host.Session;
import ccl.shell.text.CargoText;
import ccl.shell.text.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Audits a plan, and names each box and rule at fault.",
      "The plan may be edited, or another tool's. Status: 0 valid, 1 not valid or not checked in"
          + " full."
    })
final class VerifyCommand extends OrderAction {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PLAN",
      description = "The plan. In the shell, the last one by default.")
  @Nullable Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The order, if the plan holds none or is to be judged by another.")
  @Nullable Path orderFile;

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return Options.all(Options.ORDER, routingOptions(), List.of(Options.ONLY));
  }

  @Override
  int run(Session session) {
    StoredResults stored = session.application().stored();
    // The last plan is read as if it were stored, so that the options apply to it too.
    Source source =
        file == null
            ? Source.of(
                "The plan",
                Content.of(session.requireResult())
                    .bytes(session.application().formats().exporter("json")))
            : Disk.read(file);
    Shipment result =
        stored.require(source, Optional.ofNullable(orderFile).map(this::orderIn), given);
    List<Violation> violations = stored.verify(result, Objects.toString(file, ""));
    stored.changedRules(result).forEach(session::print);
    if (violations.isEmpty()) {

      session.print(
          "VALID. "
              + CargoText.placed(result)
              + (result.fleet().isEmpty()
                  ? ", " + Text.percent(result.plan(1).fill()) + " full."
                  : result.form() == Shipment.Form.PALLETS
                      ? "."
                      : " in " + Text.count(result.trips().size(), "vehicle.", "vehicles.")));
      if (result.pallets().isPresent() && result.form() != Shipment.Form.PALLETS) {
        session.print(
            "Both stages are audited: how each pallet is built, and how they are loaded.");
      }
      if (result.fleet().filter(fleet -> fleet.distance().isPresent()).isPresent()) {
        session.print(
            result.places().isPresent()
                ? "Its routes, distance and times are right."
                : "Its distance and times are not checked, as it holds no places. Give its order"
                    + " after it.");
      }
      return 0;
    }
    Table table = new Table("ll");
    violations.forEach(violation -> table.row(violation.rule(), violation.message()));
    session.print(
        stored.isOnlyUnchecked(result)
            ? "NOT CHECKED in full. It keeps the rules that are deployed:\n" + table
            : "NOT VALID. " + Text.count(violations.size(), "fault", "faults") + ":\n" + table);
    return 1;
  }
}
