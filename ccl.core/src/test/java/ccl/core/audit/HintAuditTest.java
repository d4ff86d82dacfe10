package ccl.core.audit;

import static ccl.core.Fixtures.basic;
import static ccl.core.Fixtures.guarantees;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Door;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.rule.Direction;
import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import ccl.api.rule.Region;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Placements;
import ccl.core.scene.Scene;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HintAuditTest {
  private static final Container HALL = Container.of(100, 100, 100);
  private static final Item EARLY = Item.of("early", 10, 10, 10).weight(2);
  private static final Item LATE = Item.of("late", 10, 10, 10).stop(2).weight(3).quantity(3);
  private static final Item TILE = Item.of("tile", 5, 10, 10);

  private static Placement at(Item item, double x, double y, double z) {
    return new Placement(item.id(), x, y, z, item.length(), item.width(), item.height());
  }

  private static Optional<String> broken(Hints hints, Placement... load) {
    return broken(HALL, hints, load);
  }

  private static Optional<String> broken(Container container, Hints hints, Placement... load) {
    Problem problem = basic(container, EARLY, LATE, TILE);
    Cargo cargo = Cargo.of(problem, false);
    return HintAudit.broken(
        problem, Placements.toPacking(cargo, List.of(load)).boxes(), guarantees(hints));
  }

  @ParameterizedTest
  @CsvSource({"-1,0,0", "0,-1,0", "0,0,-1", "1,0,0", "0,1,0", "0,0,1"})
  void aBoxMayTouchABoxAnObstacleOrARegionButNotEnterIt(int x, int y, int z) {
    Placement middle = at(LATE, 20, 20, 20);
    Placement touching = at(EARLY, 20 + 10 * x, 20 + 10 * y, 20 + 10 * z);
    Placement entering = at(EARLY, 20 + 9.999 * x, 20 + 9.999 * y, 20 + 9.999 * z);
    Container blocked = HALL.obstacles(List.of(new Obstacle(20, 20, 20, 10, 10, 10, true)));
    Region region = new Region(20_000, 20_000, 20_000, 30_000, 30_000, 30_000);
    Hints keepOut = Hints.NONE.keepOut(item -> item == 0 ? List.of(region) : List.of());

    assertThat(broken(keepOut, middle, touching)).isEmpty();
    assertThat(broken(blocked, Hints.NONE, touching)).isEmpty();
    assertThat(broken(Hints.NONE, middle, entering)).contains("geometry");
    assertThat(broken(blocked, Hints.NONE, entering)).contains("geometry");
    assertThat(broken(keepOut, entering)).contains("keepOut");
  }

  @Test
  void twoBoxesInOnePlaceAndOnePastTheWallAreCaught() {
    assertThat(broken(Hints.NONE, at(LATE, 0, 0, 0), at(LATE, 0, 0, 0))).contains("geometry");
    assertThat(broken(Hints.NONE, at(LATE, 90, 90, 90))).isEmpty();
    assertThat(broken(Hints.NONE, at(LATE, 90.001, 0, 0))).contains("geometry");
  }

  @Test
  void aPoseThatTheItemOrTheDoorForbidsIsCaught() {
    Function<Item, List<FixedBox>> turned =
        item ->
            List.of(new FixedBox(0, 1, item, 0, 1, 0, 0, 0, 10_000, 5_000, 10_000, BoxNames.STEPS));
    Guarantees none = guarantees(Hints.NONE);

    assertThat(HintAudit.broken(Interior.of(HALL), turned.apply(TILE), none)).isEmpty();
    assertThat(HintAudit.broken(Interior.of(HALL), turned.apply(TILE.turn(false)), none))
        .contains("geometry");
    assertThat(HintAudit.broken(Interior.of(HALL.door(new Door(4, 10))), turned.apply(TILE), none))
        .contains("geometry");
  }

  @Test
  void theLesserOfThePayloadAndTheHintLimitsTheWeight() {
    Placement[] both = {at(EARLY, 0, 0, 0), at(LATE, 10, 0, 0)};

    assertThat(broken(HALL.maxWeight(5), Hints.NONE.maxWeight(5), both)).isEmpty();
    assertThat(broken(HALL.maxWeight(4.999), Hints.NONE, both)).contains("maxWeight");
    assertThat(broken(Hints.NONE.maxWeight(4.999), both)).contains("maxWeight");
  }

  @Test
  void aShareOfSupportIsMetExactlyOnBoxesAndStandableObstacles() {
    Hints most = Hints.NONE.support(0.7);
    Function<Boolean, Container> arched =
        standable -> HALL.obstacles(List.of(new Obstacle(0, 0, 0, 7, 10, 10, standable)));

    assertThat(broken(most, at(LATE, 0, 0, 0), at(EARLY, 3, 0, 10))).isEmpty();
    assertThat(broken(most, at(LATE, 0, 0, 0), at(EARLY, 3.001, 0, 10))).contains("support");
    assertThat(broken(most, at(LATE, 0, 0, 0), at(EARLY, 0, 0, 10.001))).contains("support");
    assertThat(broken(arched.apply(true), most, at(EARLY, 0, 0, 10))).isEmpty();
    assertThat(broken(arched.apply(true), most, at(EARLY, 0, 0, 10.001))).contains("support");
    assertThat(broken(arched.apply(false), most, at(EARLY, 0, 0, 10))).contains("geometry");
  }

  @Test
  void whoCarriesWhomIsAskedTheRightWayUp() {
    Hints hints = Hints.NONE.stacking((under, over) -> under == 1);

    assertThat(broken(hints, at(LATE, 0, 0, 0), at(EARLY, 0, 0, 10))).isEmpty();
    assertThat(broken(hints, at(EARLY, 0, 0, 0), at(LATE, 0, 0, 10))).contains("stacking");
    assertThat(broken(hints, at(EARLY, 10, 10, 0), at(LATE, 20, 10, 10), at(LATE, 10, 20, 10)))
        .isEmpty();
    assertThat(broken(hints, at(EARLY, 10, 10, 0), at(LATE, 0, 10, 10), at(LATE, 10, 0, 10)))
        .isEmpty();
  }

  @Test
  void aColumnCarriesOnlyItsOwnFootprintCornerToCorner() {
    Hints hints = Hints.NONE.columns(item -> item == 1);

    assertThat(broken(hints, at(LATE, 0, 0, 0), at(EARLY, 0, 0, 10), at(TILE, 0, 0, 20))).isEmpty();
    assertThat(broken(hints, at(LATE, 0, 0, 0), at(EARLY, 0.001, 0, 10))).contains("columns");
    assertThat(broken(hints, at(LATE, 0, 0, 0), at(TILE, 0, 0, 10))).contains("columns");
  }

  @Test
  void aGapIsKeptToTheTick() {
    Hints hints = Hints.NONE.gaps((item, other) -> new Gap(5000, 5000, 5000));

    assertThat(broken(hints, at(LATE, 0, 0, 0), at(EARLY, 15, 0, 0))).isEmpty();
    assertThat(broken(hints, at(LATE, 0, 0, 0), at(EARLY, 14.999, 0, 0))).contains("gaps");
  }

  @ParameterizedTest
  @EnumSource(names = {"REAR", "LEFT", "RIGHT"})
  void aLaterStopBlocksOnlyFromAboveOrFromTheOpenSide(Direction open) {
    Guarantees hints = guarantees(Hints.NONE.openSides(Set.of(open)));
    FixedBox early = cube(0, 1, 1, 1, 1);
    for (int cell = 0; cell < 27; cell++) {
      FixedBox late = cube(1, 2, cell % 3, cell / 3 % 3, cell / 9);
      if (!late.overlaps(early)) {
        FixedBox same = cube(1, 1, cell % 3, cell / 3 % 3, cell / 9);
        boolean blocks =
            Scene.isInLine(early, open, late) || Scene.isInLine(early, Direction.UP, late);

        assertThat(HintAudit.broken(Interior.of(HALL), List.of(early, late), hints))
            .isEqualTo(blocks ? Optional.of("openSides") : Optional.empty());
        assertThat(HintAudit.broken(Interior.of(HALL), List.of(early, same), hints)).isEmpty();
      }
    }
  }

  private static FixedBox cube(int index, int stop, int i, int j, int k) {
    int side = 10_000;
    return new FixedBox(
        index,
        index + 1,
        EARLY,
        0,
        stop,
        i * side,
        j * side,
        k * side,
        (i + 1) * side,
        (j + 1) * side,
        (k + 1) * side,
        BoxNames.STEPS);
  }

  @Test
  void oneFreeSideOfSeveralIsEnough() {
    Hints hints = Hints.NONE.openSides(Set.of(Direction.REAR, Direction.RIGHT));

    assertThat(broken(hints, at(EARLY, 0, 0, 0), at(LATE, 10, 0, 0))).isEmpty();
    assertThat(broken(hints, at(EARLY, 0, 0, 0), at(LATE, 10, 0, 0), at(LATE, 0, 10, 0)))
        .contains("openSides");
  }
}
