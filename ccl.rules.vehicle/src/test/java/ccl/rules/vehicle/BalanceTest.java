package ccl.rules.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ccl.api.Item;
import ccl.core.scene.Scene;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BalanceTest {
  private static final Scene EMPTY =
      Scene.of(new Balance(), Map.of("along", List.of(0.4, 0.6), "across", List.of(0.3, 0.5)));
  private static final Item BOX = Item.of("box", 100, 20, 20).weight(30);

  @ParameterizedTest
  @CsvSource({"350,50", "550,90"})
  void theCentreMayLieOnTheLimits(double x, double y) {
    EMPTY.put(BOX, x, y, 0).assertValid();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "349|70|0.399 of the length, outside 0.4 to 0.6",
        "551|70|0.601 of the length, outside 0.4 to 0.6",
        "450|49.8|0.299 of the width, outside 0.3 to 0.5",
        "450|90.2|0.501 of the width, outside 0.3 to 0.5"
      })
  void aCentrePastALimitIsNamedAndMeasured(double x, double y, String words) {
    Scene off = EMPTY.put(BOX, x, y, 0);

    assertThat(off.faults()).containsExactly("The centre of gravity is at " + words);
    assertThat(off.bound().excess(off)).isCloseTo(0.001, within(1e-12));
  }

  @Test
  void boxesCountByTheirWeightAndBothDirectionsAddUp() {
    Scene two = EMPTY.put(BOX, 50, 10, 0).put(BOX.renamed("light").weight(10), 850, 90, 0);

    assertThat(two.bound().excess(two)).isCloseTo(0.1 + 0.1, within(1e-12));
    assertThat(two.hints().isWholeLoad()).isTrue();
  }

  @Test
  void aLoadThatWeighsNothingIsInBalance() {
    EMPTY.put(BOX.weight(0), 0, 0, 0).assertValid();
  }
}
