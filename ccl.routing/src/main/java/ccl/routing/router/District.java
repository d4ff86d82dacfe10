package ccl.routing.router;

import ccl.api.internal.search.CoverLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Some stops that are to be planned anew, while the routes of all others stay. */
final class District {
  /**
   * What a stop costs that is not served, in the costliest route. More makes the prices leap while
   * a cover is lacking.
   */
  private static final double UNSERVED = 1.5;

  final BitSet stops;

  /** The number of its stops, and about that of its routes. */
  final int size;

  final int routes;

  /** The cost that its routes must be below, to be of use. */
  final double cost;

  /** How many vehicles of each kind it has. */
  final int[] vehicles;

  private final Network network;
  private final Schedule rest;
  private final double unservedCost;
  private final int[] rowOf;

  private District(
      Network network, BitSet stops, Schedule rest, int routes, double cost, double unservedCost) {
    this.network = network;
    this.stops = stops;
    this.rest = rest;
    this.routes = Math.max(1, routes);
    this.cost = cost;
    this.unservedCost = unservedCost;
    rowOf = new int[network.nodes];
    int row = 0;
    for (int stop = stops.nextSetBit(0); stop >= 0; stop = stops.nextSetBit(stop + 1)) {
      rowOf[stop] = row++;
    }
    size = row;
    vehicles =
        IntStream.range(0, network.kinds.size())
            .map(kind -> Schedule.spare(network, rest.tours(), kind))
            .toArray();
  }

  /**
   * Takes the routes of a schedule that are nearest to a stop, up to so many routes and stops, and
   * some of the stops that it does not serve.
   */
  static District around(
      Network network,
      Schedule schedule,
      int centre,
      int mostTours,
      int mostStops,
      SplittableRandom random) {
    Map<Tour, Double> distances = new HashMap<>();
    schedule
        .tours()
        .forEach(
            tour ->
                distances.put(
                    tour,
                    (1 + random.nextDouble())
                        * Arrays.stream(tour.stops)
                            .mapToDouble(stop -> network.distance(centre, stop))
                            .average()
                            .orElse(0)));
    BitSet stops = new BitSet();
    schedule.unserved().stream()
        .sorted(Comparator.comparingDouble(stop -> network.distance(centre, stop)))
        .limit(Math.min(mostTours, mostStops / 4))
        .forEach(stops::set);
    // A stop that is served is worth more than any saving.
    double unservedCost =
        (stops.isEmpty() ? UNSERVED : mostTours + UNSERVED)
                * schedule.tours().stream().mapToDouble(tour -> tour.cost).max().orElse(0)
            + Double.MIN_NORMAL;
    double cost = stops.cardinality() * unservedCost;
    List<Tour> others = new ArrayList<>();
    int routes = 0;
    for (Tour tour :
        schedule.tours().stream().sorted(Comparator.comparing(distances::get)).toList()) {
      if (routes < mostTours && stops.cardinality() + tour.stops.length <= mostStops) {
        routes++;
        cost += tour.cost;
        Arrays.stream(tour.stops).forEach(stops::set);
      } else {
        others.add(tour);
      }
    }
    return new District(
        network,
        stops,
        new Schedule(
            network,
            others,
            schedule.unserved().stream().filter(stop -> !stops.get(stop)).toList()),
        routes,
        cost,
        unservedCost);
  }

  /** Returns what remains once one of its routes is settled. */
  District without(Tour tour) {
    BitSet fewer = (BitSet) stops.clone();
    Arrays.stream(tour.stops).forEach(fewer::clear);
    List<Tour> others = new ArrayList<>(rest.tours());
    others.add(tour);
    return new District(
        network,
        fewer,
        new Schedule(network, others, rest.unserved()),
        routes - 1,
        cost - tour.cost,
        unservedCost);
  }

  boolean holds(Tour tour) {
    return vehicles[tour.kind] > 0 && tour.isWithin(stops);
  }

  /** How many routes it may be given. */
  record Count(int least, int most) {
    static final Count ANY = new Count(0, Integer.MAX_VALUE);

    Count less(int settled) {
      return new Count(Math.max(0, least - settled), Math.max(0, most - settled));
    }
  }

  /**
   * Returns the programme over some routes. Its rows are the stops, the least and the most routes,
   * and the kinds of vehicle.
   */
  CoverLp programme(List<Tour> routes, Count count) {
    int[] demands = new int[size + 1];
    Arrays.fill(demands, 1);
    demands[size] = count.least;
    CoverLp lp =
        new CoverLp(
            demands,
            IntStream.concat(IntStream.of(count.most), Arrays.stream(vehicles)).toArray(),
            unservedCost);
    routes.forEach(tour -> add(tour, lp));
    return lp;
  }

  void add(Tour tour, CoverLp lp) {
    int[] column = Arrays.copyOf(rows(tour), tour.stops.length + 3);
    column[column.length - 3] = size;
    column[column.length - 2] = size + 1;
    column[column.length - 1] = size + 2 + tour.kind;
    lp.add(column, tour.cost);
  }

  int row(int stop) {
    return rowOf[stop];
  }

  int[] rows(Tour tour) {
    int[] rows = new int[tour.stops.length];
    Arrays.setAll(rows, i -> rowOf[tour.stops[i]]);
    return rows;
  }

  /** Returns what a route costs, less the prices of its stops and its vehicle. */
  double reducedCost(Tour tour, CoverLp lp) {
    double reduced =
        tour.cost - lp.duals[size] - lp.duals[size + 1] - lp.duals[size + 2 + tour.kind];
    for (int stop : tour.stops) {
      reduced -= lp.duals[rowOf[stop]];
    }
    return reduced;
  }

  /**
   * Returns the whole schedule with these routes for the district, if it can be driven. A stop that
   * is on two stays on the emptier.
   */
  Optional<Schedule> replacedBy(List<Tour> cover) {
    BitSet open = (BitSet) stops.clone();
    List<Tour> all = new ArrayList<>(rest.tours());
    for (Tour tour :
        cover.stream().sorted(Comparator.comparingDouble(tour -> tour.volume)).toList()) {
      int[] own = Arrays.stream(tour.stops).filter(open::get).toArray();
      Arrays.stream(own).forEach(open::clear);
      if (own.length > 0) {
        all.add(
            own.length == tour.stops.length
                ? tour
                : Tour.alone(network, tour.kind, own, tour.load));
      }
    }
    List<Integer> left = new ArrayList<>(rest.unserved());
    open.stream().forEach(left::add);
    boolean drivable =
        all.stream().allMatch(tour -> tour.possible)
            && IntStream.range(0, vehicles.length)
                .allMatch(kind -> Schedule.spare(network, all, kind) >= 0);
    return drivable ? Optional.of(new Schedule(network, all, left)) : Optional.empty();
  }
}
