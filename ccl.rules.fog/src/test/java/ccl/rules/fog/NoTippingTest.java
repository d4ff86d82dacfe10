package ccl.rules.fog;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Item;
import ccl.core.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoTippingTest {
  private static final Scene EMPTY = Scene.of(new NoTipping());
  private static final Item BASE = Item.of("base", 10, 10, 10).stop(3).weight(1);
  private static final Item BOARD = Item.of("board", 10, 10, 1).stop(2).weight(1);

  @ParameterizedTest
  @CsvSource({"1,0", "-1,0", "0,1", "0,-1", "1,1", "-1,-1"})
  void aBoxStandsWithItsMiddleOnTheEdgeAndTipsATickFurther(int x, int y) {
    for (Scene support : List.of(EMPTY.put(BASE, 20, 40, 0), EMPTY.shelf(20, 40, 10, 10, 10))) {
      support.put(BOARD, 20 + 5 * x, 40 + 5 * y, 10).assertValid();
      support
          .put(BOARD, 20 + 5.001 * x, 40 + 5.001 * y, 10)
          .assertRefused("board tips on the way to stop 2");
    }
  }

  @Test
  void aBoxInTheAirFloats() {
    EMPTY.put(BASE, 0, 0, 0).put(BOARD, 0, 0, 10.001).assertRefused("board floats");
    assertThat(EMPTY.put(BASE, 0, 0, 0).hints().support()).isEqualTo(Double.MIN_VALUE);
  }

  @Test
  void aCounterweightHelpsOnlyWhileItIsAboard() {
    Scene overhanging = EMPTY.put(BASE, 20, 40, 0).put(BOARD, 26, 40, 10);
    Item weight = Item.of("weight", 2, 10, 1).weight(5);

    overhanging.put(weight.stop(2), 26, 40, 11).assertValid();
    Scene delivered = overhanging.put(weight.stop(1), 26, 40, 11);
    assertThat(delivered.faults()).containsExactly("board tips on the way to stop 2");
    assertThat(delivered.bound().allowsAll(delivered, 1)).isFalse();
  }

  @Test
  void aWeightOnTheOverhangTipsTheBoxBeneathOnceItOutweighsIt() {
    // The board's middle is 1 inside the edge, and the weight's is 3 outside.
    Scene board = EMPTY.put(BASE, 20, 40, 0).put(BOARD.weight(3), 24, 40, 10);
    Item weight = Item.of("weight", 2, 10, 1);

    board.put(weight.weight(1), 32, 40, 11).assertValid();
    board.put(weight.weight(1.01), 32, 40, 11).assertRefused("board tips on the way to stop 1");
  }

  @Test
  void aShimThatTakesSomeOfACounterweightTipsWhatThatHeldDown() {
    Scene held =
        EMPTY
            .put(BASE, 20, 40, 0)
            .put(BOARD.weight(2), 26, 40, 10)
            .put(Item.of("weight", 4, 10, 1).stop(2).weight(1), 25, 40, 11);

    held.assertValid();
    held.put(Item.of("shim", 1, 10, 1).stop(2).weight(1), 25, 40, 10)
        .assertRefused("board tips on the way to stop 2");
  }

  @Test
  void aBoxThatTipsOnEveryLegIsNamedOnce() {
    Scene tipping = EMPTY.put(BASE, 20, 40, 0).put(BOARD, 26, 40, 10);

    assertThat(tipping.put(BOARD.renamed("top").stop(1), 26, 40, 11).faults())
        .containsExactly("board tips on the way to stop 1");
  }

  @Test
  void withNoWeightsVolumeStandsIn() {
    Scene board = EMPTY.put(BASE.weight(0), 20, 40, 0).put(Item.of("board", 10, 10, 3), 24, 40, 10);

    board.put(Item.of("weight", 2, 10, 5), 32, 40, 13).assertValid();
    board
        .put(Item.of("weight", 2, 10, 5.1), 32, 40, 13)
        .assertRefused("board tips on the way to stop 1");
  }

  @Test
  void amongBoxesWithWeightsOneWithoutCannotTip() {
    EMPTY.put(BASE, 20, 40, 0).put(BOARD.weight(0), 29, 40, 10).assertValid();
  }

  @Test
  void aBoxOnPostsStandsJustWhenItsMiddleIsWithinTheirConvexHull() {
    Random random = new Random(1);
    int standing = 0;
    for (int round = 0; round < 400; round++) {
      Scene scene = EMPTY;
      List<int[]> corners = new ArrayList<>();
      for (int cell : random.ints(0, 49).distinct().limit(2 + round % 3).toArray()) {
        int x = cell / 7;
        int y = cell % 7;
        scene = scene.put(Item.of("post " + cell, 1, 1, 5).weight(1), 20 + x, 40 + y, 0);
        for (int corner = 0; corner < 4; corner++) {
          corners.add(new int[] {2 * (x + corner / 2) - 7, 2 * (y + corner % 2) - 7});
        }
      }
      scene = scene.put(Item.of("top", 7, 7, 1).weight(1), 20, 40, 5);

      if (someLineHasAllOnOneSide(corners)) {
        scene.assertRefused("top tips on the way to stop 1");
      } else {
        scene.assertValid();
        standing++;
      }
    }
    assertThat(standing).isBetween(80, 320);
  }

  /** Tries enough lines through the origin to part it from any hull of points within 7 of it. */
  private static boolean someLineHasAllOnOneSide(List<int[]> points) {
    return IntStream.range(0, 29 * 29)
        .anyMatch(
            line ->
                points.stream()
                    .allMatch(p -> p[0] * (line / 29 - 14) + p[1] * (line % 29 - 14) > 0));
  }

  @Test
  void theSearchIsToldWhatTheAuditWouldFind() {
    EMPTY.assertAgreesOnRandomHeaps((item, random) -> item.weight(1 + random.nextInt(9)));
    EMPTY.assertAgreesOnRandomHeaps(
        (item, random) -> item.weight(1 + random.nextInt(9)).stop(1 + random.nextInt(3)));
  }
}
