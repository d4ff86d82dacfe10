package ccl.bench;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Notice;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a crew would say of small, plain loads. */
class CrewTest {
  private static final Solver SOLVER = Solver.create();
  private static final Container TRUCK = Container.of(610, 240, 226).maxWeight(5000);

  private static Plan solve(Problem.Builder order) {
    return SOLVER.solve(order.build(), Budget.ofEffort(5000));
  }

  @Test
  void aTallCabinetThatStandsFreeTowardTheRearIsToBeStrapped() {
    Plan plan =
        solve(
            Problem.builder()
                .container(TRUCK)
                .item(Item.of("cabinet", 60, 240, 170).weight(400).turn(false)));

    assertThat(plan.notices()).map(Notice::kind).containsExactly("loose");
  }

  @Test
  void aLoneHeavyBoxStandsOnTheMiddleLine() {
    Plan plan =
        solve(Problem.builder().container(TRUCK).item(Item.of("coil", 120, 120, 120).weight(4000)));

    assertThat(plan.placements().get(0).y()).isBetween(58.0, 62.0);
  }

  @Test
  void withinItsAxleLimitsALoadStandsAtTheFrontWallWithNoWordOfAxles() {
    Plan plan =
        solve(
            Problem.builder()
                .container(TRUCK)
                .profile("fog")
                .rule(
                    "axle-load",
                    Map.of(
                        "front",
                        Map.of("x", -100, "max", 4000),
                        "rear",
                        Map.of("x", 400, "max", 4000)))
                .item(Item.of("bricks", 110, 90, 85).quantity(4).weight(1050)));

    assertThat(plan.notices()).isEmpty();
    assertThat(plan.placements()).anyMatch(box -> box.x() == 0);
  }

  @Test
  void aBoxThatGoesInFarIsNamedWithAdviceThatSuitsItsWeight() {
    Problem order =
        Problem.builder()
            .container(Container.of(600, 100, 200))
            .item(Item.of("beam", 600, 100, 100).weight(900))
            .item(Item.of("pump", 100, 100, 100).weight(640))
            .pinned(List.of(new Placement("pump", 0, 0, 100, 100, 100, 100)))
            .build();

    assertThat(SOLVER.solve(order, Budget.ofEffort(200)).notices())
        .filteredOn(notice -> notice.kind().equals("far"))
        .singleElement()
        .satisfies(notice -> assertThat(notice.text()).contains("crane", "5 m"));
  }

  @Test
  void aCheckOfTheStartOfAValidLoadIsNeverRefused() {
    Problem order =
        Problem.builder()
            .container(TRUCK)
            .rule("balance", Map.of("along", List.of(0.48, 0.52)))
            .item(Item.of("crate", 100, 120, 100).quantity(12).weight(100))
            .build();
    Plan whole = SOLVER.solve(order, Budget.ofEffort(2000));
    Problem begun = order.toBuilder().aboard(whole.placements().subList(0, 2)).build();

    Plan answer = SOLVER.check(begun, Budget.ofEffort(1).cancelWhen(() -> true));

    assertThat(answer.verdict()).isNotEqualTo(Verdict.DOES_NOT_FIT);
    assertThat(SOLVER.verify(answer)).isEmpty();
  }
}
