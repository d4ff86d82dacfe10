package ccl.routing.router;

import ccl.api.RouteChecker;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One route: a kind of vehicle and its stops in visiting order. Immutable. */
final class Tour {
  private static final double[] NO_TIMES = {};

  final int kind;
  final int[] stops;
  final double length;
  final double cost;
  final double weight;
  final double volume;

  /** Whether it keeps the payload, the volume and all times. Its boxes may still not load. */
  final boolean possible;

  /** Equal for the same stops in the same order, and for the same stops in any order. */
  final long hash;

  final long setHash;

  /** The load of this route, or until that is found the load of one that it was made from. */
  final RouteChecker.@Nullable Result load;

  final boolean checked;

  // For each leg: the earliest that it can begin, and the latest that it may end.
  private final double[] earliest;
  private final double[] latest;

  Tour(Depot depot, int kind, int[] stops, RouteChecker.@Nullable Result neighbour) {
    this.kind = kind;
    this.stops = stops;
    load = neighbour;
    checked = false;
    Depot.Kind vehicle = depot.kinds.get(kind);
    double way = 0;
    double mass = 0;
    double bulk = 0;
    long set = kind;
    int from = 0;
    boolean barred = false;
    for (int stop : stops) {
      barred |= vehicle.barred().get(stop);
      way += depot.distance(from, stop);
      mass += depot.weights[stop];
      bulk += depot.volumes[stop];
      set += depot.keys[stop];
      from = stop;
    }
    length = stops.length == 0 ? 0 : way + depot.distance(from, 0);
    cost = stops.length == 0 ? 0 : vehicle.fixedCost() + vehicle.costPerDistance() * length;
    weight = mass;
    volume = bulk;
    setHash = set;
    hash = hashWithout(depot, -1);
    earliest = depot.timed ? new double[stops.length + 1] : NO_TIMES;
    latest = depot.timed ? new double[stops.length + 1] : NO_TIMES;
    possible =
        (!depot.timed || fillTimes(depot, vehicle))
            && !barred
            && weight <= vehicle.payload()
            && volume <= vehicle.room();
  }

  private Tour(Tour same, RouteChecker.Result load) {
    kind = same.kind;
    stops = same.stops;
    length = same.length;
    cost = same.cost;
    weight = same.weight;
    volume = same.volume;
    possible = same.possible;
    hash = same.hash;
    setHash = same.setHash;
    earliest = same.earliest;
    latest = same.latest;
    this.load = load;
    checked = true;
  }

  /** Returns whether the times are kept. A round is shortest if it begins as late as it may. */
  private boolean fillTimes(Depot depot, Depot.Kind vehicle) {
    int last = stops.length;
    boolean inTime = true;
    double busy = depot.time(at(last - 1), 0);
    earliest[0] = vehicle.from();
    for (int i = 0; i < last; i++) {
      double travel = depot.time(at(i - 1), stops[i]);
      double begin = Math.max(earliest[i] + travel, depot.opens[stops[i]]);
      inTime &= begin <= depot.closes[stops[i]];
      earliest[i + 1] = begin + depot.services[stops[i]];
      busy += travel + depot.services[stops[i]];
    }
    latest[last] = vehicle.until();
    for (int i = last - 1; i >= 0; i--) {
      latest[i] =
          Math.min(
              depot.closes[stops[i]],
              latest[i + 1] - depot.time(stops[i], at(i + 1)) - depot.services[stops[i]]);
    }
    double back = earliest[last] + depot.time(at(last - 1), 0);
    double round = Math.max(busy, back - (latest[0] - depot.time(0, at(0))));
    return last == 0
        || (inTime
            && back <= vehicle.until()
            && round <= vehicle.vehicle().longestRound() * (1 + Depot.SLACK));
  }

  /** Returns the stop at a position, or the depot before the first and after the last. */
  int at(int position) {
    return position < 0 || position >= stops.length ? 0 : stops[position];
  }

  /** Returns the hash that it would have without the stop at a position. */
  long hashWithout(Depot depot, int position) {
    long sum = kind;
    for (int i = 0; i < stops.length; i++) {
      sum = i == position ? sum : hash(depot, sum, stops[i]);
    }
    return sum;
  }

  /** Returns the hash of a route with one more stop at its end. That of no stops is the kind. */
  static long hash(Depot depot, long before, int stop) {
    return Long.rotateLeft(before, 7) * 31 + depot.keys[stop];
  }

  boolean hasRoomFor(Depot depot, int stop) {
    Depot.Kind vehicle = depot.kinds.get(kind);
    return weight + depot.weights[stop] <= vehicle.payload()
        && volume + depot.volumes[stop] <= vehicle.room()
        && !vehicle.barred().get(stop);
  }

  /** Returns whether all windows hold with one more stop, put before a position. */
  boolean hasTimeFor(Depot depot, int position, int stop) {
    if (!depot.timed) {
      return true;
    }
    double begin =
        Math.max(earliest[position] + depot.time(at(position - 1), stop), depot.opens[stop]);
    return begin <= depot.closes[stop]
        && begin + depot.services[stop] + depot.time(stop, at(position)) <= latest[position];
  }

  /** Returns how much longer it gets with one more stop, put before a position. */
  double detour(Depot depot, int position, int stop) {
    int before = at(position - 1);
    int after = at(position);
    return depot.distance(before, stop)
        + depot.distance(stop, after)
        - depot.distance(before, after);
  }

  Tour loadedBy(RouteChecker.Result own) {
    return new Tour(this, own);
  }

  Tour with(Depot depot, int position, int stop) {
    int[] more = Arrays.copyOf(stops, stops.length + 1);
    System.arraycopy(stops, position, more, position + 1, stops.length - position);
    more[position] = stop;
    return new Tour(depot, kind, more, load);
  }

  Tour without(Depot depot, int from, int to) {
    int[] fewer = Arrays.copyOf(stops, stops.length - (to - from));
    System.arraycopy(stops, to, fewer, from, stops.length - to);
    return new Tour(depot, kind, fewer, load);
  }

  Tour reversed(Depot depot) {
    int[] back = new int[stops.length];
    Arrays.setAll(back, i -> stops[stops.length - 1 - i]);
    return new Tour(depot, kind, back, null);
  }

  Tour onKind(Depot depot, int other) {
    return new Tour(depot, other, stops, null);
  }

  boolean isWithin(BitSet some) {
    for (int stop : stops) {
      if (!some.get(stop)) {
        return false;
      }
    }
    return true;
  }
}
