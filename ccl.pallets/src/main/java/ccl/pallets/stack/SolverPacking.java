package ccl.pallets.stack;

import static ccl.api.Numbers.fromTicks;
import static ccl.api.Numbers.toTicks;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.pallets.layer.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Has the solver pack cartons onto pallets. It packs tighter than {@link Mixing} and copes with any
 * rule, but lays no layers.
 */
record SolverPacking(PalletRules rules) {
  private static final int NESTING_EFFORT = 10;

  /** The pallets, and what none took. */
  record Packed(List<Stack> stacks, List<Leftover> left) {}

  Packed pack(Stock stock, Room room, Budget budget) {
    Map<String, Article> articles = new HashMap<>();
    stock.forEach((article, count) -> articles.put(article.item.id(), article));
    Fleet fleet = rules.solver.pack(problem(stock, room), budget);
    List<Stack> stacks = new ArrayList<>();
    Stock refused = new Stock();
    for (Plan plan : fleet.plans()) {
      Stack stack = stack(plan, articles, room, refused);
      if (!stack.cartons().isEmpty()) {
        stacks.add(stack);
      }
    }
    Map<String, Integer> left = new HashMap<>();
    fleet.left().forEach(entry -> left.merge(entry.item(), entry.quantity(), Integer::sum));
    refused.forEach((article, count) -> left.merge(article.item.id(), count, Integer::sum));
    return new Packed(
        stacks,
        left.entrySet().stream()
            .map(
                entry ->
                    new Leftover(
                        entry.getKey(),
                        entry.getValue(),
                        "no place on a pallet was found that keeps the rules"))
            .toList());
  }

  /**
   * Returns one pallet with as many as the solver finds room for of some cylinders, which it nests.
   */
  Stack nested(Article cylinder, int count, Room room) {
    Stock stock = new Stock();
    stock.add(cylinder, count);
    return stack(
        rules.solver.solve(problem(stock, room), Budget.ofEffort(NESTING_EFFORT).threads(1)),
        Map.of(cylinder.item.id(), cylinder),
        room,
        new Stock());
  }

  private Stack stack(Plan plan, Map<String, Article> articles, Room room, Stock refused) {
    Stack packed = new Stack(room, rules);
    for (Placement box : plan.placements()) {
      packed.add(carton(Objects.requireNonNull(articles.get(box.item())), box, room));
    }
    return packed.withinRules(0, refused);
  }

  /** The solver gets the deck alone, and is kept from floating a carton or crushing one. */
  private Problem problem(Stock stock, Room room) {
    Problem.Builder problem =
        rules.settings().toBuilder()
            .container(
                Container.of(
                        fromTicks(room.deck().dx()),
                        fromTicks(room.deck().dy()),
                        fromTicks(room.height()))
                    .maxWeight(room.maxWeight()));
    if (!rules.hasSupportRule) {
      problem.rule("full-support");
    }
    double hardest =
        fromTicks(room.height())
            * stock.articles().stream()
                .mapToDouble(article -> article.item.weight() / article.item.volume())
                .max()
                .orElse(0);
    stock.forEach(
        (article, count) -> {
          Item item = article.item.quantity(count);
          if (!rules.has("load-bearing")) {
            item = item.without("maxLoad").without("maxPressure");
          }
          if (rules.canLimitLoads && rules.maxPressure(article.item) < hardest) {
            item = item.with("maxPressure", rules.maxPressure(article.item));
            problem.rule("load-bearing");
          }
          problem.item(item);
        });
    return problem.build();
  }

  private static Carton carton(Article article, Placement box, Room room) {
    return new Carton(
        article,
        new Rectangle(
            room.deck().x() + toTicks(box.x()),
            room.deck().y() + toTicks(box.y()),
            toTicks(box.dx()),
            toTicks(box.dy())),
        toTicks(box.z()),
        toTicks(box.dz()));
  }
}
