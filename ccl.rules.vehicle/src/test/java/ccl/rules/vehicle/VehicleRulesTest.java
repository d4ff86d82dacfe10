package ccl.rules.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.Violation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VehicleRulesTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EFFORT = Budget.ofEffort(1000);
  private static final Map<String, Object> AXLES =
      Map.of("front", Map.of("x", -100, "max", 600), "rear", Map.of("x", 200, "max", 3000));

  @ParameterizedTest
  @ValueSource(strings = {"auto", "first-fit", "tree"})
  void aLoadThatWouldOverloadTheFrontAxleAfterTheFirstStopIsMovedBack(String strategy) {
    // The first stop's pallet, behind the rear axle, lifts the front until it is delivered.
    Problem problem =
        Problem.builder()
            .container(Container.of(500, 100, 100))
            .rule("axle-load", AXLES)
            .item(Item.of("last", 100, 100, 100).stop(2).weight(1400))
            .item(Item.of("first", 300, 100, 100).weight(900))
            .build();
    Plan obvious =
        Plan.builder(problem)
            .placements(
                List.of(
                    new Placement("last", 0, 0, 0, 100, 100, 100),
                    new Placement("first", 100, 0, 0, 300, 100, 100)))
            .build();

    Plan plan = SOLVER.solve(problem, EFFORT.strategy(strategy));

    assertThat(SOLVER.verify(obvious))
        .extracting(Violation::message)
        .containsExactly("The front axle carries 700 kg on the way to stop 2, and its max is 600.");
    assertThat(plan.verdict()).isEqualTo(Verdict.FITS);
    assertThat(plan.placements().get(0).x()).isPositive();
  }

  @Test
  void heavyBoxesAreSpreadToKeepTheBalance() {
    Problem problem =
        Problem.builder()
            .container(Container.of(40, 20, 10))
            .rule("balance", Map.of("along", List.of(0.49, 0.51), "across", List.of(0.49, 0.51)))
            .item(Item.of("heavy", 10, 10, 10).quantity(2).weight(100))
            .item(Item.of("light", 10, 10, 10).quantity(6).weight(1))
            .build();

    assertThat(SOLVER.check(problem, EFFORT).verdict()).isEqualTo(Verdict.FITS);
  }

  @ParameterizedTest
  @ValueSource(ints = {80, 110, 130, 200})
  void aMachineThatOutweighsAllElseStandsInTheMiddle(int cartons) {
    Problem problem =
        Problem.builder()
            .container(Container.of(1200, 235, 239))
            .rule("balance", Map.of("along", List.of(0.45, 0.55), "across", List.of(0.45, 0.55)))
            .item(Item.of("machine", 300, 150, 150).weight(9000))
            .item(Item.of("carton", 60, 40, 40).quantity(cartons).weight(5))
            .build();

    assertThat(SOLVER.check(problem, Budget.ofEffort(3000)).verdict()).isEqualTo(Verdict.FITS);
    assertThat(SOLVER.solve(problem, Budget.ofEffort(3000)).verdict()).isEqualTo(Verdict.FITS);
  }

  @Test
  void aSearchThatEndsOutOfBalanceSavesWhatItCan() {
    Container truck =
        Container.of(40, 20, 10).obstacles(List.of(new Obstacle(0, 19, 9, 1, 1, 1, false)));
    Problem problem =
        Problem.builder()
            .container(truck)
            .rule("balance", Map.of("along", List.of(0.45, 0.55)))
            .item(Item.of("heavy", 10, 19, 10).weight(1000).value(9))
            .item(Item.of("light", 10, 19, 10).quantity(3).weight(1).value(1))
            .build();

    assertThat(SOLVER.solve(problem, Budget.ofEffort(1)).placements()).isNotEmpty();
  }

  @Test
  void moreWeightThanBothAxlesTakeIsProvedNotToFit() {
    Problem problem =
        Problem.builder()
            .container(Container.of(500, 100, 100))
            .rule("axle-load", AXLES)
            .item(Item.of("lead", 10, 10, 10).quantity(4).weight(1000))
            .build();

    assertThat(SOLVER.check(problem, EFFORT).reason().orElseThrow())
        .contains("the rules allow 3600 kg");
    assertThat(SOLVER.solve(problem, EFFORT).placements()).hasSize(3);
  }

  @Test
  void incompleteSettingsAreAnError() {
    Problem problem =
        Problem.builder()
            .container(Container.of(5, 5, 5))
            .rule("axle-load", Map.of("front", Map.of("x", 0, "max", 1)))
            .item(Item.of("a", 1, 1, 1))
            .build();

    assertThatThrownBy(() -> SOLVER.solve(problem, EFFORT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("rear.x is missing");
  }

  @Test
  void eachRuleAgreesWithItself() {
    assertThat(SOLVER.testRule("axle-load", AXLES)).isEmpty();
    assertThat(SOLVER.testRule("balance", Map.of("across", List.of(0.4, 0.6)))).isEmpty();
  }
}
