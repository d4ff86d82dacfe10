package ccl.shell.text;

import static ccl.shell.text.Text.amount;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.LengthUnit;
import ccl.api.Notice;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Step;
import ccl.runtime.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A plan as a planner wants to read it. Long lists are cut short: the plan's file has them whole.
 */
public final class Summary {
  private static final int MOST_ROWS = 15;

  private final Plan plan;
  private final Problem problem;
  private final Map<String, Item> items = new HashMap<>();
  private final Figures figures;

  /** Adds up a valid plan. */
  public Summary(Plan plan) {
    this.plan = plan;
    problem = plan.problem();
    figures = new Figures(plan);
    problem.items().forEach(item -> items.put(item.id(), item));
  }

  private Item item(String id) {
    return Objects.requireNonNull(items.get(id), id);
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>(List.of(verdict() + "\n" + totals()));
    if (!plan.placements().isEmpty()) {
      if (figures.stops().size() > 1) {
        parts.add(byStop());
      }
      if (!plan.notices().isEmpty()) {
        parts.add(notices(plan.notices().stream().map(Notice::text).toList()));
      }
      parts.add(steps());
    }
    if (!plan.left().isEmpty() && (!plan.placements().isEmpty() || plan.reason().isEmpty())) {
      parts.add(left(plan.left()));
    }
    plan.warnings().forEach(warning -> parts.add("Warning: " + warning));
    return String.join("\n\n", parts);
  }

  private String verdict() {
    String name = problem.name().isEmpty() ? "" : problem.name() + ": ";
    return name
        + switch (plan.verdict()) {
          case FITS -> "FITS. Every box is placed.";
          case DOES_NOT_FIT -> "DOES NOT FIT. " + plan.reason().orElse("");
          case UNKNOWN ->
              "UNKNOWN. No complete load was found, and none is ruled out. More --time may find"
                  + " one.";
        };
  }

  private String totals() {
    Container container = problem.container();
    LengthUnit unit = problem.units().length();
    String payload =
        Double.isFinite(container.maxWeight()) ? " of " + amount(container.maxWeight()) : "";
    Table table =
        new Table("ll")
            .row("Boxes", amount(figures.all().boxes()) + " of " + amount(problem.boxes()))
            .row("Fill", Text.percent(plan.fill()) + " of " + container + " " + unit.symbol())
            .row(
                "Weight",
                amount(figures.all().weight()) + payload + " " + problem.units().weight().symbol())
            .row(
                "Loading metres",
                rounded(figures.loadingMetres())
                    + " of "
                    + rounded(LengthUnit.M.from(container.length(), unit)))
            .row("Rules", Text.rules(problem.rules()));
    if (!problem.preferences().isEmpty()) {
      table.row("Preferences", String.join(", ", problem.preferences().keySet()));
    }
    plan.bound()
        .ifPresent(
            bound ->
                table.row(
                    "Value",
                    amount(plan.value())
                        + (plan.isOptimal()
                            ? ", which is proved optimal"
                            : ", and no plan passes " + amount(bound))));
    if (plan.effort() > 0) {
      table.row(
          "Search",
          Text.count(plan.effort(), "trial load", "trial loads")
              + " in "
              + Text.time(plan.elapsed()));
    }
    return table.toString();
  }

  private static String rounded(double metres) {
    return amount(Math.rint(100 * metres) / 100);
  }

  private String byStop() {
    Table table = new Table("lrrr").row("Stop", "Boxes", "Left", problem.units().weight().symbol());
    figures.stops().stream()
        .limit(MOST_ROWS)
        .forEach(
            stop ->
                table.row(
                    problem.stopName(stop),
                    figures.of(stop).boxes(),
                    figures.left(stop),
                    amount(figures.of(stop).weight())));
    return "Stops, in visiting order\n" + table + more(figures.stops().size(), "stops");
  }

  private String steps() {
    Table table =
        new Table("rrllrrrll")
            .row("Step", "Boxes", "Item", "Stop", "x", "y", "z", "As one stands", "");
    List<Step> steps = plan.steps();
    for (int i = 0; i < Math.min(MOST_ROWS, steps.size()); i++) {
      Step step = steps.get(i);
      Placement block = step.block();
      Placement one = plan.placements().get(step.first() - 1);
      table.row(
          i + 1,
          step.boxes(),
          one.item(),
          problem.stopName(item(one.item()).stop()),
          Numbers.format(block.x()),
          Numbers.format(block.y()),
          Numbers.format(block.z()),
          Text.size(one.dx(), one.dy(), one.dz()),
          step.layout());
    }
    return "Loading order (x from the cab, y from the left, z up)\n"
        + table
        + more(steps.size(), "steps");
  }

  /** Lists what the crew should do. */
  static String notices(List<String> texts) {
    return "Notices for the crew (advice, and no lashing calculation)\n"
        + texts.stream().limit(MOST_ROWS).map(text -> "  " + text).collect(Collectors.joining("\n"))
        + more(texts.size(), "notices");
  }

  /** Lists what is left behind, and why. */
  public static String left(List<Leftover> left) {
    Table table = new Table("rll");
    left.stream()
        .limit(MOST_ROWS)
        .forEach(entry -> table.row(entry.quantity() + " x", entry.item(), entry.reason()));
    return "Left behind\n" + table + more(left.size(), "items");
  }

  private static String more(int rows, String what) {
    return rows > MOST_ROWS
        ? "\n  ... " + amount(rows) + " " + what + " in all. A saved plan lists them."
        : "";
  }
}
