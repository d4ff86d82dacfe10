package ccl.papers;

import ccl.api.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lays a routing problem's places on a plane, whose unit is that of the distances. */
public final class MapLayout {
  private static final double KM_PER_DEGREE = 111.195;
  private static final int IN_A_ROW = 12;

  private MapLayout() {}

  public static List<RoutingProblem.Point> of(RoutingProblem routing) {
    if (routing.points().isEmpty()) {
      return sketch(routing);
    }
    if (!routing.isGeographic()) {
      return routing.points();
    }
    RoutingProblem.Point depot = routing.points().get(0);
    double narrowing = Math.cos(Math.toRadians(depot.y()));
    return routing.points().stream()
        .map(
            point ->
                new RoutingProblem.Point(
                    KM_PER_DEGREE * narrowing * Math.IEEEremainder(point.x() - depot.x(), 360),
                    KM_PER_DEGREE * (point.y() - depot.y())))
        .toList();
  }

  /** FastMap (Faloutsos and Lin, 1995): each axis runs between two places that are far apart. */
  private static List<RoutingProblem.Point> sketch(RoutingProblem routing) {
    int all = routing.places();
    int[] places =
        IntStream.range(0, all)
            .filter(i -> i == 0 || (routing.hasRoad(0, i) && routing.hasRoad(i, 0)))
            .toArray();
    Squares table =
        (a, b) ->
            Math.pow(
                (way(routing, places[a], places[b]) + way(routing, places[b], places[a])) / 2, 2);
    double[] x = axis(places.length, table);
    double[] y =
        axis(places.length, (a, b) -> Math.max(0, table.between(a, b) - Math.pow(x[a] - x[b], 2)));
    // Places that are cut off from the depot stand in a row beneath the rest.
    double step = Math.max(1e-9, Arrays.stream(x).max().orElse(0)) / IN_A_ROW;
    double beneath = Arrays.stream(y).min().orElse(0) - step;
    List<RoutingProblem.Point> points = new ArrayList<>();
    int cutOff = 0;
    for (int place = 0; place < all; place++) {
      int i = Arrays.binarySearch(places, place);
      points.add(
          i >= 0
              ? new RoutingProblem.Point(x[i], y[i])
              : new RoutingProblem.Point(step * (cutOff++ % IN_A_ROW), beneath));
    }
    return points;
  }

  private static double way(RoutingProblem routing, int from, int to) {
    if (from == to) {
      return 0;
    }
    return routing.hasRoad(from, to)
        ? routing.distance(from, to)
        : routing.distance(from, 0) + routing.distance(0, to);
  }

  /** Squared distances. */
  private interface Squares {
    double between(int a, int b);
  }

  private static double[] axis(int places, Squares squares) {
    int start = farthestFrom(0, places, squares);
    int end = farthestFrom(start, places, squares);
    double span = squares.between(start, end);
    return IntStream.range(0, places)
        .mapToDouble(
            i ->
                span == 0
                    ? 0
                    : (squares.between(start, i) + span - squares.between(end, i))
                        / (2 * Math.sqrt(span)))
        .toArray();
  }

  private static int farthestFrom(int place, int places, Squares squares) {
    return IntStream.range(0, places)
        .boxed()
        .max(Comparator.comparingDouble(other -> squares.between(place, other)))
        .orElseThrow();
  }
}
