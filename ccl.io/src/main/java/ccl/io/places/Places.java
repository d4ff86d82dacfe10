package ccl.io.places;

import ccl.api.BadInputException;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Window;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.StopTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Collects what a file says of a depot and its stops, and makes a routing problem of it as the
 * options say.
 */
public final class Places {
  /** A stop farther than this from the depot is checked for swapped coordinates. */
  private static final double FAR_KM = 1000;

  /** A table's place may have been moved this far, onto a road. */
  private static final double SNAPPED_KM = 2;

  /** Nearer than this to its stop, a table's place is that stop's. */
  private static final double SAME_PLACE_KM = 0.1;

  private static final double USUAL_SPEED = 50;
  private static final double DAY = 1440;

  /** A stop that takes more minutes than this was more likely given in seconds. */
  private static final double LONG_SERVICE = 179;

  /**
   * One place.
   *
   * @param label how messages call it
   */
  public record Place(
      String label,
      Optional<RoutingProblem.Point> point,
      Window window,
      double service,
      StopTerms terms) {
    public Place(
        String label, Optional<RoutingProblem.Point> point, Window window, double service) {
      this(label, point, window, service, StopTerms.NONE);
    }
  }

  private final Source source;
  private final List<Place> places;
  private final List<String> warnings = new ArrayList<>();
  private List<String> depots = List.of("");
  private boolean geographic;
  private boolean clock;
  private boolean estimated;
  private RoadTable table = RoadTable.NONE;
  private Optional<Double> speed = Optional.empty();

  /** Takes the depot and then the stops, and whether their points are on the earth. */
  public Places(Source source, List<Place> places, boolean geographic) {
    this.source = source;
    this.places = new ArrayList<>(places);
    this.geographic = geographic;
  }

  /** Gives a table, in place of any earlier one. */
  public void table(RoadTable table) {
    // A table lists all the depots first.
    int stops = places.size() - depots.size();
    this.table =
        depots.size() == 1
            ? table
            : table.reordered(
                IntStream.range(0, places.size())
                    .map(
                        place ->
                            place == 0
                                ? 0
                                : place <= stops ? place + depots.size() - 1 : place - stops)
                    .toArray());
  }

  /**
   * Names the depots, before any table is given. The first is the first place, and the others are
   * the last.
   */
  public void depots(List<String> names) {
    depots = names;
  }

  /** Gives the file's own speed. */
  public void speed(double perHour) {
    speed = Optional.of(perHour);
  }

  /** Adds a warning for the problem to carry. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Says that times are minutes. */
  public void useClock() {
    clock = true;
  }

  /** Returns the problem, or throws {@link BadInputException}. */
  public RoutingProblem build(Problem cargo) {
    source.option("depot").ifPresent(this::moveDepot);
    source
        .option("usual-depot")
        .filter(any -> places.get(0).point.isEmpty())
        .ifPresent(this::moveDepot);
    source.option("speed").or(() -> source.option("usual-speed")).ifPresent(this::readSpeed);
    warnings.addAll(table.warnings());
    if (table.isMetric() && table.distances().isEmpty()) {
      estimateDistances();
    }
    RoutingProblem problem = located(cargo);
    problem = table.times().map(problem::travelTimes).orElse(problem);
    problem = speed.map(problem::speed).orElse(problem);
    problem = clock || table.isMetric() ? problem.withClock() : problem;
    if (places.stream()
        .anyMatch(place -> !place.window.equals(Window.ALWAYS) || place.service != 0)) {
      problem =
          problem.times(
              places.stream().map(place -> afterDeparture(place.window)).toList(),
              places.stream().map(Place::service).toList());
    }
    problem =
        problem
            .terms(places.stream().map(Place::terms).toList())
            .splitStops(source.option("split").isPresent());
    warnOfTimes(problem);
    Problem.Builder warned = cargo.toBuilder();

    warnings.forEach(warned::warning);
    return warnings.isEmpty() ? problem : problem.cargo(warned.build());
  }

