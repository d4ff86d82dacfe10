package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.runtime.Cargo;
import ccl.shell.edit.FixedBoxes;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.CargoText;
import ccl.shell.text.LoadingSheet;
import ccl.shell.text.Text;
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
    int change(Session session) {
      String step = String.join(" ", words).replaceFirst("^step ", "");
      if (!step.matches("\\d{1,9}")) {
        throw new BadInputException(
            "Give the step that the crew is about to load, as in: at step 12");
      }
      return mark(session, new LoadingSheet(latest(session)).boxesBefore(Integer.parseInt(step)));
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
    int change(Session session) {
      Work work = session.work();
      if (work.latest().isEmpty() && !work.problem().aboard().isEmpty()) {
        // An order may come with boxes aboard that no plan can be made for until some come off.
        session.print(withoutPlan(session, work));
        return 0;
      }
      if (count == null) {
        session.print(
            "Aboard: "
                + work.latest().map(plan -> new LoadingSheet(plan).aboard()).orElse("nothing")
                + ".");
        return 0;
      }
      return mark(session, boxes(count, latest(session).placements().size()));
    }

    private String withoutPlan(Session session, Work work) {
      List<Placement> aboard = work.problem().aboard();
      if (count != null) {
        aboard = aboard.subList(0, boxes(count, aboard.size()));
        session.work(
            work.changed(FixedBoxes.of(work.problem()).withAboard(aboard).in(work.problem())));
      }
      return "Aboard: " + Text.count(aboard.size(), "box.", "boxes.");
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

  private static int mark(Session session, int boxes) {
    FixedBoxes before = FixedBoxes.of(session.order().problem());
    Plan plan =
        PlanChange.fix(
            session, before.withAboard(PlanChange.latest(session).placements().subList(0, boxes)));
    LoadingSheet sheet = new LoadingSheet(plan);
    session.print("Aboard: " + sheet.aboard() + ".");
    if (boxes < before.aboard().size()) {
      Cargo cargo = new Cargo(plan.pallets());
      session.print(
          "Taken off: "
              + CargoText.of(
                  cargo, cargo.placed(before.aboard().subList(boxes, before.aboard().size())))
              + ".");
    }
    PlanChange.printFaults(session, plan);
    return 0;
  }
}
