package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.io.Exporter;
import ccl.runtime.Order;
import ccl.runtime.Result;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.CargoText;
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
  int run(Session session) {
    Work work = session.work();
    if (order || work.result().isEmpty()) {
      files.forEach(file -> saveOrder(session, file, !order && work.latest().isPresent()));
      return 0;
    }
    Result result = work.result().get();
    boolean faulty = result.plans().stream().anyMatch(plan -> !plan.faults().isEmpty());
    for (Path file : files) {
      OutputOptions.requireOther(file, work.origin().file());
      if (faulty && !anyway && !OutputOptions.isJson(file)) {
        throw new BadInputException(
            file
                + " is not written, as the plan is NOT VALID: summary lists its faults. Mend them,"
                + " or give --anyway for an .html report that marks them.");
      }
    }
    files.forEach(file -> OutputOptions.save(session, file, result, false));
    if (!result.unplaced().isEmpty()) {
      session.print(
          CargoText.leftIs(result)
              + (result.isPalletsAlone() ? " on NO PALLET." : " LEFT BEHIND."));
    }
    return 0;
  }

  private static void saveOrder(Session session, Path file, boolean stale) {
    String why = "The order has changed since its plan was made. For a plan, run: solve";
    Exporter exporter = session.application().formats().exporter(file);
    if (stale && !holdsOrder(exporter, session.order())) {
      throw new BadInputException(file + " is not written. " + why);
    }
    OutputOptions.save(session, file, session.order(), false);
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
