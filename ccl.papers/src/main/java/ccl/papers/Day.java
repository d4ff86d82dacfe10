package ccl.papers;

import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.pallets.BuiltPallet;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.papers.layout.Block;
import ccl.papers.layout.Paper;
import ccl.papers.layout.Paragraph;
import ccl.runtime.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A result as its papers see it, and the words for what several of them say. */
final class Day {
  /** Cargo of one item that is not loaded. */
  record Missing(Item item, int quantity, String stop, Finding why) {}

  /** The key of an item's data that holds the net weight of one box. */
  static final String NET_WEIGHT = "netWeight";

  /** The key of an item's data that says why nothing may rest on it. */
  static final String HANDLING = "handling";

  final Phrases words;
  final Problem order;
  final Units units;
  final List<Truckload> loads = new ArrayList<>();
  final Optional<RoutingProblem> places;
  final Map<String, BuiltPallet> pallets = new LinkedHashMap<>();
  final List<Missing> missing = new ArrayList<>();
  final List<String> warnings;
  final boolean isFleet;
  final boolean isPalletsAlone;

  /**
   * By a stop's name, the vehicles that bring it something, each with that stop's number in its own
   * plan.
   */
  final Map<String, Map<Truckload, Integer>> calls = new LinkedHashMap<>();

  private final List<RoutingProblem.Point> points;

  Day(Shipment result, Phrases words) {
    this.words = words;
    Optional<Fleet> fleet = result.fleet();
    List<Timetable> timetables = fleet.map(Fleet::timetables).orElse(List.of());
    for (Trip trip : result.trips()) {
      loads.add(
          new Truckload(
              trip.plan().number().orElse(trip.number()),
              trip.plan(),
              timetables.stream().skip(loads.size()).findFirst()));
    }
    order =
        fleet
            .flatMap(Fleet::problem)
            .orElseGet(() -> loads.isEmpty() ? result.cargo() : loads.get(0).problem);
    units = order.units();
    places = result.places().filter(any -> !timetables.isEmpty());
    points = places.map(MapLayout::of).orElse(List.of());
    isFleet = fleet.isPresent();
    for (List<Integer> day : fleet.map(Fleet::rounds).orElse(List.of())) {
      for (int trip = 0; trip < day.size() && places.isPresent(); trip++) {
        Truckload load = loads.get(day.get(trip));
        load.trip = trip + 1;
        load.trips = day.size();
        load.start = places.get().start(load.kind());
        load.end =
            load.trip == load.trips ? places.get().end(load.kind()) : OptionalInt.of(load.start);
      }
    }
    isPalletsAlone = result.form() == Shipment.Form.PALLETS;
    warnings = fleet.map(Fleet::warnings).orElseGet(() -> result.plan(1).warnings());
    result
        .pallets()
        .map(BuiltPallet::in)
        .orElse(List.of())
        .forEach(kind -> pallets.putIfAbsent(kind.name(), kind));
    Map<String, Item> items = new HashMap<>();
    order.items().forEach(item -> items.put(item.id(), item));
    for (Finding left : fleet.map(Fleet::findings).orElseGet(() -> result.plan(1).findings())) {
      if (left.kind() == Finding.Kind.LEFT) {
        Item item = items.get(left.word("item"));
        missing.add(
            new Missing(
                item == null ? Item.of(left.word("item"), 1, 1, 1) : item,
                (int) left.number("quantity"),
                item == null ? "" : order.stopName(item.stop()),
                left));
      }
    }
    for (Truckload load : loads) {
      load.drops.forEach(
          (stop, cargo) -> {
            if (!cargo.isEmpty()) {
              calls
                  .computeIfAbsent(load.problem.stopName(stop), name -> new LinkedHashMap<>())
                  .put(load, stop);
            }
          });
    }
  }

