package ccl.shell.edit;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.shell.text.LoadingSheet;
import ccl.shell.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The aboard and pinned boxes of an order, as they are carried through its changes. */
public record FixedBoxes(List<Placement> aboard, List<Placement> pinned) {
  /** No box is fixed. */
  public static final FixedBoxes NONE = new FixedBoxes(List.of(), List.of());

  /** How a user tells ccl what is aboard. */
  private record Wording(String atStep, String aboard) {
    static final Wording SHELL = new Wording("say: at step ", "say: aboard ");
    static final Wording OPTIONS = new Wording("give --at-step ", "give --aboard ");
  }

  /** Returns those of an order. */
  public static FixedBoxes of(Problem problem) {
    return new FixedBoxes(problem.aboard(), problem.pinned());
  }

  /** Returns the same, with other boxes aboard. */
  public FixedBoxes withAboard(List<Placement> boxes) {
    return new FixedBoxes(boxes, pinned);
  }

  /** Returns the same, with other boxes pinned. */
  public FixedBoxes withPinned(Collection<Placement> boxes) {
    return new FixedBoxes(aboard, List.copyOf(boxes));
  }

  /** Returns whether no box is fixed. */
  public boolean isEmpty() {
    return aboard.isEmpty() && pinned.isEmpty();
  }

  /** Returns an order with just these boxes fixed. */
  public Problem in(Problem problem) {
    return problem.toBuilder().aboard(aboard).pinned(pinned).build();
  }

  /**
   * Returns a plan with these boxes fixed, and its own boxes in the same order. Pins of boxes that
   * it lacks are left out. So is its proof, which may rest on other boxes being fixed.
   */
  public Plan in(Plan plan) {
    Set<Placement> placed = new HashSet<>(plan.placements());
    Problem problem =
        withPinned(pinned.stream().filter(placed::contains).toList()).in(plan.problem());
    Plan.Builder copy =
        Plan.builder(problem)
            .placements(plan.placements())
            .left(plan.left())
            .warnings(plan.warnings())
            .notices(plan.notices());

    plan.changes().ifPresent(copy::changes);
    plan.pallets().ifPresent(copy::pallets);
    return copy.build();
  }

  /**
   * Fixes these boxes in an order that has changed. A pin goes with its box, and with a box that
   * carried it.
   *
   * @param sheet the plan by whose steps the boxes were loaded
   * @param notes gets a sentence if pins are dropped
   * @throws BadInputException if a box that is aboard is no longer ordered. It says which steps
   *     must come off
   */
  public Problem carryTo(Problem changed, Optional<Plan> sheet, Consumer<String> notes) {
    if (isEmpty()) {
      return in(changed);
    }
    Stock stock = new Stock(changed);
    takeAboard(stock, changed, sheet, Wording.SHELL);
    Set<Placement> loaded = new HashSet<>(aboard);
    List<Placement> unordered = new ArrayList<>();
    for (Placement pin : pinned) {
      if (!loaded.contains(pin) && !stock.take(pin)) {
        unordered.add(pin);
      }
    }
    Set<Placement> dropped = Stacks.withBurden(unordered, pinned);
    if (!dropped.isEmpty()) {
      notes.accept(
          "No longer pinned: "
              + Text.count(dropped.size(), "box", "boxes")
              + " ("
              + Text.few(dropped.stream().map(Placement::item).distinct().toList())
              + ").");
    }
    return withPinned(pinned.stream().filter(pin -> !dropped.contains(pin)).toList()).in(changed);
  }

  /**
   * Refuses an order that lacks a box that is aboard, as {@link #carryTo} does, but with the
   * options that mend it.
   */
  public void requireAboardIn(Problem changed, Plan sheet) {
    takeAboard(new Stock(changed), changed, Optional.of(sheet), Wording.OPTIONS);
  }

  private void takeAboard(Stock stock, Problem changed, Optional<Plan> sheet, Wording wording) {
    for (int i = 0; i < aboard.size(); i++) {
      if (!stock.take(aboard.get(i))) {
        throw stranded(i + 1, changed, sheet, wording);
      }
    }
  }

  private BadInputException stranded(
      int box, Problem changed, Optional<Plan> sheet, Wording wording) {
    Placement first = aboard.get(box - 1);
    List<Integer> boxes =
        IntStream.rangeClosed(1, aboard.size())
            .filter(i -> aboard.get(i - 1).item().equals(first.item()))
            .boxed()
            .toList();
    String wanted =
        changed.items().stream()
            .filter(item -> item.id().equals(first.item()))
            .findFirst()
            .map(
                item ->
                    Stock.hasSize(first, item) ? "only " + item.quantity() : "none of that size")
            .orElse("none");
    Optional<Plan> plan =
        sheet.filter(
            any ->
                any.problem().aboard().equals(aboard) && any.placements().size() >= aboard.size());
    return new BadInputException(
        Text.count(boxes.size(), "box", "boxes")
            + " of \""
            + first.item()
            + "\" "
            + (boxes.size() == 1 ? "is" : "are")
            + " aboard"
            + plan.map(any -> " (" + new LoadingSheet(any).stepsOf(boxes) + ")").orElse("")
            + ", and the order would have "
            + wanted
            + ". Nothing is changed. "
            + plan.map(any -> comeOff(any, box, wording))
                .orElse(
                    "First "
                        + Text.range("box", "boxes", box, aboard.size())
                        + " must come off. When that is done, "
                        + wording.aboard
                        + (box - 1)));
  }

  /**
   * Says which steps must come off to get at a box that is aboard, and how to tell ccl that they
   * have.
   */
  static String comeOff(Plan plan, int box) {
    return comeOff(plan, box, Wording.SHELL);
  }

  private static String comeOff(Plan plan, int box, Wording wording) {
    LoadingSheet sheet = new LoadingSheet(plan);
    int step = sheet.stepOf(box);
    int staying = box - 1 - sheet.boxesBefore(step);
    return "First "
        + Text.range("step", "steps", step, plan.stepsAboard())
        + " must come off"
        + (staying == 0
            ? ". When that is done, " + wording.atStep + step
            : ", but for the first "
                + Text.count(staying, "box", "boxes")
                + " of step "
                + step
                + ". When that is done, "
                + wording.aboard
                + (box - 1));
  }

  /** The boxes of an order that have yet to be matched with a fixed one. */
  private static final class Stock {
    private final Map<String, Item> items = new HashMap<>();
    private final Map<String, Integer> taken = new HashMap<>();

    Stock(Problem problem) {
      problem.items().forEach(item -> items.put(item.id(), item));
    }

    boolean take(Placement box) {
      Item item = items.get(box.item());
      return item != null
          && hasSize(box, item)
          && taken.merge(item.id(), 1, Integer::sum) <= item.quantity();
    }

    static boolean hasSize(Placement box, Item item) {
      return sides(box.dx(), box.dy(), box.dz())
          .equals(sides(item.length(), item.width(), item.height()));
    }

    private static List<Integer> sides(double a, double b, double c) {
      return Stream.of(a, b, c).map(Numbers::toTicks).sorted().toList();
    }
  }
}
