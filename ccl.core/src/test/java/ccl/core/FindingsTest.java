package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Changes;
import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Violation;
import java.util.List;
import java.util.Map;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private static final Solver SOLVER = Solver.create();
  private static final Problem ORDER =
      Problem.builder()
          .container(Container.of(100, 100, 100).maxWeight(50))
          .item(Item.of("glass", 100, 100, 50).with("fragile", true))
          .item(Item.of("stone", 100, 100, 50).weight(60))
          .build();
  private static final List<Placement> STONE_ON_GLASS =
      List.of(
          new Placement("glass", 0, 0, 0, 100, 100, 50),
          new Placement("stone", 0, 0, 50, 100, 100, 50));

  @Test
  void aFaultHasItsCodeItsBoxesAndItsValues() {
    Plan plan = Plan.builder(ORDER).placements(STONE_ON_GLASS).build();

    assertThat(SOLVER.audit(plan))
        .extracting(Finding::code, Finding::boxes, Finding::values)
        .containsExactly(
            Tuple.tuple(
                "over-payload",
                List.of(),
                Map.of("rule", "payload", "weight", 60.0, "payload", 50.0)),
            Tuple.tuple("rests-on-fragile", List.of(2, 1), Map.of("rule", "fragility")));
    assertThat(SOLVER.audit(plan).get(1).text())
        .isEqualTo("box 2 (stone) rests on fragile box 1 (glass).");
    assertThat(SOLVER.verify(plan).get(1).message())
        .isEqualTo("step 2 (stone) rests on fragile step 1 (glass).");
  }

  @Test
  void aNameThatLooksLikeAStepStaysAsItIs() {
    Item ladder = Item.of("step 1 (oak)", 10, 10, 10);
    Plan floating =
        Plan.builder(ORDER.toBuilder().items(List.of(ladder)).build())
            .placements(List.of(new Placement(ladder.id(), 0, 0, 5, 10, 10, 10)))
            .build();

    assertThat(SOLVER.review(floating).faults())
        .extracting(Violation::message)
        .containsExactly("box 1 (step 1 (oak)) floats.");
  }

  @Test
  void aProofAndWhatIsLeftHaveCodes() {
    Plan plan = SOLVER.solve(ORDER.toBuilder().withoutPreferences().build(), Budget.ofEffort(5));

    assertThat(plan.findings())
        .extracting(Finding::kind, Finding::code, each -> each.word("item"))
        .containsExactly(
            Tuple.tuple(Finding.Kind.REASON, "too-heavy", "stone"),
            Tuple.tuple(Finding.Kind.LEFT, "too-heavy", "stone"));
    assertThat(
            plan.toBuilder()
                .left(List.of(new Leftover("stone", 1, "it rained")))
                .build()
                .findings()
                .get(1)
                .code())
        .isEqualTo(Finding.OTHER);
  }

  @Test
  void aCopyWithOtherPlacementsHasItsOwnFillAndNoOldChanges() {
    Plan plan =
        Plan.builder(ORDER)
            .placements(STONE_ON_GLASS)
            .changes(Changes.between(List.of(), STONE_ON_GLASS))
            .build();
    Plan half = plan.toBuilder().placements(STONE_ON_GLASS.subList(0, 1)).build();

    assertThat(half.fill()).isEqualTo(0.5);
    assertThat(half.changes()).isEmpty();
    assertThat(plan.toBuilder().build().changes()).isEqualTo(plan.changes());
  }

  @Test
  void anImprovedPlanStillCountsItsChangesFromTheEarlierOne() {
    Problem order =
        Problem.builder()
            .container(Container.of(600, 200, 200))
            .item(Item.of("post", 20, 20, 180).weight(30).quantity(2))
            .build();
    List<Placement> before =
        List.of(
            new Placement("post", 300, 90, 0, 20, 20, 180),
            new Placement("post", 500, 90, 0, 20, 20, 180));
    Plan improved =
        SOLVER.improve(
            Plan.builder(order).placements(before).changes(Changes.between(before, before)).build(),
            Budget.ofEffort(200));

    assertThat(improved.placements()).isNotEqualTo(before);
    assertThat(improved.changes()).contains(Changes.between(before, improved.placements()));
  }
}
