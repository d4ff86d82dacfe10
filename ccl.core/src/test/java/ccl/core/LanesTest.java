package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class LanesTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget BUDGET = Budget.ofEffort(400).threads(1);

  /** The crates fit only lengthwise and in one lane, beside pallets that stand crosswise. */
  private static Problem.Builder trailer(int stops) {
    Problem.Builder order = Problem.builder().container(Container.of(1350, 244, 260));
    for (int i = 0; i < 21; i++) {
      order.item(Item.of("pallet " + i, 120, 100, 190).weight(500 + 17 * i).stop(1 + i % stops));
    }
    return order
        .item(Item.of("crate", 133, 102, 190).weight(800).quantity(4))
        .item(Item.of("bin", 60, 80, 190).turn(false));
  }

  @Test
  void palletsOfUnlikeSizesFillBothLanesToTheDoor() {
    for (int stops = 1; stops <= 3; stops++) {
      Plan plan = SOLVER.check(trailer(stops).build(), BUDGET);

      assertThat(plan.verdict()).as("%d stops", stops).isEqualTo(Verdict.FITS);
      assertThat(SOLVER.check(trailer(stops).build(), BUDGET.threads(2)).placements())
          .isEqualTo(plan.placements());
    }
  }

  @Test
  void anObstacleThatTheLanesDoNotKnowIsKeptClear() {
    Problem order =
        trailer(1)
            .container(
                Container.of(1350, 244, 260)
                    .obstacles(List.of(new Obstacle(0, 0, 0, 300, 244, 200, false))))
            .build();

    Plan plan = SOLVER.solve(order, BUDGET);

    assertThat(plan.left()).isNotEmpty();
    assertThat(plan.placements()).isNotEmpty().allMatch(box -> box.x() >= 300);
  }
}
