package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.runtime.Cargo;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.CargoText;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    description = {
      "Takes back the last change, solve or load.",
      "It can be repeated. Files that were saved stay as they are."
    })
final class UndoCommand extends Action {
  @Override
  int run(Session session) {
    session.print(
        "Undone: "
            + session.undo().orElseThrow(() -> new BadInputException("There is nothing to undo.")));
    session.print(session.hasOrder() ? state(session.work()) : "No order is loaded.");
    return 0;
  }

  private static String state(Work work) {
    Problem problem = work.problem();
    Cargo cargo = new Cargo(work.builtPallets());
    String order =
        "The order has "
            + CargoText.of(cargo, cargo.ordered(problem.items()))
            + (problem.aboard().isEmpty() ? "" : ", with " + problem.aboard().size() + " aboard")
            + ". ";
    if (work.result().isEmpty()) {
      return order + (work.latest().isEmpty() ? "It has no plan." : "Its plan is out of date.");
    }
    List<Plan> plans = work.result().get().plans();
    return order
        + (plans.stream().anyMatch(plan -> !plan.faults().isEmpty())
            ? "Its plan is NOT VALID."
            : "Its plan places "
                + (work.result().get().pallets().isPresent()
                    ? CargoText.placed(work.result().get())
                    : plans.stream().mapToInt(plan -> plan.placements().size()).sum())
                + ".");
  }
}
