package ccl.papers;

import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Step;
import ccl.api.Vehicle;
import ccl.api.routing.Timetable;
import ccl.runtime.Figures;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** One vehicle's plan, with what its papers look up. */
final class Truckload {
  /** Told apart by most colour-blind eyes too, and light enough to carry black letters. */
  private static final int[] COLOURS = {
    0x56b4e9, 0xe69f00, 0x3cbf95, 0xe3a0c5, 0xf0e442, 0x8f9fe0, 0xee8a5a, 0xb5c96a
  };

  final int number;
  final Plan plan;
  final Problem problem;
  final Optional<Timetable> timetable;
  final Figures figures;
  final List<Step> steps;

  /** Which trip of its vehicle it is, from 1, and how many that makes. */
  int trip = 1;

  int trips = 1;

  /** The places at which it starts and ends, if it is routed. It may end at its last stop. */
  int start;

  OptionalInt end = OptionalInt.of(0);

  /** By stop, how many of each item it gets, in the order in which they come off. */
  final NavigableMap<Integer, Map<Item, Integer>> drops = new TreeMap<>();

  private final Map<String, Item> items = new HashMap<>();
  private final Map<String, Integer> articles = new HashMap<>();
  private final Map<Integer, Integer> ranks = new HashMap<>();

  Truckload(int number, Plan plan, Optional<Timetable> timetable) {
    this.number = number;
    this.plan = plan;
    this.timetable = timetable;
    problem = plan.problem();
    figures = new Figures(plan);
    steps = plan.steps();
    for (Item item : problem.items()) {
      items.put(item.id(), item);
      articles.putIfAbsent(item.id(), articles.size());
      drops.put(item.stop(), new LinkedHashMap<>());
    }
    for (int i = plan.placements().size() - 1; i >= 0; i--) {
      Item item = item(plan.placements().get(i));
      drops
          .computeIfAbsent(item.stop(), stop -> new LinkedHashMap<>())
          .merge(item, 1, Integer::sum);
    }
    drops.keySet().forEach(stop -> ranks.put(stop, ranks.size()));
  }

  /** A plan that is not valid may place an item that its order lacks. */
  Item item(Placement box) {
    return items.computeIfAbsent(box.item(), id -> Item.of(id, 1, 1, 1));
  }

  Map<Item, Integer> cargo() {
    Map<Item, Integer> all = new LinkedHashMap<>();
    drops.values().forEach(all::putAll);
    return all;
  }

  static int colour(int rank) {
    return COLOURS[rank % COLOURS.length];
  }

  /** Returns the colour of an item's stop, or with one stop that of its article. */
  int colour(Item item) {
    return colour(
        drops.size() > 1
            ? ranks.getOrDefault(item.stop(), 0)
            : articles.getOrDefault(item.id(), 0));
  }

  Optional<Timetable.Visit> visit(int stop) {
    return timetable.flatMap(
        round ->
            round.visits().stream()
                .filter(visit -> visit.stop().equals(problem.stopName(stop)))
                .findFirst());
  }

  Vehicle kind() {
    return problem.availableVehicles().get(0);
  }
}
