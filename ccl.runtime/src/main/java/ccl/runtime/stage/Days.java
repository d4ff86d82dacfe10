package ccl.runtime.stage;

import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.routing.Round;
import ccl.api.routing.RoundCost;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import ccl.api.shipment.Shipment;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The trips of a fleet that is being changed, vehicle by vehicle: what each day costs, and its
 * times.
 */
final class Days {
  private final Loads loads;
  private final Solver solver;
  private final Optional<RoutingProblem> places;
  private final Map<Container, RoundCost> rules = new HashMap<>();

  /** The earlier fleet's timetables, by the number of their trip. */
  private final Map<Integer, Timetable> earlier = new HashMap<>();

  Days(Loads loads, Solver solver, Shipment shipment) {
    this.loads = loads;
    this.solver = solver;
    places =
        loads.routed
            ? Optional.of(shipment.places().orElseThrow().forStops(loads.cargo))
            : Optional.empty();
    shipment
        .fleet()
        .ifPresent(
            old ->
                IntStream.range(0, old.timetables().size())
                    .forEach(i -> earlier.put(old.number(i), old.timetables().get(i))));
  }

  RoutingProblem places() {
    return places.orElseThrow();
  }

  /**
   * Returns what a vehicle's day costs if one of its trips visits these stops; infinite if it is
   * late or refused.
   */
  double cost(VehicleLoad load, List<Integer> stops) {
    List<VehicleLoad> day =
        Stream.concat(
                loads.tripsOf(load.vehicle()).stream()
                    .filter(other -> other.number() != load.number()),
                Stream.of(load.with(stops, load.plan())))
            .filter(trip -> !trip.stops().isEmpty())
            .sorted(Comparator.comparingInt(VehicleLoad::number))
            .toList();
    return day.isEmpty() ? 0 : places.isEmpty() ? load.kind().cost() : drive(day).cost();
  }

  /** Returns what one more vehicle costs for a stop alone. */
  double costAlone(Vehicle kind, int stop) {
    return places
        .map(
            known ->
                Round.of(known, kind, List.of(loads.names(List.of(stop))), List.of(), rulesOf(kind))
                    .cost())
        .orElse(kind.cost());
  }

  double penalty(int stop) {
    return places
        .map(known -> known.terms(stop).penalty().orElse(Double.POSITIVE_INFINITY))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A trip that has left keeps its time of departure, and so does each before it. */
  private Round drive(List<VehicleLoad> day) {
    int gone =
        IntStream.range(0, day.size())
                .filter(trip -> day.get(trip).plan().hasDeparted())
                .max()
                .orElse(-1)
            + 1;
    List<Double> departures =
        day.stream()
            .limit(gone)
            .takeWhile(trip -> earlier.containsKey(trip.number()))
            .map(trip -> Objects.requireNonNull(earlier.get(trip.number())).departure())
            .toList();
    Vehicle kind = day.get(0).kind();
    List<List<String>> routes = day.stream().map(trip -> loads.names(trip.stops())).toList();
    Round kept = Round.of(places(), kind, routes, departures, rulesOf(kind));
    // A stored time is rounded, and the order's times may have changed since.
    return kept.isInTime()
            && (departures.isEmpty()
                || departures.get(0)
                    >= Math.max(kind.hours().from(), places().window(places().start(kind)).from()))
        ? kept
        : Round.of(places(), kind, routes, List.of(), rulesOf(kind));
  }

  private RoundCost rulesOf(Vehicle kind) {
    return rules.computeIfAbsent(
        kind.container(),
        space -> {
          Collection<RoundCost> all =
              solver.roundRules(loads.cargo.toBuilder().container(space).build()).values();
          return round -> all.stream().mapToDouble(rule -> rule.of(round)).sum();
        });
  }

  /**
   * Gives a fleet the timetables of its trips, and warns where one that has left has other times
   * than its driver.
   */
  Fleet.Builder route(Fleet.Builder fleet, List<VehicleLoad> trips) {
    Map<Integer, Timetable> now = new HashMap<>();
    trips.stream()
        .collect(Collectors.groupingBy(VehicleLoad::vehicle))
        .values()
        .forEach(
            day -> {
              List<Timetable> timetables = drive(day).timetables();
              IntStream.range(0, day.size())
                  .forEach(trip -> now.put(day.get(trip).number(), timetables.get(trip)));
            });
    List<Timetable> timetables =
        trips.stream().map(trip -> Objects.requireNonNull(now.get(trip.number()))).toList();
    for (int i = 0; i < trips.size(); i++) {
      int number = trips.get(i).number();
      Timetable was = earlier.get(number);
      if (was != null
          && trips.get(i).plan().hasDeparted()
          && Math.abs(was.departure() - timetables.get(i).departure())
                  + Math.abs(was.back() - timetables.get(i).back())
              >= 1) {
        fleet.report(
            List.of(
                Finding.of(
                        Finding.Kind.WARNING,
                        "times-changed",
                        "Vehicle "
                            + number
                            + " has left, and the order's times or roads have changed since. Its"
                            + " timetable is no longer the one that its driver has.")
                    .with(Map.of("vehicle", number))));
      }
    }
    return fleet.routed(places(), timetables);
  }
}
