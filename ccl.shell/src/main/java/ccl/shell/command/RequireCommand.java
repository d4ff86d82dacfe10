package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Leftover;
import ccl.api.Violation;
import ccl.api.shipment.Shipment;
import ccl.runtime.Cargo;
import ccl.runtime.text.Text;
import ccl.shell.host.Session;
import ccl.shell.text.CargoText;
import ccl.shell.text.Summary;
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
    Shipment result = session.requireResult();
    List<Violation> faults = session.application().stored().verify(result, "");
    if (!faults.isEmpty()) {
      session.warn(
          "The plan is "
              + Summary.faults(
                  Summary.faultsOf(result).isEmpty() ? faults : Summary.faultsOf(result)));
      return 1;
    }
    if (what.equals("valid") || Cargo.unplaced(result).isEmpty()) {
      return 0;
    }
    session.warn(
        "Not everything fits: "
            + CargoText.leftIs(result)
            + (result.form() == Shipment.Form.PALLETS ? " on no pallet (" : " left behind (")
            + Text.few(Cargo.unplaced(result).stream().map(Leftover::item).toList())
            + ").");
    return SearchCommand.status(SearchCommand.verdict(result));
  }
}
