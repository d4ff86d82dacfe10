package ccl.pallets;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.shipment.Shipment;
import ccl.pallets.stack.Heights;
import ccl.pallets.stack.PalletRules;
import ccl.pallets.stack.Stacker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An order that has a pallet, and the fleets of pallets that it can be built into. */
final class PalletOrder {
  /** A pallet's name holds so much of its article's id. */
  private static final int NAMED_LETTERS = 30;

  private static final Pattern NUMBERED = Pattern.compile("P(\\d{1,8})\\b");

  final Solver solver;

  /** The order, with its rules and preferences written out. */
  final Problem problem;

  final Pallet pallet;

  final PalletRules rules;
  final Handling handling;

  private final Map<String, Integer> rows = new HashMap<>();
  private final boolean forVehicle;
  private final EarlierPallets earlier;
  private final Stacker stacker;
  private final SetBatches batches;

  /** By item, a number that differs for any two of a stop that keep apart. */
  private final Map<String, Integer> keptApart = new HashMap<>();

  /** The heights that are worth trying, the tallest first. */
  final List<Heights> heights;

  /**
   * Checks a shipment's order.
   *
   * @param vehicles the load spaces that the pallets are for; none if they are not to be loaded, so
   *     that unlike goods may share one
   */
  PalletOrder(Solver solver, Shipment shipment, List<Container> vehicles) {
    this.solver = solver;
    forVehicle = !vehicles.isEmpty();
    pallet = palletOf(shipment.order());
    problem = solver.resolve(shipment.order());
    rules = new PalletRules(solver, problem, pallet);
    handling = new Handling(problem, solver.catalog());
    problem.items().forEach(item -> rows.put(item.id(), rows.size()));
    problem.items().stream()
        .collect(Collectors.groupingBy(Item::stop))
        .values()
        .forEach(own -> keptApart.putAll(handling.keptApart(own)));
    if (vehicles.equals(List.of(pallet.loadSpace()))) {
      throw new BadInputException(
          "The order has a pallet, and no vehicle to load it into. Name one, as with --container"
              + " curtain-sider, or use palletise for the pallets alone.");
    }
    List<Heights> all =
        forVehicle
            ? VehicleHeights.of(pallet, vehicles, problem.units())
            : List.of(Heights.only(pallet));
    earlier =
        new EarlierPallets(
            this,
            shipment,
            kind ->
                all.stream()
                    .map(Heights::tall)
                    .anyMatch(
                        room ->
                            kind.height() <= room.deck() + room.height() + 1e-6
                                && kind.weight() <= room.tare() + room.maxWeight() + 1e-6));
    earlier.openWhereItSaves(
        boxes ->
            new Stacker(List.of(boxes), rules)
                .build(all.get(0), Budget.ofEffort(1).threads(1)).kinds().stream()
                    .mapToInt(Stacker.Kind::count)
                    .sum());
    heights = earlier.toBuild().isEmpty() ? all.subList(0, 1) : all;
    batches = new SetBatches(earlier.toBuild(), vehicles);
    stacker =
        new Stacker(consignments(earlier.toBuild().stream().map(batches::one).toList()), rules);
  }

  private static Pallet palletOf(Problem order) {
    return order
        .pallet()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The order has no pallet. Name one, as with --pallet euro or \"pallet\":"
                        + " \"euro\"."));
  }

  /** Returns what the boxes that may share a pallet have in common. */
  Object consignment(Item item) {
    return List.of(
        item.stop(),
        item.palletGroup(),
        keptApart.getOrDefault(item.id(), 0),
        forVehicle ? handling.shared(item) : Map.of());
  }

  /** Returns items in lists whose boxes may share a pallet. */
  List<List<Item>> consignments(List<Item> items) {
    return List.copyOf(
        items.stream()
            .sorted(Comparator.comparingInt((Item item) -> item.stop()).thenComparing(Item::id))
            .collect(
                Collectors.groupingBy(this::consignment, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** Returns the earlier pallets that are kept, and new ones for the other boxes. */
  Fleet build(Heights heights, Budget budget) {
    Stacker.Built built = stacker.build(heights, budget);
    List<Plan> plans = new ArrayList<>();
    earlier.kept().forEach(kind -> plans.addAll(Collections.nCopies(kind.count(), kind.plan())));
    int number = earlier.lastNumber();
    for (Stacker.Kind kind : built.kinds()) {
      plans.addAll(
          Collections.nCopies(
              kind.count() * batches.of(kind.items().get(0).id()),
              plan(name(kind, ++number), kind.items(), kind.boxes())));
    }
    Map<String, Leftover> left =
        new TreeMap<>(Comparator.comparingInt(id -> rows.getOrDefault(id, 0)));
    Stream.concat(
            built.left().stream()
                .map(
                    one ->
                        new Leftover(
                            one.item(), one.quantity() * batches.of(one.item()), one.reason())),
            earlier.fixedLoose().stream())
        .forEach(
            entry ->
                left.merge(
                    entry.item(),
                    entry,
                    (one, other) ->
                        new Leftover(one.item(), one.quantity() + other.quantity(), one.reason())));
    problem.items().stream()
        .filter(Item::travelsAsIs)
        .forEach(
            item ->
                left.put(
                    item.id(), new Leftover(item.id(), item.quantity(), "it travels as it is")));
    Problem order =
        rules.settings().toBuilder()
            .name(problem.name())
            .pallet(pallet)
            .route(problem.route())
            .items(problem.items())
            .build();
    return Fleet.builder().plans(plans).left(List.copyOf(left.values())).problem(order).build();
  }

  Plan plan(String name, List<Item> items, List<Placement> boxes) {
    Problem.Builder own = rules.settings().toBuilder().name(name);
    if (problem.route().isEmpty()) {
      own.items(items);
    } else {
      own.route(List.of(problem.stopName(items.get(0).stop())))
          .items(items.stream().map(item -> item.stop(1)).toList());
    }
    return Plan.builder(own.build()).placements(boxes).build();
  }

  /** Returns the number in a pallet's name, or 0 if it has none. */
  static int number(String name) {
    Matcher number = NUMBERED.matcher(name);
    return number.lookingAt() ? Integer.parseInt(number.group(1)) : 0;
  }

  /** It has no comma, so that it can stand in a list of ids, and is no id of the order. */
  private String name(Stacker.Kind kind, int number) {
    String goods = kind.items().size() > 1 ? "mixed" : kind.items().get(0).id().replace(",", "");
    int end =
        goods.offsetByCodePoints(
            0, Math.min(NAMED_LETTERS, goods.codePointCount(0, goods.length())));
    StringBuilder name = new StringBuilder("P" + number + " " + goods.substring(0, end).strip());
    while (rows.containsKey(name.toString().strip())) {
      name.append('\'');
    }
    return name.toString().strip();
  }

  Item item(String id) {
    return problem.items().get(rows.getOrDefault(id, -1));
  }
}
