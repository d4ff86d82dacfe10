package ccl.rules.fog;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.core.scene.Scene;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PartialSupportTest {
  private static final Item TOP = Item.of("top", 10, 10, 10);

  private static Scene base(double min) {
    return Scene.of(new PartialSupport(), Map.of("min", min)).put(TOP.renamed("base"), 0, 0, 0);
  }

  @Test
  void theShareIsMetExactlyAndMissedByATick() {
    base(0.7).put(TOP, 1, 0, 10).assertValid();
    base(0.7).put(TOP, 3, 0, 10).assertValid();
    base(0.7)
        .put(TOP, 3.001, 0, 10)
        .assertRefused("top has 69.9% of its base supported, and needs 70%");
  }

  @Test
  void aShortfallThatADoubleBarelyShowsIsRefused() {
    base(0.7000000000001)
        .put(TOP, 3, 0, 10)
        .assertRefused("top has 70% of its base supported, and needs 70%");
  }

  @Test
  void evenAShareOfNothingLetsNoBoxFloat() {
    base(0).put(TOP, 9.999, 9.999, 10).assertValid();
    base(0).put(TOP, 10, 0, 10).assertRefused("top floats");
    assertThat(base(0).hints().support()).isEqualTo(Double.MIN_VALUE);
  }

  @Test
  void theHintIsTheShareWhichIsThreeQuartersByDefault() {
    assertThat(Scene.of(new PartialSupport()).put(TOP, 0, 0, 0).hints().support()).isEqualTo(0.75);
  }

  /** Neither plank has enough under it unless the base stands 12 from each wall. */
  @Test
  void aBaseIsPushedAwayFromTheWallsToCarryTwoBoxesThatOverhangIt() {
    Problem problem =
        Problem.builder()
            .container(Container.of(100, 10, 20))
            .profile("basic")
            .rule("rear-unloading")
            .rule("partial-support")
            .item(Item.of("base", 76, 10, 10).stop(2))
            .item(Item.of("plank", 50, 10, 10).quantity(2))
            .build();

    Plan plan = Solver.create().check(problem, Budget.ofEffort(40));

    assertThat(plan.placements())
        .extracting(Placement::x)
        .containsExactlyInAnyOrder(12.0, 0.0, 50.0);
  }
}
