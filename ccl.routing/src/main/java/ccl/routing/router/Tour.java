package ccl.routing.router;

import ccl.api.RouteChecker;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One route: a kind of vehicle and its stops in visiting order. Immutable. */
final class Tour {
  final int kind;
  final int[] stops;
  final double length;
  final double weight;
  final double volume;

  /** Equal for the same stops in the same order, and for the same stops in any order. */
  final long hash;

  final long setHash;

  /** The load of this route, or until that is found the load of one that it was made from. */
  final RouteChecker.@Nullable Result load;

  final boolean checked;

  Tour(Depot depot, int kind, int[] stops, RouteChecker.@Nullable Result load, boolean checked) {
    this.kind = kind;
    this.stops = stops;
    this.load = load;
    this.checked = checked;
    double length = 0;
    double weight = 0;
    double volume = 0;
    long hash = kind;
    long setHash = kind;
    int from = 0;
    for (int stop : stops) {
      length += depot.distance(from, stop);
      weight += depot.weights[stop];
      volume += depot.volumes[stop];
      hash = Long.rotateLeft(hash, 7) * 31 + depot.keys[stop];
      setHash += depot.keys[stop];
      from = stop;
    }
    this.length = stops.length == 0 ? 0 : length + depot.distance(from, 0);
    this.weight = weight;
    this.volume = volume;
    this.hash = hash;
    this.setHash = setHash;
  }

  Tour with(Depot depot, int place, int stop) {
    int[] more = Arrays.copyOf(stops, stops.length + 1);
    System.arraycopy(stops, place, more, place + 1, stops.length - place);
    more[place] = stop;
    return new Tour(depot, kind, more, load, false);
  }

  Tour without(Depot depot, int from, int to) {
    int[] fewer = Arrays.copyOf(stops, stops.length - (to - from));
    System.arraycopy(stops, to, fewer, from, stops.length - to);
    return new Tour(depot, kind, fewer, load, false);
  }

  Tour reversed(Depot depot) {
    return new Tour(
        depot,
        kind,
        IntStream.range(0, stops.length).map(i -> stops[stops.length - 1 - i]).toArray(),
        null,
        false);
  }
}
