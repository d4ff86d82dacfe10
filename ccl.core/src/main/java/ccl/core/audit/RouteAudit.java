package ccl.core.audit;

import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.Violation;
import ccl.api.routing.ClockTimes;
import ccl.api.routing.Round;
import ccl.api.routing.RoundCost;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Drives each route of a fleet again from the places, and holds what the fleet states against that.
 */
final class RouteAudit {
  /** What a sum of travel times may be off by. */
  private static final double NOISE = 1e-7;

  /** A file gives times to the second, and another tool may round any figure to two decimals. */
  private static final double ROUNDED = 0.02;

  private final RoutingProblem problem;
  private final Fleet fleet;
  private final List<Finding> violations = new ArrayList<>();
  private final Map<String, Integer> visitedBy = new HashMap<>();
  private String subject = "";
  private int vehicleNumber;

  // Of the vehicle that is being driven: the time, and how long it has driven since its last break.
  private double now;
  private double driven;

  private RouteAudit(Fleet fleet, RoutingProblem problem) {
    this.fleet = fleet;
    this.problem = problem;
  }

  static List<Finding> of(
      Fleet fleet,
      RoutingProblem problem,
      Map<Integer, Vehicle> kinds,
      Function<Problem, Map<String, RoundCost>> roundRules) {
    RouteAudit audit = new RouteAudit(fleet, problem);
    double distance = 0;
    double cost = 0;
    for (List<Integer> day : fleet.rounds()) {
      Problem own = fleet.plans().get(day.get(0)).problem();
      Vehicle vehicle =
          kinds.getOrDefault(
              day.get(0), (own.vehicles().isEmpty() ? problem.vehicles() : own.vehicles()).get(0));
      double length = audit.checkDay(day, vehicle, roundRules.apply(own));
      distance += length;
      cost += problem.cost(vehicle, length);
    }
    Set<String> served =
        fleet.plans().stream()
            .flatMap(plan -> plan.problem().route().stream())
            .collect(Collectors.toSet());
    for (int stop = 1; stop <= problem.cargo().route().size(); stop++) {
      cost += served.contains(problem.name(stop)) ? 0 : problem.terms(stop).penalty().orElse(0);
    }
    audit.subject = "The fleet's ";
    audit.vehicleNumber = 0;
    audit.checkAmount("distance", fleet.distance().orElse(distance), distance);
    audit.checkAmount("cost", fleet.cost().orElse(cost), cost);
    return audit.violations;
  }

  private void about(int index) {
    vehicleNumber = fleet.number(index);
    subject = "Vehicle " + vehicleNumber + ": ";
  }

  /** Returns the length of all a vehicle's trips, which is not a number if one cannot be driven. */
  private double checkDay(List<Integer> day, Vehicle vehicle, Map<String, RoundCost> rules) {
    List<int[]> paths = new ArrayList<>();
    for (int index : day) {
      about(index);
      path(fleet.plans().get(index).problem(), vehicle, index == day.get(day.size() - 1))
          .ifPresent(paths::add);
    }
    if (paths.size() < day.size()) {
      return Double.NaN;
    }
    if (day.size() > vehicle.trips()) {
      fault(
          "route",
          "too-many-trips",
          Map.of("trips", day.size(), "limit", vehicle.trips()),
          "it makes " + day.size() + " trips, and may make " + vehicle.trips() + ".");
    }
    List<List<String>> routes =
        day.stream().map(index -> fleet.plans().get(index).problem().route()).toList();
    // A fleet with no timetables is judged by those that it would get.
    List<Timetable> stated =
        fleet.timetables().isEmpty()
            ? Round.of(problem, vehicle, routes).timetables()
            : day.stream().map(fleet.timetables()::get).toList();
    int before = violations.size();
    double length = 0;
    driven = 0;
    for (int trip = 0; trip < day.size(); trip++) {
      about(day.get(trip));
      checkDeparture(paths.get(trip), vehicle, stated.get(trip).departure(), trip == 0);
      length += checkTrip(paths.get(trip), routes.get(trip), vehicle, stated.get(trip), trip == 0);
    }
    double out = now - stated.get(0).departure();
    if (out > vehicle.longestRound() + ROUNDED) {
      fault(
          "times",
          "round-too-long",
          Map.of("time", out, "limit", vehicle.longestRound()),
          "its round takes " + time(out) + ", and may take " + time(vehicle.longestRound()) + ".");
    }
    if (violations.size() == before && !rules.isEmpty()) {
      checkRules(rules, vehicle, routes, stated);
    }
    return length;
  }

