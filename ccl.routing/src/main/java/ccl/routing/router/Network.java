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
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What every search for routes shares: distances and times, each stop's totals, and a checker for
 * each kind of vehicle.
 *
 * <p>Its nodes are the problem's places, then one that stands for "anywhere", and then one for each
 * full load of a stop that is split.
 */
final class Network implements AutoCloseable {
  /** Sums of the same weights, volumes or times may differ by this share. */
  static final double SLACK = 1e-10;

  /**
   * One kind of vehicle.
   *
   * @param home the node at which it loads
   * @param end the node at which its day ends
   * @param from when it may first leave
   * @param lastAtHome when it must be back between trips
   * @param until when its day must have ended
   * @param barred for each node, whether it may not call there
   */
  record Kind(
      Vehicle vehicle,
      double payload,
      double room,
      int home,
      int end,
      double from,
      double lastAtHome,
      double until,
      double longest,
      double fixedCost,
      double costPerDistance,
      RouteChecker checker,
      BitSet barred) {}

  final RoutingProblem problem;
  final List<Kind> kinds = new ArrayList<>();
  final int nodes;
  final int[] stops;
  final boolean[] isStop;
  final int[] placeOf;
  final double[] weights;
  final double[] volumes;
  final int[] boxes;
  final double[] opens;
  final double[] closes;
  final double[] services;
  final double[] ready;

  /** Infinite for a stop that is to be served if it can be. */
  final double[] penalties;

  /** What is lost where a stop with no penalty is not served, as {@link Stakes} weighs it. */
  final double[] stakes;

  /** Whether some stops matter more than others. */
  final boolean ranked;

  /** Whether any time limits a route. */
  final boolean timed;

  /** A random number for each node, from which routes are hashed. */
  final long[] keys;

  final Neighbours neighbours;
  final Rounds rounds;

  private final List<Splitting.FullLoad> fullLoads;
  private final int anywhere;
  final Distances distances;

  /** Where no table says otherwise, the time that a unit of distance takes. */
  private final double pace;

  Network(Splitting split, Solver solver, Budget budget) {
    problem = split.problem();
    fullLoads = split.fullLoads();
    Problem cargo = split.rest();
    anywhere = problem.places();
    nodes = anywhere + 1 + fullLoads.size();
    placeOf =
        IntStream.range(0, nodes)
            .map(
                node ->
                    node > anywhere
                        ? fullLoads.get(node - anywhere - 1).stop()
                        : node == anywhere ? 0 : node)
            .toArray();
    stops =
        IntStream.concat(
                IntStream.rangeClosed(1, cargo.route().size()),
                IntStream.range(anywhere + 1, nodes))
            .toArray();
    isStop = new boolean[nodes];
    Arrays.stream(stops).forEach(stop -> isStop[stop] = true);
    weights = new double[nodes];
    volumes = new double[nodes];
    boxes = new int[nodes];
    for (Item item : cargo.items()) {
      weights[item.stop()] += item.quantity() * item.weight();
      volumes[item.stop()] += item.quantity() * item.volume();
      boxes[item.stop()] += item.quantity();
    }
    opens = ofPlaces(place -> problem.window(place).from());
    closes = ofPlaces(place -> problem.window(place).until() * (1 + SLACK));
    services = ofPlaces(problem::serviceTime);
    ready = ofPlaces(place -> problem.terms(place).ready());
    penalties = ofPlaces(place -> problem.terms(place).penalty().orElse(Double.POSITIVE_INFINITY));
    stakes = Stakes.of(problem.cargo(), placeOf);
    ranked = Arrays.stream(stakes).anyMatch(stake -> stake > 1);
    timed =
        Arrays.stream(closes).anyMatch(Double::isFinite)
            || problem.vehicles().stream()
                .anyMatch(
                    kind -> Double.isFinite(Math.min(kind.hours().until(), kind.longestRound())));
    keys = new SplittableRandom(0).longs(nodes).toArray();
    boolean hasTables = problem.hasDistanceTable() || problem.hasTravelTimeTable();
    pace = hasTables ? 0 : problem.speed().isPresent() ? 60 / problem.speed().getAsDouble() : 1;
    distances = new Distances(problem, placeOf, anywhere);
    try {
      problem.vehicles().forEach(vehicle -> kinds.add(kind(cargo, vehicle, solver, budget)));
      rounds = new Rounds(this, solver);
    } catch (RuntimeException e) {
      closeCheckers();
      throw e;
    }
    neighbours = new Neighbours(this);
  }

  private double[] ofPlaces(IntToDoubleFunction value) {
    return Arrays.stream(placeOf).mapToDouble(value).toArray();
  }

  private Kind kind(Problem cargo, Vehicle vehicle, Solver solver, Budget budget) {
    Container container = vehicle.container();
    int home = problem.start(vehicle);
    OptionalInt end = problem.end(vehicle);
    RouteChecker checker =
        solver.routeChecker(
            cargo.toBuilder().vehicles(List.of()).container(container).build(), budget);
    BitSet barred = new BitSet();
    cargo.items().stream()
        .filter(item -> !item.mayGoIn(container.kind()))
        .filter(item -> checker.check(item.stop()).verdict() == Verdict.DOES_NOT_FIT)
        .forEach(item -> barred.set(item.stop()));
    for (int node = anywhere + 1; node < nodes; node++) {
      boolean own = fullLoads.get(node - anywhere - 1).kind() == kinds.size();
      barred.set(node, !own);
      volumes[node] = own ? container.volume() : volumes[node];
    }
    double hours = vehicle.hours().until() * (1 + SLACK);
    double fixed = problem.cost(vehicle, 0);
    return new Kind(
        vehicle,
        container.maxWeight() * (1 + SLACK),
        container.volume() * (1 + SLACK),
        home,
        end.orElse(anywhere),
        Math.max(vehicle.hours().from(), opens[home]),
        Math.min(hours, closes[home]),
        end.isPresent() ? Math.min(hours, closes[end.getAsInt()]) : hours,
        vehicle.longestRound() * (1 + SLACK),
        fixed,
        problem.cost(vehicle, 1) - fixed,
        checker,
        barred);
  }

  double distance(int from, int to) {
    return distances.between(from, to);
  }

  double time(int from, int to) {
    return time(from, to, pace > 0 ? distance(from, to) : 0);
  }

  /** Returns the time of a leg whose distance is known. */
  double time(int from, int to, double distance) {
    return pace > 0
        ? pace * distance
        : to == anywhere ? 0 : problem.travelTime(placeOf[from], placeOf[to]);
  }

  /** Returns the load of a node that fills a vehicle by itself. */
  Optional<Splitting.FullLoad> fullLoad(int node) {
    return node > anywhere ? Optional.of(fullLoads.get(node - anywhere - 1)) : Optional.empty();
  }

  /**
   * Returns whether a schedule is a choice among single trips that serve every stop, as a covering
   * programme needs.
   */
  boolean isCovering() {
    return fullLoads.isEmpty()
        && kinds.stream().allMatch(kind -> kind.vehicle.trips() == 1)
        && Arrays.stream(penalties).allMatch(Double::isInfinite);
  }

  @Override
  public void close() {
    closeCheckers();
    rounds.release();
  }

  private void closeCheckers() {
    kinds.forEach(kind -> kind.checker.close());
  }
}
