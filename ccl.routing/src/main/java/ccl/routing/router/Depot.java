package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.Verdict;
import ccl.api.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * What every search for routes shares: distances and times, each stop's totals, and a checker for
 * each kind of vehicle.
 */
final class Depot implements AutoCloseable {
  /** Sums of the same weights, volumes or times may differ by this share. */
  static final double SLACK = 1e-10;

  /** Up to this many places, tables of distances and times are worth their memory. */
  private static final int MOST_IN_TABLE = 2000;

  private static final int NEIGHBOURS = 60;

  /**
   * One kind of vehicle, with its hours cut to the depot's, and the stops whose items it may not
   * carry.
   */
  record Kind(
      Vehicle vehicle,
      double payload,
      double room,
      double from,
      double until,
      double fixedCost,
      double costPerDistance,
      RouteChecker checker,
      BitSet barred) {}

  final RoutingProblem problem;
  final List<Kind> kinds = new ArrayList<>();
  final int places;
  final double[] weights;
  final double[] volumes;
  final int[] boxes;
  final double[] opens;
  final double[] closes;
  final double[] services;

  /** Whether any time limits a route. */
  final boolean timed;

  /** A random number for each stop, from which routes are hashed. */
  final long[] keys;

  private final double[][] distances;
  private final double[][] times;
  private final Map<Integer, int[]> neighbours = new ConcurrentHashMap<>();

  Depot(RoutingProblem problem, Solver solver, Budget budget) {
    this.problem = problem;
    Problem cargo = problem.cargo();
    places = cargo.route().size() + 1;
    weights = new double[places];
    volumes = new double[places];
    boxes = new int[places];
    for (Item item : cargo.items()) {
      weights[item.stop()] += item.quantity() * item.weight();
      volumes[item.stop()] += item.quantity() * item.volume();
      boxes[item.stop()] += item.quantity();
    }
    opens = IntStream.range(0, places).mapToDouble(place -> problem.window(place).from()).toArray();
    closes =
        IntStream.range(0, places)
            .mapToDouble(place -> problem.window(place).until() * (1 + SLACK))
            .toArray();
    services = IntStream.range(0, places).mapToDouble(problem::serviceTime).toArray();
    timed =
        Arrays.stream(closes).anyMatch(Double::isFinite)
            || problem.vehicles().stream()
                .anyMatch(
                    kind -> Double.isFinite(Math.min(kind.hours().until(), kind.longestRound())));
    keys = new SplittableRandom(0).longs(places).toArray();
    distances = table(places, problem::distance);
    times = table(timed ? places : 0, problem::travelTime);
    try {
      problem.vehicles().forEach(vehicle -> kinds.add(kind(problem, vehicle, solver, budget)));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private static Kind kind(RoutingProblem problem, Vehicle vehicle, Solver solver, Budget budget) {
    Container container = vehicle.container();
    double fixed = problem.cost(vehicle, 0);
    RouteChecker checker =
        solver.routeChecker(
            problem.cargo().toBuilder().vehicles(List.of()).container(container).build(), budget);
    BitSet barred = new BitSet();
    problem.cargo().items().stream()
        .filter(item -> !item.mayGoIn(container.kind()))
        .filter(item -> checker.check(item.stop()).verdict() == Verdict.DOES_NOT_FIT)
        .forEach(item -> barred.set(item.stop()));
    return new Kind(
        vehicle,
        container.maxWeight() * (1 + SLACK),
        container.volume() * (1 + SLACK),
        Math.max(vehicle.hours().from(), problem.window(0).from()),
        Math.min(vehicle.hours().until(), problem.window(0).until()) * (1 + SLACK),
        fixed,
        problem.cost(vehicle, 1) - fixed,
        checker,
        barred);
  }

  private static double[][] table(int places, ToDoubleBiFunction<Integer, Integer> measure) {
    double[][] table = new double[places <= MOST_IN_TABLE ? places : 0][];
    Arrays.setAll(
        table,
        from ->
            IntStream.range(0, places)
                .mapToDouble(to -> measure.applyAsDouble(from, to))
                .toArray());
    return table;
  }

  double distance(int from, int to) {
    return distances.length == 0 ? problem.distance(from, to) : distances[from][to];
  }

  double time(int from, int to) {
    return times.length == 0 ? problem.travelTime(from, to) : times[from][to];
  }

  /** Returns the stops nearest to one, itself among the first. */
  int[] near(int centre) {
    return neighbours.computeIfAbsent(
        centre,
        any ->
            IntStream.range(1, places)
                .boxed()
                .sorted(
                    Comparator.comparingDouble(
                        stop ->
                            stop == centre ? -1 : distance(centre, stop) + distance(stop, centre)))
                .limit(NEIGHBOURS)
                .mapToInt(Integer::intValue)
                .toArray());
  }

  @Override
  public void close() {
    kinds.forEach(kind -> kind.checker.close());
  }
}