  private void checkRules(
      Map<String, RoundCost> rules,
      Vehicle vehicle,
      List<List<String>> routes,
      List<Timetable> stated) {
    Round asStated =
        Round.of(
            problem,
            vehicle,
            routes,
            stated.stream().map(Timetable::departure).toList(),
            RoundCost.NONE);
    rules.forEach(
        (name, rule) -> {
          // A stored time is rounded to the second, which must not tip a rule.
          if (rule.of(asStated) == RoundCost.REFUSED
              && Stream.of(-ROUNDED, ROUNDED)
                  .allMatch(
                      off ->
                          rule.of(
                                  Round.of(
                                      problem,
                                      vehicle,
                                      routes,
                                      stated.stream().map(trip -> trip.departure() + off).toList(),
                                      RoundCost.NONE))
                              == RoundCost.REFUSED)) {
            fault(name, "round-refused", Map.of(), "the rule " + name + " refuses its round.");
          }
        });
  }

  /** Returns the places of a trip from its depot on, if it can be driven. */
  private Optional<int[]> path(Problem own, Vehicle vehicle, boolean isLast) {
    if (own.route().isEmpty()) {
      fault(
          "route",
          "no-route",
          Map.of(),
          "its problem has no route. List its stops in visiting order.");
      return Optional.empty();
    }
    // A vehicle whose boxes are fixed may have to leave a late call for its stop to another.
    boolean mayShare = problem.splitsStops() || !own.aboard().isEmpty() || !own.pinned().isEmpty();
    for (String stop : own.route()) {
      Integer other = mayShare ? null : visitedBy.putIfAbsent(stop, vehicleNumber);
      if (other != null) {
        fault(
            "route",
            "visited-twice",
            Map.of("stop", stop, "other", other),
            stop + " is on the route of vehicle " + other + " too.");
      }
      if (problem.place(stop).isEmpty()) {
        fault("route", "unknown-stop", Map.of("stop", stop), stop + " is not a stop of the order.");
        return Optional.empty();
      }
    }
    int start = problem.start(vehicle);
    int[] path =
        Stream.of(
                IntStream.of(start),
                own.route().stream().mapToInt(stop -> problem.place(stop).orElseThrow()),
                isLast ? problem.end(vehicle).stream() : IntStream.of(start))
            .flatMapToInt(part -> part)
            .toArray();
    for (int i = 1; i < path.length; i++) {
      if (!problem.hasRoad(path[i - 1], path[i])) {
        fault(
            "route",
            "no-road",
            Map.of("from", name(path[i - 1]), "to", name(path[i])),
            "there is no road from " + name(path[i - 1]) + " to " + name(path[i]) + ".");
        return Optional.empty();
      }
    }
    return Optional.of(path);
  }

  private void checkDeparture(int[] path, Vehicle vehicle, double departure, boolean isFirst) {
    double earliest =
        isFirst
            ? Math.max(problem.window(path[0]).from(), vehicle.hours().from())
            : now + vehicle.reload();
    for (int place : path) {
      earliest = Math.max(earliest, problem.terms(place).ready());
    }
    if (departure < earliest - ROUNDED) {
      fault(
          "times",
          "leaves-early",
          Map.of("time", departure, "limit", earliest),
          "it leaves at " + time(departure) + ", and may not before " + time(earliest) + ".");
    }
    driven = isFirst || departure - now >= vehicle.breakLasts() - ROUNDED ? 0 : driven;
    now = departure;
  }

