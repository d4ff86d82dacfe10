package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Changes;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.LengthUnit;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Units;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.api.WeightUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChangeTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EFFORT = Budget.ofEffort(3000).threads(1);

  /** A lane for four cubes in a row, two high. */
  private static Problem.Builder lane(Item... items) {
    return Problem.builder().container(Container.of(40, 10, 20)).items(List.of(items));
  }

  private static Item cubes(String id, int stop, int quantity) {
    return Item.of(id, 10, 10, 10).stop(stop).quantity(quantity);
  }

  private static Placement at(String id, double x, double z) {
    return new Placement(id, x, 0, z, 10, 10, 10);
  }

  private static Plan plan(Problem.Builder problem, Placement... boxes) {
    return Plan.builder(problem.build()).placements(List.of(boxes)).build();
  }

  @Test
  void boxesAboardComeFirstAndNoneIsLoadedPastThem() {
    for (String profile : List.of("realistic", "basic")) {
      List<Placement> aboard = List.of(at("a", 20, 0), at("a", 20, 10));
      Plan plan =
          SOLVER.solve(lane(cubes("a", 1, 5)).profile(profile).aboard(aboard).build(), EFFORT);
      assertThat(plan.placements())
          .containsExactly(aboard.get(0), aboard.get(1), at("a", 30, 0), at("a", 30, 10));
      assertThat(plan.verdict()).isEqualTo(Verdict.UNKNOWN);
      assertThat(plan.stepsAboard()).isEqualTo(1);
      assertThat(plan.steps()).hasSize(2);
    }
  }

  @Test
  void aPinnedBoxInTheAirGetsSomethingToStandOn() {
    Problem problem =
        lane(cubes("a", 1, 1), Item.of("slab", 10, 10, 5).quantity(2))
            .pinned(List.of(at("a", 17, 10)))
            .build();
    for (Plan plan : List.of(SOLVER.solve(problem, EFFORT), SOLVER.check(problem, EFFORT))) {
      assertThat(plan.placements())
          .hasSize(3)
          .allMatch(box -> box.x() == 17)
          .endsWith(at("a", 17, 10));
    }
  }

  @Test
  void fixedBoxesAreCargoWithTheirStopsWeightsAndStrengths() {
    Problem.Builder fragile =
        lane(cubes("glass", 1, 1).with("fragile", true), cubes("a", 1, 7))
            .pinned(List.of(at("glass", 0, 0)));
    assertThat(SOLVER.solve(fragile.build(), EFFORT).placements())
        .hasSize(7)
        .doesNotContain(at("a", 0, 10));
    Problem.Builder early =
        lane(cubes("early", 1, 1), cubes("late", 2, 7)).pinned(List.of(at("early", 10, 0)));
    assertThat(SOLVER.solve(early.build(), EFFORT).placements())
        .containsExactly(at("late", 0, 0), at("late", 0, 10), at("early", 10, 0));
    Problem.Builder heavy =
        lane(cubes("a", 1, 3).weight(40))
            .container(Container.of(40, 10, 20).maxWeight(100))
            .aboard(List.of(at("a", 0, 0)));
    assertThat(SOLVER.solve(heavy.build(), EFFORT).placements()).hasSize(2);
    Plan refused = SOLVER.check(heavy.build(), EFFORT);
    assertThat(refused.verdict()).isEqualTo(Verdict.DOES_NOT_FIT);
    assertThat(refused.placements()).startsWith(at("a", 0, 0));
  }

  @Test
  void fixedBoxesThatBreakARuleAreNamed() {
    assertThatThrownBy(
            () ->
                SOLVER.solve(
                    lane(cubes("a", 1, 3)).aboard(List.of(at("a", 0, 0), at("a", 20, 10))).build(),
                    EFFORT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("aboard break the rules: box 2 (a) floats [full-support]");
    assertThatThrownBy(
            () ->
                SOLVER.check(
                    lane(cubes("a", 1, 3))
                        .aboard(List.of(at("a", 0, 0)))
                        .pinned(List.of(at("a", 5, 0)))
                        .build(),
                    EFFORT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the box pinned at x 5, y 0, z 0 (a) overlaps box 1 (a)");
    assertThatThrownBy(
            () -> lane(cubes("a", 1, 1)).aboard(List.of(at("a", 0, 0), at("a", 30, 0))).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Box 2 (a) is aboard", "only 1", "back to step 2");
    assertThatThrownBy(() -> lane(cubes("a", 1, 1)).pinned(List.of(at("b", 0, 0))).build())
        .hasMessageContaining("no item \"b\"");
    assertThatThrownBy(
            () ->
                SOLVER.pack(lane(cubes("a", 1, 1)).pinned(List.of(at("a", 0, 0))).build(), EFFORT))
        .hasMessageContaining("Use solve or check");
  }

  @Test
  void aChangeKeepsEveryPlaceThatItCanAndSaysWhatDiffers() {
    Plan first =
        plan(
            lane(cubes("a", 2, 2), cubes("b", 1, 1), cubes("c", 1, 1)),
            at("a", 3, 0),
            at("a", 13, 0),
            at("b", 27, 0),
            at("c", 27, 10));
    Plan plan = SOLVER.replan(lane(cubes("a", 2, 3), cubes("c", 1, 1)).build(), first, EFFORT);
    assertThat(plan.verdict()).isEqualTo(Verdict.FITS);
    Changes changes = plan.changes().orElseThrow();
    assertThat(plan.placements()).contains(at("a", 3, 0), at("a", 13, 0));
    assertThat(changes.kept()).isEqualTo(2);
    assertThat(changes.gone()).containsExactly(at("b", 27, 0));
    assertThat(changes.moved()).map(Changes.Move::from).containsExactly(at("c", 27, 10));
    assertThat(changes.added())
        .map(box -> plan.placements().get(box - 1).item())
        .containsExactly("a");
  }

  @Test
  void anEarlierPlanMayBeInOtherUnitsAndNotValid() {
    Plan inMetres =
        plan(
            lane(cubes("a", 1, 1)).units(new Units(LengthUnit.M, WeightUnit.KG)),
            new Placement("a", 0.07, 0, 0, 0.1, 0.1, 0.1),
            new Placement("a", 0.09, 0, 0, 0.1, 0.1, 0.1),
            new Placement("x", 0, 0, 0, 0, 1, 1));
    assertThat(SOLVER.replan(lane(cubes("a", 1, 2)).build(), inMetres, EFFORT).placements())
        .hasSize(2)
        .contains(at("a", 7, 0));
  }

  @Test
  void aBoxThatCannotBeAddedIsToldWhatMustComeOff() {
    Plan first =
        plan(
            lane(cubes("late", 2, 2), cubes("early", 1, 2)),
            at("late", 0, 0),
            at("late", 0, 10),
            at("early", 10, 0),
            at("early", 10, 10));
    Problem.Builder more = lane(cubes("late", 2, 3), cubes("early", 1, 2));
    Plan plan = SOLVER.replan(more.aboard(first.placements()).build(), first, EFFORT);
    assertThat(plan.left())
        .containsExactly(
            new Leftover("late", 1, "there is room if step 2 comes off again (2 x early)"));
    assertThat(SOLVER.explain(plan, "late")).contains("step 2 comes off");
    assertThat(
            SOLVER
                .replan(more.aboard(first.placements().subList(0, 2)).build(), first, EFFORT)
                .left())
        .isEmpty();
    assertThat(
            SOLVER
                .replan(more.aboard(List.of()).pinned(first.placements()).build(), first, EFFORT)
                .left()
                .get(0)
                .reason())
        .contains("pin goes", "early at x 10");
  }

  @Test
  void theAuditHoldsAPlanToItsFixedBoxes() {
    Problem.Builder problem = lane(cubes("early", 1, 1), cubes("late", 2, 1));
    assertThat(
            SOLVER.verify(
                plan(
                    problem.pinned(List.of(at("late", 0, 0))),
                    at("late", 1, 0),
                    at("early", 20, 0))))
        .map(Violation::rule)
        .containsExactly("pinned");
    problem.pinned(List.of()).aboard(List.of(at("early", 10, 0)));
    assertThat(SOLVER.verify(plan(problem, at("late", 0, 0), at("early", 10, 0))))
        .map(Violation::rule)
        .containsExactly("aboard");
    assertThat(SOLVER.verify(plan(problem, at("early", 10, 0), at("late", 20, 0))))
        .map(Violation::message)
        .containsExactly("step 2 (late) is for a later stop and blocks step 1 (early).");
    problem.container(Container.of(40, 20, 20));
    assertThat(
            SOLVER.verify(
                plan(problem, at("early", 10, 0), new Placement("late", 0, 10, 0, 10, 10, 10))))
        .isEmpty();
  }

  @Test
  void aReviewOrdersCountsAndJudgesAPlanThatWasChangedByHand() {
    Problem.Builder problem = lane(cubes("a", 1, 2), cubes("b", 1, 1));
    Plan valid =
        SOLVER.review(
            plan(problem, at("a", 0, 10), at("gone", 30, 0), at("a", 0, 0), at("a", 20, 0)));
    assertThat(valid.placements()).containsExactly(at("a", 0, 0), at("a", 0, 10));
    assertThat(valid.left()).map(Leftover::item).containsExactly("b");
    assertThat(valid.faults()).isEmpty();
    Plan faulty = SOLVER.review(plan(problem, at("a", 0, 0), at("a", 0, 10), at("b", 20, 10)));
    assertThat(faulty.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(faulty.faults())
        .containsExactly(new Violation("full-support", 3, "box 3 (b) floats."));
    assertThat(SOLVER.verify(faulty)).map(Violation::rule).containsExactly("full-support");
    assertThat(
            SOLVER
                .review(
                    plan(
                        lane(cubes("early", 1, 1), cubes("late", 2, 1)),
                        at("late", 10, 0),
                        at("early", 0, 0)))
                .faults())
        .map(Violation::message)
        .containsExactly("box 2 (late) is for a later stop and blocks box 1 (early).");
  }
}
