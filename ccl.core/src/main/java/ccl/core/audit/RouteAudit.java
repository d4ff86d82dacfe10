package ccl.core.audit;

import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.Violation;
import ccl.api.Window;
import ccl.api.routing.ClockTimes;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Drives each route of a fleet again from the places, and holds what the fleet states against that.
 */
final class RouteAudit {
  /** What a sum of travel times may be off by. */
  private static final double NOISE = 1e-6;

  /** A file gives times to the second, and another tool may round any figure to two decimals. */
  private static final double ROUNDED = 0.02;

  private final RoutingProblem problem;
  private final List<Finding> violations = new ArrayList<>();
  private final Map<String, Integer> visitedBy = new HashMap<>();

  /** What goes before a fault. */
  private String subject = "";

  /** The number of the vehicle that is being judged; 0 for the whole fleet. */
  private int vehicleNumber;

  private RouteAudit(RoutingProblem problem) {
    this.problem = problem;
  }

  /** Returns the faults, given the order's kind of vehicle for each plan that has one. */
  static List<Finding> of(Fleet fleet, RoutingProblem problem, Map<Integer, Vehicle> kinds) {
    RouteAudit audit = new RouteAudit(problem);
    double distance = 0;
    double cost = 0;
    for (int i = 0; i < fleet.plans().size(); i++) {
      Problem own = fleet.plans().get(i).problem();
      Vehicle vehicle =
          kinds.getOrDefault(
              i, (own.vehicles().isEmpty() ? problem.vehicles() : own.vehicles()).get(0));
      double length =
          audit.checkRound(
              fleet.number(i),
              own,
              vehicle,
              fleet.timetables().isEmpty() ? null : fleet.timetables().get(i));
      distance += length;
      cost += problem.cost(vehicle, length);
    }
    audit.subject = "The fleet's ";
    audit.vehicleNumber = 0;
    audit.checkAmount("distance", fleet.distance().orElse(distance), distance);
    audit.checkAmount("cost", fleet.cost().orElse(cost), cost);
    return audit.violations;
  }

  /** Returns the round's length, or not a number if it cannot be driven. */
  private double checkRound(int number, Problem own, Vehicle vehicle, @Nullable Timetable stated) {
    List<String> route = own.route();
    boolean isFixed = !own.aboard().isEmpty() || !own.pinned().isEmpty();
    subject = "Vehicle " + number + ": ";
    vehicleNumber = number;
    if (route.isEmpty()) {
      fault(
          "route",
          "no-route",
          Map.of(),
          "its problem has no route. List its stops in visiting order.");
      return Double.NaN;
    }
    int[] path = new int[route.size() + 2];
    for (int i = 0; i < route.size(); i++) {
      String stop = route.get(i);
      // A vehicle whose boxes are fixed may have to leave a late call for its stop to another.
      Integer other = isFixed ? null : visitedBy.putIfAbsent(stop, number);
      if (other != null) {
        fault(
            "route",
            "visited-twice",
            Map.of("stop", stop, "other", other),
            stop + " is on the route of vehicle " + other + " too.");
      }
      path[i + 1] = problem.place(stop).orElse(0);
      if (path[i + 1] == 0) {
        fault("route", "unknown-stop", Map.of("stop", stop), stop + " is not a stop of the order.");
        return Double.NaN;
      }
    }
    double length = 0;
    for (int i = 1; i < path.length; i++) {
      if (!problem.hasRoad(path[i - 1], path[i])) {
        fault(
            "route",
            "no-road",
            Map.of("from", name(path[i - 1]), "to", name(path[i])),
            "there is no road from " + name(path[i - 1]) + " to " + name(path[i]) + ".");
        return Double.NaN;
      }
      length += problem.distance(path[i - 1], path[i]);
    }
    boolean possible = checkTimes(path, vehicle, latestDeparture(path, vehicle), NOISE);
    if (stated != null) {
      if (possible) {
        checkTimes(path, vehicle, stated.departure(), ROUNDED);
      }
      checkStatedTimes(path, route, stated);
      subject += "its ";
      checkAmount("distance", stated.distance(), length);
      if (problem.hasCosts()) {
        checkAmount("cost", stated.cost(), problem.cost(vehicle, length));
      }
    }
    return length;
  }

  private double opens(Vehicle vehicle) {
    return Math.max(problem.window(0).from(), vehicle.hours().from());
  }

  private double closes(Vehicle vehicle) {
    return Math.min(problem.window(0).until(), vehicle.hours().until());
  }

