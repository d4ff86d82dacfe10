package ccl.api.routing;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.Vehicle;
import ccl.api.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An order whose stops may be visited in any order, from a depot and back. Immutable. Place 0 is
 * the depot, and place n is the cargo's stop n.
 */
public final class RoutingProblem {
  /** A place on a plane; or on the earth, with its longitude as x and its latitude as y. */
  public record Point(double x, double y) {}

  /** In km/h as the crow flies: a van on roads that are some 30% longer. */
  private static final double USUAL_SPEED = 50;

  /** Where a road is missing the depot closes by this time, so that no round can take it. */
  private static final double LAST_RETURN = Roads.FARTHEST / 10;

  private final Problem cargo;
  private final Roads roads;
  private final Times times;
  private final Map<String, Integer> places = new HashMap<>();

  /** Each list is empty, or has an entry for each place. */
  private record Times(List<Window> windows, List<Double> services, List<StopTerms> terms) {
    static final Times NONE = new Times(List.of(), List.of(), List.of());
  }

  private final Map<Integer, List<Item>> itemsOfStop;

  private RoutingProblem(Problem cargo, Roads roads, Times times) {
    int count = Math.max(roads.points.size(), roads.distances.length);
    if (count != cargo.route().size() + roads.depots.size()) {
      throw new BadInputException(
          "There are "
              + count
              + " places for a depot and "
              + cargo.route().size()
              + " named stops. Give one for the depot, and then one for each stop.");
    }
    this.cargo = cargo;
    this.roads = roads;
    this.times = times;
    itemsOfStop = cargo.items().stream().collect(Collectors.groupingBy(Item::stop));
    cargo.route().forEach(stop -> places.put(stop, places.size() + 1));
  }

  /**
   * Returns a problem with straight-line distances, or throws {@link BadInputException}.
   *
   * @param cargo the items, rules and vehicles, with a route that names each stop
   */
  public static RoutingProblem ofPoints(Problem cargo, List<Point> points) {
    return ofPoints(cargo, List.of(""), points);
  }

  /**
   * Creates one with named depots. The points are the first depot's, the stops', and then the other
   * depots'. Tables and times have that order too.
   */
  public static RoutingProblem ofPoints(Problem cargo, List<String> depots, List<Point> points) {
    if (!areWithin(points, Roads.FARTHEST, Roads.FARTHEST)) {
      throw new BadInputException("A coordinate is past 1e12. Use a larger unit.");
    }
    return new RoutingProblem(
        cargo, named(depots).with(r -> r.points = List.copyOf(points)), Times.NONE);
  }

  /**
   * Returns a problem with great-circle distances in km, clock times and a {@link #speed()} of 50,
   * or throws {@link BadInputException}.
   *
   * @param points in degrees, with the longitude as x
   */
  public static RoutingProblem ofGeographic(Problem cargo, List<Point> points) {
    return ofGeographic(cargo, List.of(""), points);
  }

  /**
   * Creates one on the earth with named depots, whose points come as for {@link #ofPoints(Problem,
   * List, List)}.
   */
  public static RoutingProblem ofGeographic(
      Problem cargo, List<String> depots, List<Point> points) {
    if (!areWithin(points, 180, 90)) {
      throw new BadInputException(
          "A latitude is past 90, or a longitude past 180. Give both in degrees.");
    }
    return ofPoints(cargo, depots, points).with(r -> r.geographic = true).speed(USUAL_SPEED);
  }

  private static boolean areWithin(List<Point> points, double x, double y) {
    return points.stream().allMatch(point -> Math.abs(point.x) <= x && Math.abs(point.y) <= y);
  }

  /**
   * Returns a problem with a distance from each place, by row, to each, or throws {@link
   * BadInputException}. An infinite one means that there is no road.
   */
  public static RoutingProblem ofDistances(Problem cargo, double[][] distances) {
    return ofDistances(cargo, List.of(""), distances);
  }

  private static Roads named(List<String> depots) {
    if (depots.isEmpty()
        || Set.copyOf(depots).size() < depots.size()
        || depots.contains(Vehicle.ANYWHERE)) {
      throw new BadInputException("Give each depot a name of its own, other than \"anywhere\".");
    }
    return new Roads().with(r -> r.depots = List.copyOf(depots));
  }

