package ccl.rules.aarstiderne;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Item;
import ccl.core.scene.Scene;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReachTest {
  private static final Item EARLY = Item.of("early", 40, 40, 20);
  private static final Item LATE = EARLY.renamed("late").stop(2);
  private static final Scene LATE_AT_100 = Scene.of(new Reach()).put(LATE, 100, 50, 0);

  @Test
  void theDriverReachesSixtyCentimetresAndNoTickMore() {
    LATE_AT_100.put(EARLY, 40, 50, 20).assertValid();
    LATE_AT_100
        .put(EARLY, 39.999, 50, 20)
        .assertRefused("early is 60.001 cm in behind late, which is out of reach");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void onlyABoxInTheSameLaneIsInTheWay(int side) {
    LATE_AT_100.put(EARLY, 10, 50 + 40 * side, 0).assertValid();
    LATE_AT_100
        .put(EARLY, 10, 50 + 39.999 * side, 0)
        .assertRefused("early is 90 cm in behind late, which is out of reach");
  }

  @Test
  void boxesOfTheSameOrAnEarlierStopAreNeverInTheWay() {
    LATE_AT_100.put(EARLY.stop(2), 0, 50, 0).assertValid();
    LATE_AT_100.put(EARLY.stop(3), 0, 50, 0).assertValid();
  }

  @Test
  void aBlockIsRefusedForAnyOfItsBoxes() {
    Scene near = LATE_AT_100.put(EARLY, 60, 50, 20);
    Scene within = near.put(EARLY.renamed("second"), 60, 50, 40);
    Scene beyond = near.put(EARLY.renamed("second"), 20, 50, 20);

    assertThat(within.bound().allowsAll(within, 1)).isTrue();
    assertThat(beyond.bound().allowsAll(beyond, 1)).isFalse();
    assertThat(within.bound().allowsAll(within, 0)).as("of two stops").isTrue();
    assertThat(beyond.bound().allowsAll(beyond, 0)).as("of two stops").isFalse();
  }

  @Test
  void theSearchIsToldWhatTheAuditWouldFind() {
    Scene.of(new Reach(), Map.of("max", 2))
        .assertAgreesOnRandomHeaps((item, random) -> item.stop(1 + random.nextInt(3)));
  }
}
