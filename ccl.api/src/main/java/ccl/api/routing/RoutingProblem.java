package ccl.api.routing;

import ccl.api.BadInputException;
import ccl.api.Problem;
import java.util.Arrays;
import java.util.List;

/**
 * An order whose stops may be visited in any order, from a depot and back. Immutable. Place 0 is
 * the depot, and place n is the cargo's stop n.
 */
public final class RoutingProblem {
  /** A place on a plane. */
  public record Point(double x, double y) {}

  /** Far beyond any real distance, and small enough for sums to stay finite. */
  private static final double FARTHEST = 1e12;

  private final Problem cargo;
  private final List<Point> points;
  private final double[][] matrix;

  private RoutingProblem(Problem cargo, List<Point> points, double[][] matrix) {
    int places = Math.max(points.size(), matrix.length);
    if (places != cargo.route().size() + 1) {
      throw new BadInputException(
          "There are "
              + places
              + " places for a depot and "
              + cargo.route().size()
              + " named stops. Give one for the depot, and then one for each stop.");
    }
    this.cargo = cargo;
    this.points = points;
    this.matrix = matrix;
  }

  /**
   * Returns a problem with straight-line distances, or throws {@link BadInputException}.
   *
   * @param cargo the items, rules and vehicles, with a route that names each stop
   */
  public static RoutingProblem ofPoints(Problem cargo, List<Point> points) {
    if (!points.stream()
        .allMatch(point -> Math.abs(point.x) <= FARTHEST && Math.abs(point.y) <= FARTHEST)) {
      throw new BadInputException("A coordinate is past 1e12. Use a larger unit.");
    }
    return new RoutingProblem(cargo, List.copyOf(points), new double[0][]);
  }

  /**
   * Returns a problem with a distance from each place, by row, to each, or throws {@link
   * BadInputException}.
   */
  public static RoutingProblem ofDistances(Problem cargo, double[][] distances) {
    for (int row = 0; row < distances.length; row++) {
      if (distances[row].length != distances.length
          || !Arrays.stream(distances[row])
              .allMatch(distance -> distance >= 0 && distance <= FARTHEST)) {
        throw new BadInputException(
            "Row "
                + (row + 1)
                + " of the distances is wrong. Give it "
                + distances.length
                + " numbers, each from 0 to 1e12.");
      }
    }
    return new RoutingProblem(
        cargo, List.of(), Arrays.stream(distances).map(double[]::clone).toArray(double[][]::new));
  }

  /** Returns the items, the rules and the vehicles. */
  public Problem cargo() {
    return cargo;
  }

  /** Returns the same places, with other cargo for them. */
  public RoutingProblem cargo(Problem cargo) {
    return new RoutingProblem(cargo, points, matrix);
  }

  /** Returns the distance from one place to another. */
  public double distance(int from, int to) {
    if (points.isEmpty()) {
      return matrix[from][to];
    }
    double dx = points.get(from).x - points.get(to).x;
    double dy = points.get(from).y - points.get(to).y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
