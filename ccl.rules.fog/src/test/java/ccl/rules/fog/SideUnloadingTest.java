package ccl.rules.fog;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Item;
import ccl.api.rule.Box;
import ccl.api.rule.Direction;
import ccl.core.scene.Scene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SideUnloadingTest {
  private static final Item EARLY = Item.of("early", 10, 10, 10);
  private static final Item LATE = EARLY.renamed("late").stop(2);

  private static Scene open(String... sides) {
    return Scene.of(new SideUnloading(), Map.of("sides", List.of(sides)));
  }

  @ParameterizedTest
  @CsvSource({"rear,2,1", "left,1,0", "right,1,2"})
  void aLaterStopBlocksOnlyFromAboveAndFromTheOpenSide(String side, int sideX, int sideY) {
    for (int cell = 0; cell < 27; cell++) {
      int x = cell % 3;
      int y = cell / 3 % 3;
      int z = cell / 9;
      Scene scene = open(side).put(LATE, 10 * x, 10 * y, 10 * z).put(EARLY, 10, 10, 10);
      if (x == 1 && y == 1 && z == 2) {
        scene.assertRefused("early is under late, which is loaded before it");
      } else if (x == sideX && y == sideY && z == 1) {
        scene.assertRefused("early has no clear way in or out, past late");
      } else if (!scene.lastOverlaps()) {
        scene.assertValid();
      }
    }
  }

  @Test
  void oneClearSideIsEnough() {
    Scene corner = open("rear", "left").put(LATE, 20, 10, 0);

    corner.put(LATE.renamed("right"), 10, 20, 0).put(EARLY, 10, 10, 0).assertValid();
    corner
        .put(LATE.renamed("left"), 10, 0, 0)
        .put(EARLY, 10, 10, 0)
        .assertRefused("early has no clear way in or out, past late or left");
    assertThat(corner.hints().openSides()).containsOnly(Direction.REAR, Direction.LEFT);
  }

  @Test
  void laterStopsAreLoadedFirst() {
    assertThat(open("rear").put(EARLY, 0, 20, 0).put(LATE, 0, 0, 0).faults())
        .containsExactly("late is for a later stop than the box before it");
    open("rear").put(EARLY, 0, 0, 0).put(EARLY.renamed("next"), 10, 0, 0).assertValid();
  }

  @Test
  void aBoxOrABlockIsAllowedJustWhenEachStopCanStillLeaveInSomeOrder() {
    Random random = new Random(1);
    List<List<String>> choices =
        List.of(
            List.of("rear"),
            List.of("left", "rear"),
            List.of("left", "right"),
            List.of("rear", "left", "right"));
    int refused = 0;
    for (int round = 0; round < 80; round++) {
      Scene load = open(choices.get(round % 4).toArray(String[]::new));
      for (int i = 0; i < 80; i++) {
        int[] size = {1, 1, 1};
        size[random.nextInt(3)] += random.nextInt(3);
        int stop = 1 + random.nextInt(round % 3 + 1);
        int[] at = random.ints(3, 1, 5).toArray();
        Item item = Item.of("box " + i, size[0], size[1], size[2]).stop(stop);
        Scene next = load.put(item, at[0], at[1], at[2]);
        if (!next.lastOverlaps() && random.nextBoolean()) {
          int axis = random.nextInt(3);
          at[axis] += random.nextBoolean() ? size[axis] : -size[axis];
          next = next.put(item.renamed("twin " + i), at[0], at[1], at[2]);
        }
        if (!next.lastOverlaps()) {
          boolean leaves = canBeUnloaded(next);

          assertThat(next.bound().allowsAll(next, load.size()))
              .as("round %d, box %d", round, i)
              .isEqualTo(leaves);
          load = leaves ? next : load;
          refused += leaves ? 0 : 1;
        }
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  /** Returns four boxes, each in front of the next or under it, and cubes around them. */
  private static List<Box> ringAmongCubes(Random random) {
    Scene all =
        open("rear")
            .put(Item.of("a", 1, 1, 3), 2, 2, 0)
            .put(Item.of("b", 1, 3, 1), 3, 1, 0)
            .put(Item.of("c", 3, 1, 1), 1, 1, 1)
            .put(Item.of("d", 1, 2, 2), 1, 1, 2);
    for (int i = 0; i < 30; i++) {
      Item cube = Item.of("cube " + i, 1, 1, 1).stop(1 + random.nextInt(2));
      Scene next = all.put(cube, random.nextInt(5), random.nextInt(5), random.nextInt(4));
      all = next.lastOverlaps() ? all : next;
    }
    List<Box> boxes = new ArrayList<>(IntStream.range(0, all.size()).mapToObj(all::box).toList());
    Collections.shuffle(boxes, random);
    return boxes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"rear", "rear,left", "rear,right", "rear,left,right"})
  void boxesOfOneStopMayBlockEachOtherInARingOnlyIfASideLetsOneOut(String sides) {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      Scene load = open(sides.split(",", -1));
      for (Box box : ringAmongCubes(random)) {
        Scene next = load.put(box.item(), box.x() / 1000.0, box.y() / 1000.0, box.z() / 1000.0);
        boolean leaves = canBeUnloaded(next);

        assertThat(next.bound().allows(next, next.box(load.size())))
            .as("round %d, %s", round, box)
            .isEqualTo(leaves);
        load = leaves ? next : load;
      }
    }
  }

  private static boolean canBeUnloaded(Scene load) {
    Set<Direction> sides = load.hints().openSides();
    List<Box> aboard =
        new ArrayList<>(IntStream.range(0, load.size()).mapToObj(load::box).toList());
    while (!aboard.isEmpty()) {
      int stop = aboard.stream().mapToInt(Box::stop).min().orElseThrow();
      List<Box> free =
          aboard.stream()
              .filter(box -> box.stop() == stop && isClear(box, Direction.UP, aboard))
              .filter(box -> sides.stream().anyMatch(side -> isClear(box, side, aboard)))
              .toList();
      if (!aboard.removeAll(free)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isClear(Box box, Direction way, List<Box> aboard) {
    return aboard.stream().noneMatch(other -> Scene.isInLine(box, way, other));
  }
}
