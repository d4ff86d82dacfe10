package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What every search for routes shares: distances, each stop's totals, and a checker for each kind
 * of vehicle.
 */
final class Depot implements AutoCloseable {
  /** Up to this many places, a table of distances is worth its memory. */
  private static final int MOST_IN_TABLE = 2000;

  final RoutingProblem problem;
  final List<Vehicle> vehicles;
  final List<RouteChecker> checkers = new ArrayList<>();
  final double[] weights;
  final double[] volumes;
  final int[] boxes;

  /** A random number for each stop, from which routes are hashed. */
  final long[] keys;

  private final double[][] table;

  Depot(RoutingProblem problem, Solver solver, Budget quick) {
    this.problem = problem;
    Problem cargo = problem.cargo();
    int places = cargo.route().size() + 1;
    vehicles =
        cargo.vehicles().isEmpty()
            ? List.of(Vehicle.of("vehicle", cargo.container()))
            : cargo.vehicles();
    weights = new double[places];
    volumes = new double[places];
    boxes = new int[places];
    for (Item item : cargo.items()) {
      weights[item.stop()] += item.quantity() * item.weight();
      volumes[item.stop()] += item.quantity() * item.volume();
      boxes[item.stop()] += item.quantity();
    }
    keys = new SplittableRandom(0).longs(places).toArray();
    table = new double[places <= MOST_IN_TABLE ? places : 0][];
    Arrays.setAll(
        table,
        from -> IntStream.range(0, places).mapToDouble(to -> problem.distance(from, to)).toArray());
    try {
      vehicles.forEach(
          vehicle ->
              checkers.add(
                  solver.routeChecker(
                      cargo.toBuilder().vehicles(List.of()).container(vehicle.container()).build(),
                      quick)));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  double distance(int from, int to) {
    return table.length == 0 ? problem.distance(from, to) : table[from][to];
  }

  Container container(int kind) {
    return vehicles.get(kind).container();
  }

  @Override
  public void close() {
    checkers.forEach(RouteChecker::close);
  }
}
