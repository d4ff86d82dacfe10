package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Violation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObstaclesTest {
  private static final Solver SOLVER = Solver.create();

  /** The board fits only over the cooling unit, and only if it may touch it. */
  private static Problem withCooler(boolean standable) {
    return Fixtures.basic(
        Container.of(20, 10, 10).obstacles(List.of(new Obstacle(0, 0, 0, 4, 10, 5, standable))),
        Item.of("base", 16, 10, 5),
        Item.of("board", 20, 10, 5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "first-fit", "best-fit", "tree", "ruin-recreate"})
  void noBoxTouchesTheTopOfAnObstacleThatIsNotStandable(String strategy) {
    Plan plan = SOLVER.solve(withCooler(false), Budget.ofEffort(200).strategy(strategy));
    assertThat(plan.placements()).hasSize(1);
  }

  @Test
  void theAuditNamesABoxThatDoes() {
    List<Placement> both = SOLVER.solve(withCooler(true), Budget.ofEffort(200)).placements();
    assertThat(SOLVER.verify(Plan.builder(withCooler(false)).placements(both).build()))
        .containsExactly(
            new Violation(
                "geometry", 2, "step 2 (board) rests on obstacle 1, which is not standable."));
  }
}
