package ccl.routing.router;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Trips, with those of one vehicle one after another, and the stops that none serves. */
record Schedule(Network network, List<Tour> tours, List<Integer> unserved) {
  /** Sums of the same costs may differ by this share. */
  private static final double SAME = 1e-12;

  /** Returns what the vehicles cost, with the penalties of the stops that are left out. */
  double cost() {
    return tours.stream().mapToDouble(tour -> tour.cost).sum()
        + unserved.stream()
            .mapToDouble(stop -> network.penalties[stop])
            .filter(Double::isFinite)
            .sum();
  }

  /** Returns the stops that are to be served if they can be, and are not. */
  List<Integer> missing() {
    return unserved.stream().filter(stop -> Double.isInfinite(network.penalties[stop])).toList();
  }

  /** Returns what is lost with those. */
  double lost() {
    return missing().stream().mapToDouble(stop -> network.stakes[stop]).sum();
  }

  boolean beats(Schedule other) {
    int more = Double.compare(lost(), other.lost());
    return more != 0 ? more < 0 : cost() < other.cost() * (1 - SAME);
  }

  /** Returns each vehicle's trips. */
  List<List<Tour>> days() {
    List<List<Tour>> days = new ArrayList<>();
    for (Tour tour : tours) {
      if (!tour.follows) {
        days.add(new ArrayList<>());
      }
      days.get(days.size() - 1).add(tour);
    }
    return days;
  }

  /** Returns how many vehicles of each kind it leaves unused. */
  int[] spare() {
    return IntStream.range(0, network.kinds.size())
        .map(kind -> spare(network, tours, kind))
        .toArray();
  }

  /** Returns how many vehicles of a kind these trips leave unused. */
  static int spare(Network network, List<Tour> tours, int kind) {
    // No more are counted than could ever be used, so that a count cannot overflow.
    int spare = Math.min(network.nodes, network.kinds.get(kind).vehicle().count());
    for (Tour tour : tours) {
      spare -= tour.kind == kind && !tour.follows ? 1 : 0;
    }
    return spare;
  }

  static Schedule join(Network network, List<Schedule> parts) {
    return new Schedule(
        network,
        parts.stream().flatMap(part -> part.tours.stream()).toList(),
        parts.stream().flatMap(part -> part.unserved.stream()).toList());
  }
}
