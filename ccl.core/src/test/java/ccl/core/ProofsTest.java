package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProofsTest {
  private static final Solver SOLVER = Solver.create();

  private static Plan check(String profile, Container container, Item... items) {
    return SOLVER.check(
        Problem.builder().profile(profile).container(container).items(List.of(items)).build(),
        Budget.ofEffort(2000));
  }

  private static void assertRefused(String words, Container container, Item... items) {
    Plan plan = check("realistic", container, items);
    assertThat(plan.verdict()).isEqualTo(Verdict.DOES_NOT_FIT);
    assertThat(plan.reason().orElseThrow()).contains(words);
  }

  @Test
  void tooMuchWeight() {
    assertRefused(
        "weight is 120 kg",
        Container.of(9, 9, 9).maxWeight(100),
        Item.of("a", 1, 1, 1).quantity(2).weight(60));
  }

  @Test
  void weightsThatSumToThePayloadFit() {
    assertThat(
            check(
                    "realistic",
                    Container.of(9, 9, 9).maxWeight(0.3),
                    Item.of("a", 1, 1, 1).quantity(3).weight(0.1))
                .verdict())
        .isEqualTo(Verdict.FITS);
  }

  @Test
  void tooMuchVolumeInDecimals() {
    assertRefused(
        "volume", Container.of(10.125, 10.5, 2.375), Item.of("a", 10.125, 10.5, 1.188).quantity(2));
  }

  @Test
  void tooMuchVolumeForTheRoomThatObstaclesLeave() {
    assertRefused(
        "is 60% of the container's, and the obstacles leave only 50% free",
        Container.of(10, 10, 10).obstacles(List.of(new Obstacle(0, 0, 0, 5, 10, 10, true))),
        Item.of("a", 5, 10, 6).quantity(2));
  }

  @Test
  void aBoxThatFitsNoWay() {
    assertRefused("\"pole\" cannot be loaded", Container.of(9, 9, 9), Item.of("pole", 10, 1, 1));
  }

  @Test
  void twoBoxesThatShareNoAxis() {
    assertRefused(
        "share any axis",
        Container.of(100, 80, 90),
        Item.of("a", 95, 45, 50),
        Item.of("b", 90, 40, 45));
  }

  @Test
  void morePalletsThanTheFloorHolds() {
    assertRefused(
        "too tall to be stacked",
        Container.of(1360, 245, 270),
        Item.of("pallet", 120, 80, 150).quantity(35));
  }

  @Test
  void fragileBoxesNeedFloorOnlyWhereTheRulesSaySo() {
    Item glass = Item.of("glass", 10, 10, 1).quantity(5).with("fragile", true);

    assertRefused("floor area", Container.of(20, 20, 20), glass);
    assertThat(check("basic", Container.of(20, 20, 20), glass).verdict()).isEqualTo(Verdict.FITS);
  }

  @Test
  void cubesThatMustLeaveGaps() {
    assertRefused("gaps", Container.of(100, 100, 100), Item.of("cube", 34, 34, 34).quantity(9));
  }

  @Test
  void aHandfulOfBoxesThatNoArrangementLetsOutInOrder() {
    Item[] items = {
      Item.of("first", 6, 5, 10).turn(false),
      Item.of("wall", 4, 10, 10).turn(false).stop(2),
      Item.of("last", 6, 5, 10).turn(false).stop(3)
    };

    assertRefused("every arrangement was tried", Container.of(10, 10, 10), items);
    assertThat(check("basic", Container.of(10, 10, 10), items).verdict()).isEqualTo(Verdict.FITS);
  }

  @Test
  void aSearchThatGivesUpSaysUnknown() {
    Problem tight =
        Problem.builder()
            .container(Container.of(220, 160, 10))
            .item(Item.of("tile", 50, 30, 10).quantity(23))
            .build();

    assertThat(SOLVER.check(tight, Budget.ofEffort(1)).verdict()).isEqualTo(Verdict.UNKNOWN);
  }
}
