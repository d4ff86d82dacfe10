package ccl.runtime.stage;

import ccl.api.BadInputException;
import ccl.api.Changes;
import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.ItemSet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.internal.cargo.Priorities;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.option.StopChanges;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The vehicles of a fleet that is being changed, and the boxes that are in none of them yet. At
 * first each earlier trip has those of its boxes that are still ordered.
 */
final class Loads {
  /** The code of boxes that no search has tried to place. */
  static final String NOT_PLACED = "not-placed";

  /** With its rules written out. */
  final Problem cargo;

  final boolean routed;

  /** Whether a stop's boxes travel together. */
  final boolean keepsStopsWhole;

  final Days days;
  private final Solver solver;
  private final List<ItemSet> sets;
  private final Shipment shipment;

  /** The cargo without its items, which is quick to copy for each vehicle. */
  private final Problem settings;

  private final Map<String, Item> items = new HashMap<>();
  private final Map<String, Integer> rows = new HashMap<>();
  private final Map<Integer, List<Item>> itemsOfStop = new TreeMap<>();
  private final Map<String, Integer> stopsByName = new HashMap<>();
  private final Map<String, Finding> earlierLeft = new HashMap<>();
  private final TreeMap<Integer, VehicleLoad> loads = new TreeMap<>();
  private final Map<String, Integer> placed = new HashMap<>();

  Loads(Solver solver, Shipment shipment, boolean routed) {
    this.solver = solver;
    this.shipment = shipment;
    this.routed = routed;
    cargo = solver.resolve(shipment.cargo());
    sets = ItemSet.in(cargo.items());
    keepsStopsWhole = routed || cargo.rules().containsKey("whole-stops");
    settings = cargo.toBuilder().items(List.of()).route(List.of()).build();
    StopChanges.of(cargo).forEach(stop -> stopsByName.put(cargo.stopName(stop), stop));
    for (Item item : cargo.items()) {
      items.put(item.id(), item);
      rows.put(item.id(), rows.size());
      itemsOfStop.computeIfAbsent(item.stop(), any -> new ArrayList<>()).add(item);
    }
    shipment.fleet().map(Fleet::findings).orElse(List.of()).stream()
        .filter(each -> each.kind() == Finding.Kind.LEFT)
        .forEach(each -> earlierLeft.put(each.word("item"), each));
    days = new Days(this, solver, shipment);
    new EarlierTrips(this, shipment).claimBoxes();
  }

  List<VehicleLoad> all() {
    return List.copyOf(loads.values());
  }

  VehicleLoad get(int number) {
    VehicleLoad load = loads.get(number);
    if (load == null) {
      throw new BadInputException(
          "There is no vehicle "
              + number
              + ". "
              + (loads.isEmpty()
                  ? "Give an earlier fleet with --from and without --afresh, or assign the stop to:"
                      + " new"
                  : "Give one of "
                      + Text.few(loads.keySet().stream().map(String::valueOf).toList())
                      + ", or: new"));
    }
    return load;
  }

  void put(VehicleLoad load) {
    remove(load.number());
    loads.put(load.number(), load);
    load.plan().placements().forEach(box -> placed.merge(box.item(), 1, Integer::sum));
  }

  void remove(int number) {
    Optional.ofNullable(loads.remove(number))
        .ifPresent(
            old ->
                old.plan().placements().forEach(box -> placed.merge(box.item(), -1, Integer::sum)));
  }

  /** Goes back to what {@link #all()} gave. */
  void restore(List<VehicleLoad> earlier) {
    loads.clear();
    placed.clear();
    earlier.forEach(this::put);
  }

  Optional<Item> item(String id) {
    return Optional.ofNullable(items.get(id));
  }

  int stopOf(Placement box) {
    return item(box.item()).orElseThrow().stop();
  }

  Optional<Integer> stop(String name) {
    return Optional.ofNullable(stopsByName.get(name));
  }

  List<String> names(List<Integer> stops) {
    return stops.stream().map(cargo::stopName).toList();
  }