  /**
   * Creates one from a table with named depots, whose rows come as for {@link #ofPoints(Problem,
   * List, List)}.
   */
  public static RoutingProblem ofDistances(
      Problem cargo, List<String> depots, double[][] distances) {
    return new RoutingProblem(
        cargo,
        named(depots)
            .with(r -> r.distances = Roads.checked(distances, distances.length, "distances")),
        Times.NONE);
  }

  private RoutingProblem with(Consumer<Roads> change) {
    return new RoutingProblem(cargo, roads.with(change), times);
  }

  /** Returns the items, the rules and the vehicles. */
  public Problem cargo() {
    return cargo;
  }

  /** Returns the same places, with other cargo for them. */
  public RoutingProblem cargo(Problem cargo) {
    return new RoutingProblem(cargo, roads, times);
  }

  /**
   * Returns the problem of cargo whose route names some of these stops, in any order.
   *
   * @throws BadInputException if it names another
   */
  public RoutingProblem forStops(Problem cargo) {
    if (cargo.route().equals(this.cargo.route())) {
      return cargo(cargo);
    }
    int[] picked =
        Stream.of(
                IntStream.of(0),
                cargo.route().stream()
                    .mapToInt(
                        stop ->
                            place(stop)
                                .orElseThrow(
                                    () ->
                                        new BadInputException(
                                            "It is not known where the stop \""
                                                + stop
                                                + "\" is. Give its place."))),
                IntStream.range(this.cargo.route().size() + 1, places()))
            .flatMapToInt(part -> part)
            .toArray();
    return new RoutingProblem(
        cargo,
        roads.with(
            r -> {
              r.points = pick(roads.points, picked);
              r.distances = pick(roads.distances, picked);
              r.times = pick(roads.times, picked);
            }),
        new Times(
            pick(times.windows, picked), pick(times.services, picked), pick(times.terms, picked)));
  }

  private static <T> List<T> pick(List<T> all, int[] picked) {
    return all.isEmpty() ? all : IntStream.of(picked).mapToObj(all::get).toList();
  }

  private static double[][] pick(double[][] table, int[] picked) {
    return table.length == 0
        ? table
        : IntStream.of(picked)
            .mapToObj(from -> IntStream.of(picked).mapToDouble(to -> table[from][to]).toArray())
            .toArray(double[][]::new);
  }

  /**
   * Returns the same problem with one more stop, which has no boxes yet.
   *
   * @throws BadInputException if a table gives the distances or the times
   */
  public RoutingProblem withStop(String name, Point point, Window window, double serviceTime) {
    if (hasDistanceTable() || hasTravelTimeTable()) {
      throw new BadInputException(
          "The table of roads does not have \""
              + name
              + "\". Load the order again, with the stop and a new table.");
    }
    Problem more =
        cargo.toBuilder()
            .route(Stream.concat(cargo.route().stream(), Stream.of(name)).toList())
            .build();
    List<Point> points = withLastStop(roads.points::get, point);
    RoutingProblem placed =
        (roads.geographic ? ofGeographic(more, depots(), points) : ofPoints(more, depots(), points))
            .with(
                r -> {
                  r.speed = roads.speed;
                  r.clock = roads.clock;
                  r.split = roads.split;
                })
            .terms(withLastStop(this::terms, StopTerms.NONE));
    if (times.windows.isEmpty() && window.equals(Window.ALWAYS) && serviceTime == 0) {
      return placed;
    }
    return placed.times(
        withLastStop(this::window, window), withLastStop(this::serviceTime, serviceTime));
  }

  private <T> List<T> withLastStop(IntFunction<T> ofPlace, T added) {
    List<T> all = new ArrayList<>(IntStream.range(0, places()).mapToObj(ofPlace).toList());
    all.add(cargo.route().size() + 1, added);
    return all;
  }

  /** Returns how many places there are: the first depot, the stops, and then the other depots. */
  public int places() {
    return cargo.route().size() + roads.depots.size();
  }

  /** Returns the names of the depots. The only one may have an empty name. */
  public List<String> depots() {
    return roads.depots;
  }

