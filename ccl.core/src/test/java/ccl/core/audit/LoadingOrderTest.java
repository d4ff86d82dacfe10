package ccl.core.audit;

import static ccl.core.Fixtures.basic;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.rule.Cuboid;
import ccl.api.rule.Direction;
import ccl.api.rule.Region;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Placements;
import ccl.core.scene.Scene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoadingOrderTest {
  private static final Set<Direction> REAR = Set.of(Direction.REAR);
  private static final Container VAN = Container.of(90, 30, 90);

  private static Placement cube(String item, double x, double y, double z) {
    return new Placement(item, x, y, z, 10, 10, 10);
  }

  /** Orders a load that is given backward. An item's id ends with its stop. */
  private static List<Placement> ordered(Set<Direction> sides, List<Placement> load) {
    Item[] items =
        load.stream()
            .map(
                p ->
                    Item.of(p.item(), p.dx(), p.dy(), p.dz()).quantity(load.size()).stop(stopOf(p)))
            .distinct()
            .toArray(Item[]::new);
    Cargo cargo = Cargo.of(basic(VAN, items), false);
    List<Packed> boxes = new ArrayList<>(Placements.toPacking(cargo, load).boxes());
    Collections.reverse(boxes);
    return Placements.of(cargo.items, LoadingOrder.of(cargo.items, cargo.hold, boxes, sides));
  }

  private static int stopOf(Placement p) {
    return p.item().charAt(p.item().length() - 1) - '0';
  }

  private static void assertOrder(Set<Direction> sides, Placement... load) {
    assertThat(ordered(sides, List.of(load))).containsExactly(load);
  }

  @Test
  void boxesComeFromTheCabThenFromTheFloorThenFromTheLeft() {
    assertOrder(
        Set.of(),
        cube("a1", 0, 0, 0),
        cube("b2", 0, 10, 0),
        cube("c1", 0, 0, 10),
        cube("d2", 10, 0, 0));
  }

  @Test
  void withAnOpenSideTheLastStopComesFirst() {
    assertOrder(REAR, cube("a2", 50, 10, 0), cube("b1", 0, 0, 0));
    assertOrder(Set.of(Direction.LEFT), cube("a2", 50, 10, 0), cube("b1", 0, 0, 0));
  }

  @Test
  void aBoxThatOverhangsTowardTheCabWaitsForItsSupport() {
    assertOrder(REAR, cube("a1", 5, 0, 0), cube("b1", 0, 0, 10));
  }

  @Test
  void throughASideTheFarBoxComesFirst() {
    assertOrder(Set.of(Direction.LEFT), cube("a1", 0, 10, 0), cube("b1", 0, 0, 0));
    assertOrder(Set.of(Direction.RIGHT), cube("a1", 5, 0, 0), cube("b1", 0, 10, 0));
  }

  @Test
  void aBlockComesInAsOneWallByWallAndLayerByLayer() {
    List<Placement> load = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      load.add(
          new Placement("a1", 3 + 10 * (i / 4), 2 + 8 * (i % 2), 1 + 6 * (i / 2 % 2), 10, 8, 6));
    }
    load.add(cube("b1", 3, 20, 1));

    assertThat(ordered(REAR, load)).isEqualTo(load);
  }

  @Test
  void aBlockIsNoDeeperThanTwoThirdsOfTheWidth() {
    assertOrder(
        REAR,
        cube("a1", 0, 0, 0),
        cube("a1", 10, 0, 0),
        cube("b1", 0, 10, 0),
        cube("a1", 20, 0, 0));
  }

  @Test
  void aBlockWaitsAsAWholeForWhatAnyOfItsBoxesRestsOn() {
    Placement corner = cube("b1", 19, 19, 0);

    assertOrder(
        REAR,
        corner,
        cube("a1", 0, 0, 10),
        cube("a1", 0, 10, 10),
        cube("a1", 10, 0, 10),
        cube("a1", 10, 10, 10));
  }

  @Test
  void twoBoxesInOnePlaceAreBothKeptForTheAuditToSee() {
    assertOrder(REAR, cube("a1", 0, 0, 0), cube("a1", 0, 0, 0), cube("a1", 10, 0, 0));
  }

  /** Returns floating rods, which often block each other in rings. */
  private static List<Placement> tangle(Random random) {
    List<Placement> load = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      int[] size = {1, 1, 1};
      size[random.nextInt(3)] = 3;
      size[random.nextInt(3)] += random.nextInt(2);
      Placement next =
          new Placement(
              i + "-1",
              random.nextInt(4),
              random.nextInt(4),
              random.nextInt(4),
              size[0],
              size[1],
              size[2]);
      if (load.stream()
          .map(LoadingOrderTest::solid)
          .noneMatch(
              box ->
                  box.sharedArea(solid(next)) > 0
                      && box.z() < solid(next).endZ()
                      && solid(next).z() < box.endZ())) {
        load.add(next);
      }
    }
    return load;
  }

  private static Cuboid solid(Placement p) {
    return new Region(
        (int) p.x(),
        (int) p.y(),
        (int) p.z(),
        (int) (p.x() + p.dx()),
        (int) (p.y() + p.dy()),
        (int) (p.z() + p.dz()));
  }

  private static boolean isFree(Placement box, List<Placement> aboard, Set<Direction> sides) {
    Predicate<Direction> clear =
        way -> aboard.stream().noneMatch(other -> Scene.isInLine(solid(box), way, solid(other)));
    return clear.test(Direction.UP) && sides.stream().anyMatch(clear);
  }

  private static boolean canBeUnloaded(List<Placement> load, Set<Direction> sides) {
    List<Placement> aboard = new ArrayList<>(load);
    for (int round = 0; round < load.size(); round++) {
      aboard.removeAll(aboard.stream().filter(box -> isFree(box, aboard, sides)).toList());
    }
    return aboard.isEmpty();
  }

  @Test
  void eachBoxHasAClearWayInWheneverSomeOrderGivesItOne() {
    Random random = new Random(1);
    List<Set<Direction>> choices =
        List.of(REAR, Set.of(Direction.LEFT), Set.of(Direction.RIGHT, Direction.REAR));
    int possible = 0;
    for (int round = 0; round < 90; round++) {
      Set<Direction> sides = choices.get(round % 3);
      List<Placement> load = tangle(random);

      List<Placement> order = ordered(sides, load);

      assertThat(order).containsExactlyInAnyOrderElementsOf(load);
      if (canBeUnloaded(load, sides)) {
        possible++;
        assertThat(IntStream.range(0, order.size()))
            .allMatch(step -> isFree(order.get(step), order.subList(0, step), sides));
      }
    }
    assertThat(possible).isGreaterThan(30);
  }

  @Test
  void boxesThatBlockEachOtherInARingComeTogetherFromTheFloorUp() {
    // Each of a to d is in front of the next or under it, and d is in front of a.
    assertOrder(
        REAR,
        new Placement("before1", 0, 0, 2, 1, 1, 1),
        new Placement("a1", 2, 1, 0, 1, 1, 3),
        new Placement("b1", 3, 0, 0, 1, 3, 1),
        new Placement("c1", 1, 0, 1, 3, 1, 1),
        new Placement("d1", 1, 0, 2, 1, 2, 2),
        new Placement("after1", 4, 0, 0, 1, 1, 1));
  }
}
