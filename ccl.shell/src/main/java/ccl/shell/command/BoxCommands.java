package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Numbers;
import ccl.api.Plan;
import ccl.api.rule.Property;
import ccl.runtime.edit.Edit;
import ccl.runtime.edit.Edited;
import ccl.runtime.text.BoxNumbers;
import ccl.runtime.text.Text;
import ccl.shell.host.Session;
import ccl.shell.text.LoadingSheet;
import ccl.shell.text.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The shell's commands that pin, move and turn boxes by hand. */
final class BoxCommands {
  private static final String BOX = "Its number, which the command boxes lists.";
  private static final String BOXES =
      "Numbers as the command boxes lists them, a range such as 4-9, or all.";
  private static final String HOW =
      "What stands on it alone goes along. It is pinned there, and the plan is judged at once.";

  private BoxCommands() {}

  @Command(
      description = {
        "Pins boxes, so that solve leaves them where they are.",
        "The boxes that carry them are pinned too."
      })
  static final class Pin extends PlanChange {
    @Parameters(arity = "1..*", paramLabel = "BOX", description = BOXES)
    List<String> words = new ArrayList<>();

    @Override
    int run(Session session) {
      return report(session, edit(session, new Edit.Pin(chosen(session, words))));
    }
  }

  @Command(
      description = {
        "Lets solve move pinned boxes again.",
        "The boxes that they carry are freed too."
      })
  static final class Unpin extends PlanChange {
    @Parameters(arity = "1..*", paramLabel = "BOX", description = BOXES)
    List<String> words = new ArrayList<>();

    @Override
    int run(Session session) {
      if (session.work().shipment().trips().isEmpty() && words.equals(List.of("all"))) {
        session.print("No box is pinned.");
        return 0;
      }
      return report(
          session,
          edit(
              session,
              new Edit.Unpin(words.equals(List.of("all")) ? List.of() : chosen(session, words))));
    }
  }

  /** A command that takes hold of a box, and has the plan reviewed once it is let go. */
  private abstract static class ByHand extends PlanChange {
    @Parameters(index = "0", paramLabel = "BOX", description = BOX)
    int box;

    abstract Edit move(Plan plan);

    @Override
    int run(Session session) {
      Edited edited = edit(session, move(latest(session)));
      Plan plan = latest(session);
      LoadingSheet sheet = new LoadingSheet(plan);
      session.print(sheet.boxes(sheet.boxesAt(edited.moved())));
      edited.notes().forEach(session::print);
      session.print(pins(plan));
      session.print(Summary.judgement(plan));
      if (!plan.faults().isEmpty()) {
        session.print(
            "undo takes the move back. If only other boxes are in its way, solve moves those.");
      }
      return 0;
    }
  }

  @Command(
      customSynopsis = {"place BOX X Y [Z]", "       place BOX on OTHER"},
      description = {
        "Moves a box to a place, or onto another box.",
        "x is from the cab, y from the left and z up, to the box's nearest corner; they may have"
            + " units. Without Z it drops onto what is below.",
        HOW
      })
  static final class Place extends ByHand {
    @Parameters(index = "1..*", hidden = true)
    List<String> where = new ArrayList<>();

    @Override
    Edit move(Plan plan) {
      if (where.size() == 2 && where.get(0).equals("on") && where.get(1).matches("\\d{1,9}")) {
        return new Edit.PlaceOn(box, Integer.parseInt(where.get(1)));
      }
      if (where.size() != 2 && where.size() != 3) {
        throw new BadInputException(
            "Say where to, as in: place " + box + " 240 0, or: place " + box + " on 7");
      }
      return new Edit.Place(
          box,
          length(plan, "X", 0),
          length(plan, "Y", 1),
          where.size() == 3 ? Optional.of(length(plan, "Z", 2)) : Optional.empty(),
          false);
    }

    private double length(Plan plan, String name, int index) {
      return Numbers.fromTicks(
          Property.length(name, "").read(where.get(index), plan.problem().units()));
    }
  }

  @Command(description = {"Turns a box a quarter about the vertical, or tips it.", HOW})
  static final class Turn extends ByHand {
    @Option(
        names = "--up",
        paramLabel = "length|width|height",
        description = "Tips it, so that this side of its item points up.")
    @Nullable String up;

    @Override
    Edit move(Plan plan) {
      return up == null ? new Edit.Turn(box, false) : new Edit.Tip(box, up);
    }
  }

  /** Tells what an edit of the pins has done. */
  private static int report(Session session, Edited edited) {
    Plan plan = PlanChange.latest(session);
    edited.notes().forEach(session::print);
    session.print(pins(plan));
    PlanChange.printFaults(session, plan);
    return 0;
  }

  private static String pins(Plan plan) {
    List<Integer> pinned = new LoadingSheet(plan).boxesAt(plan.problem().pinned());
    return pinned.isEmpty()
        ? "No box is pinned."
        : "Pinned, for solve to leave in place: " + Text.numbers("box", "boxes", pinned) + ".";
  }

  private static List<Integer> chosen(Session session, List<String> words) {
    BoxNumbers sheet = new BoxNumbers(PlanChange.latest(session));
    List<Integer> boxes = new ArrayList<>();
    for (String word : String.join(",", words).split(",+", -1)) {
      if (word.equals("all")) {
        sheet.all().forEach(boxes::add);
      } else if (word.matches("\\d{1,9}(-\\d{1,9})?")) {
        int[] ends = Stream.of(word.split("-", -1)).mapToInt(Integer::parseInt).sorted().toArray();
        sheet.box(ends[ends.length - 1]); // Refuses a range past the last box before it is listed.
        IntStream.rangeClosed(ends[0], ends[ends.length - 1]).forEach(boxes::add);
      } else {
        throw new BadInputException(
            "\""
                + word
                + "\" is no box. Give a number that the command boxes lists, a range such as 4-9,"
                + " or all.");
      }
    }
    return boxes;
  }
}
