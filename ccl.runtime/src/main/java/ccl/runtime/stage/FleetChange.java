package ccl.runtime.stage;

import ccl.api.BadInputException;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.shipment.Shipment;
import ccl.runtime.option.StopChanges;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Changes a fleet as little as it can. Each vehicle keeps its load where that is still valid. New
 * boxes go into their stop's own vehicle, or else into another that is on the road anyway, or else
 * into new ones.
 */
final class FleetChange {
  /**
   * Up to so many new stops are late calls, which any vehicle may take. More are routed among
   * themselves, but for those that lie on a vehicle's way.
   */
  private static final int LATE_CALLS = 10;

  /**
   * A stop lies on a vehicle's way if it adds this share of what a vehicle of its own would cost.
   */
  private static final double ON_THE_WAY = 0.3;

  /** Bounds the work where there is no limit on time. */
  private static final int MOST_INSERTED = 100;

  /**
   * So many of the roomiest vehicles are topped up with boxes of a stop that they cannot take
   * whole.
   */
  private static final int TOPPED_UP = 4;

  private final Loads loads;
  private final Reloading reloading;
  private final Insertion insertion;
  private final Shipment shipment;

  /** The vehicles that were added for one stop by hand, and that get no other unless by hand. */
  private final Set<Integer> reserved = new HashSet<>();

  private final Map<String, Finding> whyLeft = new HashMap<>();

  FleetChange(Loads loads, Reloading reloading, Shipment shipment) {
    this.loads = loads;
    this.reloading = reloading;
    this.shipment = shipment;
    insertion = new Insertion(loads, reloading);
  }

  Fleet run() {
    loads.all().stream()
        .sorted(Comparator.comparingInt(load -> -load.number()))
        .forEach(this::mend);
    shipment.assignments().entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(entry -> assign(entry.getKey(), entry.getValue()));
    loads.openStops().forEach(this::addToOwnVehicle);
    insert(newStops().size() <= LATE_CALLS ? 1 : ON_THE_WAY);
    List<VehicleLoad> added = addVehicles();
    if (loads.keepsStopsWhole) {
      insert(Double.POSITIVE_INFINITY);
      displace();
    } else {
      topUp(added);
    }
    loads.all().forEach(this::dropUnservedStops);
    return loads.fleet(
        item ->
            whyLeft.getOrDefault(
                item.id(),
                loads
                    .leftAsBefore(item)
                    .orElse(
                        Finding.of(
                            Finding.Kind.LEFT,
                            "no-room",
                            "no room was found for it in the vehicle of its stop, and no other"
                                + " takes the whole stop"))),
        shipment.trips().stream().anyMatch(trip -> !trip.plan().placements().isEmpty()));
  }

  /** Makes a vehicle valid again, by moving boxes or else by giving up stops. */
  private void mend(VehicleLoad given) {
    VehicleLoad load = loads.reviewed(inTime(loads.inWholeSets(given)));
    loads.put(load);
    if (load.plan().faults().isEmpty()) {
      return;
    }
    if (load.plan().hasDeparted()) {
      throw new BadInputException(
          "Vehicle "
              + load.number()
              + " has left, and its load breaks the order's rules: "
              + load.plan().faults().get(0).message()
              + " Keep its boxes and its rules as they were.");
    }
    try {
      // A pinned box may need its stop's other boxes beneath it.
      List<Item> open =
          load.fixed().isEmpty()
              ? List.of()
              : load.stops().stream().flatMap(stop -> loads.open(stop).stream()).toList();
      loads.put(reloading.asManyAsFit(load, load.stops(), open, Reloading.NEEDED));
    } catch (BadInputException e) {
      throw e.at("Vehicle " + load.number());
    }
    Map<String, Integer> kept = loads.get(load.number()).counts();
    List<Integer> cut =
        load.plan().problem().items().stream()
            .filter(item -> kept.getOrDefault(item.id(), 0) < item.quantity())
            .map(item -> loads.item(item.id()).orElseThrow().stop())
            .filter(stop -> !loads.isFixed(load, stop))
            .toList();
    if (loads.keepsStopsWhole && !cut.isEmpty()) {
      mend(loads.without(loads.get(load.number()), cut));
    }
  }

