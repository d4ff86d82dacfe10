package ccl.bench;

import ccl.api.Budget;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Solver;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** What it costs in fill that a rule gives no hints: each beside a twin that the engine knows. */
final class Twins {
  private static final int ORDERS = 7;
  private static final Budget BUDGET = Budget.of(Duration.ofSeconds(1)).threads(1);

  private Twins() {}

  /** Returns, by a hint-free rule's name, how an order says the same to the engine. */
  static Map<String, UnaryOperator<Problem>> all() {
    Map<String, UnaryOperator<Problem>> twins = new LinkedHashMap<>();
    twins.put(
        "heavy-on-floor",
        order ->
            with(order, item -> item.with("floorOnly", item.weight() >= ShipperRule.HEAVY))
                .rule("floor-only")
                .build());
    twins.put(
        "nothing-on-light",
        order ->
            with(order, item -> item.with("fragile", item.weight() <= ShipperRule.FRAIL)).build());
    twins.put("lengthwise", order -> with(order, Twins::lengthwise).build());
    twins.put("columns-only", order -> order.toBuilder().rule("crate-stacking").build());
    twins.put(
        "weight-limit",
        order ->
            order.toBuilder()
                .container(order.container().maxWeight(ShipperRule.MOST_WEIGHT))
                .build());
    twins.put(
        "three-high",
        order -> with(order, item -> item.with("maxStack", 3)).rule("stack-height").build());
    return twins;
  }

  /** Returns upright cartons with weights, which would just fill a container. */
  static Problem order(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return with(
            Orders.cartons(seed, 4 + 6 * seed),
            item -> item.vertical(Set.of(Dimension.HEIGHT)).weight(random.nextInt(5, 61)))
        .withoutPreferences()
        .build();
  }

  private static Item lengthwise(Item item) {
    return Item.of(
            item.id(),
            Math.max(item.length(), item.width()),
            Math.min(item.length(), item.width()),
            item.height())
        .quantity(item.quantity())
        .weight(item.weight())
        .turn(false);
  }

  private static Problem.Builder with(Problem order, UnaryOperator<Item> change) {
    return order.toBuilder().items(order.items().stream().map(change).toList());
  }

  static void run() {
    Solver solver = Solver.create();
    all()
        .forEach(
            (rule, twin) -> {
              solver.solve(order(ORDERS).toBuilder().rule(rule).build(), BUDGET);
              double own = 0;
              double known = 0;
              for (int seed = 0; seed < ORDERS; seed++) {
                own +=
                    100
                        * solver.solve(order(seed).toBuilder().rule(rule).build(), BUDGET).fill()
                        / ORDERS;
                known += 100 * solver.solve(twin.apply(order(seed)), BUDGET).fill() / ORDERS;
              }
              System.out.printf(
                  Locale.ROOT,
                  "%-18s no hints %5.1f  twin %5.1f  gap %5.1f%n",
                  rule,
                  own,
                  known,
                  known - own);
            });
  }
}
