package ccl.shell.text;

import static ccl.runtime.text.Text.amount;

import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Notice;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.shipment.Shipment;
import ccl.runtime.Cargo;
import ccl.runtime.Figures;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A fleet as a planner wants to read it. */
public final class FleetSummary {
  private static final int MOST_VEHICLES = 40;
  private static final int MOST_STOPS = 12;

  private FleetSummary() {}

  /** Returns the summary of a valid fleet. */
  public static String of(Fleet fleet) {
    Shipment result = Shipment.of(fleet);
    if (result.form() == Shipment.Form.PALLETS) {
      return PalletSummary.of(fleet);
    }
    Cargo cargo = new Cargo(fleet.pallets());
    String name =
        fleet
            .problem()
            .map(Problem::name)
            .filter(text -> !text.isEmpty())
            .map(text -> text + ": ")
            .orElse("");
    StringBuilder head =
        new StringBuilder(
            name
                + Text.count(fleet.rounds().size(), "vehicle", "vehicles")
                + (fleet.rounds().size() < fleet.plans().size()
                    ? " on " + fleet.plans().size() + " trips"
                    : ""));
    if (cargo.hasPallets()) {
      head.append(" for ").append(CargoText.placed(result));
    }
    fleet
        .cost()
        .ifPresent(
            cost ->
                head.append(
                    ", at a cost of "
                        + amount(
                            fleet.routing().isPresent() ? Math.rint(100 * cost) / 100 : cost)));
    fleet
        .distance()
        .ifPresent(
            distance ->
                head.append(", over a distance of " + RouteSummary.distance(fleet, distance)));
    head.append(
        fleet.left().isEmpty()
            ? ". " + CargoText.allPlaced(cargo)
            : ". " + CargoText.leftIs(result) + " LEFT BEHIND.");
    fleet
        .lowerBound()
        .ifPresent(
            bound ->
                head.append(
                    "\nLower bound"
                        + (cargo.hasPallets() ? " for these pallets" : "")
                        + (fleet.left().isEmpty() ? ": " : ", with what is left behind: ")
                        + Text.count(bound, "vehicle", "vehicles")));
    fleet.costLowerBound().ifPresent(cost -> head.append(", and a cost of " + amount(cost)));
    List<String> parts = new ArrayList<>(List.of(head.toString()));
    if (!fleet.plans().isEmpty()) {
      parts.add(vehicles(fleet.plans(), name.length(), cargo));
    }
    if (cargo.hasPallets()) {
      parts.add(PalletSummary.table(fleet.pallets().orElseThrow()));
    }
    fleet
        .routing()
        .filter(any -> !fleet.timetables().isEmpty())
        .ifPresent(routing -> parts.add(RouteSummary.of(fleet, routing, MOST_VEHICLES)));
    List<String> notices = new ArrayList<>();
    for (int i = 0; i < fleet.plans().size(); i++) {
      for (Notice notice : fleet.plans().get(i).notices()) {
        notices.add("Vehicle " + fleet.number(i) + ": " + notice.text());
      }
    }
    if (!notices.isEmpty()) {
      parts.add(Summary.notices(notices));
    }
    if (!fleet.left().isEmpty()) {
      parts.add(Summary.left(fleet.left(), cargo));
    }
    fleet.warnings().forEach(warning -> parts.add("Warning: " + warning));
    return String.join("\n\n", parts);
  }

  private static String vehicles(List<Plan> plans, int prefix, Cargo cargo) {
    boolean changed =
        plans.stream()
            .anyMatch(
                plan ->
                    plan.changes().isPresent()
                        || !plan.problem().aboard().isEmpty()
                        || !plan.faults().isEmpty());
    Table table =
        new Table("lrrrll")
            .row(
                "",
                cargo.hasPallets() ? "Cargo" : "Boxes",
                "Fill",
                plans.get(0).problem().units().weight().symbol(),
                "Stops, in visiting order",
                changed ? "Change" : "");
    for (Plan plan : plans.subList(0, Math.min(plans.size(), MOST_VEHICLES))) {
      Problem problem = plan.problem();
      List<String> stops =
          problem.items().stream()
              .map(Item::stop)
              .distinct()
              .sorted()
              .map(problem::stopName)
              .toList();
      table.row(
          problem.name().substring(Math.min(prefix, problem.name().length())),
          cargo.hasPallets()
              ? CargoText.of(cargo, cargo.placed(plan.placements()))
              : plan.placements().size(),
          Text.percent(plan.fill()),
          amount(new Figures(plan).all().weight()),
          String.join(", ", stops.subList(0, Math.min(stops.size(), MOST_STOPS)))
              + (stops.size() > MOST_STOPS ? ", ..." : ""),
          state(plan));
    }
    return table + (plans.size() > MOST_VEHICLES ? "\n  ... A saved result lists them all." : "");
  }

  /** Tells in a few words what a change did to a vehicle, and how far its loading has come. */
  private static String state(Plan plan) {
    List<String> words = new ArrayList<>();
    if (!plan.faults().isEmpty()) {
      words.add("NOT VALID");
    }
    plan.changes()
        .ifPresent(
            changes -> {
              if (changes.kept() == plan.placements().size() && changes.gone().isEmpty()) {
                words.add("none");
              }
              if (!changes.added().isEmpty()) {
                words.add(changes.added().size() + " added");
              }
              if (!changes.gone().isEmpty()) {
                words.add(changes.gone().size() + " taken out");
              }
              if (!changes.moved().isEmpty()) {
                words.add(changes.moved().size() + " moved");
              }
            });
    String loading =
        plan.hasDeparted()
            ? "(has left)"
            : plan.problem().aboard().isEmpty()
                ? ""
                : "(" + plan.problem().aboard().size() + " aboard)";
    return (String.join(", ", words) + " " + loading).strip();
  }
}
