package ccl.api.routing;

import ccl.api.BadInputException;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.Window;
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

  private final Times times;

  /** Each list is empty, or has an entry for each place. */
  private record Times(List<Window> windows, List<Double> services) {
    static final Times NONE = new Times(List.of(), List.of());
  }

  private RoutingProblem(Problem cargo, List<Point> points, double[][] matrix, Times times) {
    this.times = times;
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
    return new RoutingProblem(cargo, List.copyOf(points), new double[0][], Times.NONE);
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
        cargo,
        List.of(),
        Arrays.stream(distances).map(double[]::clone).toArray(double[][]::new),
        Times.NONE);
  }

  /** Returns the items, the rules and the vehicles. */
  public Problem cargo() {
    return cargo;
  }

  /** Returns the same places, with other cargo for them. */
  public RoutingProblem cargo(Problem cargo) {
    return new RoutingProblem(cargo, points, matrix, times);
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

  /**
   * Returns the same problem with a window and a service time for each place, or throws {@link
   * BadInputException}. The depot's service time is not used.
   */
  public RoutingProblem times(List<Window> windows, List<Double> serviceTimes) {
    int places = cargo.route().size() + 1;
    if (windows.size() != places
        || serviceTimes.size() != places
        || !serviceTimes.stream().allMatch(time -> time >= 0 && time <= FARTHEST)) {
      throw new BadInputException(
          "Give a window, and a service time from 0 to 1e12, for the depot and for each stop.");
    }
    return new RoutingProblem(
        cargo, points, matrix, new Times(List.copyOf(windows), List.copyOf(serviceTimes)));
  }

  /** Returns when service at a stop may begin. The depot's holds every departure and return. */
  public Window window(int place) {
    return times.windows.isEmpty() ? Window.ALWAYS : times.windows.get(place);
  }

  /** Returns how long a vehicle stands at a stop once its service has begun. */
  public double serviceTime(int place) {
    return place == 0 || times.services.isEmpty() ? 0 : times.services.get(place);
  }

  /** Returns how long it takes from one place to another. */
  public double travelTime(int from, int to) {
    return distance(from, to);
  }

  /**
   * Returns the kinds of vehicle: those that the cargo lists, or else any number of its container.
   */
  public List<Vehicle> vehicles() {
    return cargo.vehicles().isEmpty()
        ? List.of(Vehicle.of("vehicle", cargo.container()))
        : cargo.vehicles();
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
}
