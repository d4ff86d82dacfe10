package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.shipment.Shipment;
import ccl.runtime.text.Text;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.CargoText;
import ccl.shell.text.Summary;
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
    int aboard = work.shipment().trips().stream().mapToInt(trip -> trip.aboard().size()).sum();
    String order =
        "The order has "
            + Text.count(work.problem().boxes(), "box", "boxes")
            + (aboard == 0
                ? ""
                : ", with "
                    + aboard
                    + (work.shipment().pallets().isPresent() ? " pallets or loose boxes" : "")
                    + " aboard")
            + ". ";
    if (work.result().isEmpty()) {
      return order + (work.hasLoads() ? "Its plan is out of date." : "It has no plan.");
    }
    Shipment result = work.result().get();
    return order
        + (!Summary.faultsOf(result).isEmpty()
            ? "Its plan is NOT VALID."
            : "Its plan places " + CargoText.placed(result) + ".");
  }
}