  /** Routes are judged by distance, so a table of times alone would not steer them. */
  private void estimateDistances() {
    estimated = true;
    double perMinute = speed.orElse(USUAL_SPEED) / 60;
    table =
        new RoadTable(
            table
                .times()
                .map(
                    times ->
                        Stream.of(times)
                            .map(
                                row ->
                                    Arrays.stream(row)
                                        .map(minutes -> Math.rint(1e4 * minutes * perMinute) / 1e4)
                                        .toArray())
                            .toArray(double[][]::new)),
            table.times(),
            table.points(),
            true,
            List.of());
    warnings.add(
        "The table has no distances, so they are estimated from its times at "
            + Numbers.format(60 * perMinute)
            + " km/h. For true ones, ask with annotations=distance,duration.");
  }

  /** Where the depot's hours pass midnight, a window in the small hours is on the next day. */
  private Window afterDeparture(Window window) {
    Window depot = places.get(0).window;
    return (clock || table.isMetric())
            && depot.until() > DAY
            && Double.isFinite(depot.until())
            && window.until() < depot.from()
            && window.from() + DAY < depot.until()
        ? new Window(window.from() + DAY, window.until() + DAY)
        : window;
  }

  /**
   * Puts the table in the order of the places, if each of its own is plainly one of them; and else
   * warns of one that is not where it should be.
   */
  private void matchTable(Problem cargo, List<RoutingProblem.Point> points) {
    List<RoutingProblem.Point> own = table.points();
    int[] order =
        IntStream.range(0, points.size())
            .map(
                i -> {
                  double given = Degrees.roughKm(points.get(i), own.get(i));
                  int nearest =
                      given < SAME_PLACE_KM
                          ? i
                          : IntStream.range(0, own.size())
                              .boxed()
                              .min(
                                  Comparator.comparingDouble(
                                      j -> Degrees.roughKm(points.get(i), own.get(j))))
                              .orElse(i);
                  return Degrees.roughKm(points.get(i), own.get(nearest))
                          < Math.min(SNAPPED_KM, given / 3)
                      ? nearest
                      : i;
                })
            .toArray();
    IntStream.range(0, order.length)
        .filter(i -> order[i] != i || Degrees.roughKm(points.get(i), own.get(i)) > SNAPPED_KM)
        .findFirst()
        .ifPresent(
            i -> {
              boolean mends =
                  order[i] != i && IntStream.of(order).distinct().count() == order.length;
              warnings.add(
                  "Place "
                      + (i + 1)
                      + " of the table is not where "
                      + (i == 0 || i > cargo.route().size() ? "the depot" : cargo.stopName(i))
                      + " is. "
                      + (mends
                          ? "The table's places are matched to the stops by their coordinates."
                          : "See that the table has the depot first, and then the stops in their"
                              + " order."));
              table = mends ? table.reordered(order) : table;
            });
  }

  private void moveDepot(String text) {
    if (!geographic && places.stream().anyMatch(place -> place.point.isPresent())) {
      throw new BadInputException(
          "--depot gives a latitude and a longitude, and these places have x and y. Leave it out.");
    }
    try {
      Place own = places.get(0);
      places.set(0, new Place("--depot", Optional.of(Degrees.pair(text)), own.window, 0));
      geographic = true;
    } catch (BadInputException e) {
      throw e.at("--depot");
    }
  }

  private void readSpeed(String text) {
    String number = text.strip().replaceFirst("(?i)\\h*km/?[ht]$", "").replace(',', '.');
    if (!number.matches("\\d{1,9}(\\.\\d{1,9})?")) {
      throw new BadInputException(
          "--speed " + text + " is not understood. Give km/h, as in --speed 50.");
    }
    speed(Double.parseDouble(number));
  }

