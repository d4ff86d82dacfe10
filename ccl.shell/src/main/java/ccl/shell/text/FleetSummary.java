package ccl.shell.text;

import static ccl.shell.text.Text.amount;

import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Notice;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.runtime.Figures;
import java.util.ArrayList;
import java.util.List;

/** A fleet as a planner wants to read it. */
public final class FleetSummary {
  private static final int MOST_VEHICLES = 40;
  private static final int MOST_STOPS = 12;

  private FleetSummary() {}

  /** Returns the summary of a valid fleet. */
  public static String of(Fleet fleet) {
    String name =
        fleet
            .problem()
            .map(Problem::name)
            .filter(text -> !text.isEmpty())
            .map(text -> text + ": ")
            .orElse("");
    StringBuilder head =
        new StringBuilder(name + Text.count(fleet.plans().size(), "vehicle", "vehicles"));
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
            ? ". Every box is placed."
            : ". "
                + Text.count(
                    fleet.left().stream().mapToInt(Leftover::quantity).sum(), "box is", "boxes are")
                + " LEFT BEHIND.");
    fleet
        .lowerBound()
        .ifPresent(
            bound ->
                head.append(
                    "\nLower bound"
                        + (fleet.left().isEmpty() ? ": " : ", with what is left behind: ")
                        + Text.count(bound, "vehicle", "vehicles")));
    fleet.costLowerBound().ifPresent(cost -> head.append(", and a cost of " + amount(cost)));
    List<String> parts = new ArrayList<>(List.of(head.toString()));
    if (!fleet.plans().isEmpty()) {
      parts.add(vehicles(fleet.plans(), name.length()));
    }
    fleet
        .routing()
        .filter(any -> !fleet.timetables().isEmpty())
        .ifPresent(routing -> parts.add(RouteSummary.of(fleet, routing, MOST_VEHICLES)));
    List<String> notices = new ArrayList<>();
    for (int i = 0; i < fleet.plans().size(); i++) {
      for (Notice notice : fleet.plans().get(i).notices()) {
        notices.add("Vehicle " + (i + 1) + ": " + notice.text());
      }
    }
    if (!notices.isEmpty()) {
      parts.add(Summary.notices(notices));
    }
    if (!fleet.left().isEmpty()) {
      parts.add(Summary.left(fleet.left()));
    }
    fleet.warnings().forEach(warning -> parts.add("Warning: " + warning));
    return String.join("\n\n", parts);
  }

  private static String vehicles(List<Plan> plans, int prefix) {
    Table table =
        new Table("lrrrl")
            .row(
                "",
                "Boxes",
                "Fill",
                plans.get(0).problem().units().weight().symbol(),
                "Stops, in visiting order");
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
          plan.placements().size(),
          Text.percent(plan.fill()),
          amount(new Figures(plan).all().weight()),
          String.join(", ", stops.subList(0, Math.min(stops.size(), MOST_STOPS)))
              + (stops.size() > MOST_STOPS ? ", ..." : ""));
    }
    return table + (plans.size() > MOST_VEHICLES ? "\n  ... A saved result lists them all." : "");
  }
}