  /** Drives a trip from its stated departure, and returns its length. */
  private double checkTrip(
      int[] path, List<String> route, Vehicle vehicle, Timetable stated, boolean isFirst) {
    boolean agrees = stated.visits().stream().map(Timetable.Visit::stop).toList().equals(route);
    if (!agrees) {
      fault(
          "timetable",
          "wrong-timetable",
          Map.of(),
          "its timetable does not list the stops of its route, in their order.");
    }
    List<Runnable> comparisons = new ArrayList<>();
    double length = 0;
    for (int i = 1; i < path.length; i++) {
      length += problem.distance(path[i - 1], path[i]);
      drive(problem.travelTime(path[i - 1], path[i]), vehicle);
      if (i <= route.size()) {
        double arrival = now;
        double begin =
            serve(path[i], vehicle, agrees ? stated.visits().get(i - 1).begin() : arrival);
        double leaving = now;
        if (agrees) {
          Timetable.Visit visit = stated.visits().get(i - 1);
          comparisons.add(() -> checkTime("arrival at " + visit.stop(), visit.arrival(), arrival));
          comparisons.add(
              () -> checkTime("start of service at " + visit.stop(), visit.begin(), begin));
          comparisons.add(() -> checkTime("leaving of " + visit.stop(), visit.leaving(), leaving));
        }
      }
    }
    double closes =
        Math.min(
            vehicle.hours().until(),
            path.length > route.size() + 1
                ? problem.window(path[path.length - 1]).until()
                : Double.POSITIVE_INFINITY);
    if (now > closes + ROUNDED) {
      fault(
          "times",
          "back-late",
          Map.of("time", now, "limit", closes),
          "it is back at " + time(now) + ", and must be by " + time(closes) + ".");
    }
    comparisons.add(() -> checkTime("return", stated.back(), now));
    // One wrong time makes all that follow wrong.
    int before = violations.size();
    for (int i = 0; agrees && i < comparisons.size() && violations.size() == before; i++) {
      comparisons.get(i).run();
    }
    String whole = subject;
    subject += "its ";
    checkAmount("distance", stated.distance(), length);
    if (problem.hasCosts()) {
      checkAmount(
          "cost",
          stated.cost(),
          problem.cost(vehicle, length) - (isFirst ? 0 : problem.cost(vehicle, 0)));
    }
    subject = whole;
    return length;
  }

  private void drive(double time, Vehicle vehicle) {
    now += time;
    driven += time;
    if (driven > vehicle.breakAfter() + NOISE) {
      double breaks = Math.ceil((driven - NOISE) / vehicle.breakAfter()) - 1;
      now += breaks * vehicle.breakLasts();
      driven -= breaks * vehicle.breakAfter();
    }
  }

  /** Waits for a stop's window and serves it. Returns when service began. */
  private double serve(int place, Vehicle vehicle, double statedBegin) {
    double arrival = now;
    Optional<Double> open =
        problem.windows(place).stream()
            .filter(window -> arrival <= window.until() + ROUNDED)
            .map(window -> Math.max(arrival, window.from()))
            .min(Comparator.comparingDouble(time -> Math.abs(time - statedBegin)));
    if (open.isEmpty()) {
      double until = problem.window(place).until();
      fault(
          "times",
          "late",
          Map.of("stop", name(place), "time", arrival, "limit", until),
          "it reaches "
              + name(place)
              + " at "
              + time(arrival)
              + ", after its window ends at "
              + time(until)
              + ".");
    }
    double begin = open.orElse(arrival);
    driven = begin - arrival >= vehicle.breakLasts() - ROUNDED ? 0 : driven;
    now = begin + problem.serviceTime(place);
    return begin;
  }

  private void checkTime(String what, double stated, double found) {
    if (Math.abs(stated - found) > ROUNDED) {
      fault(
          "timetable",
          "wrong-timetable",
          Map.of("stated", stated, "found", found),
          "its " + what + " is given as " + time(stated) + ", but is " + time(found) + ".");
    }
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
    return problem.name(place).isEmpty() ? "the depot" : problem.name(place);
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