  /** Returns the name of a stop or of a depot. */
  public String name(int place) {
    int stops = cargo.route().size();
    return place >= 1 && place <= stops
        ? cargo.stopName(place)
        : roads.depots.get(Math.max(0, place - stops));
  }

  /** Returns the place at which a vehicle loads and starts. */
  public int start(Vehicle vehicle) {
    return depot(vehicle.depot(), vehicle);
  }

  /** Returns the place at which its day ends; none if that is its last stop. */
  public OptionalInt end(Vehicle vehicle) {
    return vehicle.end().equals(Vehicle.ANYWHERE)
        ? OptionalInt.empty()
        : OptionalInt.of(vehicle.end().isEmpty() ? start(vehicle) : depot(vehicle.end(), vehicle));
  }

  private int depot(String name, Vehicle vehicle) {
    int index = name.isEmpty() ? 0 : roads.depots.indexOf(name);
    if (index < 0) {
      throw new BadInputException(
          "vehicle \""
              + vehicle.name()
              + "\": There is no depot \""
              + name
              + "\"."
              + Spelling.suggestion(name, roads.depots)
              + (roads.depots.equals(List.of(""))
                  ? " The order has one depot, with no name."
                  : " Give one of: " + String.join(", ", roads.depots) + "."));
    }
    return index == 0 ? 0 : cargo.route().size() + index;
  }

  /** Returns the items of a stop. */
  public List<Item> items(int place) {
    return Collections.unmodifiableList(itemsOfStop.getOrDefault(place, List.of()));
  }

  /** Returns what a place asks beyond its window and its service time. */
  public StopTerms terms(int place) {
    return times.terms.isEmpty() ? StopTerms.NONE : times.terms.get(place);
  }

  /** Sets the terms of every place. Those of a depot are not read. */
  public RoutingProblem terms(List<StopTerms> terms) {
    if (terms.size() != places()) {
      throw new BadInputException("Give terms for each depot and each stop.");
    }
    return new RoutingProblem(
        cargo,
        roads,
        new Times(
            times.windows,
            times.services,
            terms.stream().allMatch(StopTerms.NONE::equals) ? List.of() : List.copyOf(terms)));
  }

  /** Returns the windows of a place, from the earliest. {@link #window} spans them all. */
  public List<Window> windows(int place) {
    return terms(place).windows().isEmpty() ? List.of(window(place)) : terms(place).windows();
  }

  /** Returns whether a stop that no vehicle takes whole is shared among several. */
  public boolean splitsStops() {
    return roads.split;
  }

  /** Sets whether such a stop is shared. */
  public RoutingProblem splitStops(boolean split) {
    return with(r -> r.split = split);
  }

  /** Returns the place of the stop with a name. */
  public OptionalInt place(String stop) {
    Integer place = places.get(stop);
    return place == null ? OptionalInt.empty() : OptionalInt.of(place);
  }

  /** Returns where each place is; none if there is only a table. */
  public List<Point> points() {
    return roads.points;
  }

  /** Returns whether the points are on the earth, and distances are in km. */
  public boolean isGeographic() {
    return roads.geographic;
  }

  /**
   * Returns the same problem with a table as for {@link #ofDistances}. Its points are then only for
   * drawing.
   */
  public RoutingProblem distances(double[][] table) {
    return with(r -> r.distances = Roads.checked(table, places(), "distances"));
  }

  /** Returns whether the distances come from a table. */
  public boolean hasDistanceTable() {
    return roads.distances.length > 0;
  }

  /** Returns the same problem with a table of travel times, laid out as that of the distances. */
  public RoutingProblem travelTimes(double[][] table) {
    return with(r -> r.times = Roads.checked(table, places(), "travel times"));
  }

  /** Returns whether the travel times come from a table. */
  public boolean hasTravelTimeTable() {
    return roads.times.length > 0;
  }

  /**
   * Returns the distance that is driven in an hour, which counts unless a table gives the times.
   */
  public OptionalDouble speed() {
    return roads.speed;
  }

  /**
   * Returns the same problem with a distance an hour, and so with clock times, or throws {@link
   * BadInputException}.
   */
  public RoutingProblem speed(double perHour) {
    if (!(perHour >= 0.001 && perHour <= Roads.FARTHEST)) {
      throw new BadInputException(
          "The speed is "
              + Numbers.format(perHour)
              + ". Give the distance that is driven in an hour, such as 50.");
    }
    return with(r -> r.speed = OptionalDouble.of(perHour)).withClock();
  }