  boolean hasBoxes(int stop) {
    return itemsOfStop.containsKey(stop);
  }

  boolean isFixed(VehicleLoad load, int stop) {
    return load.fixed().stream().anyMatch(box -> stopOf(box) == stop);
  }

  /** Returns the boxes of a stop that are in no vehicle. */
  List<Item> open(int stop) {
    return itemsOfStop.getOrDefault(stop, List.of()).stream()
        .filter(item -> item.quantity() > placed.getOrDefault(item.id(), 0))
        .map(item -> item.quantity(item.quantity() - placed.getOrDefault(item.id(), 0)))
        .toList();
  }

  /** Returns the stops that have such boxes. */
  List<Integer> openStops() {
    return itemsOfStop.keySet().stream().filter(stop -> !open(stop).isEmpty()).toList();
  }

  /** Returns why the earlier result left these boxes, if it left them all after a search. */
  Optional<Finding> leftAsBefore(Item open) {
    return Optional.ofNullable(earlierLeft.get(open.id()))
        .filter(
            left -> left.number("quantity") >= open.quantity() && !left.code().equals(NOT_PLACED));
  }

  /** Returns how many more vehicles of a kind there are. */
  int spare(Vehicle kind) {
    return kind.count() == Integer.MAX_VALUE
        ? kind.count()
        : kind.count()
            - (int)
                loads.values().stream()
                    .filter(
                        load ->
                            load.kind().name().equals(kind.name())
                                && load.kind().container().equals(kind.container()))
                    .map(VehicleLoad::vehicle)
                    .distinct()
                    .count();
  }

  /**
   * Returns a kind that is to spare for a plan: the one of its name, or else one of its size, or
   * else the only one.
   *
   * @param isLoading whether boxes are aboard, so that it cannot become a vehicle of another size
   */
  Optional<Vehicle> kindFor(Problem own, boolean isLoading) {
    List<Vehicle> kinds =
        cargo.availableVehicles().stream()
            .filter(
                kind ->
                    spare(kind) > 0
                        && (!isLoading || isSameSize(kind.container(), own.container())))
            .toList();
    String name =
        own.vehicles().size() == 1 ? own.vehicles().get(0).name() : own.container().kind().name();
    Predicate<Vehicle> sameName = kind -> kind.name().equals(name);
    Predicate<Vehicle> sameSize = kind -> kind.container().equals(own.container());
    return Stream.of(
            sameName.and(sameSize),
            sameName,
            sameSize,
            kind -> cargo.availableVehicles().size() == 1)
        .flatMap(test -> kinds.stream().filter(test))
        .findFirst();
  }

  private static boolean isSameSize(Container one, Container other) {
    return one.length() == other.length()
        && one.width() == other.width()
        && one.height() == other.height();
  }

  /** Returns the order of some open boxes, for the vehicles that are to spare. */
  Problem rest(List<Integer> stops) {
    return problem(
            settings.toBuilder()
                .vehicles(cargo.vehicles().stream().map(kind -> kind.count(spare(kind))).toList()),
            stops,
            stops.stream().flatMap(stop -> open(stop).stream()).toList())
        .build();
  }

  /** Returns the problem of a vehicle with other stops and boxes. */
  Problem problem(VehicleLoad load, List<Integer> stops, Map<String, Integer> counts) {
    Problem own = load.plan().problem();
    return problem(load.kind(), own.name(), stops, counts)
        .aboard(own.aboard())
        .pinned(own.pinned())
        .build();
  }

  Problem.Builder problem(
      Vehicle kind, String name, List<Integer> stops, Map<String, Integer> counts) {
    List<Item> own =
        counts.keySet().stream()
            .sorted(Comparator.comparing(id -> rows.getOrDefault(id, 0)))
            .map(id -> item(id).orElseThrow().quantity(counts.getOrDefault(id, 1)))
            .toList();
    return problem(settings.toBuilder().name(name).vehicle(kind), stops, own);
  }

