package ccl.shell.text;

import static ccl.runtime.text.Text.amount;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.LengthUnit;
import ccl.api.Notice;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Violation;
import ccl.api.shipment.Shipment;
import ccl.runtime.Cargo;
import ccl.runtime.Figures;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A plan as a planner wants to read it. Long lists are cut short: the plan's file has them whole.
 */
public final class Summary {
  private static final int MOST_ROWS = 15;

  private final Plan plan;
  private final Problem problem;
  private final Optional<Plan> earlier;
  private final Figures figures;
  private final LoadingSheet sheet;
  private final Cargo cargo;

  private Summary(Plan plan, Optional<Plan> earlier) {
    this.plan = plan;
    this.earlier = earlier;
    problem = plan.problem();
    figures = new Figures(plan);
    sheet = new LoadingSheet(plan);
    cargo = new Cargo(plan.pallets());
  }

  /**
   * Sums up a plan, which may have started from an earlier one. The sums of one with faults would
   * mislead, so it gets none.
   */
  public static String of(Plan plan, Optional<Plan> earlier) {
    return plan.faults().isEmpty()
        ? new Summary(plan, earlier).text()
        : name(plan.problem())
            + faults(plan.faults())
            + "\n\n"
            + new LoadingSheet(plan).remainingSteps(MOST_ROWS);
  }

  /**
   * Says in short whether a plan that was changed by hand is valid, and what the crew should know.
   */
  public static String judgement(Plan plan) {
    if (!plan.faults().isEmpty()) {
      return faults(plan.faults());
    }
    int left = plan.problem().boxes() - plan.placements().size();
    Cargo cargo = new Cargo(plan.pallets());
    return (left == 0
            ? "VALID. " + CargoText.allPlaced(cargo)
            : "VALID, but "
                + (cargo.hasPallets()
                    ? CargoText.of(cargo, cargo.left(plan.left()))
                    : Text.count(left, "box", "boxes"))
                + (left == 1 ? " has" : " have")
                + " no place yet.")
        + (plan.notices().isEmpty()
            ? ""
            : "\n" + notices(plan.notices().stream().map(Notice::text).toList()));
  }

  /** Lists the first faults of a plan. */
  public static String faults(List<Violation> faults) {
    Table table = new Table("ll");
    faults.stream().limit(MOST_ROWS).forEach(fault -> table.row(fault.rule(), fault.message()));
    return "NOT VALID. "
        + Text.count(faults.size(), "fault", "faults")
        + ":\n"
        + table
        + (faults.size() > MOST_ROWS ? "\n  ... The command verify lists them all." : "");
  }

  /** Returns the faults that are marked on a result's plans. */
  public static List<Violation> faultsOf(Shipment result) {
    return result.trips().stream().flatMap(trip -> trip.plan().faults().stream()).toList();
  }

  private String text() {
    List<String> parts = new ArrayList<>(List.of(verdict() + "\n" + totals()));
    if (!plan.placements().isEmpty()) {
      // After a change the reader knows the stops, and wants the news on one screen.
      if (plan.changes().isPresent()) {
        parts.add(ChangeSummary.of(plan, plan.changes().get(), earlier));
      } else if (figures.stops().size() > 1) {
        parts.add(cargo.hasPallets() ? palletsByStop() : byStop());
      }
      if (cargo.hasPallets() && plan.changes().isEmpty()) {
        parts.add(PalletSummary.table(plan.pallets().orElseThrow()));
      }
      if (!plan.notices().isEmpty()) {
        parts.add(notices(plan.notices().stream().map(Notice::text).toList()));
      }
      parts.add(sheet.remainingSteps(MOST_ROWS));
    }
    if (!plan.left().isEmpty() && (!plan.placements().isEmpty() || plan.reason().isEmpty())) {
      parts.add(left(plan.left(), cargo));
    }
    plan.warnings().forEach(warning -> parts.add("Warning: " + warning));
    return String.join("\n\n", parts);
  }

  private static String name(Problem problem) {
    return problem.name().isEmpty() ? "" : problem.name() + ": ";
  }

  private String verdict() {
    return name(problem)
        + switch (plan.verdict()) {
          case FITS -> "FITS. " + CargoText.allPlaced(cargo);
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
        counts()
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
    if (!problem.aboard().isEmpty() && !plan.placements().isEmpty()) {
      table.row("Aboard", sheet.aboard());
    }
    if (!problem.pinned().isEmpty()) {
      table.row("Pinned", CargoText.of(cargo, cargo.placed(problem.pinned())));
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

  private Table counts() {
    Cargo.Count placed = cargo.placed(plan.placements());
    Cargo.Count all = cargo.ordered(problem.items());
    Table table = new Table("ll");
    if (!cargo.hasPallets()) {
      return table.row("Boxes", share(placed.loose(), all.loose()));
    }
    table
        .row("Pallets", share(placed.pallets(), all.pallets()))
        .row("Cartons on them", share(placed.cartons(), all.cartons()));
    return all.loose() == 0 ? table : table.row("Loose boxes", share(placed.loose(), all.loose()));
  }

  private static String share(int part, int whole) {
    return amount(part) + " of " + amount(whole);
  }

  private String palletsByStop() {
    Table table =
        new Table("lrrrrl")
            .row(
                "Stop",
                "Pallets",
                "Cartons",
                "Loose",
                problem.units().weight().symbol(),
                plan.left().isEmpty() ? "" : "Left");
    for (int stop : figures.stops().stream().limit(MOST_ROWS).toList()) {
      Set<String> ids =
          problem.items().stream()
              .filter(item -> item.stop() == stop)
              .map(Item::id)
              .collect(Collectors.toSet());
      Cargo.Count placed =
          cargo.placed(plan.placements().stream().filter(box -> ids.contains(box.item())).toList());
      List<Leftover> left =
          plan.left().stream().filter(entry -> ids.contains(entry.item())).toList();
      table.row(
          problem.stopName(stop),
          placed.pallets(),
          placed.cartons(),
          placed.loose(),
          amount(figures.of(stop).weight()),
          left.isEmpty() ? "" : CargoText.withCartons(cargo, cargo.left(left)));
    }
    return "Stops, in visiting order\n" + table + more(figures.stops().size(), "stops");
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

  /** Lists what the crew should do. */
  static String notices(List<String> texts) {
    return "Notices for the crew (advice, and no lashing calculation)\n"
        + texts.stream().limit(MOST_ROWS).map(text -> "  " + text).collect(Collectors.joining("\n"))
        + more(texts.size(), "notices");
  }

  /** Lists what is left behind and why, and the cartons on the pallets among that. */
  static String left(List<Leftover> left, Cargo cargo) {
    List<Leftover> cartons =
        cargo.cartonsLeft(left).entrySet().stream()
            .map(entry -> new Leftover(entry.getKey(), entry.getValue(), ""))
            .toList();
    return list("Left behind", left)
        + (cartons.isEmpty()
            ? ""
            : "\n\n" + list("Cartons on the pallets that are left behind", cartons));
  }

  /** Lists boxes under a title, each with its reason. */
  static String list(String title, List<Leftover> left) {
    Table table = new Table("rll");
    left.stream()
        .limit(MOST_ROWS)
        .forEach(entry -> table.row(entry.quantity() + " x", entry.item(), entry.reason()));
    return title + "\n" + table + more(left.size(), "items");
  }

  private static String more(int rows, String what) {
    return rows > MOST_ROWS
        ? "\n  ... " + amount(rows) + " " + what + " in all. A saved plan lists them."
        : "";
  }
}
