package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Plan;
import ccl.api.shipment.Shipment;
import ccl.runtime.Operation;
import ccl.runtime.StoredResults;
import ccl.runtime.edit.Lines;
import ccl.runtime.host.Disk;
import ccl.runtime.option.StopChanges;
import ccl.shell.host.Session;
import ccl.shell.text.LoadingSheet;
import ccl.shell.text.PalletSummary;
import ccl.shell.text.Summary;
import ccl.shell.text.Views;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that look at the last plan. */
final class PlanCommands {
  private PlanCommands() {}

  @Command(description = "Tells why boxes were left, by trying them in each corner of the load.")
  static final class Why extends Action {
    @Option(
        names = "--plan",
        paramLabel = "FILE",
        description = "A stored plan. In the shell, the last one by default.")
    @Nullable Path file;

    @Parameters(
        arity = "0..*",
        paramLabel = "ITEM",
        description = "An item's id, also a carton's. By default, all that were left.")
    List<String> words = new ArrayList<>();

    @Override
    int run(Session session) {
      StoredResults stored = session.application().stored();
      if (file == null && !session.isShell()) {
        throw new BadInputException("There is no plan to ask about. Give --plan FILE.");
      }
      Shipment result =
          file == null ? session.requireResult() : stored.requireValid(Disk.read(file), given);
      if (!Summary.faultsOf(result).isEmpty()) {
        throw new BadInputException(
            "The plan is not valid, so no box can be tried in it. Mend the faults that summary"
                + " lists.");
      }
      Map<String, String> reasons =
          stored.explain(
              result, Optional.of(String.join(" ", words)).filter(item -> !item.isEmpty()));
      if (reasons.isEmpty()) {
        session.print("Nothing was left.");
      }
      reasons.forEach((item, reason) -> session.print(item + ": " + reason));
      return 0;
    }
  }

  /** A command that shows one plan, valid or not. */
  private abstract static class Look extends Action {
    @Option(
        names = "--plan",
        paramLabel = "FILE",
        description = "A stored plan, valid or not. In the shell, the last one by default.")
    @Nullable Path file;

    @Option(
        names = "--vehicle",
        paramLabel = "N",
        description = "Which vehicle of a fleet. By default the chosen one, or else the first.")
    @Nullable Integer vehicle;

    /** Returns the stored result, or the one for the order as it is now. */
    Shipment result(Session session) {
      if (file == null && !session.isShell()) {
        throw new BadInputException("There is no plan to show. Give --plan FILE.");
      }
      StoredResults stored = session.application().stored();
      return file == null
          ? session.requireResult()
          : stored.marked(stored.require(Disk.read(file), Optional.empty(), given));
    }

    Plan plan(Session session) {
      return plan(session, result(session));
    }

    /** Returns the plan of the chosen vehicle. */
    Plan plan(Session session, Shipment result) {
      if (result.form() == Shipment.Form.PALLETS) {
        throw new BadInputException(
            "These are pallets, and no vehicle is loaded. The command layers shows how each is"
                + " built.");
      }
      int first = result.trips().isEmpty() ? 1 : result.trips().get(0).number();
      if (vehicle == null
          && result.trips().size() > 1
          && (file != null || session.work().vehicle().isEmpty())) {
        session.print(
            "This is vehicle "
                + first
                + ", the first of "
                + result.trips().size()
                + ". --vehicle N shows another.");
      }
      return result.plan(
          vehicle != null
              ? vehicle
              : file == null && result.fleet().isPresent()
                  ? session.work().vehicle().orElse(first)
                  : first);
    }

    /**
     * The dock still holds the earlier sheet after a change, so its numbers can be looked up, under
     * a warning.
     */
    Plan planAtTheDock(Session session) {
      if (file == null
          && session.hasOrder()
          && !session.work().isCurrent()
          && session.work().hasLoads()) {
        session.print(
            "This is the EARLIER plan, and not one for the order as it is now. For that, run: "
                + Operation.making(session.work().shipment().form()).word());
        return plan(session, session.work().shipment());
      }
      return plan(session);
    }
  }

  @Command(
      description =
          "Sums up the plan: its verdict or its faults, what changed, and the next steps.")
  static final class Summarise extends Look {
    @Override
    int run(Session session) {
      Shipment result = result(session);
      session.print(
          result.form() == Shipment.Form.PALLETS
              ? PalletSummary.of(result.pallets().orElseThrow())
              : Summary.of(plan(session, result), Optional.empty()));
      return 0;
    }
  }

  @Command(description = "Lists the steps that remain to be loaded.")
  static final class Steps extends Look {
    @Option(names = "--all", description = "Also lists the steps that are aboard.")
    boolean all;

    @Override
    int run(Session session) {
      Plan plan = planAtTheDock(session);
      LoadingSheet sheet = new LoadingSheet(plan);
      session.print(all ? sheet.allSteps() : sheet.remainingSteps(Integer.MAX_VALUE));
      if (!plan.faults().isEmpty()) {
        session.print(Summary.faults(plan.faults()));
      }
      return 0;
    }
  }

  @Command(description = "Lists the boxes, with their numbers and places.")
  static final class Boxes extends Look {
    @Parameters(
        arity = "0..*",
        paramLabel = "ITEM",
        description = "Only those whose item has this in its name.")
    List<String> words = new ArrayList<>();

    @Option(names = "--step", paramLabel = "N", description = "Only those of this step.")
    @Nullable Integer step;

    @Override
    int run(Session session) {
      LoadingSheet sheet = new LoadingSheet(planAtTheDock(session));
      List<Integer> boxes =
          sheet
              .all()
              .filter(box -> step == null || sheet.stepOf(box) == step)
              .filter(box -> Lines.holds(sheet.box(box).item(), String.join(" ", words)))
              .boxed()
              .toList();
      session.print(boxes.isEmpty() ? "The plan has no such box." : sheet.boxes(boxes));
      return 0;
    }
  }

  @Command(description = "Draws the load from above and from the side.")
  static final class View extends Look {
    @Parameters(
        arity = "0..1",
        paramLabel = "STOP",
        description = "Shows the load on the way to this stop.")
    @Nullable String stop;

    @Override
    int run(Session session) {
      Plan plan = plan(session);
      int from = stop == null ? 0 : StopChanges.number(plan.problem(), stop);
      // Not through the session, which would disarm the colours. The view disarms users' text
      // itself.
      session
          .out()
          .println(new Views(plan, from, session.screen().width(), session.screen().colour()));
      if (!plan.faults().isEmpty()) {
        session.print(Summary.faults(plan.faults()));
      }
      return 0;
    }
  }
}
