package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Leftover;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.runtime.Result;
import ccl.shell.host.Session;
import ccl.shell.text.CargoText;
import ccl.shell.text.Summary;
import ccl.shell.text.Text;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Stops a script unless everything fits, or unless the plan is valid.",
      "Status: 0 if so, 1 if not, and 3 if boxes are left but are not proved not to fit."
    })
final class RequireCommand extends Action {
  @Parameters(
      paramLabel = "fits|valid",
      description = "fits: the plan is valid, and no box is left behind.")
  String what = "";

  @Override
  int run(Session session) {
    if (!what.equals("fits") && !what.equals("valid")) {
      throw new BadInputException(
          "\"" + what + "\" cannot be required. Write: require fits, or: require valid");
    }
    Result result = session.requireResult();
    List<Violation> faults = session.application().stored().verify(result, "");
    if (!faults.isEmpty()) {
      session.warn(
          "The plan is "
              + Summary.faults(
                  result instanceof Result.OfPlan one && !one.plan().faults().isEmpty()
                      ? one.plan().faults()
                      : faults));
      return 1;
    }
    if (what.equals("valid") || result.unplaced().isEmpty()) {
      return 0;
    }
    session.warn(
        "Not everything fits: "
            + CargoText.leftIs(result)
            + (result.isPalletsAlone() ? " on no pallet (" : " left behind (")
            + Text.few(result.unplaced().stream().map(Leftover::item).toList())
            + ").");
    return SearchCommand.status(
        result instanceof Result.OfPlan one ? one.plan().verdict() : Verdict.UNKNOWN);
  }
}