  private Problem.Builder problem(Problem.Builder problem, List<Integer> stops, List<Item> own) {
    return cargo.route().isEmpty()
        ? problem.items(own)
        : problem
            .route(names(stops))
            .items(own.stream().map(item -> item.stop(stops.indexOf(item.stop()) + 1)).toList());
  }

  /** Returns a vehicle with other stops and placements, which are not yet judged. */
  VehicleLoad with(VehicleLoad load, List<Integer> stops, List<Placement> boxes) {
    List<Integer> visited =
        routed ? stops : boxes.stream().map(this::stopOf).distinct().sorted().toList();
    return load.with(
        visited,
        Plan.builder(problem(load, visited, VehicleLoad.count(boxes)))
            .placements(boxes)
            .departed(load.plan().hasDeparted())
            .build());
  }

  /** Returns a vehicle without some stops and their boxes, which is not yet judged. */
  VehicleLoad without(VehicleLoad load, Collection<Integer> stops) {
    return with(
        load,
        load.stops().stream().filter(stop -> !stops.contains(stop)).toList(),
        load.plan().placements().stream().filter(box -> !stops.contains(stopOf(box))).toList());
  }

  /**
   * Returns a vehicle without the sets that a changed order has made a part of one, unless some of
   * their boxes are fixed.
   */
  VehicleLoad inWholeSets(VehicleLoad load) {
    if (sets.isEmpty()) {
      return load;
    }
    int[] counts = ItemSet.counts(cargo.items(), load.plan().placements());
    int[] fixed =
        ItemSet.counts(
            cargo.items(), loads.values().stream().flatMap(each -> each.fixed().stream()).toList());
    Set<String> broken =
        sets.stream()
            .filter(set -> !set.isWholeIn(counts) && !set.isAmong(fixed))
            .flatMap(set -> set.items().stream())
            .map(item -> cargo.items().get(item).id())
            .collect(Collectors.toSet());
    return broken.isEmpty()
        ? load
        : with(
            load,
            load.stops(),
            load.plan().placements().stream().filter(box -> !broken.contains(box.item())).toList());
  }