  /**
   * Returns the same problem with its times taken as minutes, and since midnight for a time of day.
   */
  public RoutingProblem withClock() {
    return with(r -> r.clock = true);
  }

  /** Returns whether times are minutes. Otherwise they have no unit. */
  public boolean usesClock() {
    return roads.clock;
  }

  /** Writes a time for people: as 08:30 if the problem {@link #usesClock}, and else as a number. */
  public String formatTime(double time) {
    return roads.clock && time < LAST_RETURN
        ? ClockTimes.format(time)
        : Numbers.format(Math.rint(100 * time) / 100);
  }

  /** Returns whether anything is said of time. If not, a timetable only repeats the distances. */
  public boolean hasTimes() {
    return roads.clock
        || hasTravelTimeTable()
        || !times.windows.isEmpty()
        || times.terms.stream().anyMatch(terms -> terms.ready() > 0 || !terms.windows().isEmpty())
        || vehicles().stream()
            .anyMatch(
                kind ->
                    !kind.hours().equals(Window.ALWAYS)
                        || kind.breakLasts() + kind.reload() > 0
                        || Double.isFinite(kind.longestRound()));
  }

  /**
   * Returns whether one can drive from one place to another. If not, both the distance and the time
   * are 1e12, and the depot's window ends before that.
   */
  public boolean hasRoad(int from, int to) {
    return roads.exists(from, to);
  }

  /** Returns the distance from one place to another. */
  public double distance(int from, int to) {
    return roads.distance(from, to);
  }

  /**
   * Returns the same problem with a window and a service time for each place, or throws {@link
   * BadInputException}. The depot's service time is not used.
   */
  public RoutingProblem times(List<Window> windows, List<Double> serviceTimes) {
    int count = places();
    if (windows.size() != count
        || serviceTimes.size() != count
        || !serviceTimes.stream().allMatch(time -> time >= 0 && time <= Roads.FARTHEST)) {
      throw new BadInputException(
          "Give a window, and a service time from 0 to 1e12, for the depot and for each stop.");
    }
    return new RoutingProblem(
        cargo, roads, new Times(List.copyOf(windows), List.copyOf(serviceTimes), times.terms));
  }

  /** Returns when service at a stop may begin. The depot's holds every departure and return. */
  public Window window(int place) {
    List<Window> several = terms(place).windows();
    if (!several.isEmpty()) {
      return new Window(
          several.get(0).from(), several.stream().mapToDouble(Window::until).max().orElseThrow());
    }
    Window given = times.windows.isEmpty() ? Window.ALWAYS : times.windows.get(place);
    return isDepot(place) && roads.lacksSome && given.until() > LAST_RETURN
        ? new Window(Math.min(given.from(), LAST_RETURN), LAST_RETURN)
        : given;
  }

  /** Returns how long a vehicle stands at a stop once its service has begun. */
  public double serviceTime(int place) {
    return isDepot(place) || times.services.isEmpty() ? 0 : times.services.get(place);
  }

  /**
   * Returns how long it takes from one place to another: with no table and no speed, the distance.
   */
  public double travelTime(int from, int to) {
    return roads.time(from, to);
  }

  /**
   * Returns the kinds of vehicle: those that the cargo lists, or else any number of its container.
   */
  public List<Vehicle> vehicles() {
    return cargo.availableVehicles();
  }

  /**
   * Returns whether some vehicle has a cost other than 1, or one for distance. If none has, routes
   * are judged by distance alone.
   */
  public boolean hasCosts() {
    return vehicles().stream()
        .anyMatch(kind -> kind.cost() != 1 || kind.costPerDistance().isPresent());
  }

  /**
   * Returns what a round of some length costs: with {@link #hasCosts} the vehicle's cost and that
   * of the distance, which is 1 a unit unless it is given; and else the length.
   */
  public double cost(Vehicle vehicle, double distance) {
    return hasCosts() ? vehicle.cost() + vehicle.costPerDistance().orElse(1) * distance : distance;
  }

  private boolean isDepot(int place) {
    return place == 0 || place > cargo.route().size();
  }
}
