package ccl.runtime.stage;

import ccl.api.Item;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the vehicle, and the place in its route, for the open boxes of one stop. */
record Insertion(Loads loads, Reloading reloading) {
  /** The most loads that are tried for one stop. */
  private static final int MOST_TRIES = 8;

  /** Once a load is found that moves boxes, so many more are tried for one that moves none. */
  private static final int MORE_TRIES = 2;

  /**
   * Of each vehicle's places, so many of the cheapest are tried, and the first, which is loaded
   * last.
   */
  private static final int CHEAPEST = 2;

  /**
   * A place for a stop.
   *
   * @param behindFixed whether the stop's boxes would have to get in behind some that are fixed
   */
  private record Place(VehicleLoad load, List<Integer> stops, double cost, boolean behindFixed) {}

  /**
   * Returns what it costs to serve a stop with a vehicle of its own; infinite if none is to spare.
   */
  double alone(int stop) {
    return loads.cargo.availableVehicles().stream()
        .filter(kind -> loads.spare(kind) > 0)
        .mapToDouble(kind -> loads.days.costAlone(kind, stop))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Puts a stop into one of some vehicles, at no more than some cost, and returns whether it did.
   */
  boolean into(List<VehicleLoad> vehicles, int stop, double limit, double timeShare) {
    List<Item> boxes = loads.open(stop);
    List<Place> places =
        vehicles.stream()
            .filter(load -> reloading.hasRoom(load, boxes))
            .flatMap(load -> places(load, stop, vehicles.size() == 1 ? MOST_TRIES : CHEAPEST))
            .filter(place -> place.cost <= limit)
            .sorted(Comparator.comparing(Place::behindFixed).thenComparingDouble(Place::cost))
            .toList();
    VehicleLoad best = null;
    int end = Math.min(places.size(), MOST_TRIES);
    for (int i = 0; i < end && (i == 0 || reloading.hasTimeToTry()); i++) {
      Place place = places.get(i);
      Optional<VehicleLoad> found = reloading.all(place.load, place.stops, boxes, timeShare);
      if (found.isPresent()
          && new HashSet<>(found.get().plan().placements())
              .containsAll(place.load.plan().placements())) {
        best = found.get();
        break;
      }
      if (found.isPresent() && best == null) {
        best = found.get();
        end = Math.min(end, i + 1 + MORE_TRIES);
      }
    }
    if (best != null) {
      loads.put(best);
    }
    return best != null;
  }

  private Stream<Place> places(VehicleLoad load, int stop, int most) {
    if (!loads.routed) {
      return Stream.of(new Place(load, load.stops(), -load.freeVolume(), false));
    }
    if (load.stops().contains(stop)) {
      return Stream.of(new Place(load, load.stops(), 0, false));
    }
    double before = loads.days.cost(load, load.stops());
    int firstFixed =
        load.fixed().stream()
            .mapToInt(box -> load.stops().indexOf(loads.stopOf(box)))
            .min()
            .orElse(load.stops().size());
    List<Place> all = new ArrayList<>();
    for (int position = 0; position <= load.stops().size(); position++) {
      List<Integer> stops = new ArrayList<>(load.stops());
      stops.add(position, stop);
      all.add(new Place(load, stops, loads.days.cost(load, stops) - before, position > firstFixed));
    }
    return Stream.concat(
            all.stream()
                .sorted(
                    Comparator.comparing((Place place) -> Double.isInfinite(place.cost))
                        .thenComparing(Place::behindFixed)
                        .thenComparingDouble(Place::cost))
                .limit(most),
            all.stream().limit(1))
        .distinct()
        .filter(place -> Double.isFinite(place.cost));
  }

  /** Says why a stop is in none of a vehicle's places. */
  String whyNot(VehicleLoad load, int stop) {
    if (load.plan().hasDeparted()) {
      return "it has left";
    }
    double over = Reloading.weight(load, loads.open(stop)) - load.kind().container().maxWeight();
    if (!reloading.hasRoom(load, loads.open(stop))) {
      return over > 0
          ? "it would be "
              + Text.amount(over)
              + " "
              + loads.cargo.units().weight().symbol()
              + " over its payload"
          : "it has not the volume left";
    }
    if (loads.open(stop).stream().anyMatch(item -> !item.mayGoIn(load.kind().container().kind()))) {
      return "only other kinds of vehicle may carry its boxes";
    }
    return places(load, stop, 1).findAny().isEmpty()
        ? "no place in its route keeps the times and the rules about rounds"
        : "no load was found that keeps the rules";
  }
}
