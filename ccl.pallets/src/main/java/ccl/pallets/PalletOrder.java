package ccl.pallets;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Pallet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.pallets.stack.Heights;
import ccl.pallets.stack.PalletRules;
import ccl.pallets.stack.Stacker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** An order that has a pallet, and the fleets of pallets that it can be built into. */
final class PalletOrder {
  /** A pallet's name holds so much of its article's id. */
  private static final int NAMED_LETTERS = 30;

  /** Pallets, and for each kind's name what works out the weight that its boxes bear on top. */
  record Pallets(Fleet fleet, Map<String, DoubleSupplier> topLoads) {}

  final Solver solver;

  /** The order, with its rules and preferences written out. */
  final Problem problem;

  final Pallet pallet;
  final List<String> warnings;
  final PalletRules rules;
  final Handling handling;

  private final Map<String, Integer> rows = new HashMap<>();
  private final Stacker stacker;

  /**
   * Checks an order.
   *
   * @param forVehicle whether the pallets are to be loaded, so that only like goods share one
   */
  PalletOrder(Solver solver, Problem given, boolean forVehicle) {
    this.solver = solver;
    pallet =
        given
            .pallet()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The order has no pallet. Name one, as with --pallet euro or \"pallet\":"
                            + " \"euro\"."));
    if (!given.pinned().isEmpty() || !given.aboard().isEmpty()) {
      throw new BadInputException(
          "The order has a pallet, and boxes that are pinned or aboard. Leave out one or the other,"
              + " or have those boxes loaded with --pallet none.");
    }
    Plan empty = solver.review(Plan.builder(given).build());
    problem = empty.problem();
    warnings = empty.warnings();
    rules = new PalletRules(solver, problem, pallet);
    handling = new Handling(problem, solver.catalog());
    problem.items().forEach(item -> rows.put(item.id(), rows.size()));
    Map<List<Object>, List<Item>> consignments = new LinkedHashMap<>();
    problem.items().stream()
        .filter(item -> !item.travelsAsIs())
        .sorted(Comparator.comparingInt((Item item) -> item.stop()).thenComparing(Item::id))
        .forEach(
            item ->
                consignments
                    .computeIfAbsent(
                        List.of(item.stop(), forVehicle ? handling.shared(item) : Map.of()),
                        any -> new ArrayList<>())
                    .add(item));
    stacker = new Stacker(List.copyOf(consignments.values()), rules);
  }

  Pallets build(Heights heights, Budget budget) {
    Stacker.Built built = stacker.build(heights, budget);
    List<Plan> plans = new ArrayList<>();
    Map<String, DoubleSupplier> topLoads = new HashMap<>();
    for (Stacker.Kind kind : built.kinds()) {
      Plan plan = plan(kind, topLoads.size() + 1);
      topLoads.put(plan.problem().name(), kind.topLoad());
      for (int i = 0; i < kind.count(); i++) {
        plans.add(plan);
      }
    }
    List<Leftover> left = new ArrayList<>(built.left());
    problem.items().stream()
        .filter(Item::travelsAsIs)
        .forEach(item -> left.add(new Leftover(item.id(), item.quantity(), "it travels as it is")));
    left.sort(Comparator.comparingInt(entry -> rows.getOrDefault(entry.item(), 0)));
    Problem order =
        rules.settings().toBuilder()
            .name(problem.name())
            .pallet(pallet)
            .route(problem.route())
            .items(problem.items())
            .build();
    return new Pallets(Fleet.builder().plans(plans).left(left).problem(order).build(), topLoads);
  }

  private Plan plan(Stacker.Kind kind, int number) {
    Problem.Builder own = rules.settings().toBuilder().name(name(kind, number));
    if (problem.route().isEmpty()) {
      own.items(kind.items());
    } else {
      own.route(List.of(problem.stopName(kind.items().get(0).stop())))
          .items(kind.items().stream().map(item -> item.stop(1)).toList());
    }
    return Plan.builder(own.build()).placements(kind.boxes()).build();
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
