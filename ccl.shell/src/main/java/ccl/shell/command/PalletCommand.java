package ccl.shell.command;

import ccl.api.Container;
import ccl.api.Problem;
import ccl.api.shipment.Shipment;
import ccl.runtime.Order;
import ccl.runtime.edit.Edit;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.shell.host.Session;
import ccl.shell.text.CargoText;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Chooses the pallet onto which the boxes are built first, or shows it.",
      "Given before load, it is the pallet of the spreadsheets that you load."
    })
final class PalletCommand extends OrderChange {
  @Parameters(
      arity = "0..1",
      paramLabel = "PRESET|LxWxH[:key=value,...]|none",
      description =
          "A preset or a load space, as in euro:height=120cm. none loads the boxes loose.")
  String pallet = "";

  @Override
  int run(Session session) {
    if (pallet.isEmpty()) {
      session.print("Pallet: " + current(session) + ".");
      return 0;
    }
    if (session.hasOrder()) {
      super.run(session);
    } else {
      // Any order shows whether the text is a pallet.
      Problem empty = Problem.builder().container(Container.of(1, 1, 1)).build();
      boolean chosen =
          session
              .application()
              .change(
                  new Order(Shipment.of(empty), "", true), OptionValues.of(Options.PALLET, pallet))
              .problem()
              .pallet()
              .isPresent();
      session.print(
          "The next spreadsheet that you load "
              + (chosen ? "is built onto it." : "is loaded loose."));
    }
    session.choose(Options.PALLET, pallet);
    return 0;
  }

  private static String current(Session session) {
    if (!session.hasOrder()) {
      return session.setup().values().one(Options.PALLET).orElse("none");
    }
    Problem problem = session.order().problem();
    return problem.pallet().map(own -> CargoText.pallet(own, problem.units())).orElse("none");
  }

  @Override
  List<Edit> edits(Session session, Order order) {
    return setting(session, order, Options.PALLET, pallet);
  }
}