  /** Returns a vehicle's number and its kind, or its size if that has no name. */
  String name(Truckload load) {
    Container space = load.problem.container();
    String kind =
        space.kind().name().isEmpty()
            ? words.sizes(Item.of("space", space.length(), space.width(), space.height()), units)
                + " "
                + units.length().symbol()
            : space.kind().name();
    return loads.stream().anyMatch(each -> each.trips > 1)
        ? words.say(
            "trip",
            "n",
            load.number,
            "vehicle",
            load.plan.vehicle().orElse(kind),
            "trip",
            load.trip,
            "trips",
            load.trips)
        : words.say("vehicle", "n", load.number) + " (" + kind + ")";
  }

  String stop(String name) {
    return name.matches("\\d+") ? words.say("stop", "n", name) : name;
  }

  String article(Item item) {
    return words.article(item, units);
  }

  /** Returns as "3 × Tea", and for a pallet what is on each. */
  String amount(Item item, int count) {
    return words.number(count, 0)
        + " × "
        + article(item)
        + contents(item).map(text -> " " + text).orElse("");
  }

  Optional<String> contents(Item item) {
    return Optional.ofNullable(pallets.get(item.id()))
        .map(
            kind ->
                words.say(
                    "holds",
                    "contents",
                    cartons(kind).entrySet().stream()
                        .map(entry -> amountOfCartons(entry.getKey(), entry.getValue()))
                        .collect(Collectors.joining(", "))));
  }

  private String amountOfCartons(Item carton, int count) {
    return words.number(count, 0) + " × " + article(carton);
  }

  /** Returns how many of each item one pallet holds, from the bottom. */
  static Map<Item, Integer> cartons(BuiltPallet kind) {
    Map<String, Item> items = new HashMap<>();
    kind.plan().problem().items().forEach(item -> items.put(item.id(), item));
    Map<Item, Integer> cartons = new LinkedHashMap<>();
    kind.contents()
        .forEach((id, count) -> cartons.put(items.getOrDefault(id, Item.of(id, 1, 1, 1)), count));
    return cartons;
  }

  /** Returns as "2 pallets, 3 boxes". */
  String count(Map<Item, Integer> cargo) {
    int[] counts = new int[2];
    cargo.forEach((item, count) -> counts[pallets.containsKey(item.id()) ? 0 : 1] += count);
    return counts[0] == 0
        ? words.count("boxes", counts[1])
        : words.count("pallets", counts[0])
            + (counts[1] == 0 ? "" : ", " + words.count("boxes", counts[1]));
  }

  /** Returns the mark of an item on which nothing may rest. */
  Optional<String> mark(Item item) {
    boolean onlyUnstackable = pallets.containsKey(item.id()) || item.data().containsKey(HANDLING);
    return Optional.of(words.say(onlyUnstackable ? "nothing-on-top" : "fragile"))
        .filter(any -> Boolean.TRUE.equals(item.attributes().get("fragile")));
  }

  String time(double time) {
    return places
        .filter(known -> !known.usesClock())
        .map(known -> words.number(time, 2))
        .orElseGet(() -> words.time(time));
  }

  boolean isTimed() {
    return places.filter(RoutingProblem::hasTimes).isPresent();
  }

  String distance(double distance) {
    return words.number(distance, 1)
        + (places.filter(RoutingProblem::isGeographic).isPresent() ? "\u00A0km" : "");
  }

  Block.Column weights(String heading) {
    return Block.Column.ofNumbers(words.say(heading, "unit", units.weight().symbol()));
  }

  static List<Paragraph> row(String... cells) {
    return Stream.of(cells).map(Paragraph.Style.PLAIN::of).toList();
  }

  /** Returns a paper about one vehicle. */
  Paper paper(String kind, Truckload load, List<Block> blocks) {
    List<Block> all = new ArrayList<>(blocks);
    if (!load.plan.faults().isEmpty()) {
      all.add(0, Block.text(Paragraph.Style.ALERT, words.say("not-valid")));
    }
    return new Paper(kind, Set.of(load.number), "", words.say("paper." + kind), name(load), all);
  }

  /** Returns where each place is on a map. */
  List<RoutingProblem.Point> points() {
    return points;
  }

  String depot(int place) {
    return places
        .map(known -> known.name(place))
        .filter(name -> !name.isEmpty())
        .orElse(words.say("depot"));
  }
}
