package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.io.Exporter;
import ccl.api.shipment.Shipment;
import ccl.runtime.Cargo;
import ccl.runtime.Content;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.Printing;
import ccl.runtime.StoredResults;
import ccl.runtime.option.Options;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.CargoText;
import ccl.shell.text.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Saves the plan, or the order if it has no plan as it is now.",
      "The file's ending picks the format."
    })
final class SaveCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "FILE")
  List<Path> files = new ArrayList<>();

  @Option(names = "--order", description = "Saves the order even though there is a plan.")
  boolean order;

  @Option(
      names = "--anyway",
      description = "Saves an .html report of a plan that is not valid, with its faults marked.")
  boolean anyway;

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return Options.all(List.of(Options.ONLY), Options.PAPERS);
  }

  @Override
  int run(Session session) {
    Work work = session.work();
    if (order || work.result().isEmpty()) {
      files.forEach(file -> saveOrder(session, file, !order && work.hasLoads()));
      return 0;
    }
    Shipment result = StoredResults.only(work.result().get(), given);
    boolean faulty = !Summary.faultsOf(result).isEmpty();
    for (Path file : files) {
      OutputOptions.requireOther(file, work.origin().file());
      if (faulty && !anyway && !OutputOptions.isJson(file)) {
        throw new BadInputException(
            file
                + " is not written, as the plan is NOT VALID: summary lists its faults. Mend them,"
                + " or give --anyway for an .html report that marks them.");
      }
    }
    Content content =
        new Printing(session.application().services(), given).content(result, work.result()::get);
    files.forEach(file -> OutputOptions.save(session, file, result, content));
    if (!Cargo.unplaced(result).isEmpty()) {
      session.print(
          CargoText.leftIs(result)
              + (result.form() == Shipment.Form.PALLETS ? " on NO PALLET." : " LEFT BEHIND."));
    }
    return 0;
  }

  private static void saveOrder(Session session, Path file, boolean stale) {
    String why =
        "The order has changed since its plan was made. For a plan, run: "
            + Operation.making(session.work().shipment().form()).word();
    Exporter exporter = session.application().formats().exporter(file);
    if (stale && !holdsOrder(exporter, session.order())) {
      throw new BadInputException(file + " is not written. " + why);
    }
    OutputOptions.save(session, file, session.order(), false);
    if (session.work().hasFixedBoxes()
        && Shipment.of(session.order().withFixedBoxes()).trips().isEmpty()) {
      session.print(file + " does not say what is aboard or pinned. A saved plan does.");
    }
    if (stale) {
      session.print(file + " holds the order, and NO PLAN. " + why);
    }
  }

  private static boolean holdsOrder(Exporter exporter, Order order) {
    try {
      order.bytes(exporter);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }
}
