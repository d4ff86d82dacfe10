package ccl.pallets;

import static ccl.pallets.Orders.PALLETISER;
import static ccl.pallets.Orders.SOLVER;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Door;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Pallet;
import ccl.api.Plan;
import ccl.api.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random orders under all shipped rules. The property ccl.orders asks for more of them. */
class RandomOrdersTest {
  private static final Budget BUDGET = Budget.ofEffort(40).threads(1);

  @Test
  void everyResultPassesItsAuditAndDoesNotDependOnTheOrderOfTheRows() {
    for (int seed = 0; seed < Integer.getInteger("ccl.orders", 12); seed++) {
      Problem order = order(new Random(31L * seed * seed + seed));
      List<Item> reversed = new ArrayList<>(order.items());
      Collections.reverse(reversed);

      Fleet pallets = PALLETISER.palletise(order, BUDGET);
      Fleet again =
          PALLETISER.palletise(order.toBuilder().items(reversed).build(), BUDGET.threads(2));

      assertThat(SOLVER.verify(pallets)).as("seed %d", seed).isEmpty();
      assertThat(again.plans().stream().map(Plan::placements))
          .as("seed %d", seed)
          .containsExactlyElementsOf(pallets.plans().stream().map(Plan::placements).toList());
      assertThat(
              seed % 2 == 0
                  ? SOLVER.verify(PALLETISER.solve(order, BUDGET))
                  : SOLVER.verify(PALLETISER.pack(order, BUDGET)))
          .as("seed %d", seed)
          .isEmpty();
    }
  }

  private static Problem order(Random random) {
    Problem.Builder order =
        Problem.builder()
            .profile(List.of("realistic", "basic", "fog", "aarstiderne").get(random.nextInt(4)))
            .container(
                Container.of(200 + random.nextInt(300), 245, 150 + random.nextInt(150))
                    .door(new Door(230, 140 + random.nextInt(150))))
            .pallet(
                Pallet.of(120, 80 + 20 * random.nextInt(2), 60.5 + random.nextInt(120))
                    .deck(14.4 * random.nextInt(2))
                    .tare(25 * random.nextInt(2))
                    .maxWeight(200 + random.nextInt(1000))
                    .overhang(random.nextInt(3) * 1.5));
    for (String rule :
        List.of("load-bearing", "floor-only", "stack-height", "clearance", "apart")) {
      order = random.nextInt(3) == 0 ? order.rule(rule) : order;
    }
    if (random.nextInt(4) == 0) {
      order.rule("fragility", Map.of("fragileOnFragile", true));
    }
    boolean weighs = random.nextInt(5) > 0;
    for (int i = 1 + random.nextInt(5); i > 0; i--) {
      order.item(item("item " + i, weighs, random));
    }
    return order.build();
  }

  private static Item item(String id, boolean weighs, Random random) {
    Item item =
        Item.of(
                id,
                25 + random.nextInt(random.nextInt(8) == 0 ? 120 : 40),
                20.25 + random.nextInt(30),
                15 + random.nextInt(40))
            .quantity(1 + random.nextInt(random.nextBoolean() ? 8 : 50))
            .weight(weighs ? 0.1 * random.nextInt(300) : 0)
            .stop(1 + random.nextInt(2))
            .turn(random.nextInt(8) > 0);
    return switch (random.nextInt(16)) {
      case 0 -> item.with("fragile", true);
      case 1 -> item.with("maxLoad", random.nextInt(80));
      case 2 -> item.with("maxPressure", 0.001 * random.nextInt(80));
      case 3 -> item.with("floorOnly", true);
      case 4 -> item.with("maxStack", 1 + random.nextInt(4));
      case 5 -> item.with("clearance", 3);
      case 6 -> item.with("apartFrom", "item 1");
      case 7 -> item.with(Item.AS_IS, true);
      case 8 -> item.with("lid", true);
      case 9, 10 -> item.vertical(EnumSet.allOf(Dimension.class));
      default -> item;
    };
  }
}
