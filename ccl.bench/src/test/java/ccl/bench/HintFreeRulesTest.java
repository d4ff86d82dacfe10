package ccl.bench;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HintFreeRulesTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EFFORT = Budget.ofEffort(400).threads(1);

  @ParameterizedTest
  @ValueSource(strings = {"heavy-on-floor", "nothing-on-light", "lengthwise", "three-high"})
  void aRuleWithNoHintsFillsAlmostAsItsTwinDoes(String rule) {
    double gap =
        IntStream.range(0, 3)
            .mapToObj(Twins::order)
            .mapToDouble(
                order ->
                    SOLVER.solve(Twins.all().get(rule).apply(order), EFFORT).fill()
                        - SOLVER.solve(order.toBuilder().rule(rule).build(), EFFORT).fill())
            .average()
            .orElseThrow();
    assertThat(100 * gap).isLessThan(2);
  }

  @Test
  void aRuleThatMisleadsTheProbeCausesNoFalseProofAndLosesNoBox() {
    Problem problem =
        Problem.builder()
            .container(Container.of(400, 200, 200))
            .item(Item.of("cube", 50, 50, 50).quantity(60))
            .rule("misleading")
            .build();
    for (int effort : List.of(1, 30, 3000)) {
      Plan plan = SOLVER.check(problem, EFFORT.effort(effort));
      assertThat(SOLVER.verify(plan)).isEmpty();
      assertThat(plan.verdict()).isNotEqualTo(Verdict.DOES_NOT_FIT);
    }
    assertThat(SOLVER.solve(problem, EFFORT.effort(3000)).left()).isEmpty();
  }
}
