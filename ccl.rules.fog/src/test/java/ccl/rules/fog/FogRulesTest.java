package ccl.rules.fog;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FogRulesTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EFFORT = Budget.ofEffort(1000);

  private static Verdict verdict(Problem.Builder problem) {
    return SOLVER.check(problem.build(), EFFORT).verdict();
  }

  private static List<String> faults(Problem.Builder problem, Placement... placements) {
    return SOLVER
        .verify(Plan.builder(problem.build()).placements(List.of(placements)).build())
        .stream()
        .map(Violation::message)
        .toList();
  }

  @Test
  void aLoadThatFitsOnlyWithSideUnloading() {
    Problem.Builder problem =
        Problem.builder()
            .container(Container.of(10, 10, 10))
            .item(Item.of("first", 6, 5, 10).turn(false))
            .item(Item.of("wall", 4, 10, 10).turn(false).stop(2))
            .item(Item.of("last", 6, 5, 10).turn(false).stop(3));

    assertThat(verdict(problem)).isEqualTo(Verdict.DOES_NOT_FIT);
    assertThat(verdict(problem.rule("side-unloading"))).isEqualTo(Verdict.FITS);
    assertThat(verdict(problem.rule("side-unloading", Map.of("sides", "left"))))
        .isEqualTo(Verdict.FITS);
  }

  @Test
  void aLoadThatFitsOnlyWithPartialSupport() {
    Problem.Builder problem =
        Problem.builder()
            .container(Container.of(10, 10, 10))
            .item(Item.of("base", 8, 10, 5).stop(2))
            .item(Item.of("board", 10, 10, 5));

    assertThat(verdict(problem)).isNotEqualTo(Verdict.FITS);
    assertThat(verdict(problem.rule("partial-support", Map.of("min", 0.8))))
        .isEqualTo(Verdict.FITS);
    assertThat(verdict(problem.rule("partial-support", Map.of("min", 0.801))))
        .isNotEqualTo(Verdict.FITS);
  }

  @Test
  void aLoadThatLoadBearingForbids() {
    Problem.Builder problem =
        Problem.builder()
            .container(Container.of(3, 1, 9))
            .item(Item.of("weak", 1, 1, 1).quantity(8).weight(4).with("maxLoad", 4));

    assertThat(verdict(problem)).isEqualTo(Verdict.FITS);
    assertThat(SOLVER.solve(problem.rule("load-bearing").build(), EFFORT).placements()).hasSize(6);
  }

  @Test
  void weightIsPassedDownInProportionToContact() {
    Problem.Builder problem =
        Problem.builder()
            .profile("fog")
            .container(Container.of(40, 10, 20))
            .item(Item.of("wide", 30, 10, 10).with("maxPressure", 0.2))
            .item(Item.of("narrow", 10, 10, 10).with("maxLoad", 24))
            .item(Item.of("beam", 40, 10, 10).weight(100));

    assertThat(
            faults(
                problem,
                new Placement("wide", 0, 0, 0, 30, 10, 10),
                new Placement("narrow", 30, 0, 0, 10, 10, 10),
                new Placement("beam", 0, 0, 10, 40, 10, 10)))
        .satisfiesExactly(
            fault -> assertThat(fault).contains("presses with 0.25"),
            fault -> assertThat(fault).contains("(narrow) carries 25 kg"));
  }

  @Test
  void aBoardTipsOnceItsCounterweightIsDelivered() {
    Problem.Builder problem =
        Problem.builder()
            .profile("basic")
            .rule("no-tipping")
            .container(Container.of(40, 10, 30))
            .item(Item.of("base", 10, 10, 10).stop(2).weight(1))
            .item(Item.of("board", 30, 10, 1).stop(2).weight(1))
            .item(Item.of("counterweight", 10, 10, 10).weight(50));

    assertThat(
            faults(
                problem,
                new Placement("base", 0, 0, 0, 10, 10, 10),
                new Placement("board", 0, 0, 10, 30, 10, 1),
                new Placement("counterweight", 0, 0, 11, 10, 10, 10)))
        .containsExactly("step 2 (board) tips on the way to stop 2.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"side-unloading", "partial-support", "load-bearing", "no-tipping"})
  void eachRuleAgreesWithItself(String rule) {
    assertThat(SOLVER.testRule(rule, Map.of())).isEmpty();
  }

  @Test
  void aBoxForALaterStopMayFollowThoseAboardIfItLeavesThemAWayOut() {
    Placement early = new Placement("early", 0, 0, 0, 5, 5, 5);
    Problem.Builder problem =
        Problem.builder()
            .container(Container.of(10, 10, 5))
            .item(Item.of("early", 5, 5, 5))
            .item(Item.of("late", 5, 5, 5).stop(2))
            .aboard(List.of(early));
    Placement behind = new Placement("late", 5, 0, 0, 5, 5, 5);
    assertThat(faults(problem.rule("side-unloading", Map.of("sides", "rear,right")), early, behind))
        .isEmpty();
    assertThat(faults(problem.rule("side-unloading", Map.of("sides", "rear")), early, behind))
        .containsExactly("step 1 (early) has no clear way out at its stop.");
  }
}