  /** Works back from the end of the day. If any departure keeps every limit, this one does. */
  private double latestDeparture(int[] path, Vehicle vehicle) {
    // Leaving once every window is open, a vehicle never waits, and gains nothing by leaving later.
    double allOpen =
        Arrays.stream(path).mapToDouble(place -> problem.window(place).from()).max().orElse(0);
    double latest = closes(vehicle);
    for (int i = path.length - 2; i >= 0; i--) {
      latest -= problem.travelTime(path[i], path[i + 1]) + problem.serviceTime(path[i]);
      latest = Math.min(latest, problem.window(path[i]).until());
      if (latest < problem.window(path[i]).from() - NOISE) {
        return opens(vehicle);
      }
    }
    return Math.max(opens(vehicle), Math.min(latest, allOpen));
  }

  /**
   * Returns whether a round that leaves at some time keeps the windows, the hours and its longest
   * time.
   */
  private boolean checkTimes(int[] path, Vehicle vehicle, double departure, double tolerance) {
    int before = violations.size();
    if (departure < opens(vehicle) - tolerance) {
      fault(
          "times",
          "leaves-early",
          Map.of("time", departure, "limit", opens(vehicle)),
          "it leaves at " + time(departure) + ", and may not before " + time(opens(vehicle)) + ".");
    }
    double now = departure;
    for (int i = 1; i < path.length - 1; i++) {
      Window window = problem.window(path[i]);
      now = Math.max(now + problem.travelTime(path[i - 1], path[i]), window.from());
      if (now > window.until() + tolerance) {
        fault(
            "times",
            "late",
            Map.of("stop", name(path[i]), "time", now, "limit", window.until()),
            "it reaches "
                + name(path[i])
                + " at "
                + time(now)
                + ", after its window ends at "
                + time(window.until())
                + ".");
      }
      now += problem.serviceTime(path[i]);
    }
    now += problem.travelTime(path[path.length - 2], 0);
    if (now > closes(vehicle) + tolerance) {
      fault(
          "times",
          "back-late",
          Map.of("time", now, "limit", closes(vehicle)),
          "it is back at " + time(now) + ", and must be by " + time(closes(vehicle)) + ".");
    }
    if (now - departure > vehicle.longestRound() + tolerance) {
      fault(
          "times",
          "round-too-long",
          Map.of("time", now - departure, "limit", vehicle.longestRound()),
          "its round takes "
              + time(now - departure)
              + ", and may take "
              + time(vehicle.longestRound())
              + ".");
    }
    return violations.size() == before;
  }

  /** Names only the first time that is wrong, as the rest mostly follow from it. */
  private void checkStatedTimes(int[] path, List<String> route, Timetable stated) {
    if (!stated.visits().stream().map(Timetable.Visit::stop).toList().equals(route)) {
      fault(
          "timetable",
          "wrong-timetable",
          Map.of(),
          "its timetable does not list the stops of its route, in their order.");
      return;
    }
    double now = stated.departure();
    for (int i = 1; i < path.length - 1; i++) {
      Timetable.Visit visit = stated.visits().get(i - 1);
      double arrival = now + problem.travelTime(path[i - 1], path[i]);
      double begin = Math.max(arrival, problem.window(path[i]).from());
      now = begin + problem.serviceTime(path[i]);
      if (!(checkTime("arrival at " + visit.stop(), visit.arrival(), arrival)
          && checkTime("start of service at " + visit.stop(), visit.begin(), begin)
          && checkTime("leaving of " + visit.stop(), visit.leaving(), now))) {
        return;
      }
    }
    checkTime("return", stated.back(), now + problem.travelTime(path[path.length - 2], 0));
  }

  private boolean checkTime(String what, double stated, double found) {
    boolean right = Math.abs(stated - found) <= ROUNDED;
    if (!right) {
      fault(
          "timetable",
          "wrong-timetable",
          Map.of("stated", stated, "found", found),
          "its " + what + " is given as " + time(stated) + ", but is " + time(found) + ".");
    }
    return right;
  }

  private void checkAmount(String what, double stated, double found) {
    if (Math.abs(stated - found) > ROUNDED + 1e-9 * found) {
      fault(
          "accounts",
          "wrong-figure",
          Map.of("figure", what, "stated", stated, "found", found),
          what + " is given as " + amount(stated) + ", but is " + amount(found) + ".");
    }
  }

  private String name(int place) {
    return place == 0 ? "the depot" : problem.cargo().stopName(place);
  }

  /** To the second, so that a narrow miss shows. */
  private String time(double time) {
    return problem.usesClock() ? ClockTimes.formatSeconds(time) : amount(time);
  }

  private static String amount(double amount) {
    return Numbers.format(Math.rint(1000 * amount) / 1000);
  }

  private void fault(String rule, String code, Map<String, ?> values, String message) {
    violations.add(
        Finding.of(code, new Violation(rule, 0, subject + message))
            .with(values)
            .with(vehicleNumber == 0 ? Map.of() : Map.of("vehicle", vehicleNumber)));
  }
}
