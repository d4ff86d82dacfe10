package ccl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class StepsTest {
  private static List<Step> steps(Placement... placements) {
    return Plan.builder(Problem.builder().container(Container.of(9, 9, 9)).build())
        .placements(List.of(placements))
        .build()
        .steps();
  }

  private static Placement cube(double x, double y, double z) {
    return new Placement("cube", x, y, z, 0.1, 0.1, 0.1);
  }

  @Test
  void aBlockIsOneStepInWhateverOrderItIsFilled() {
    assertThat(steps(cube(0.2, 0, 0), cube(0.3, 0, 0), cube(0.2, 0, 0.1), cube(0.3, 0, 0.1)))
        .containsExactly(new Step(1, new Placement("cube", 0.2, 0, 0, 0.2, 0.1, 0.2), 2, 1, 2));
  }

  @Test
  void aWallWithAShortTopRowIsTwoBlocks() {
    assertThat(
            steps(
                cube(0, 0, 0),
                cube(0, 0.1, 0),
                cube(0, 0.2, 0),
                cube(0, 0, 0.1),
                cube(0, 0.1, 0.1)))
        .extracting(Step::first, Step::layout)
        .containsExactly(tuple(1, "3 across"), tuple(4, "2 across"));
  }

  @Test
  void boxesThatStandApartOrAreOfAnotherItemAreStepsOfTheirOwn() {
    assertThat(
            steps(
                cube(0, 0, 0), cube(0, 0.15, 0), new Placement("other", 0, 0.25, 0, 0.1, 0.1, 0.1)))
        .map(Step::layout)
        .containsExactly("", "", "");
  }
}