  /** Returns the priority of a stop's most urgent boxes. */
  int priority(int stop) {
    return itemsOfStop.getOrDefault(stop, List.of()).stream()
        .mapToInt(item -> item.priority().orElse(Integer.MAX_VALUE))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /** Returns whether one load has more of the urgent boxes than another. */
  boolean isMoreUrgent(VehicleLoad one, VehicleLoad other) {
    return new Priorities(cargo.items())
            .compareUrgent(
                ItemSet.counts(cargo.items(), one.plan().placements()),
                ItemSet.counts(cargo.items(), other.plan().placements()))
        > 0;
  }

  /** Returns a vehicle in loading order, with its notices or its faults. */
  VehicleLoad reviewed(VehicleLoad load) {
    return load.with(
        load.stops(),
        solver.review(load.plan()).toBuilder()
            .warnings(List.of())
            .departed(load.plan().hasDeparted())
            .build());
  }

  /** Adds a vehicle with a plan for some of the open boxes. */
  List<VehicleLoad> addAll(List<Plan> plans) {
    Map<String, VehicleLoad> firstTrips = new HashMap<>();
    List<VehicleLoad> added = new ArrayList<>();
    for (Plan plan : plans) {
      int number = nextNumber();
      Problem own = plan.problem();
      Optional<VehicleLoad> first = plan.vehicle().map(firstTrips::get);
      Vehicle kind =
          first.map(VehicleLoad::kind).orElseGet(() -> kindFor(own, false).orElseThrow());
      VehicleLoad load =
          new VehicleLoad(
              number,
              first.map(VehicleLoad::vehicle).orElseGet(() -> freeName(kind)),
              kind,
              StopChanges.of(own).stream()
                  .map(stop -> stop(own.stopName(stop)).orElseThrow())
                  .toList(),
              plan.toBuilder().problem(own.toBuilder().name(name(number, kind)).build()).build());
      plan.vehicle().ifPresent(name -> firstTrips.putIfAbsent(name, load));
      put(load);
      added.add(load);
    }
    return added;
  }

  /** An emptied vehicle's number is not used again, unless the earlier fleet is forgotten. */
  private int nextNumber() {
    int number =
        shipment.fleet().isEmpty()
            ? 1
            : 1 + shipment.trips().stream().mapToInt(Trip::number).max().orElse(0);
    while (loads.containsKey(number)) {
      number++;
    }
    return number;
  }

  /** Returns a name that no vehicle has, or had in the earlier fleet. */
  String freeName(Vehicle kind) {
    Set<String> taken =
        Stream.concat(
                loads.values().stream().map(VehicleLoad::vehicle),
                shipment.trips().stream().flatMap(trip -> trip.plan().vehicle().stream()))
            .collect(Collectors.toSet());
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> kind.name() + " " + i)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  List<VehicleLoad> tripsOf(String vehicle) {
    return loads.values().stream().filter(load -> load.vehicle().equals(vehicle)).toList();
  }

  /** Returns, for each vehicle that may load again, an empty trip after its last. */
  List<VehicleLoad> furtherTrips() {
    int number = Math.max(nextNumber(), loads.isEmpty() ? 1 : loads.lastKey() + 1);
    return loads.values().stream()
        .filter(load -> routed && load.kind().trips() > 1)
        .filter(
            load ->
                tripsOf(load.vehicle()).size() < load.kind().trips()
                    && tripsOf(load.vehicle()).get(0).number() == load.number())
        .map(
            load ->
                new VehicleLoad(
                    number,
                    load.vehicle(),
                    load.kind(),
                    List.of(),
                    Plan.builder(
                            problem(load.kind(), name(number, load.kind()), List.of(), Map.of())
                                .build())
                        .build()))
        .toList();
  }

  /** Names a vehicle as {@code pack} and {@code route} do. */
  String name(int number, Vehicle kind) {
    String noun = routed ? "Route " : "Vehicle ";
    return (cargo.name().isEmpty() ? noun : cargo.name() + ", " + noun.toLowerCase(Locale.ROOT))
        + number
        + (cargo.vehicles().size() > (routed ? 1 : 0) ? " (" + kind.name() + ")" : "");
  }

  /**
   * Returns the fleet as it is now.
   *
   * @param whyLeft tells why the open boxes of an item are left
   * @param withChanges whether each plan says how it differs from its earlier trip
   */
  Fleet fleet(Function<Item, Finding> whyLeft, boolean withChanges) {
    Map<Integer, List<Placement>> before = new HashMap<>();
    shipment.trips().forEach(trip -> before.put(trip.number(), trip.plan().placements()));
    List<VehicleLoad> used =
        loads.values().stream().filter(load -> !load.stops().isEmpty()).toList();
    List<Plan> plans = new ArrayList<>();
    for (VehicleLoad load : used) {
      Plan.Builder plan =
          load.plan().toBuilder().number(load.number()).vehicle(routed ? load.vehicle() : "");
      plans.add(
          (withChanges
                  ? plan.changes(
                      Changes.between(
                          before.getOrDefault(load.number(), List.of()), load.plan().placements()))
                  : plan)
              .build());
    }
    List<Finding> left =
        openStops().stream()
            .flatMap(stop -> open(stop).stream())
            .map(
                item ->
                    whyLeft
                        .apply(item)
                        .with(Map.of("item", item.id(), "quantity", item.quantity())))
            .toList();
    Fleet.Builder fleet =
        Fleet.builder().plans(plans).problem(cargo).warnings(cargo.warnings()).report(left);
    if (routed) {
      return days.route(fleet, used).build();
    }
    return (cargo.vehicles().isEmpty()
            ? fleet
            : fleet.cost(used.stream().mapToDouble(load -> load.kind().cost()).sum()))
        .build();
  }
}
