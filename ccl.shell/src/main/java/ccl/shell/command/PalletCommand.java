package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Problem;
import ccl.runtime.Order;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.shell.edit.FixedBoxes;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.CargoText;
import java.util.Optional;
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
          withPallet(session, new Order(empty, "", true, Optional.empty())).pallet().isPresent();
      session.print(
          "The next spreadsheet that you load "
              + (chosen ? "is built onto it." : "is loaded loose."));
    }
    session.pallet(pallet);
    return 0;
  }

  private static String current(Session session) {
    if (!session.hasOrder()) {
      return session.pallet().orElse("none");
    }
    Problem problem = session.order().problem();
    return session.work().builtPallets().isPresent()
        ? "the order's lines are pallets that are built already, which layers shows"
        : problem.pallet().map(own -> CargoText.pallet(own, problem.units())).orElse("none");
  }

  @Override
  Problem change(Session session, Order order) {
    Work work = session.work();
    if (work.builtPallets().isPresent()) {
      throw builtAlready();
    }
    Problem changed = withPallet(session, order);
    if (changed.pallet().isPresent() && !FixedBoxes.of(work.problem()).isEmpty()) {
      throw new BadInputException(
          "Boxes that are aboard or pinned cannot go onto a pallet. First say: aboard none, and:"
              + " unpin all");
    }
    return changed;
  }

  /** Returns the refusal of another pallet for an order whose lines are built pallets. */
  static BadInputException builtAlready() {
    return new BadInputException(
        "The order's lines are pallets that are built already. To build others, load the order of"
            + " cartons.");
  }

  private Problem withPallet(Session session, Order order) {
    return session.application().change(order, OptionValues.of(Options.PALLET, pallet)).problem();
  }
}
