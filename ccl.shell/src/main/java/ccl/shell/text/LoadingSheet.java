package ccl.shell.text;

import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Step;
import ccl.runtime.Cargo;
import ccl.runtime.text.BoxNumbers;
import ccl.runtime.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A plan as the dock speaks of it: in the steps of its loading sheet, and by its boxes' numbers.
 * Both count from 1.
 */
public final class LoadingSheet extends BoxNumbers {
  private final Plan plan;
  private final List<Step> steps;

  private final Map<String, String> stops = new HashMap<>();

  /** Numbers a plan's steps. */
  public LoadingSheet(Plan plan) {
    super(plan);
    this.plan = plan;
    steps = steps();
    plan.problem()
        .items()
        .forEach(item -> stops.put(item.id(), plan.problem().stopName(item.stop())));
  }

  /** Says what is aboard, and what is next. */
  public String aboard() {
    int boxes = Math.min(plan.problem().aboard().size(), plan.placements().size());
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
