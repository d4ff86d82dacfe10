package ccl.routing.router;

import ccl.api.routing.RoutingProblem;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The distances between nodes. With no table they are worked out from coordinates each time, which
 * is quicker than fetching them from a table that does not fit the processor's cache.
 */
final class Distances {
  private static final double EARTH_DIAMETER_KM = 2 * 6371.0088;

  /** Up to this chord, in diameters, three terms of its series give the arc to twelve digits. */
  private static final double SHORT_CHORD = 0.02;

  private final RoutingProblem problem;
  private final int[] placeOf;
  private final int anywhere;
  private final boolean fromTable;
  private final boolean onEarth;

  /** Three coordinates for each node. On the earth they are in space, in diameters. */
  private final double[] points;

  Distances(RoutingProblem problem, int[] placeOf, int anywhere) {
    this.problem = problem;
    this.placeOf = placeOf;
    this.anywhere = anywhere;
    fromTable = problem.hasDistanceTable() || problem.hasTravelTimeTable();
    onEarth = problem.isGeographic();
    points =
        fromTable
            ? new double[0]
            : Arrays.stream(placeOf)
                .mapToObj(problem.points()::get)
                .flatMapToDouble(this::coordinates)
                .toArray();
  }

  private DoubleStream coordinates(RoutingProblem.Point point) {
    double east = Math.toRadians(point.x());
    double north = Math.toRadians(point.y());
    return onEarth
        ? DoubleStream.of(
            StrictMath.cos(north) * StrictMath.cos(east) / 2,
            StrictMath.cos(north) * StrictMath.sin(east) / 2,
            StrictMath.sin(north) / 2)
        : DoubleStream.of(point.x(), point.y(), 0);
  }

  double between(int from, int to) {
    if (to == anywhere) {
      return 0;
    }
    if (fromTable) {
      return problem.distance(placeOf[from], placeOf[to]);
    }
    double squared = squared(from, to);
    double straight = Math.sqrt(squared);
    return !onEarth
        ? straight
        : EARTH_DIAMETER_KM
            * (straight < SHORT_CHORD
                ? straight * (1 + squared * (1.0 / 6 + squared * 0.075))
                : StrictMath.asin(Math.min(1, straight)));
  }

  private double squared(int from, int to) {
    double x = points[3 * from] - points[3 * to];
    double y = points[3 * from + 1] - points[3 * to + 1];
    double z = points[3 * from + 2] - points[3 * to + 2];
    return x * x + y * y + z * z;
  }

  /** Returns a number that grows with the way between two stops, there and back. */
  double apart(int one, int other) {
    return fromTable ? between(one, other) + between(other, one) : squared(one, other);
  }
}
