package ccl.runtime.stage;

import ccl.api.BadInputException;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.option.StopChanges;
import ccl.runtime.text.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Gives each earlier trip its kind of vehicle, and those of its stops and boxes that are still
 * ordered.
 */
final class EarlierTrips {
  private final Loads loads;
  private final Shipment shipment;

  /** The boxes of each item that no trip has claimed. */
  private final Map<String, Integer> free = new HashMap<>();

  /** The stops that a vehicle with nothing fixed visits, which no other such vehicle may. */
  private final Set<Integer> visited = new HashSet<>();

  EarlierTrips(Loads loads, Shipment shipment) {
    this.loads = loads;
    this.shipment = shipment;
  }

  /**
   * Fixed boxes go first, since they cannot give way; and then the fullest vehicles, in case there
   * are now fewer.
   */
  void claimBoxes() {
    loads.cargo.items().forEach(item -> free.put(item.id(), item.quantity()));
    shipment
        .trips()
        .forEach(trip -> trip.fixed().forEach(box -> free.merge(box.item(), -1, Integer::sum)));
    shipment.trips().stream()
        .sorted(
            Comparator.comparing((Trip trip) -> trip.fixed().isEmpty())
                .thenComparingDouble(trip -> -trip.plan().fill()))
        .forEach(this::claim);
  }

  private void claim(Trip trip) {
    Problem earlier = trip.plan().problem();
    // A vehicle that may no longer make so many trips leaves this one to another.
    List<VehicleLoad> same =
        trip.plan().vehicle().filter(any -> loads.routed).map(loads::tripsOf).orElse(List.of());
    Optional<VehicleLoad> sibling =
        same.stream().findFirst().filter(first -> same.size() < first.kind().trips());
    Optional<Vehicle> kind =
        sibling.map(VehicleLoad::kind).or(() -> loads.kindFor(earlier, !trip.aboard().isEmpty()));
    if (kind.isEmpty()) {
      if (trip.fixed().isEmpty()) {
        return;
      }
      throw new BadInputException(
          "Vehicle "
              + trip.number()
              + " has boxes that are aboard or pinned, and the order has no more vehicles of its"
              + " kind. List that kind again, as with --vehicle.");
    }
    List<Integer> stops = stops(trip);
    Set<Placement> fixed = new LinkedHashSet<>(trip.fixed());
    List<Placement> boxes = new ArrayList<>(trip.aboard());
    trip.aboard().forEach(fixed::remove);
    Set<Placement> aboard = new HashSet<>(trip.aboard());
    for (Placement box : trip.plan().placements()) {
      if (!aboard.contains(box) && (fixed.remove(box) || take(box, trip, stops))) {
        boxes.add(box);
      }
    }
    boxes.addAll(fixed);
    List<Integer> visiting =
        loads.routed ? stops : boxes.stream().map(loads::stopOf).distinct().sorted().toList();

    Problem problem =
        trip.fixIn(
            loads
                .problem(
                    kind.get(),
                    loads.name(trip.number(), kind.get()),
                    visiting,
                    VehicleLoad.count(boxes))
                .build());
    loads.put(
        new VehicleLoad(
            trip.number(),
            trip.plan()
                .vehicle()
                .filter(any -> loads.routed && (same.isEmpty() || sibling.isPresent()))
                .orElseGet(() -> loads.freeName(kind.get())),
            kind.get(),
            visiting,
            Plan.builder(problem).placements(boxes).departed(trip.hasDeparted()).build()));
  }

  private boolean take(Placement box, Trip trip, List<Integer> stops) {
    return loads
            .item(box.item())
            .filter(
                item ->
                    FixedCargo.hasSize(box, item)
                        && (loads.routed
                            ? stops.contains(item.stop())
                            : mayVisit(trip, item.stop())))
            .isPresent()
        && free.merge(box.item(), -1, Integer::sum) >= 0;
  }

  private boolean mayVisit(Trip trip, int stop) {
    return shipment.assignments().getOrDefault(loads.cargo.stopName(stop), trip.number())
        == trip.number();
  }

  /**
   * Returns a trip's stops in their earlier order. A fixed box brings its stop along, even if that
   * has changed.
   */
  private List<Integer> stops(Trip trip) {
    Problem earlier = trip.plan().problem();
    Map<String, Integer> earlierStops = new HashMap<>();
    earlier.items().forEach(item -> earlierStops.put(item.id(), item.stop()));
    Set<Integer> hadBoxes = new HashSet<>(earlierStops.values());
    // By the earlier stop, or by 0 if that is not known.
    Map<Integer, Set<Integer>> ofFixed = new HashMap<>();
    for (Placement box : trip.fixed()) {
      int stop = loads.stopOf(box);
      if (!mayVisit(trip, stop)) {
        throw cannotMove(trip, box, loads.cargo.stopName(stop));
      }
      ofFixed
          .computeIfAbsent(earlierStops.getOrDefault(box.item(), 0), any -> new TreeSet<>())
          .add(stop);
    }
    Set<Integer> stops = new LinkedHashSet<>(ofFixed.getOrDefault(0, Set.of()));
    for (int was : StopChanges.of(earlier)) {
      loads
          .stop(earlier.stopName(was))
          .filter(stop -> mayVisit(trip, stop) && (loads.hasBoxes(stop) || !hadBoxes.contains(was)))
          .filter(
              stop ->
                  !trip.fixed().isEmpty()
                      || visited.add(stop)
                      || (loads.routed && loads.days.places().splitsStops()))
          .ifPresent(stops::add);
      stops.addAll(ofFixed.getOrDefault(was, Set.of()));
    }
    return List.copyOf(stops);
  }

  private static BadInputException cannotMove(Trip trip, Placement box, String stop) {
    int aboard = trip.aboard().indexOf(box) + 1;
    return new BadInputException(
        stop
            + " cannot move to another vehicle, as \""
            + box.item()
            + "\" is "
            + (aboard == 0 ? "pinned in" : "aboard")
            + " vehicle "
            + trip.number()
            + ". "
            + (aboard == 0 ? "Take the pin away." : Face.OPTIONS.comeOff(trip, aboard, true)));
  }
}
