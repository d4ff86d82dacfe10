package ccl.rules.aarstiderne;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.Violation;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AarstiderneRulesTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EFFORT = Budget.ofEffort(500);

  private static Problem.Builder van(double length, double width, double height) {
    return Problem.builder().profile("aarstiderne").container(Container.of(length, width, height));
  }

  @Test
  void aSmallCrateStandsOnALargeOneOnlyIfThatHasALid() {
    Item large = Item.of("large", 60, 40, 20).stop(2);
    Item small = Item.of("small", 30, 40, 20);

    assertThat(
            SOLVER.solve(van(60, 40, 40).items(List.of(large, small)).build(), EFFORT).placements())
        .hasSize(1);
    assertThat(
            SOLVER
                .solve(
                    van(60, 40, 40).items(List.of(large.with("lid", true), small)).build(), EFFORT)
                .placements())
        .hasSize(2);
  }

  @Test
  void noStackIsHigherThanMaxStack() {
    Problem problem =
        van(60, 40, 200)
            .rule("crate-stacking", Map.of("maxStack", 3))
            .item(Item.of("crate", 60, 40, 20).quantity(5))
            .build();

    assertThat(SOLVER.solve(problem, EFFORT).placements()).hasSize(3);
  }

  @Test
  void aCrateFarInBehindALaterStopsIsOutOfReach() {
    Problem problem =
        van(200, 40, 40)
            .item(Item.of("late", 40, 40, 20).quantity(3).stop(2))
            .item(Item.of("early", 40, 40, 20))
            .build();
    Function<Integer, Plan> onTopAt =
        x ->
            Plan.builder(problem)
                .placements(
                    List.of(
                        new Placement("late", 0, 0, 0, 40, 40, 20),
                        new Placement("late", 40, 0, 0, 40, 40, 20),
                        new Placement("late", 80, 0, 0, 40, 40, 20),
                        new Placement("early", x, 0, 20, 40, 40, 20)))
                .build();

    assertThat(SOLVER.verify(onTopAt.apply(40))).isEmpty();
    assertThat(SOLVER.verify(onTopAt.apply(0)))
        .extracting(Violation::rule)
        .containsExactly("reach");
  }

  @Test
  void aRoundOfManyStopsFits() {
    Random random = new Random(1);
    Problem.Builder problem = van(360, 160, 180);
    IntStream.range(0, 240)
        .forEach(
            i ->
                problem.item(
                    Item.of(
                            "crate " + i,
                            random.nextBoolean() ? 60 : 30,
                            40,
                            10 + 5 * random.nextInt(5))
                        .stop(1 + i / 2)));

    assertThat(SOLVER.check(problem.build(), EFFORT).verdict()).isEqualTo(Verdict.FITS);
  }

  @Test
  void eachRuleAgreesWithItself() {
    assertThat(SOLVER.testRule("reach", Map.of())).isEmpty();
    assertThat(SOLVER.testRule("crate-stacking", Map.of())).isEmpty();
    assertThat(SOLVER.testRule("crate-stacking", Map.of("maxStack", 2))).isEmpty();
  }
}
