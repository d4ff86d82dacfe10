package ccl.pallets.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayerPatternTest {
  private static final Rectangle EURO = new Rectangle(0, 0, 1200, 800);

  @ParameterizedTest
  @CsvSource({
    "1200, 800, 400, 300, 8", // A grid.
    "1200, 800, 300, 200, 16",
    "1200, 1000, 400, 300, 10", // Two blocks.
    "1000, 1000, 600, 400, 4", // A pinwheel, where rows hold three.
    "1200, 800, 900, 900, 0"
  })
  void aLayerHoldsAsManyAsItsAreaAllows(int length, int width, int boxX, int boxY, int count) {
    assertThat(LayerPattern.of(new Rectangle(0, 0, length, width), boxX, boxY, true, 1).size())
        .isEqualTo(count);
  }

  @Test
  void aBoxThatMayNotTurnLiesOneWay() {
    assertThat(LayerPattern.of(EURO, 400, 300, false, 1).first())
        .hasSize(6)
        .allMatch(box -> box.dx() == 400);
  }

  @Test
  void layersInterlockOnlyWhereEveryBoxKeepsItsSupport() {
    LayerPattern gapless = LayerPattern.of(EURO, 360, 240, true, 1);
    LayerPattern strict = LayerPattern.of(EURO, 310, 230, true, 1);
    LayerPattern lenient = LayerPattern.of(EURO, 310, 230, true, 0.75);

    assertThat(gapless.second()).isNotEqualTo(gapless.first());
    assertThat(strict.second()).isEqualTo(strict.first());
    assertThat(lenient.second()).isNotEqualTo(lenient.first()).hasSameSizeAs(strict.first());
  }

  @Test
  void noPatternOverlapsOrLeavesItsRoom() {
    Random random = new Random(1);
    Rectangle room = new Rectangle(15, 20, 1200, 1000);
    for (int i = 0; i < 150; i++) {
      int boxX = 70 + random.nextInt(700);
      int boxY = 70 + random.nextInt(500);
      LayerPattern pattern = LayerPattern.of(room, boxX, boxY, true, 0.75);
      for (List<Rectangle> layer : List.of(pattern.first(), pattern.second())) {
        assertThat(layer).hasSizeGreaterThanOrEqualTo((1200 / boxX) * (1000 / boxY));
        assertThat(layer)
            .allMatch(
                box ->
                    room.holds(box)
                        && layer.stream().mapToLong(box::sharedArea).sum() == (long) boxX * boxY);
      }
    }
  }
}
