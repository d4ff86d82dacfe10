package ccl.core.audit;

import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Notice;
import ccl.api.Plan;
import ccl.api.Step;
import ccl.api.preference.Notices;
import ccl.api.rule.Box;
import ccl.core.bind.BoundCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Collects the preferences' notices on a finished load, and names its boxes by their steps. */
public final class Advice implements Notices {
  /** A sentence lists no more steps than this, and its notice has all the boxes. */
  private static final int MOST_NAMED = 8;

  private final List<Finding> notices = new ArrayList<>();
  private final int[] stepOf;
  private final int lastStop;

  private Advice(Plan plan) {
    stepOf = new int[plan.placements().size()];
    lastStop = plan.problem().items().stream().mapToInt(Item::stop).max().orElse(0);
    int number = 0;
    for (Step step : plan.steps()) {
      Arrays.fill(stepOf, step.first() - 1, step.first() - 1 + step.boxes(), ++number);
    }
  }

  /** Returns a valid plan with its notices: those for departure first, each in loading order. */
  public static Plan addTo(Plan plan, BoundCosts costs) {
    if (costs.isEmpty() || plan.placements().isEmpty()) {
      return plan.toBuilder().notices(List.of()).build();
    }
    Advice advice = new Advice(plan);
    costs.notices(Audit.loadOf(plan), advice);
    advice.notices.sort(
        Comparator.comparingDouble((Finding notice) -> notice.number("afterStop"))
            .thenComparingInt(notice -> notice.boxes().isEmpty() ? 0 : notice.boxes().get(0)));
    return plan.toBuilder().notices(List.of()).report(advice.notices).build();
  }

  @Override
  public void add(String kind, int afterStop, List<Box> boxes, String text) {
    add(kind, afterStop, boxes, Map.of(), text);
  }

  @Override
  public void add(String kind, int afterStop, List<Box> boxes, Map<String, ?> values, String text) {
    if (kind.isBlank() || text.isBlank() || afterStop < 0 || afterStop > lastStop) {
      throw new IllegalArgumentException(
          "A notice needs a kind, a text, and a stop of the route or 0.");
    }
    Notice notice =
        new Notice(
            kind,
            afterStop,
            boxes.stream().map(box -> box.index() + 1).distinct().sorted().toList(),
            text);
    notices.add(Finding.of(kind, notice).with(values));
  }

  @Override
  public String name(List<Box> boxes) {
    Item item = boxes.get(0).item();
    boolean alike = boxes.stream().allMatch(box -> box.item().id().equals(item.id()));
    List<String> steps =
        boxes.stream()
            .map(box -> stepOf[box.index()])
            .distinct()
            .sorted()
            .map(String::valueOf)
            .toList();
    // "The window" would say that there is no other.
    String what =
        boxes.size() > 1
            ? "the " + boxes.size() + (alike ? " x " + item.id() : " boxes")
            : (item.quantity() == 1 ? "the " : "1 x ") + item.id();
    if (steps.size() == 1) {
      return what + " of step " + steps.get(0);
    }
    int named = Math.min(steps.size() - 1, MOST_NAMED);
    String last = named == steps.size() - 1 ? steps.get(named) : (steps.size() - named) + " more";
    return what + " of steps " + String.join(", ", steps.subList(0, named)) + " and " + last;
  }
}
