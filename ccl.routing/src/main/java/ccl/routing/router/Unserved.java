package ccl.routing.router;

import ccl.api.Numbers;
import ccl.api.RouteChecker;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Says why a stop is on no route, and what would mend that. */
final class Unserved {
  private static final int MOST_ASKED = 200;

  private Unserved() {}

  /**
   * A table of times may hold a way round that is quicker than the straight one. A wait at another
   * stop may also be a break.
   */
  static boolean mayBeInTimeByWayOfOthers(Network network, Tour alone) {
    int stop = alone.stops[0];
    Network.Kind kind = network.kinds.get(alone.kind);
    return kind.home() != kind.end()
        || Arrays.stream(network.stops)
            .filter(other -> other != stop)
            .anyMatch(
                other ->
                    isShortCut(network, kind.home(), other, stop)
                        || isShortCut(network, stop, other, kind.end()));
  }

  private static boolean isShortCut(Network network, int from, int by, int to) {
    return network.time(from, by) + network.services[by] + network.time(by, to)
        < network.time(from, to) * (1 - 1e-6);
  }

  /** Takes the answers of every kind of vehicle to a stop alone. */
  static String tooLarge(Network network, int stop, List<RouteChecker.Result> failures) {
    String mend =
        network.boxes[stop] > 1 && !network.problem.splitsStops()
            ? " To share it among several trips, give --split"
            : "";
    return failures.stream().allMatch(failure -> failure.reason().isPresent())
        ? "its boxes fit no vehicle, even alone. " + failures.get(0).reason().orElseThrow() + mend
        : "no load was found for its boxes, even alone in a vehicle"
            + (mend.isEmpty() ? "" : "." + mend);
  }

  /** Takes a trip to one stop that loads, and misses its times or breaks a rule. */
  static String notDriven(Network network, Tour alone) {
    RoutingProblem problem = network.problem;
    int place = network.placeOf[alone.stops[0]];
    Network.Kind kind = network.kinds.get(alone.kind);
    List<String> rules = network.rounds.refusing(alone.kind, List.of(alone.stops));
    if (!rules.isEmpty()) {
      return refusedBy(rules) + " a round to it alone";
    }
    if (!problem.hasRoad(kind.home(), place)
        || problem.end(kind.vehicle()).stream().anyMatch(end -> !problem.hasRoad(place, end))) {
      return "the table has no road between it and the depot";
    }
    Timetable trip = network.rounds.drive(alone.kind, List.of(alone.stops)).timetables().get(0);
    double ready = problem.terms(place).ready();
    String start =
        ready > kind.from() ? "its goods are ready at " + problem.formatTime(ready) + ", " : "";
    if (trip.visits().get(0).arrival() > network.closes[place]) {
      return start
          + "its window closes at "
          + problem.formatTime(problem.window(place).until())
          + ", and a vehicle that drives straight there arrives at "
          + problem.formatTime(trip.visits().get(0).arrival());
    }
    if (trip.back() > kind.until() || trip.departure() > kind.lastAtHome()) {
      return start
          + "a vehicle that serves it alone is back at "
          + problem.formatTime(trip.back())
          + ", and must be by "
          + problem.formatTime(Math.min(kind.until(), kind.lastAtHome()));
    }
    return "serving it alone takes longer than the longest round, which is "
        + Numbers.format(kind.vehicle().longestRound())
        + (problem.usesClock() ? " minutes" : "");
  }

  private static String refusedBy(Collection<String> rules) {
    return (rules.size() == 1 ? "the rule " : "the rules ")
        + String.join(" and ", rules)
        + (rules.size() == 1 ? " refuses" : " refuse");
  }

  /** Takes a stop that a vehicle could serve, and that some routes do not. */
  static String crowdedOut(Network network, Routes routes, int stop) {
    if (Double.isFinite(network.penalties[stop])) {
      return "no way was found to serve it for less than its penalty of "
          + Numbers.format(network.penalties[stop]);
    }
    boolean couldLoadAgain = false;
    for (int kind = 0; kind < network.kinds.size(); kind++) {
      Tour alone = Tour.alone(network, kind, new int[] {stop}, null);
      if (alone.possible
          && (network.fullLoad(stop).isPresent()
              || network.kinds.get(kind).checker().check(alone.stops).fits())) {
        if (routes.spare[kind] > 0) {
          return "the search ended before it had a route";
        }
        int own = kind;
        couldLoadAgain |=
            routes.all.stream()
                .anyMatch(
                    route ->
                        route.kind == own
                            && route.trips == route.vehicle.vehicle().trips()
                            && IntStream.rangeClosed(0, route.trips)
                                .anyMatch(
                                    before -> Double.isFinite(route.costOfOwnTrip(stop, before))));
      }
    }
    return "no vehicle with room for it is free, and "
        + onTheRoad(network, routes, stop)
        + (couldLoadAgain
            ? ". A vehicle has the time for a further trip: give it more trips, as with trips=2"
            : "");
  }

  private static String onTheRoad(Network network, Routes routes, int stop) {
    boolean hasRoom = false;
    int asked = 0;
    Set<String> rules = new TreeSet<>();
    for (Route route : routes.all) {
      for (int leg = 0; leg < route.legs; leg++) {
        int trip = route.tripOf(leg);
        hasRoom |= route.hasRoom(trip, stop);
        if (route.hasRoom(trip, stop)
            && Double.isFinite(route.costOf(stop, leg, Double.POSITIVE_INFINITY))
            && asked++ < MOST_ASKED) {
          List<int[]> trips =
              new ArrayList<>(IntStream.range(0, route.trips).mapToObj(route::stops).toList());
          trips.set(
              trip, routes.tour(route, trip).with(network, leg - route.firstLeg[trip], stop).stops);
          if (Double.isFinite(network.rounds.addedCost(route.kind, trips))) {
            return "no load was found on a route that has the time for it";
          }
          rules.addAll(network.rounds.refusing(route.kind, trips));
        }
      }
    }
    return !rules.isEmpty()
        ? refusedBy(rules) + " it on each route that has the room and the time"
        : hasRoom
            ? "none on the road has both the room and the time"
            : "none on the road that may call there has the payload or the volume left";
  }

  /** Returns a warning if the vehicles are too few, by sums alone or because all are in use. */
  static Optional<String> tooFewVehicles(
      Network network, Schedule schedule, List<Integer> servable) {
    if (schedule.missing().isEmpty()
        || Arrays.stream(schedule.spare()).allMatch(spare -> spare > 0)) {
      return Optional.empty();
    }
    double byWeight =
        servable.stream().mapToDouble(stop -> network.weights[stop]).sum()
            / capacity(network, Network.Kind::payload);
    double byVolume =
        servable.stream().mapToDouble(stop -> network.volumes[stop]).sum()
            / capacity(network, Network.Kind::room);
    double share = Math.max(byWeight, byVolume);
    String cause =
        share > 1
            ? "The vehicles cannot carry the cargo: it has "
                + (long) Math.ceil(100 * share)
                + "% of their "
                + (byWeight > byVolume ? "payload" : "volume")
                + "."
            : "No way was found to serve every stop with the vehicles that the order has.";
    return Optional.of(cause + " Lift their number with --vehicle-count any.");
  }

  private static double capacity(Network network, ToDoubleFunction<Network.Kind> each) {
    return network.kinds.stream()
        .filter(kind -> kind.vehicle().count() > 0)
        .mapToDouble(
            kind ->
                (double) kind.vehicle().count() * kind.vehicle().trips() * each.applyAsDouble(kind))
        .sum();
  }
}
