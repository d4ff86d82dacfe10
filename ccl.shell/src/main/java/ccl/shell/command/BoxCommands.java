package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Dimension;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.rule.Property;
import ccl.runtime.Result;
import ccl.shell.edit.FixedBoxes;
import ccl.shell.edit.HandMove;
import ccl.shell.edit.Lines;
import ccl.shell.edit.Stacks;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.LoadingSheet;
import ccl.shell.text.Summary;
import ccl.shell.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    int change(Session session) {
      Plan before = latest(session);
      LoadingSheet sheet = new LoadingSheet(before);
      List<Placement> chosen = chosen(sheet, words);
      Plan plan =
          fix(
              session,
              pinning(FixedBoxes.of(session.order().problem()), chosen, before.placements()));
      if (!chosen.containsAll(Stacks.withSupports(chosen, before.placements()))) {
        session.print("A pinned box needs those that carry it, so they stay too.");
      }
      session.print(pins(plan));
      printFaults(session, plan);
      return 0;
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
    int change(Session session) {
      Work work = session.work();
      FixedBoxes fixed = FixedBoxes.of(work.problem());
      boolean all = words.equals(List.of("all"));
      if (all && work.latest().isEmpty()) {
        session.work(work.changed(fixed.withPinned(List.of()).in(work.problem())));
        session.print("No box is pinned.");
        return 0;
      }
      List<Placement> chosen =
          all ? fixed.pinned() : chosen(new LoadingSheet(latest(session)), words);
      Set<Placement> freed = Stacks.withBurden(chosen, fixed.pinned());
      Plan plan =
          fix(
              session,
              fixed.withPinned(
                  fixed.pinned().stream().filter(pin -> !freed.contains(pin)).toList()));
      session.print(pins(plan));
      printFaults(session, plan);
      return 0;
    }
  }

  /** A command that takes hold of a box, and has the plan reviewed once it is let go. */
  private abstract static class ByHand extends PlanChange {
    @Parameters(index = "0", paramLabel = "BOX", description = BOX)
    int box;

    abstract void move(HandMove move, Plan plan);

    @Override
    int change(Session session) {
      Work work = session.work();
      Plan before = latest(session);
      HandMove move = new HandMove(before, box);
      move(move, before);
      List<Placement> placements = move.placements();
      FixedBoxes fixed = FixedBoxes.of(work.problem());
      // A pin that has lost its footing would stop the next solve.
      Set<Placement> freed = Stacks.withBurden(move.from(), before.placements());
      fixed =
          fixed.withPinned(
              Stream.concat(
                      fixed.pinned().stream().filter(pin -> !freed.contains(pin)),
                      move.to().stream())
                  .toList());
      List<String> notes = new ArrayList<>();
      Problem problem = fixed.carryTo(work.problem(), work.latest(), notes::add);
      Plan plan = review(session, Plan.builder(problem).placements(placements), notes);
      if (!plan.placements().contains(move.to().get(0))) {
        throw new BadInputException(
            "Box "
                + box
                + " ("
                + move.to().get(0).item()
                + ") is no longer ordered. For a plan of the order as it is now, run: solve");
      }
      // With faults, what carries the box may be just what solve has to move.
      if (plan.faults().isEmpty()) {
        fixed = pinning(FixedBoxes.of(problem), move.to(), plan.placements());
        problem = fixed.in(problem);
        plan = fixed.in(plan);
      }
      session.work(work.edited(problem, plan));
      notes.forEach(session::print);
      report(session, move, plan, !plan.placements().equals(placements));
      return 0;
    }

    /**
     * A review drops the pallets if a move crushes their cartons, which here is a fault to undo.
     */
    private static Plan review(Session session, Plan.Builder moved, List<String> notes) {
      Optional<Fleet> pallets = latest(session).pallets();
      pallets.ifPresent(moved::pallets);
      Plan plan = session.solver().review(moved.build());
      if (pallets.isEmpty() || plan.pallets().isPresent()) {
        return plan;
      }
      if (!session.work().isCurrent()) {
        plan.warnings().forEach(warning -> notes.add("Warning: " + warning));
        return plan;
      }
      Plan whole = plan.toBuilder().pallets(pallets.get()).warnings(List.of()).build();
      return session.application().stored().marked(new Result.OfPlan(whole)).plans().get(0);
    }

    private void report(Session session, HandMove move, Plan plan, boolean renumbered) {
      LoadingSheet sheet = new LoadingSheet(plan);
      session.print(sheet.boxes(sheet.boxesAt(move.to())));
      if (move.to().size() > 1) {
        session.print(
            Text.count(move.to().size() - 1, "box that stands", "boxes that stand")
                + " on it went along.");
      }
      List<Integer> standing = sheet.boxesAt(move.leftStanding());
      if (!standing.isEmpty()) {
        session.print(
            "Resting on other boxes too, and so not moved: "
                + Text.numbers("box", "boxes", standing)
                + ".");
      }
      if (renumbered) {
        int now = plan.placements().indexOf(move.to().get(0)) + 1;
        session.print(
            "The loading order has changed, and with it "
                + (now == box
                    ? "other boxes' numbers."
                    : "the numbers: box " + box + " is now box " + now + "."));
      }
      session.print(pins(plan));
      session.print(Summary.judgement(plan));
      if (!plan.faults().isEmpty()) {
        session.print(
            "undo takes the move back. If only other boxes are in its way, solve moves those.");
      }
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
    void move(HandMove move, Plan plan) {
      if (where.size() == 2 && where.get(0).equals("on") && where.get(1).matches("\\d{1,9}")) {
        Placement below = new LoadingSheet(plan).box(Integer.parseInt(where.get(1)));
        if (move.from().contains(below)) {
          throw new BadInputException(
              "Box "
                  + where.get(1)
                  + " moves with box "
                  + box
                  + ", and so cannot carry it. Name another.");
        }
        move.put(below.x(), below.y(), below.z() + below.dz());
      } else if (where.size() == 2) {
        move.drop(length(plan, "X", 0), length(plan, "Y", 1));
      } else if (where.size() == 3) {
        move.put(length(plan, "X", 0), length(plan, "Y", 1), length(plan, "Z", 2));
      } else {
        throw new BadInputException(
            "Say where to, as in: place " + box + " 240 0, or: place " + box + " on 7");
      }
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
    void move(HandMove move, Plan plan) {
      if (up == null) {
        move.turn();
        return;
      }
      Placement held = move.from().get(0);
      Item item = Lines.find(plan.problem(), held.item());
      double height =
          switch (Dimension.of(up)) {
            case LENGTH -> item.length();
            case WIDTH -> item.width();
            case HEIGHT -> item.height();
          };
      if (Numbers.toTicks(height) == Numbers.toTicks(held.dz())) {
        throw new BadInputException(
            "Box " + box + " has its " + up + " up already. Name another side, or leave out --up.");
      }
      move.tip(height);
    }
  }

  /** A pinned box needs what carries it, unless that is aboard. */
  private static FixedBoxes pinning(FixedBoxes fixed, List<Placement> boxes, List<Placement> all) {
    Set<Placement> added = Stacks.withSupports(boxes, all);
    fixed.aboard().forEach(added::remove);
    return fixed.withPinned(
        Stream.concat(fixed.pinned().stream(), added.stream()).distinct().toList());
  }

  private static String pins(Plan plan) {
    List<Integer> pinned = new LoadingSheet(plan).boxesAt(plan.problem().pinned());
    return pinned.isEmpty()
        ? "No box is pinned."
        : "Pinned, for solve to leave in place: " + Text.numbers("box", "boxes", pinned) + ".";
  }

  private static List<Placement> chosen(LoadingSheet sheet, List<String> words) {
    List<Placement> boxes = new ArrayList<>();
    for (String word : String.join(",", words).split(",+", -1)) {
      if (word.equals("all")) {
        sheet.all().mapToObj(sheet::box).forEach(boxes::add);
      } else if (word.matches("\\d{1,9}(-\\d{1,9})?")) {
        int[] ends = Stream.of(word.split("-", -1)).mapToInt(Integer::parseInt).sorted().toArray();
        IntStream.rangeClosed(ends[0], ends[ends.length - 1])
            .mapToObj(sheet::box)
            .forEach(boxes::add);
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