  private RoutingProblem located(Problem cargo) {
    Optional<Place> lost = places.stream().filter(place -> place.point.isEmpty()).findFirst();
    if (lost.isPresent() && table.distances().isEmpty()) {
      throw new BadInputException(
          lost.get().label
              + " has no position. "
              + (!geographic
                  ? "Give it x and y, or latitude and longitude; or give a table of \"distances\"."
                  : lost.get().equals(places.get(0))
                      ? "Give its latitude and longitude, in a sheet in a row whose stop is Depot,"
                          + " or as in --depot 55.68,12.57."
                      : "Give its latitude and longitude, or a --table with distances."));
    }
    List<RoutingProblem.Point> points =
        places.stream().flatMap(place -> place.point.stream()).toList();
    if (lost.isPresent()) {
      if (table.points().size() != places.size()) {
        return RoutingProblem.ofDistances(cargo, depots, table.distances().orElseThrow());
      }
      points = table.points();
      geographic = true;
    } else if (geographic) {
      checkCoordinates(cargo, points);
    }
    RoutingProblem problem =
        geographic
            ? RoutingProblem.ofGeographic(cargo, depots, points)
            : RoutingProblem.ofPoints(cargo, depots, points);
    return table.distances().map(problem::distances).orElse(problem);
  }

  private void checkCoordinates(Problem cargo, List<RoutingProblem.Point> points) {
    for (int i = 0; i < points.size(); i++) {
      RoutingProblem.Point point = points.get(i);
      String given =
          places.get(i).label
              + " has the latitude "
              + Numbers.format(point.y())
              + " and the longitude "
              + Numbers.format(point.x());
      if (Math.abs(point.y()) > 90
          || Math.abs(point.x()) > 180
          || (point.x() == 0 && point.y() == 0)) {
        throw new BadInputException(
            given
                + ", which is no place on land. Give degrees, such as 55.68 and 12.57, and see that"
                + " they are not swapped.");
      }
      double far = Degrees.roughKm(points.get(0), point);
      if (far > FAR_KM
          && Degrees.roughKm(points.get(0), new RoutingProblem.Point(point.y(), point.x()))
              < far / 5) {
        throw new BadInputException(
            given
                + ", which is far from the depot, and near it if they are swapped. Swap them, there"
                + " or for the depot.");
      }
    }
    if (table.points().size() == points.size()) {
      matchTable(cargo, points);
    }
  }

  private void warnOfTimes(RoutingProblem problem) {
    if (problem.hasTravelTimeTable() && source.option("speed").isPresent() && !estimated) {
      warnings.add("--speed has no effect, as a table gives the travel times.");
    }
    if (problem.usesClock() && !problem.hasTravelTimeTable() && speed.isEmpty()) {
      warnings.add(
          "No speed is given, so the times are for "
              + (geographic
                  ? Numbers.format(problem.speed().orElseThrow()) + " km/h"
                  : "a distance of 60 an hour")
              + ". Give --speed.");
    }
    if (problem.usesClock()) {
      places.stream()
          .filter(
              place -> place.window.until() > 24 && afterDeparture(place.window).until() <= 5 * 60)
          .findFirst()
          .ifPresent(
              place ->
                  warnings.add(
                      "The window of "
                          + place.label
                          + " ends at "
                          + problem.formatTime(place.window.until())
                          + ", in the night. For the afternoon, write it as in 13:00-17:00."));
      places.stream()
          .filter(place -> place.service > LONG_SERVICE)
          .findFirst()
          .ifPresent(
              place ->
                  warnings.add(
                      place.label
                          + " takes "
                          + Numbers.format(place.service)
                          + " minutes to serve. If the number is of seconds, say so, as in the"
                          + " heading Service (s)."));
      places.stream()
          .filter(place -> place.window.until() <= 24)
          .findFirst()
          .ifPresent(
              place ->
                  warnings.add(
                      "The window of "
                          + place.label
                          + " ends at "
                          + problem.formatTime(place.window.until())
                          + ", as a number counts minutes. Write a time of day as in \"08:30\"."));
    }
    List<String> cutOff =
        IntStream.rangeClosed(1, places.size() - depots.size())
            .filter(i -> !problem.hasRoad(0, i) || !problem.hasRoad(i, 0))
            .mapToObj(problem.cargo()::stopName)
            .toList();
    if (!cutOff.isEmpty()) {
      warnings.add(
          "The table has no road between the depot and "
              + cutOff.get(0)
              + (cutOff.size() > 1 ? ", nor " + (cutOff.size() - 1) + " more." : "."));
    }
  }
}
