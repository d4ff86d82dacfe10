package ccl.core.proof;

import static ccl.core.Fixtures.basic;
import static ccl.core.Fixtures.guarantees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.rule.Direction;
import ccl.api.rule.Hints;
import ccl.core.cargo.Cargo;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundsTest {
  private static final Container ROOM = Container.of(20, 20, 20);
  private static final Hints SUPPORTED = Hints.NONE.support(1);
  private static final Item TILE = Item.of("tile", 10, 10, 1);

  private static String proof(Container container, Hints hints, Item... items) {
    return Proofs.byBounds(Cargo.of(basic(container, items), false), guarantees(hints))
        .map(Finding::text)
        .orElse("");
  }

  private static double least(Container container, Item... items) {
    return Proofs.leastContainers(Cargo.of(basic(container, items), false), guarantees(Hints.NONE));
  }

  @Test
  void boxesOverHalfTheHeightEachNeedTheirOwnFloor() {
    Item tall = Item.of("tall", 10, 10, 10.001);

    assertThat(proof(ROOM, Hints.NONE, Item.of("half", 10, 10, 10).quantity(8))).isEmpty();
    assertThat(proof(ROOM, Hints.NONE, tall.quantity(4), TILE)).isEmpty();
    assertThat(proof(ROOM, Hints.NONE, tall.quantity(5), TILE))
        .startsWith(
            "5 boxes are too tall to be stacked on each other, and they need 125% of the floor"
                + " area");
  }

  @Test
  void boxesThatRestOnNothingNeedFloorUnlessTheyMayFloatOrStandOnAnObstacle() {
    Hints never = Hints.NONE.stacking((under, over) -> false);
    Container arched = ROOM.obstacles(List.of(new Obstacle(0, 0, 10, 10, 10, 1, true)));

    assertThat(proof(ROOM, never.support(0.5), TILE.quantity(5)))
        .startsWith("5 boxes cannot rest on any other box");
    assertThat(proof(ROOM, never.support(0.5), TILE.quantity(4))).isEmpty();
    assertThat(proof(ROOM, never, TILE.quantity(5))).isEmpty();
    assertThat(proof(arched, never.support(1), TILE.quantity(5))).isEmpty();
    assertThat(proof(ROOM, SUPPORTED, TILE.quantity(5))).isEmpty();
  }

  @Test
  void boxesThatCarryNothingNeedFloorOnlyUnderFullSupport() {
    Hints onlyOnWood = Hints.NONE.stacking((under, over) -> under == 1);
    Item wood = Item.of("wood", 10, 10, 2);

    assertThat(proof(ROOM, onlyOnWood.support(1), TILE.quantity(5), wood))
        .startsWith("5 boxes can carry no other box");
    assertThat(proof(ROOM, onlyOnWood.support(1), TILE.quantity(4), wood)).isEmpty();
    assertThat(proof(ROOM, onlyOnWood.support(0.99), TILE.quantity(5), wood)).isEmpty();
  }

  @Test
  void aBoxRestsOnAnotherOnlyWithinTheHeightAndNeverOnItself() {
    Hints hints = SUPPORTED.stacking((under, over) -> under == 0 && over == 1);
    Item floor = Item.of("floor", 20, 20, 1);

    assertThat(proof(ROOM, hints, TILE.quantity(4), Item.of("post", 1, 1, 19))).isEmpty();
    assertThat(proof(ROOM, hints, TILE.quantity(4), Item.of("post", 1, 1, 19.001)))
        .startsWith("5 boxes cannot rest on any other box");
    assertThat(proof(ROOM, SUPPORTED.stacking((under, over) -> under == over), floor, TILE))
        .startsWith("2 boxes cannot rest on any other box");
  }

  @Test
  void aLaterStopCannotRestOnAnEarlierOne() {
    Hints hints = SUPPORTED.stacking((under, over) -> under == 0 && over == 1);
    Item early = Item.of("early", 20, 20, 1);

    assertThat(proof(ROOM, hints, early, TILE.stop(2))).isEmpty();
    assertThat(proof(ROOM, hints.openSides(Set.of(Direction.REAR)), early, TILE.stop(2)))
        .startsWith("2 boxes cannot rest on any other box");
  }

  @Test
  void cubesJustOverAThirdOfTheSideGoTwoToARow() {
    Container cube = Container.of(30, 30, 30);
    Item filler = Item.of("filler", 0.001, 0.001, 0.001);

    assertThat(proof(cube, Hints.NONE, Item.of("third", 10, 10, 10).quantity(27))).isEmpty();
    Item over = Item.of("over", 10.001, 10.001, 10.001);
    assertThat(proof(cube, Hints.NONE, over.quantity(8), filler)).isEmpty();
    assertThat(proof(cube, Hints.NONE, over.quantity(9), filler))
        .endsWith("with the gaps that they must leave, they need 112.5% of its volume.");
  }

  @Test
  void theLeastNumberOfContainersNeverRoundsUpPastAnExactFill() {
    assertThat(least(ROOM, Item.of("half", 10, 10, 10).quantity(24))).isBetween(2.999999, 3.0);
    assertThat(least(ROOM, Item.of("over half", 11, 11, 11).quantity(5))).isBetween(4.999999, 5.0);
    assertThat(least(ROOM, Item.of("misfit", 21, 21, 21))).isZero();
  }

  private static double[][] shares(double length, int most, double... extents) {
    Item[] items =
        Arrays.stream(extents)
            .mapToObj(e -> Item.of("rod " + e, e, 1, 1).turn(false))
            .toArray(Item[]::new);
    return new Scales(Cargo.of(basic(Container.of(length, 1, 1), items), false), 0).shares(most);
  }

  @Test
  void theRoomIsOnlyAsLongAsTheLongestRowOfBoxes() {
    assertThat(shares(13.9, 1, 7, 5)[0]).containsExactly(7 / 12.0, 5 / 12.0);
    assertThat(shares(14, 1, 7, 5)[0]).containsExactly(7 / 14.0, 5 / 14.0);
    assertThat(shares(1000.001, 1, 0.006, 0.004)[0]).containsExactly(6e-6, 4e-6);
  }

  @Test
  void theScalesRoundToPartsAndGiveALargeExtentTheWholeRow() {
    assertThat(shares(20, 5, 16, 14, 10, 6, 4))
        .isDeepEqualTo(
            new double[][] {
              {0.8, 0.7, 0.5, 0.3, 0.2},
              {1, 1, 0.5, 0, 0},
              {1, 1, 0.5, 0, 0},
              {1, 0.7, 0.5, 0.3, 0},
              {1, 1, 0.5, 0, 0}
            });
    assertThat(shares(20, 4, 16, 14, 10, 6, 4)).hasNumberOfRows(4);
    assertThat(shares(20, 6, 10, 5)).hasNumberOfRows(4);
  }

  @Test
  void byNoScaleDoesARowThatFitsTakeMoreThanTheWhole() {
    double[] extents = IntStream.rangeClosed(1, 12).map(i -> 13 - i).asDoubleStream().toArray();
    for (double[] scale : shares(12, 12, extents)) {
      double[] fullest = new double[13];
      for (int room = 1; room <= 12; room++) {
        for (int extent = 1; extent <= room; extent++) {
          fullest[room] = Math.max(fullest[room], fullest[room - extent] + scale[12 - extent]);
        }
      }
      assertThat(fullest[12]).isCloseTo(1, within(1e-12));
    }
  }
}
