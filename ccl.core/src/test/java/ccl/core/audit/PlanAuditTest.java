package ccl.core.audit;

import static ccl.core.Fixtures.basic;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Door;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Obstacle;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.core.Fixtures;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Placements;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanAuditTest {
  private static final Container VAN = Container.of(100, 50, 40);
  private static final Item BOX = Item.of("box", 30, 20, 10);

  private static Placement at(double x, double y, double z) {
    return new Placement("box", x, y, z, 30, 20, 10);
  }

  private static Plan.Builder plan(Container container, Item item, Placement... load) {
    return Plan.builder(basic(container, item)).placements(List.of(load));
  }

  private static List<Violation> audit(Plan.Builder builder) {
    Plan plan = builder.build();
    return Audit.ofPlan(plan, Fixtures.rulesOf(plan.problem()));
  }

  private static List<String> faults(Plan.Builder plan) {
    return audit(plan).stream().map(f -> f.rule() + " " + f.step() + ": " + f.message()).toList();
  }

  @ParameterizedTest
  @CsvSource({"-1,0,0", "0,-1,0", "0,0,-1", "1,0,0", "0,1,0", "0,0,1"})
  void aBoxMayTouchEachWallButNotPassItByATick(int x, int y, int z) {
    Container snug = Container.of(30, 20, 10);

    assertThat(faults(plan(snug, BOX, at(0, 0, 0)))).isEmpty();
    assertThat(faults(plan(snug, BOX, at(x * 0.001, y * 0.001, z * 0.001))))
        .containsExactly("geometry 1: step 1 (box) is outside the container.");
  }

  @ParameterizedTest
  @CsvSource({"3e6,0,0", "0,3e6,0", "0,0,3e6"})
  void aPlaceBeyondTheRangeOfTicksDoesNotWrapAround(double x, double y, double z) {
    assertThat(faults(plan(VAN, BOX, at(x, y, z))))
        .containsExactly("geometry 1: step 1 (box) is outside the container.");
  }

  @ParameterizedTest
  @CsvSource({"5,5,5,0,20,10", "5,5,5,30,0,10", "5,5,5,30,20,0", "NaN,5,5,30,20,10"})
  void aPlacementNeedsAVolume(double x, double y, double z, double dx, double dy, double dz) {
    assertThat(faults(plan(VAN, BOX, new Placement("box", x, y, z, dx, dy, dz))))
        .containsExactly("orientation 1: step 1 (box) has no volume.");
  }

  @ParameterizedTest
  @CsvSource({"-1,0,0", "0,-1,0", "0,0,-1", "1,0,0", "0,1,0", "0,0,1"})
  void aBoxMayTouchEachFaceOfAnObstacleOrABoxButNotEnterIt(int x, int y, int z) {
    Container hall = Container.of(200, 200, 200);
    Container blocked =
        hall.obstacles(
            List.of(
                new Obstacle(150, 0, 0, 1, 1, 1, true),
                new Obstacle(50, 60, 70, 30, 20, 10, z > 0)));
    Placement touching = at(50 + 30 * x, 60 + 20 * y, 70 + 10 * z);
    Placement entering = at(50 + 29.999 * x, 60 + 19.999 * y, 70 + 9.999 * z);

    assertThat(faults(plan(blocked, BOX, touching))).isEmpty();
    assertThat(faults(plan(blocked, BOX, entering)))
        .containsExactly("geometry 1: step 1 (box) overlaps obstacle 2.");
    assertThat(faults(plan(hall, BOX.quantity(2), at(50, 60, 70), touching)))
        .noneMatch(fault -> fault.startsWith("geometry"));
    assertThat(faults(plan(hall, BOX.quantity(2), at(50, 60, 70), entering)))
        .containsExactly("geometry 2: step 2 (box) overlaps step 1 (box).");
  }

  @ParameterizedTest
  @CsvSource({
    "30,20,10,HEIGHT,false", "20,30,10,HEIGHT,true", "30,10,20,WIDTH,false",
    "10,30,20,WIDTH,true", "20,10,30,LENGTH,false", "10,20,30,LENGTH,true"
  })
  void eachOrientationNeedsItsOwnSideUpAndPerhapsATurn(
      int dx, int dy, int dz, Dimension up, boolean turned) {
    Placement placement = new Placement("box", 1, 2, 3, dx, dy, dz);
    for (Dimension allowed : Dimension.values()) {
      for (boolean mayTurn : new boolean[] {false, true}) {
        Item item = BOX.vertical(Set.of(allowed)).turn(mayTurn);

        assertThat(audit(plan(VAN, item, placement)))
            .as("%s up, turn %s", allowed, mayTurn)
            .hasSize(allowed == up && (mayTurn || !turned) ? 0 : 1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"29.999,20,10", "30,19.999,10", "30,20,9.999", "19.999,30,10", "20,29.999,10"})
  void aBoxThatIsATickTooSmallIsNotItsItem(double dx, double dy, double dz) {
    assertThat(faults(plan(VAN, BOX, new Placement("box", 0, 0, 0, dx, dy, dz))))
        .containsExactly(
            "orientation 1: step 1 (box) has a size or an orientation that its item does not"
                + " allow.");
  }

  @Test
  void aBoxPassesADoorOfItsOwnSizeAndNoSmaller() {
    assertThat(faults(plan(VAN.door(new Door(20, 10)), BOX, at(0, 0, 0)))).isEmpty();
    for (Door door : List.of(new Door(19.999, 10), new Door(20, 9.999))) {
      assertThat(faults(plan(VAN.door(door), BOX, at(0, 0, 0))))
          .containsExactly("door 1: step 1 (box) does not pass the door.");
    }
  }

  @Test
  void thePayloadMayBeMetWhateverTheRoundingOfTheSum() {
    Item light = BOX.quantity(3).weight(0.1);
    Placement[] row = {at(0, 0, 0), at(30, 0, 0), at(60, 0, 0)};

    assertThat(faults(plan(VAN.maxWeight(0.3), light, row))).isEmpty();
    assertThat(faults(plan(VAN.maxWeight(0.299999), light, row)))
        .containsExactly("payload 0: The load weighs 0.3 kg, and the payload is 0.299999 kg.");
  }

  @Test
  void aBoxComesAfterWhatItRestsOn() {
    assertThat(faults(plan(VAN, BOX.quantity(2), at(0, 0, 0), at(0, 0, 10)))).isEmpty();
    assertThat(faults(plan(VAN, BOX.quantity(2), at(0, 0, 10), at(0, 0, 0))))
        .containsExactly("order 1: step 1 (box) is loaded before step 2 (box), which it rests on.");
  }

  @Test
  void aBoxOfNoItemIsNamedAndTheStepsAfterItKeepTheirNumbers() {
    Problem problem = basic(VAN, BOX).toBuilder().rule("full-support").build();
    Placement stray = new Placement("stray", 50, 0, 0, 1, 1, 1);

    assertThat(faults(Plan.builder(problem).placements(List.of(stray, at(0, 0, 1)))))
        .containsExactly(
            "accounts 1: step 1 (stray) is not an item of the problem.",
            "full-support 2: step 2 (box) floats.");
  }

  @Test
  void aRuleMayFaultTheLoadAsAWhole() {
    Problem problem = basic(VAN, BOX.quantity(2)).toBuilder().rule("whole-stops").build();

    assertThat(faults(Plan.builder(problem).placements(List.of(at(0, 0, 0))).left(left("box", 1))))
        .containsExactly("whole-stops 0: Stop 1 is loaded in part: it lacks 1 of its boxes.");
  }

  private static List<Leftover> left(String item, int quantity) {
    return List.of(new Leftover(item, quantity, "no room"));
  }

  @Test
  void placedAndLeftMakeWhatWasAskedFor() {
    Plan.Builder one = plan(VAN, BOX.quantity(3), at(0, 0, 0));

    assertThat(faults(one.left(left("box", 2)))).isEmpty();
    assertThat(faults(one.left(left("box", 1))))
        .containsExactly("accounts 0: Item box has a quantity of 3, but placed and left make 2.");
  }

  @Test
  void whatIsLeftIsSomeBoxesOfAnItem() {
    assertThat(faults(plan(VAN, BOX, at(0, 0, 0)).left(left("box", 0))))
        .containsExactly("accounts 0: \"left\" has a quantity of 0 for box.");
    assertThat(faults(plan(VAN, BOX, at(0, 0, 0)).left(left("stray", 1))))
        .containsExactly("accounts 0: \"left\" names stray, which is not an item of the problem.");
  }

  @Test
  void aPlanFitsJustWhenNothingIsLeft() {
    assertThat(faults(plan(VAN, BOX).left(left("box", 1)).verdict(Verdict.FITS)))
        .containsExactly("accounts 0: The verdict \"fits\" disagrees with what is left.");
    assertThat(faults(plan(VAN, BOX, at(0, 0, 0)).verdict(Verdict.UNKNOWN)))
        .containsExactly("accounts 0: The verdict \"unknown\" disagrees with what is left.");
  }

  @Test
  void theFillIsRightToFourDecimals() {
    assertThat(faults(plan(VAN, BOX, at(0, 0, 0)).fill(0.03009))).isEmpty();
    assertThat(faults(plan(VAN, BOX, at(0, 0, 0)).fill(0.03011)))
        .containsExactly("accounts 0: The fill is 0.03, not 0.03011.");
  }

  @Test
  void aHeapOnOneSpotListsAThousandFaultsAndSaysThatThereAreMore() {
    Placement[] heap = Collections.nCopies(50, at(0, 0, 0)).toArray(Placement[]::new);

    assertThat(faults(plan(VAN, BOX.quantity(50), heap)))
        .hasSize(1001)
        .endsWith("geometry 0: Further faults of this kind are not listed.");
  }

  @Test
  void aSearchsLoadIsJudgedByTheProblemAndNotByTheSearchsReadingOfIt() {
    Cargo misread = Cargo.of(basic(VAN, BOX.quantity(2)), false);
    List<Packed> load = Placements.toPacking(misread, List.of(at(0, 0, 0), at(70, 0, 0))).boxes();
    Problem shorter = basic(Container.of(99, 50, 40), BOX.quantity(2));

    assertThat(Audit.ofLoad(shorter, load, Fixtures.rulesOf(shorter)))
        .containsExactly(new Violation("geometry", 2, "step 2 (box) is outside the container."));
  }
}
