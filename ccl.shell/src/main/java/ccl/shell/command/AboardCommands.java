package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.shipment.Trip;
import ccl.runtime.Cargo;
import ccl.runtime.edit.Edit;
import ccl.runtime.text.Text;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.CargoText;
import ccl.shell.text.LoadingSheet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The shell's commands that say how far the loading has come. */
final class AboardCommands {
  private AboardCommands() {}

  @Command(
      customSynopsis = "at step N",
      description = {
        "Says how far the crew has come: at step 12 means that steps 1 to 11 are aboard.",
        "Boxes that are aboard never move. An earlier step takes some off again, and step 1 all."
      })
  static final class At extends PlanChange {
    @Parameters(arity = "0..*", hidden = true)
    List<String> words = new ArrayList<>();

    @Override
    int run(Session session) {
      String step = String.join(" ", words).replaceFirst("^step ", "");
      if (!step.matches("\\d{1,9}")) {
        throw new BadInputException(
            "Give the step that the crew is about to load, as in: at step 12");
      }
      return mark(session, new Edit.AtStep(Integer.parseInt(step)));
    }
  }

  @Command(
      description = {
        "Tells what is aboard, or says so by a number of boxes.",
        "To say it by steps, use: at step N"
      })
  static final class Aboard extends PlanChange {
    @Parameters(
        arity = "0..1",
        paramLabel = "BOXES|all|none",
        description = "How many of the plan's first boxes are aboard.")
    @Nullable String count;

    @Override
    int run(Session session) {
      Work work = session.work();
      if (count == null && work.shipment().trips().isEmpty()) {
        session.print("Aboard: nothing.");
        return 0;
      }
      // An order may come with boxes aboard that no plan can be made for until some come off.
      Trip trip = work.trip();
      if (count == null) {
        session.print(aboard(session));
        return 0;
      }
      return mark(
          session,
          new Edit.Aboard(
              boxes(count, Math.max(trip.aboard().size(), trip.plan().placements().size()))));
    }

    private static int boxes(String text, int all) {
      String number = text.equals("all") ? Integer.toString(all) : text.equals("none") ? "0" : text;
      if (!number.matches("\\d{1,9}") || Integer.parseInt(number) > all) {
        throw new BadInputException(
            "\""
                + text
                + "\" is no number of boxes from 0 to "
                + all
                + ". Give one, all or none; or by steps: at step N");
      }
      return Integer.parseInt(number);
    }
  }

  private static String aboard(Session session) {
    Plan plan = PlanChange.latest(session);
    return "Aboard: "
        + (plan.placements().isEmpty()
            ? Text.count(session.work().trip().aboard().size(), "box", "boxes")
            : new LoadingSheet(plan).aboard())
        + ".";
  }

  private static int mark(Session session, Edit edit) {
    List<Placement> before = session.work().trip().aboard();
    PlanChange.edit(session, edit).notes().forEach(session::print);
    Plan plan = PlanChange.latest(session);
    session.print(aboard(session));
    int boxes = session.work().trip().aboard().size();
    if (boxes < before.size() && !plan.placements().isEmpty()) {
      Cargo cargo = new Cargo(plan.pallets());
      session.print(
          "Taken off: "
              + CargoText.of(cargo, cargo.placed(before.subList(boxes, before.size())))
              + ".");
    }
    PlanChange.printFaults(session, plan);
    return 0;
  }
}
