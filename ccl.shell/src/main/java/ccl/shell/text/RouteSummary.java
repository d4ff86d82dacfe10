package ccl.shell.text;

import ccl.api.Fleet;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Each route's distance, cost and arrival times. */
final class RouteSummary {
  /** Past this many in all, arrivals are left to the saved result. */
  private static final int MOST_VISITS = 120;

  private RouteSummary() {}

  static String of(Fleet fleet, RoutingProblem routing, int mostRoutes) {
    List<String> parts = new ArrayList<>();
    boolean timed = routing.hasTimes();
    int visits = 0;
    for (Timetable round : fleet.timetables().stream().limit(mostRoutes).toList()) {
      visits += round.visits().size();
      parts.add(
          "Route "
              + fleet.number(parts.size())
              + trip(fleet, parts.size())
              + ": distance "
              + distance(fleet, round.distance())
              + (routing.hasCosts() ? ", cost " + rounded(round.cost()) : "")
              + (timed
                  ? ", leaves at "
                      + routing.formatTime(round.departure())
                      + ", back at "
                      + routing.formatTime(round.back())
                  : "")
              + (timed && visits <= MOST_VISITS ? "\n" + arrivals(round, routing) : ""));
    }
    if (timed && visits > MOST_VISITS) {
      parts.add("  ... A saved result has every arrival.");
    }
    return String.join("\n", parts);
  }

  private static Table arrivals(Timetable round, RoutingProblem routing) {
    Table table = new Table("rll");
    for (Timetable.Visit visit : round.visits()) {
      String arrival = routing.formatTime(visit.arrival());
      String begin = routing.formatTime(visit.begin());
      table.row(arrival, visit.stop(), begin.equals(arrival) ? "" : "waits until " + begin);
    }
    return table;
  }

  static String distance(Fleet fleet, double distance) {
    return rounded(distance)
        + (fleet.routing().filter(RoutingProblem::isGeographic).isPresent() ? " km" : "");
  }

  private static String rounded(double amount) {
    return Text.amount(Math.rint(100 * amount) / 100);
  }

  /** Names a trip's vehicle, if any vehicle makes several. */
  private static String trip(Fleet fleet, int index) {
    List<List<Integer>> days = fleet.rounds();
    return days.size() == fleet.plans().size()
        ? ""
        : days.stream()
            .filter(day -> day.contains(index))
            .map(
                day ->
                    " ("
                        + fleet.plans().get(index).vehicle().orElse("")
                        + ", trip "
                        + (day.indexOf(index) + 1)
                        + ")")
            .findFirst()
            .orElse("");
  }
}
