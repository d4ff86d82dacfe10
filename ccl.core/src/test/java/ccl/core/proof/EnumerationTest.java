package ccl.core.proof;

import static ccl.core.Fixtures.basic;
import static ccl.core.Fixtures.guarantees;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.rule.Cuboid;
import ccl.api.rule.Direction;
import ccl.api.rule.Hints;
import ccl.api.rule.Region;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.scene.Scene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnumerationTest {
  private static final Guarantees FREE = guarantees(Hints.NONE);
  private static final Guarantees BY_THE_REAR =
      guarantees(Hints.NONE.openSides(Set.of(Direction.REAR)));
  private static final Guarantees BY_A_SIDE =
      guarantees(Hints.NONE.openSides(Set.of(Direction.REAR, Direction.LEFT)));
  private static final Container CUBE = Container.of(10, 10, 10);
  private static final Item[] WALLED_IN = {
    Item.of("first", 6, 5, 10).turn(false),
    Item.of("wall", 4, 10, 10).turn(false).stop(2),
    Item.of("last", 6, 5, 10).turn(false).stop(3)
  };

  private static Cargo cargo(Container container, Item... items) {
    return Cargo.of(basic(container, items), false);
  }

  private static Optional<String> proof(Cargo cargo, Guarantees guarantees) {
    return Proofs.byEnumeration(cargo, guarantees, 1_000_000, () -> false).map(Finding::text);
  }

  @Test
  void theReasonSaysWhenTheStopsAreToBlame() {
    assertThat(proof(cargo(CUBE, WALLED_IN), FREE)).isEmpty();
    assertThat(proof(cargo(CUBE, WALLED_IN), BY_A_SIDE)).isEmpty();
    assertThat(proof(cargo(CUBE, WALLED_IN), BY_THE_REAR))
        .contains(
            "The 3 boxes (\"wall\", \"last\", \"first\") cannot be arranged in the container so"
                + " that each stop can be unloaded: every arrangement was tried.");
  }

  @Test
  void theReasonNamesOnlyTheLargestBoxesThatItNeeded() {
    Cargo cargo =
        cargo(
            CUBE,
            Item.of("large", 6, 6, 6).quantity(2),
            Item.of("small", 1, 1, 1).quantity(50).stop(2));

    assertThat(proof(cargo, BY_THE_REAR))
        .contains(
            "The 2 largest boxes (\"large\") cannot be arranged in the container: every arrangement"
                + " was tried.");
  }

  private static Cargo slabs(int count) {
    return cargo(
        Container.of(10 * count - 1, 1, 1),
        IntStream.range(0, count)
            .mapToObj(i -> Item.of("" + i, 10, 1, 1).stop(count - i))
            .toArray(Item[]::new));
  }

  @Test
  void theReasonNamesSixItemsAtMost() {
    assertThat(proof(slabs(6), BY_THE_REAR).orElseThrow()).contains("\"4\", \"5\") cannot");
    assertThat(proof(slabs(7), BY_THE_REAR).orElseThrow()).contains("\"4\", \"5\", ...) cannot");
  }

  @Test
  void anEnumerationThatRunsOutOfStepsOrIsStoppedProvesNothing() {
    assertThat(proof(slabs(6), FREE)).isPresent();
    assertThat(Proofs.byEnumeration(slabs(6), FREE, 100, () -> false)).isEmpty();
    assertThat(Proofs.byEnumeration(slabs(6), FREE, 1_000_000, () -> true)).isEmpty();
  }

  @Test
  void aPinwheelThatNoStraightCutPartsIsFound() {
    Item[] pinwheel = {Item.of("arm", 3, 2, 1).quantity(4), Item.of("hub", 1, 1, 1)};

    assertThat(proof(cargo(Container.of(5, 5, 1), pinwheel), FREE)).isEmpty();
    assertThat(proof(cargo(Container.of(5, 4.999, 1), pinwheel), FREE)).isPresent();
  }

  @Test
  void thereIsAProofJustWhenTryingEveryCellFindsNoLoad() {
    Random random = new Random(1);
    int proofs = 0;
    for (int round = 0; round < 900; round++) {
      Container room = Container.of(3 + random.nextInt(2), 3, 3);
      List<Item> items = new ArrayList<>();
      for (int boxes = 0; boxes < 4; boxes += items.get(items.size() - 1).quantity()) {
        int[] size = random.ints(3, 1, 4).toArray();
        items.add(
            Item.of("item " + boxes, size[0], size[1], size[2])
                .turn(random.nextBoolean())
                .stop(1 + random.nextInt(3))
                .quantity(1 + random.nextInt(4) / 3));
      }
      Guarantees hints = List.of(FREE, BY_THE_REAR, BY_A_SIDE).get(round % 3);
      List<Direction> ways =
          List.of(
                  List.<Direction>of(),
                  List.of(Direction.UP, Direction.REAR),
                  List.of(Direction.UP))
              .get(round % 3);
      List<Item> boxes =
          items.stream()
              .flatMap(item -> Collections.nCopies(item.quantity(), item).stream())
              .toList();
      Cargo cargo = cargo(room, items.toArray(Item[]::new));

      boolean fits = fits(room, boxes, new ArrayList<>(), ways);

      assertThat(proof(cargo, hints).isEmpty()).as("round %d", round).isEqualTo(fits);
      assertThat(fits && Proofs.byBounds(cargo, hints).isPresent())
          .as("a false bound in round %d", round)
          .isFalse();
      proofs += fits ? 0 : 1;
    }
    assertThat(proofs).isBetween(200, 700);
  }

  @Test
  void thePiecesOfAContainerThatWasCutUpAreNeverRefuted() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      List<int[]> pieces = new ArrayList<>(List.of(new int[] {10, 10, 10}));
      while (pieces.size() < 6 + round % 3) {
        int[] piece = pieces.get(random.nextInt(pieces.size()));
        int axis = random.nextInt(3);
        if (piece[axis] > 1) {
          int[] cut = piece.clone();
          cut[axis] = 1 + random.nextInt(piece[axis] - 1);
          piece[axis] -= cut[axis];
          pieces.add(cut);
        }
      }
      List<Item> items = new ArrayList<>();
      pieces.forEach(
          p -> items.add(Item.of("piece " + items.size(), p[0], p[1], p[2]).turn(false)));
      Cargo cargo = cargo(CUBE, items.toArray(Item[]::new));

      assertThat(Proofs.byEnumeration(cargo, FREE, 20_000, () -> false))
          .as("round %d", round)
          .isEmpty();
      assertThat(Proofs.byBounds(cargo, FREE)).as("round %d", round).isEmpty();
    }
  }

  @Test
  void ofManyBoxesOnlyTheLargestDozenAreTried() {
    Item[] row = {Item.of("long", 2, 1, 1).quantity(6), Item.of("short", 1, 1, 1).quantity(50)};

    assertThat(proof(cargo(Container.of(18, 1, 1), row), FREE)).isEmpty();
  }

  /** Tries each box in each cell, with no later stop in line with it in any of these ways. */
  private static boolean fits(
      Container room, List<Item> boxes, List<Cuboid> placed, List<Direction> ways) {
    if (placed.size() == boxes.size()) {
      return true;
    }
    Item item = boxes.get(placed.size());
    for (int turn = 0; turn < (item.turn() ? 2 : 1); turn++) {
      int dx = (int) (turn == 0 ? item.length() : item.width());
      int dy = (int) (turn == 0 ? item.width() : item.length());
      for (int cell = 0; cell < 36; cell++) {
        int x = cell / 9;
        int y = cell / 3 % 3;
        int z = cell % 3;
        Cuboid box = new Region(x, y, z, x + dx, y + dy, z + (int) item.height());
        boolean free =
            box.endX() <= room.length()
                && box.endY() <= room.width()
                && box.endZ() <= room.height();
        for (int i = 0; free && i < placed.size(); i++) {
          Cuboid other = placed.get(i);
          int later = boxes.get(i).stop() - item.stop();
          free = box.sharedArea(other) == 0 || box.z() >= other.endZ() || other.z() >= box.endZ();
          for (Direction way : ways) {
            free &=
                later == 0
                    || !(later > 0
                        ? Scene.isInLine(box, way, other)
                        : Scene.isInLine(other, way, box));
          }
        }
        if (free) {
          placed.add(box);
          if (fits(room, boxes, placed, ways)) {
            return true;
          }
          placed.remove(placed.size() - 1);
        }
      }
    }
    return false;
  }
}
