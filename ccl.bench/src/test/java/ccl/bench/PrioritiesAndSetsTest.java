package ccl.bench;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.ItemSet;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PrioritiesAndSetsTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget BUDGET = Budget.ofEffort(3000).threads(1);
  private static final int LENGTH = 100;

  /**
   * Every box is a slice of the container, so that boxes fit just if their lengths do. The first
   * two items are a set.
   */
  private static Problem slices(long seed) {
    Random random = new Random(seed);
    List<Item> items = new ArrayList<>();
    int sets = 1 + random.nextInt(3);
    for (int i = 0; i < 5; i++) {
      Item item =
          Item.of("item " + i, 5 + random.nextInt(30), 40, 40)
              .turn(false)
              .value(1 + random.nextInt(1000));
      item =
          i < 2
              ? item.quantity(sets * (1 + i * random.nextInt(2))).with(Item.SET, "kit")
              : item.quantity(1 + random.nextInt(3));
      int priority = i == 1 ? items.get(0).priority().orElse(0) : random.nextInt(3);
      items.add(priority == 0 ? item : item.with(Item.PRIORITY, priority));
    }
    return Problem.builder()
        .container(Container.of(LENGTH, 40, 40))
        .withoutPreferences()
        .items(items)
        .build();
  }

  private static double score(List<Item> items, int[] counts) {
    return IntStream.range(0, counts.length)
        .mapToDouble(
            i ->
                counts[i]
                    * items.get(i).value().orElseThrow()
                    * Math.pow(1e5, 3 - items.get(i).priority().orElse(3)))
        .sum();
  }

  private static double best(List<Item> items, int[] counts, int next, double room) {
    if (next == items.size()) {
      return counts[0] * items.get(1).quantity() == counts[1] * items.get(0).quantity()
          ? score(items, counts)
          : 0;
    }
    double best = 0;
    Item item = items.get(next);
    for (int count = 0; count <= item.quantity() && count * item.length() <= room; count++) {
      counts[next] = count;
      best = Math.max(best, best(items, counts, next + 1, room - count * item.length()));
    }
    return best;
  }

  @Property(tries = 200, seed = "1")
  void solveAgreesWithAnExhaustiveSearch(@ForAll long seed) {
    Problem order = slices(seed);

    Plan plan = SOLVER.solve(order, BUDGET);

    assertThat(score(order.items(), ItemSet.counts(order.items(), plan.placements())))
        .isEqualTo(best(order.items(), new int[5], 0, LENGTH));
  }

  @Property(tries = 60, seed = "2")
  void packWithOneVehicleAgreesWithAnExhaustiveSearch(@ForAll long seed) {
    Problem order = slices(seed);

    Fleet fleet =
        SOLVER.pack(
            order.toBuilder()
                .vehicles(List.of(Vehicle.of("van", order.container()).count(1)))
                .build(),
            BUDGET.effort(20_000));

    assertThat(SOLVER.verify(fleet)).isEmpty();
    assertThat(
            score(order.items(), ItemSet.counts(order.items(), fleet.plans().get(0).placements())))
        .isEqualTo(best(order.items(), new int[5], 0, LENGTH));
  }

  @Test
  void eachVehicleGetsWholeSetsAndTheAuditSeesAPart() {
    Problem order =
        Problem.builder()
            .container(Container.of(100, 40, 40))
            .item(Item.of("pump", 25, 40, 40).quantity(6).with(Item.SET, "K"))
            .item(Item.of("hose", 5, 40, 40).quantity(12).with(Item.SET, "K"))
            .build();

    Fleet fleet = SOLVER.pack(order, BUDGET);
    Plan one = SOLVER.solve(order, BUDGET);

    assertThat(fleet.plans())
        .hasSize(3)
        .allSatisfy(
            plan ->
                assertThat(ItemSet.counts(order.items(), plan.placements())).containsExactly(2, 4));
    assertThat(
            SOLVER
                .review(one.toBuilder().placements(one.placements().subList(0, 5)).build())
                .faults())
        .map(Violation::rule)
        .contains("set");
  }

  @Test
  void anUrgentLateCallTakesThePlaceOfWhatIsNotAboard() {
    Item boxes = Item.of("box", 25, 40, 40).quantity(4);
    Plan before =
        SOLVER.solve(
            Problem.builder().container(Container.of(100, 40, 40)).item(boxes).build(), BUDGET);

    Plan after =
        SOLVER.replan(
            before.problem().toBuilder()
                .item(Item.of("spare part", 5, 40, 40).with(Item.PRIORITY, 1))
                .aboard(before.placements().subList(0, 2))
                .build(),
            before,
            BUDGET);

    assertThat(after.left())
        .map(Leftover::item, Leftover::quantity)
        .containsExactly(org.assertj.core.groups.Tuple.tuple("box", 1));
  }
}
