package ccl.routing.router;

import ccl.api.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Says why a stop is on no route. */
final class Unserved {
  private Unserved() {}

  /** A table of times may hold a way round that is quicker than the straight one, there or back. */
  static boolean mayBeInTimeByWayOfOthers(Depot depot, int stop) {
    return IntStream.range(1, depot.places)
        .filter(other -> other != stop)
        .anyMatch(
            other ->
                depot.time(0, other) + depot.services[other] + depot.time(other, stop)
                        < depot.time(0, stop) * (1 - 1e-6)
                    || depot.time(stop, other) + depot.services[other] + depot.time(other, 0)
                        < depot.time(stop, 0) * (1 - 1e-6));
  }

  /** Takes a route of one stop that misses its times. */
  static String tooLate(Depot depot, Tour alone) {
    int stop = alone.stops[0];
    Depot.Kind kind = depot.kinds.get(alone.kind);
    double arrival = kind.from() + depot.time(0, stop);
    double back = Math.max(arrival, depot.opens[stop]) + depot.services[stop] + depot.time(stop, 0);
    if (!depot.problem.hasRoad(0, stop) || !depot.problem.hasRoad(stop, 0)) {
      return "the table has no road between it and the depot";
    }
    if (arrival > depot.closes[stop]) {
      return "its window closes at "
          + depot.problem.formatTime(depot.problem.window(stop).until())
          + ", and a vehicle that drives straight there arrives at "
          + depot.problem.formatTime(arrival);
    }
    if (back > kind.until()) {
      return "a vehicle that serves it alone is back at "
          + depot.problem.formatTime(back)
          + ", and must be by "
          + depot.problem.formatTime(kind.until());
    }
    return "serving it alone takes longer than the longest round, which is "
        + Numbers.format(kind.vehicle().longestRound())
        + (depot.problem.usesClock() ? " minutes" : "");
  }

  /** Takes a stop that a vehicle could serve, and that the best schedule does not. */
  static String crowdedOut(Depot depot, Schedule schedule, int stop) {
    for (int kind = 0; kind < depot.kinds.size(); kind++) {
      Tour alone = new Tour(depot, kind, new int[] {stop}, null);
      if (alone.possible
          && Schedule.spare(depot, schedule.tours(), kind) > 0
          && depot.kinds.get(kind).checker().check(alone.stops).fits()) {
        return "the search ended before it had a route";
      }
    }
    List<Tour> roomy =
        schedule.tours().stream().filter(tour -> tour.hasRoomFor(depot, stop)).toList();
    boolean inTime =
        roomy.stream()
            .anyMatch(
                tour ->
                    IntStream.rangeClosed(0, tour.stops.length)
                        .anyMatch(position -> tour.with(depot, position, stop).possible));
    return "no vehicle with room for it is free, and "
        + (roomy.isEmpty()
            ? "none on the road has the payload or the volume left"
            : inTime
                ? "no load was found on a route that has the time for it"
                : "none on the road has both the room and the time");
  }

  /** Returns a warning if the vehicles are too few, by sums alone or because all are in use. */
  static Optional<String> tooFewVehicles(Depot depot, Schedule schedule, List<Integer> servable) {
    if (schedule.unserved().isEmpty()
        || IntStream.range(0, depot.kinds.size())
            .allMatch(kind -> Schedule.spare(depot, schedule.tours(), kind) > 0)) {
      return Optional.empty();
    }
    double byWeight =
        servable.stream().mapToDouble(stop -> depot.weights[stop]).sum()
            / capacity(depot, Depot.Kind::payload);
    double byVolume =
        servable.stream().mapToDouble(stop -> depot.volumes[stop]).sum()
            / capacity(depot, Depot.Kind::room);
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

  private static double capacity(Depot depot, ToDoubleFunction<Depot.Kind> each) {
    return depot.kinds.stream()
        .filter(kind -> kind.vehicle().count() > 0)
        .mapToDouble(kind -> kind.vehicle().count() * each.applyAsDouble(kind))
        .sum();
  }
}
