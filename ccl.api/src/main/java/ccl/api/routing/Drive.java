package ccl.api.routing;

import ccl.api.BadInputException;
import ccl.api.Vehicle;
import ccl.api.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Drives a vehicle's trips from one time of departure. A break is taken by the road, once it is
 * due.
 */
final class Drive {
  private static final double NOISE = 1e-7;

  final List<Timetable> timetables = new ArrayList<>();
  private final RoutingProblem problem;
  private final Vehicle vehicle;
  private final List<List<String>> trips;
  private final List<Double> departures;
  private double now;
  private double driven;
  private boolean late;

  /**
   * The time that was waited so far, and how much later it could have left with no window missed.
   */
  private double waited;

  private double slack = Double.POSITIVE_INFINITY;

  /** Times of departure with which some window would be reached as it opens. */
  private final List<Double> openings = new ArrayList<>();

  private Drive(
      RoutingProblem problem,
      Vehicle vehicle,
      List<List<String>> trips,
      List<Double> departures,
      double departure) {
    this.problem = problem;
    this.vehicle = vehicle;
    this.trips = trips;
    this.departures = departures;
    now = departure;
    for (int trip = 0; trip < trips.size(); trip++) {
      timetables.add(trip(trip, departure));
    }
  }

  static Drive best(
      RoutingProblem problem, Vehicle vehicle, List<List<String>> trips, List<Double> departures) {
    double earliest =
        Math.max(problem.window(problem.start(vehicle)).from(), vehicle.hours().from());
    Drive first = new Drive(problem, vehicle, trips, departures, earliest);
    Drive best = first.shortened();
    // With several windows or with breaks, a day that is too long may be shorter if it begins much
    // later.
    for (double departure :
        best.isInTime() || !departures.isEmpty()
            ? List.<Double>of()
            : first.openings.stream().filter(time -> time > earliest).sorted().toList()) {
      Drive later = first.from(departure).shortened();
      if (later.isInTime()) {
        return later;
      }
    }
    return best;
  }

  Drive from(double departure) {
    return new Drive(problem, vehicle, trips, departures, departure);
  }

  /**
   * Leaving later saves waiting, until there is none left or a window closes. But a wait may have
   * been a break.
   */
  private Drive shortened() {
    double delay = Math.min(waited, slack);
    Drive later = delay > 0 && departures.isEmpty() ? from(departure() + delay) : this;
    return (later.late && !late) || later.duration() > duration() ? this : later;
  }

  double departure() {
    return timetables.get(0).departure();
  }

  private double duration() {
    return now - departure();
  }

  boolean isInTime() {
    return !late && duration() <= vehicle.longestRound() + NOISE;
  }

  private Timetable trip(int index, double firstDeparture) {
    int start = problem.start(vehicle);
    int[] places = trips.get(index).stream().mapToInt(this::place).toArray();
    double free = index == 0 ? now : now + vehicle.reload();
    double departure =
        index < departures.size()
            ? departures.get(index)
            : Math.max(
                free,
                IntStream.of(places)
                    .mapToDouble(place -> problem.terms(place).ready())
                    .max()
                    .orElse(0));
    if (index > 0) {
      rest(departure - now);
      waited += departure - free;
      late |= departure < free - NOISE;
    }
    now = departure;
    keep(problem.window(start).until());
    List<Timetable.Visit> visits = new ArrayList<>();
    double distance = 0;
    int here = start;
    for (int next : places) {
      distance += drive(here, next);
      visits.add(visit(next, index == 0 ? departure : Math.max(firstDeparture, departure())));
      here = next;
    }
    OptionalInt end = index == trips.size() - 1 ? problem.end(vehicle) : OptionalInt.of(start);
    if (end.isPresent()) {
      distance += drive(here, end.getAsInt());
      keep(problem.window(end.getAsInt()).until());
    }
    keep(vehicle.hours().until());
    return new Timetable(
        departure,
        visits,
        now,
        distance,
        problem.cost(vehicle, distance) - (index == 0 ? 0 : problem.cost(vehicle, 0)));
  }

  private Timetable.Visit visit(int place, double firstDeparture) {
    double arrival = now;
    List<Window> windows = problem.windows(place);
    windows.forEach(each -> openings.add(firstDeparture + waited + each.from() - arrival));
    Window window =
        windows.stream()
            .filter(each -> arrival <= each.until() + NOISE)
            .findFirst()
            .orElse(windows.get(windows.size() - 1));
    now = Math.max(arrival, window.from());
    waited += now - arrival;
    rest(now - arrival);
    keep(window.until());
    double begin = now;
    now += problem.serviceTime(place);
    return new Timetable.Visit(problem.name(place), arrival, begin, now);
  }

  private double drive(int from, int to) {
    double time = problem.travelTime(from, to);
    double breaks = Math.max(0, Math.ceil((driven + time - NOISE) / vehicle.breakAfter()) - 1);
    driven += breaks > 0 ? time - breaks * vehicle.breakAfter() : time;
    now += time + breaks * vehicle.breakLasts();
    late |= !problem.hasRoad(from, to);
    return problem.distance(from, to);
  }

  private void rest(double time) {
    driven = time >= vehicle.breakLasts() - NOISE ? 0 : driven;
  }

  private void keep(double until) {
    late |= now > until + NOISE;
    slack = Math.min(slack, waited + until - now);
  }

  private int place(String stop) {
    return problem
        .place(stop)
        .orElseThrow(
            () ->
                new BadInputException(
                    "\"" + stop + "\" is not a stop of the order. Use one of its stops' names."));
  }
}
