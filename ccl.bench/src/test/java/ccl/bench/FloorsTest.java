package ccl.bench;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Fill and fit at a fixed effort, which are the same on every machine. Each floor is a little below
 * what the engine reaches, so a change that makes the search worse fails here.
 */
class FloorsTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EFFORT = Budget.ofEffort(1500).threads(1);

  private static double meanFill(UnaryOperator<Problem> change) {
    return 100
        * IntStream.range(0, 8)
            .mapToObj(seed -> change.apply(Orders.cartons(seed, 5 + 6 * seed)))
            .mapToDouble(problem -> SOLVER.solve(problem, EFFORT).fill())
            .average()
            .orElseThrow();
  }

  private static Problem dealt(Problem problem, String profile) {
    List<Item> items = problem.items();
    return problem.toBuilder()
        .profile(profile)
        .items(
            IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).stop(1 + i % 5).weight(10 + i))
                .toList())
        .build();
  }

  private static long routesThatFit(int stops, double scale) {
    return IntStream.range(0, 60)
        .filter(
            seed ->
                SOLVER.check(Orders.customers(seed, stops, scale), EFFORT).verdict()
                    == Verdict.FITS)
        .count();
  }

  @Test
  void supportedCartonsFillAContainer() {
    assertThat(meanFill(problem -> problem)).isGreaterThan(94.1);
  }

  @Test
  void cartonsUnderNoRulesFillAContainer() {
    assertThat(meanFill(problem -> problem.toBuilder().profile("basic").build()))
        .isGreaterThan(95.5);
  }

  @Test
  void cartonsForFiveStopsFillAContainer() {
    assertThat(meanFill(problem -> dealt(problem, "realistic"))).isGreaterThan(89.3);
  }

  @Test
  void cartonsThatOverhangAndLeaveByTheSidesFillAContainer() {
    assertThat(meanFill(problem -> dealt(problem, "fog"))).isGreaterThan(90.3);
  }

  @Test
  void shortTightRoutesFit() {
    assertThat(routesThatFit(4, 1)).isGreaterThanOrEqualTo(33);
  }

  @Test
  void longRoutesFit() {
    assertThat(routesThatFit(20, 0.6)).isGreaterThanOrEqualTo(44);
  }
}
