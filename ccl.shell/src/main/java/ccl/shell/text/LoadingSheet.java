package ccl.shell.text;

import ccl.api.BadInputException;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Step;
import ccl.runtime.Cargo;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A plan as the dock speaks of it: in the steps of its loading sheet, and by its boxes' numbers.
 * Both count from 1.
 */
public final class LoadingSheet {
  private final Plan plan;
  private final List<Step> steps;
  private final int[] stepOfBox;
  private final Map<String, String> stops = new HashMap<>();

  /** Numbers a plan's steps. */
  public LoadingSheet(Plan plan) {
    this.plan = plan;
    steps = plan.steps();
    stepOfBox = new int[plan.placements().size()];
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Arrays.fill(stepOfBox, step.first() - 1, step.first() - 1 + step.boxes(), i + 1);
    }
    plan.problem()
        .items()
        .forEach(item -> stops.put(item.id(), plan.problem().stopName(item.stop())));
  }

  /** Returns the step in which a box is loaded. */
  public int stepOf(int box) {
    return stepOfBox[box - 1];
  }

  /** Returns the steps in which some boxes are loaded, as in "steps 4, 7 to 9". */
  public String stepsOf(Collection<Integer> boxes) {
    return Text.numbers("step", "steps", boxes.stream().map(this::stepOf).toList());
  }

  /** Returns the numbers of the boxes at some places. */
  public List<Integer> boxesAt(Collection<Placement> places) {
    Set<Placement> wanted = new HashSet<>(places);
    return all().filter(box -> wanted.contains(box(box))).boxed().toList();
  }

  /** Returns the numbers of all boxes. */
  public IntStream all() {
    return IntStream.rangeClosed(1, stepOfBox.length);
  }

  /** Returns where a box stands, or refuses a number that no box has. */
  public Placement box(int number) {
    if (number < 1 || number > stepOfBox.length) {
      throw new BadInputException(
          "There is no box "
              + number
              + ". The plan has "
              + Text.count(stepOfBox.length, "box", "boxes")
              + ", which the command boxes lists.");
    }
    return plan.placements().get(number - 1);
  }

  /** Returns whether a box is aboard. */
  public boolean isAboard(int box) {
    return box <= plan.problem().aboard().size();
  }

  /**
   * Returns how many boxes are loaded before a step. The step after the last stands for the end.
   */
  public int boxesBefore(int step) {
    if (step < 1 || step > steps.size() + 1) {
      throw new BadInputException(
          "There is no step "
              + step
              + ". The plan has "
              + Text.count(steps.size(), "step", "steps")
              + ".");
    }
    return step > steps.size() ? stepOfBox.length : steps.get(step - 1).first() - 1;
  }

  /** Says what is aboard, and what is next. */
  public String aboard() {
    int boxes = Math.min(plan.problem().aboard().size(), stepOfBox.length);
    if (boxes == 0) {
      return "nothing";
    }
    int last = stepOf(boxes);
    Cargo cargo = new Cargo(plan.pallets());
    return CargoText.of(cargo, cargo.placed(plan.placements().subList(0, boxes)))
        + ", in "
        + Text.range("step", "steps", 1, last)
        + (last < steps.size() ? ". Next is step " + (last + 1) : ". No step remains");
  }

  /** Lists the steps that remain, and at most so many. */
  public String remainingSteps(int most) {
    int aboard = plan.stepsAboard();
    return aboard == steps.size()
        ? "No step remains to load."
        : steps(aboard == 0 ? "Loading order" : "Steps that remain", aboard, most);
  }

  /** Lists every step, also those that are aboard. */
  public String allSteps() {
    return steps("Loading order", 0, steps.size());
  }

  private String steps(String title, int skipped, int most) {
    Marks marks = new Marks(plan);
    Table table =
        new Table("rrllrrrlll")
            .row(
                "Step",
                plan.pallets().isPresent() ? "Count" : "Boxes",
                "Item",
                "Stop",
                "x",
                "y",
                "z",
                "As one stands",
                "",
                "");
    for (int i = skipped; i < steps.size() && i - skipped < most; i++) {
      Step step = steps.get(i);
      Placement block = step.block();
      Placement one = box(step.first());
      table.row(
          i + 1,
          step.boxes(),
          one.item(),
          stop(one),
          Numbers.format(block.x()),
          Numbers.format(block.y()),
          Numbers.format(block.z()),
          Text.size(one.dx(), one.dy(), one.dz()),
          step.layout(),
          marks.of(step.first(), step.boxes()));
    }
    return title
        + " (x from the cab, y from the left, z up)\n"
        + table
        + (steps.size() - skipped > most
            ? "\n  ... "
                + Text.count(steps.size(), "step", "steps")
                + " in all. The command steps, or a saved plan, lists them."
            : "");
  }

  /** Lists some boxes. */
  public String boxes(List<Integer> numbers) {
    Marks marks = new Marks(plan);
    Table table =
        new Table("rrllrrrll")
            .row("Box", "Step", "Item", "Stop", "x", "y", "z", "As it stands", "");
    for (int number : numbers) {
      Placement box = box(number);
      table.row(
          number,
          stepOf(number),
          box.item(),
          stop(box),
          Numbers.format(box.x()),
          Numbers.format(box.y()),
          Numbers.format(box.z()),
          Text.size(box.dx(), box.dy(), box.dz()),
          marks.of(number, 1));
    }
    return table.toString();
  }

  private String stop(Placement box) {
    return stops.getOrDefault(box.item(), "?");
  }
}
