package ccl.api.routing;

import ccl.api.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** How far and how long it is between places. Changed only on a fresh copy, before it is shared. */
final class Roads {
  /** Far beyond any real distance, and small enough for sums to stay finite. */
  static final double FARTHEST = 1e12;

  private static final double EARTH_RADIUS_KM = 6371.0088;

  List<RoutingProblem.Point> points = List.of();
  boolean geographic;
  double[][] distances = new double[0][];
  double[][] times = new double[0][];
  OptionalDouble speed = OptionalDouble.empty();
  boolean clock;

  /** The names of the depots. The first is place 0, and the others follow the stops. */
  List<String> depots = List.of("");

  boolean split;
  boolean lacksSome;

  Roads with(Consumer<Roads> change) {
    Roads copy = new Roads();
    copy.points = points;
    copy.geographic = geographic;
    copy.distances = distances;
    copy.times = times;
    copy.speed = speed;
    copy.clock = clock;
    copy.depots = depots;
    copy.split = split;
    change.accept(copy);
    copy.lacksSome =
        Stream.of(copy.distances, copy.times)
            .flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream)
            .anyMatch(Double::isInfinite);
    return copy;
  }

  /** Returns a copy of a table, or throws {@link BadInputException}. */
  static double[][] checked(double[][] table, int places, String what) {
    if (table.length != places) {
      throw new BadInputException(
          "There are "
              + table.length
              + " rows of "
              + what
              + " for a depot and "
              + (places - 1)
              + " named stops. Give one for the depot, and then one for each stop.");
    }
    for (int row = 0; row < places; row++) {
      if (table[row].length != places
          || !Arrays.stream(table[row])
              .allMatch(cell -> cell >= 0 && (cell <= FARTHEST || Double.isInfinite(cell)))) {
        throw new BadInputException(
            "Row "
                + (row + 1)
                + " of the "
                + what
                + " is wrong. Give it "
                + places
                + " numbers, each from 0 to 1e12.");
      }
    }
    return Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
  }

  boolean exists(int from, int to) {
    return !lacksSome || !(lacks(distances, from, to) || lacks(times, from, to));
  }

  private static boolean lacks(double[][] table, int from, int to) {
    return table.length > 0 && Double.isInfinite(table[from][to]);
  }

  double distance(int from, int to) {
    if (!exists(from, to)) {
      return FARTHEST;
    }
    if (distances.length > 0) {
      return distances[from][to];
    }
    RoutingProblem.Point a = points.get(from);
    RoutingProblem.Point b = points.get(to);
    double dx = a.x() - b.x();
    double dy = a.y() - b.y();
    if (!geographic) {
      return Math.sqrt(dx * dx + dy * dy);
    }
    // StrictMath, so that an effort gives the same routes on any machine.
    double north = StrictMath.sin(Math.toRadians(dy) / 2);
    double east = StrictMath.sin(Math.toRadians(dx) / 2);
    double narrowing =
        StrictMath.cos(Math.toRadians(a.y())) * StrictMath.cos(Math.toRadians(b.y()));
    return 2
        * EARTH_RADIUS_KM
        * StrictMath.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
  }

  double time(int from, int to) {
    if (!exists(from, to)) {
      return FARTHEST;
    }
    if (times.length > 0) {
      return times[from][to];
    }
    return speed.isPresent() ? 60 * distance(from, to) / speed.getAsDouble() : distance(from, to);
  }
}
