package ccl.core.tree;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Loads with many stops, whose moves are judged by forecasts. */
class ForecastTest {
  private static final Solver SOLVER = Solver.create();
  private static final int EFFORT = 1500;

  /** Returns about a container's volume of eight kinds of box, dealt at random to 30 stops. */
  private static Problem manyStops(int seed) {
    Random random = new Random(seed);
    int[][] kinds = new int[8][];
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] =
          new int[] {50 + random.nextInt(70), 40 + random.nextInt(50), 30 + random.nextInt(50)};
    }
    List<Item> items = new ArrayList<>();
    for (long room = 590L * 235 * 220; room > 0; ) {
      int[] size = kinds[random.nextInt(kinds.length)];
      items.add(
          Item.of("box " + items.size(), size[0], size[1], size[2]).stop(1 + random.nextInt(30)));
      room -= (long) size[0] * size[1] * size[2];
    }
    return Problem.builder()
        .profile("basic")
        .rule("rear-unloading")
        .rule("full-support")
        .container(Container.of(590, 235, 220))
        .items(items)
        .build();
  }

  @Test
  void manyStopsAreLoadedDensely() {
    double fill = 0;
    for (int seed = 0; seed < 4; seed++) {
      fill += SOLVER.solve(manyStops(seed), Budget.ofEffort(EFFORT)).fill() / 4;
    }
    // Judged by completions alone, they come to 0.762.
    assertThat(fill).isGreaterThan(0.772);
  }

  @Test
  void anEffortIsKeptAndGivesTheSameLoadOnAnyNumberOfThreads() {
    Problem problem = manyStops(0);
    Plan alone = SOLVER.solve(problem, Budget.ofEffort(EFFORT).threads(1));
    Plan shared = SOLVER.solve(problem, Budget.ofEffort(EFFORT).threads(3));
    assertThat(shared.placements()).isEqualTo(alone.placements());
    assertThat(shared.effort()).isEqualTo(alone.effort()).isLessThanOrEqualTo(EFFORT + 1);
  }
}
