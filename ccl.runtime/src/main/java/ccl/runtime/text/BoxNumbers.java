package ccl.runtime.text;

import ccl.api.BadInputException;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Step;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The numbers that a plan's loading sheet gives its boxes and its steps. Both count from 1. */
public class BoxNumbers {
  private final Plan plan;
  private final List<Step> steps;
  private final int[] stepOfBox;

  /** Numbers a plan. */
  public BoxNumbers(Plan plan) {
    this.plan = plan;
    steps = plan.steps();
    stepOfBox = new int[plan.placements().size()];
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Arrays.fill(stepOfBox, step.first() - 1, step.first() - 1 + step.boxes(), i + 1);
    }
  }

  /** Returns the plan's steps. */
  public final List<Step> steps() {
    return steps;
  }

  /** Returns the step that loads a box. */
  public final int stepOf(int box) {
    return stepOfBox[box - 1];
  }

  /** Names the steps that load some boxes, as in "steps 3 to 5". */
  public final String stepsOf(Collection<Integer> boxes) {
    return Text.numbers("step", "steps", boxes.stream().map(this::stepOf).toList());
  }

  /** Returns the numbers of the boxes that stand at some places. */
  public final List<Integer> boxesAt(Collection<Placement> places) {
    Set<Placement> wanted = new HashSet<>(places);
    return all().filter(box -> wanted.contains(box(box))).boxed().toList();
  }

  /** Returns the number of each box. */
  public final IntStream all() {
    return IntStream.rangeClosed(1, stepOfBox.length);
  }

  /** Returns a box, or throws {@link BadInputException}. */
  public final Placement box(int number) {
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

  /** Returns how many boxes are loaded before a step, which may be the one after the last. */
  public final int boxesBefore(int step) {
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
}
