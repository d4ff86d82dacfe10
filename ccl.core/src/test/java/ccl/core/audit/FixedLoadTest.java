package ccl.core.audit;

import static ccl.core.Fixtures.basic;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.rule.Box;
import ccl.api.rule.Cuboid;
import ccl.api.rule.Direction;
import ccl.api.rule.Load;
import ccl.core.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedLoadTest {
  private static final Item ANY = Item.of("any", 1, 1, 1);

  /** Returns boxes on a coarse grid, so that many touch, and some overlap. */
  private static FixedLoad scattered(int count) {
    Random random = new Random(count);
    List<FixedBox> boxes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int[] at = random.ints(3, 0, count < 50 ? 6 : 14).toArray();
      int[] size = random.ints(3, 1, i % 10 == 0 ? 9 : 4).toArray();
      int x = at[0] + 7;
      int y = at[1] - 3;
      boxes.add(
          new FixedBox(
              i,
              i + 1,
              ANY,
              0,
              1,
              x,
              y,
              at[2],
              x + size[0],
              y + size[1],
              at[2] + size[2],
              BoxNames.STEPS));
    }
    return new FixedLoad(Interior.of(Container.of(1, 1, 1)), boxes);
  }

  private static void assertFinds(
      List<? extends Box> found, FixedLoad load, Predicate<FixedBox> test) {
    assertThat(found.stream().mapToInt(Box::index).sorted().toArray())
        .isEqualTo(load.boxes().stream().filter(test).mapToInt(Box::index).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30, 150})
  void theGridFindsEachBoxInLineOnceAsALookAtEveryPairDoes(int count) {
    FixedLoad load = scattered(count);
    for (FixedBox box : load.boxes()) {
      for (Direction way : Direction.values()) {
        Predicate<FixedBox> inLine = other -> Scene.isInLine(box, way, other);

        assertFinds(load.inLine(box, way), load, inLine);
        assertFinds(
            load.earlierInLine(box, way), load, inLine.and(other -> other.index() < box.index()));
        assertFinds(
            load.inLine(box, way, Shadows.Range.from(count / 2)),
            load,
            inLine.and(other -> other.index() >= count / 2));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30, 150})
  void theGridFindsEachContactAndOverlapAsALookAtEveryPairDoes(int count) {
    FixedLoad load = scattered(count);
    for (FixedBox box : load.boxes()) {
      assertFinds(
          load.restingOn(box), load, over -> over.z() == box.endZ() && over.sharedArea(box) > 0);
      assertFinds(
          load.beneath(box), load, under -> under.endZ() == box.z() && under.sharedArea(box) > 0);
      assertFinds(load.overlapping(box), load, other -> !other.equals(box) && other.overlaps(box));
    }
  }

  @Test
  void aBaseTouchesTheFloorOrBoxesAndStandableObstaclesAtItsOwnHeight() {
    Container van =
        Container.of(100, 50, 40)
            .obstacles(
                List.of(
                    new Obstacle(10, 0, 0, 3, 10, 10, true),
                    new Obstacle(13, 0, 0, 2, 10, 10, false),
                    new Obstacle(15, 0, 0, 5, 10, 9.999, true),
                    new Obstacle(20, 0, 0, 5, 10, 10, true)));
    Problem problem = basic(van, Item.of("cube", 10, 10, 10), Item.of("board", 16, 10, 1));
    Load load =
        Audit.loadOf(
            Plan.builder(problem)
                .placements(
                    List.of(
                        new Placement("cube", 0, 0, 0, 10, 10, 10),
                        new Placement("board", 4, 0, 10, 16, 10, 1)))
                .build());
    Box board = load.box(1);

    assertThat(load.container().dx()).isEqualTo(100_000);
    assertThat(load.contactArea(load.box(0))).isEqualTo(100_000_000);
    assertThat(load.obstaclesBeneath(board)).extracting(Cuboid::x).containsExactly(10_000);
    assertThat(load.contactArea(board)).isEqualTo(90_000_000);
    assertThat(load.contactArea(board)).as("asked again").isEqualTo(90_000_000);
  }
}