  /** Returns a vehicle without the stops that it has no time for. */
  private VehicleLoad inTime(VehicleLoad load) {
    // The day is mended from its last trip, as those before it may have left.
    List<VehicleLoad> day = loads.tripsOf(load.vehicle());
    boolean laterTripMends =
        day.stream()
            .anyMatch(
                later ->
                    later.number() > load.number()
                        && later.stops().stream().anyMatch(stop -> !loads.isFixed(later, stop)));
    if (Double.isFinite(loads.days.cost(load, load.stops()))
        || laterTripMends
        || load.stops().isEmpty()) {
      return load;
    }
    return inTime(
        loads.without(
            load,
            List.of(
                load.stops().stream()
                    .filter(stop -> !loads.isFixed(load, stop))
                    .min(
                        Comparator.comparingDouble(
                                (Integer stop) ->
                                    loads.days.cost(
                                        load,
                                        load.stops().stream()
                                            .filter(other -> !other.equals(stop))
                                            .toList()))
                            .thenComparing(stop -> -load.stops().indexOf(stop)))
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "Vehicle "
                                    + load.number()
                                    + " cannot keep its times, and has boxes aboard or pinned for"
                                    + " each of its stops. Change the times, or take boxes"
                                    + " off.")))));
  }

  private void assign(String name, int vehicle) {
    int stop =
        loads
            .stop(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "There is no stop \"" + name + "\" to assign. Give one of the order's."));
    if (vehicle == Shipment.NEW_VEHICLE) {
      Fleet own = reloading.inNewVehicles(List.of(stop), Reloading.NEEDED);
      if (!own.left().isEmpty()) {
        throw new BadInputException(
            "No further vehicle takes "
                + name
                + ": "
                + own.left().get(0).reason()
                + ". Nothing is changed.");
      }
      loads.addAll(own.plans()).forEach(load -> reserved.add(load.number()));
    } else if (!(loads.open(stop).isEmpty() && loads.get(vehicle).stops().contains(stop))
        && !insertion.into(
            List.of(loads.get(vehicle)), stop, Double.POSITIVE_INFINITY, Reloading.NEEDED)) {
      throw new BadInputException(
          "Vehicle "
              + vehicle
              + " cannot take "
              + name
              + ": "
              + insertion.whyNot(loads.get(vehicle), stop)
              + ". Nothing is changed.");
    }
  }

  private List<VehicleLoad> visiting(int stop) {
    return loads.all().stream().filter(load -> load.stops().contains(stop)).toList();
  }

  /** Boxes that found no room before are offered only to vehicles that have changed since. */
  private List<VehicleLoad> offeredTo(int stop, List<VehicleLoad> vehicles) {
    boolean isNew =
        loads.open(stop).stream().anyMatch(item -> loads.leftAsBefore(item).isEmpty())
            || loads.open(stop).isEmpty();
    return vehicles.stream()
        .filter(
            load ->
                isNew
                    || shipment.trips().stream()
                        .noneMatch(
                            trip ->
                                trip.number() == load.number()
                                    && trip.plan().placements().equals(load.plan().placements())
                                    && trip.plan()
                                        .problem()
                                        .container()
                                        .equals(load.kind().container())))
        .toList();
  }

  /** If the stop has outgrown its vehicle, it moves whole, provided that another takes it. */
  private void addToOwnVehicle(int stop) {
    List<VehicleLoad> own = offeredTo(stop, visiting(stop));
    if (own.isEmpty()
        || insertion.into(own, stop, Double.POSITIVE_INFINITY, Reloading.NEEDED)
        || !loads.keepsStopsWhole) {
      return;
    }
    List<VehicleLoad> before = loads.all();
    List<VehicleLoad> movable = own.stream().filter(load -> !loads.isFixed(load, stop)).toList();
    boolean wasServed =
        movable.stream()
            .anyMatch(
                load ->
                    load.plan().placements().stream().anyMatch(box -> loads.stopOf(box) == stop));
    movable.forEach(load -> mend(loads.without(load, List.of(stop))));
    if (!wasServed
        || insertion.into(
            others(stop).stream()
                .filter(load -> movable.stream().noneMatch(old -> old.number() == load.number()))
                .toList(),
            stop,
            insertion.alone(stop),
            Reloading.TRIED)) {
      return;
    }
    Fleet alone = reloading.inNewVehicles(List.of(stop), Reloading.NEEDED);
    if (alone.left().isEmpty()) {
      loads.addAll(alone.plans());
    } else if (!loads.cargo.rules().containsKey("whole-stops")) {
      loads.restore(before);
    }
  }

  private List<VehicleLoad> others(int stop) {
    return loads.all().stream()
        .filter(load -> !reserved.contains(load.number()) && !load.stops().contains(stop))
        .toList();
  }

  /**
   * Returns the stops that a further vehicle may visit: those with open boxes, and new ones that
   * have none.
   */
  private List<Integer> newStops() {
    Set<String> known =
        new HashSet<>(
            shipment.fleet().flatMap(Fleet::problem).map(Problem::route).orElse(List.of()));
    Stream<Integer> empty =
        loads.routed
            ? StopChanges.of(loads.cargo).stream()
                .filter(
                    stop ->
                        !loads.hasBoxes(stop)
                            && !known.contains(loads.cargo.stopName(stop))
                            && visiting(stop).isEmpty())
            : Stream.empty();
    return Stream.concat(
            loads.openStops().stream()
                .filter(
                    stop ->
                        !loads.keepsStopsWhole
                            || visiting(stop).stream().allMatch(load -> loads.isFixed(load, stop))),
            empty)
        .sorted()
        .toList();
  }

  /**
   * Puts stops into vehicles that are in use, where that costs at most a share of a vehicle of
   * their own.
   */
  private void insert(double shareOfAlone) {
    for (int stop :
        newStops().stream()
            .sorted(Comparator.comparingInt(loads::priority))
            .limit(MOST_INSERTED)
            .toList()) {
      if (reloading.hasTimeToTry()) {
        insertion.into(
            offeredTo(
                stop, Stream.concat(others(stop).stream(), loads.furtherTrips().stream()).toList()),
            stop,
            Math.min(
                loads.days.penalty(stop),
                shareOfAlone * Math.max(Double.MIN_NORMAL, insertion.alone(stop))),
            Reloading.TRIED);
      }
    }
  }

  /** Has urgent stops take the place of others, which then go wherever there is room. */
  private void displace() {
    for (int stop :
        new Displacing(loads, reloading, insertion)
            .run().stream().sorted(Comparator.comparingInt(loads::priority)).toList()) {
      if (!insertion.into(others(stop), stop, loads.days.penalty(stop), Reloading.TRIED)) {
        loads
            .open(stop)
            .forEach(
                item ->
                    whyLeft.put(
                        item.id(),
                        Finding.of(
                            Finding.Kind.LEFT,
                            "displaced",
                            "its place has gone to more urgent cargo")));
      }
    }
  }

  /** Returns the vehicles that it adds, the emptiest last. */
  private List<VehicleLoad> addVehicles() {
    List<Integer> stops = newStops();
    if (stops.isEmpty()) {
      return List.of();
    }
    if (loads.cargo.availableVehicles().stream().allMatch(kind -> loads.spare(kind) <= 0)) {
      stops.stream()
          .flatMap(stop -> loads.open(stop).stream())
          .forEach(
              item ->
                  whyLeft.put(
                      item.id(),
                      Finding.of(
                          Finding.Kind.LEFT,
                          "no-vehicle",
                          "every vehicle is in use, and none was found to have room for it")));
      return List.of();
    }
    Fleet rest = reloading.inNewVehicles(stops, loads.keepsStopsWhole ? 1 : 0.5);
    rest.findings().stream()
        .filter(each -> each.kind() == Finding.Kind.LEFT)
        .forEach(left -> whyLeft.put(left.word("item"), left));
    return loads.addAll(
        loads.routed
            ? rest.plans()
            : rest.plans().stream()
                .sorted(Comparator.comparingDouble(plan -> -plan.fill()))
                .toList());
  }

  /**
   * Spreads what is left over the earlier vehicles, or else the last new vehicle's boxes if that
   * saves it.
   */
  private void topUp(List<VehicleLoad> added) {
    List<VehicleLoad> before = loads.all();
    boolean savesOne = loads.openStops().isEmpty() && !added.isEmpty();
    if (savesOne) {
      loads.remove(added.get(added.size() - 1).number());
    }
    for (VehicleLoad load :
        loads.all().stream()
            .filter(
                each ->
                    !added.contains(each)
                        && !each.plan().hasDeparted()
                        && !reserved.contains(each.number()))
            .sorted(Comparator.comparingDouble(each -> -each.freeVolume()))
            .limit(TOPPED_UP)
            .toList()) {
      List<Item> open =
          loads.openStops().stream()
              .filter(stop -> !offeredTo(stop, List.of(load)).isEmpty())
              .flatMap(stop -> loads.open(stop).stream())
              .toList();
      if (!open.isEmpty()) {
        reloading
            .tried(load, load.stops(), open, Reloading.TRIED)
            .filter(
                found -> gains(found.counts(), load.counts()) || loads.isMoreUrgent(found, load))
            .ifPresent(loads::put);
      }
    }
    if (savesOne && !loads.openStops().isEmpty()) {
      loads.restore(before);
    }
  }

  private static boolean gains(Map<String, Integer> now, Map<String, Integer> before) {
    return !now.equals(before)
        && before.entrySet().stream()
            .allMatch(had -> now.getOrDefault(had.getKey(), 0) >= had.getValue());
  }

  /** A vehicle does not drive to a stop whose boxes are all elsewhere. */
  private void dropUnservedStops(VehicleLoad load) {
    Set<Integer> served =
        load.plan().placements().stream().map(loads::stopOf).collect(Collectors.toSet());
    List<Integer> unserved =
        load.stops().stream()
            .filter(stop -> loads.hasBoxes(stop) && !served.contains(stop))
            .toList();
    if (!unserved.isEmpty()) {
      VehicleLoad shorter = loads.without(load, unserved);
      if (Double.isFinite(loads.days.cost(load, shorter.stops()))) {
        loads.put(loads.reviewed(shorter));
      }
    }
  }
}
