package ccl.routing.router;

import ccl.api.RouteChecker;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One trip: a kind of vehicle and its stops in visiting order. Immutable. */
final class Tour {
  final int kind;
  final int[] stops;
  final double weight;
  final double volume;

  /** What its vehicle's whole day costs, or 0 if it follows another trip. */
  final double cost;

  /** Whether it is made by the vehicle of the trip before it in a schedule. */
  final boolean follows;

  /**
   * Whether its day keeps the payload, the volume, all times and the rules about rounds. Its boxes
   * may still not load.
   */
  final boolean possible;

  /** Equal for the same stops in the same order, and for the same stops in any order. */
  final long hash;

  final long setHash;

  /** The load of this trip, or until that is found the load of one that it was made from. */
  final RouteChecker.@Nullable Result load;

  final boolean checked;

  private Tour(
      Network network,
      int kind,
      int[] stops,
      RouteChecker.@Nullable Result neighbour,
      double cost,
      boolean follows,
      boolean possible) {
    this.kind = kind;
    this.stops = stops;
    this.cost = cost;
    this.follows = follows;
    this.possible = possible;
    load = neighbour;
    checked = false;
    double mass = 0;
    double bulk = 0;
    long set = kind;
    for (int stop : stops) {
      mass += network.weights[stop];
      bulk += network.volumes[stop];
      set += network.keys[stop];
    }
    weight = mass;
    volume = bulk;
    setHash = set;
    hash = hashWithout(network, -1);
  }

  private Tour(Tour same, RouteChecker.Result load) {
    kind = same.kind;
    stops = same.stops;
    cost = same.cost;
    follows = same.follows;
    weight = same.weight;
    volume = same.volume;
    possible = same.possible;
    hash = same.hash;
    setHash = same.setHash;
    this.load = load;
    checked = true;
  }

  /** Returns a trip of a day that is known to be possible. */
  static Tour ofDay(
      Network network,
      int kind,
      int[] stops,
      RouteChecker.@Nullable Result neighbour,
      double cost,
      boolean follows) {
    return new Tour(network, kind, stops, neighbour, cost, follows, true);
  }

  /** Returns a trip that is its vehicle's whole day. */
  static Tour alone(
      Network network, int kind, int[] stops, RouteChecker.@Nullable Result neighbour) {
    Route route = Route.of(network, kind, stops);
    return new Tour(network, kind, stops, neighbour, route.cost, false, route.possible);
  }

  /** Returns the hash that it would have without the stop at a position. */
  long hashWithout(Network network, int position) {
    long sum = kind;
    for (int i = 0; i < stops.length; i++) {
      sum = i == position ? sum : hash(network, sum, stops[i]);
    }
    return sum;
  }

  /** Returns the hash of a trip with one more stop at its end. That of no stops is the kind. */
  static long hash(Network network, long before, int stop) {
    return Long.rotateLeft(before, 7) * 31 + network.keys[stop];
  }

  Tour loadedBy(RouteChecker.Result own) {
    return new Tour(this, own);
  }

  Tour with(Network network, int position, int stop) {
    int[] more = Arrays.copyOf(stops, stops.length + 1);
    System.arraycopy(stops, position, more, position + 1, stops.length - position);
    more[position] = stop;
    return alone(network, kind, more, load);
  }

  Tour without(Network network, int from, int to) {
    int[] fewer = Arrays.copyOf(stops, stops.length - (to - from));
    System.arraycopy(stops, to, fewer, from, stops.length - to);
    return alone(network, kind, fewer, load);
  }

  Tour reversed(Network network) {
    int[] back = new int[stops.length];
    Arrays.setAll(back, i -> stops[stops.length - 1 - i]);
    return alone(network, kind, back, null);
  }

  Tour onKind(Network network, int other) {
    return alone(network, other, stops, null);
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
