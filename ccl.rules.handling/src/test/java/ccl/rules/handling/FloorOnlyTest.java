package ccl.rules.handling;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.rule.Constraint;
import ccl.api.rule.Hints;
import ccl.api.rule.Region;
import ccl.core.scene.Scene;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloorOnlyTest {
  private static final Scene EMPTY = Scene.of(new FloorOnly());
  private static final Item PRESS = Item.of("press", 30, 20, 10).with("floorOnly", true);
  private static final Item CARTON = Item.of("carton", 10, 10, 10);

  @Test
  void onlyABoxWithTheFlagMustBeOnTheFloor() {
    EMPTY.put(PRESS, 0, 0, 0).put(CARTON, 0, 0, 10).assertValid();
    EMPTY.put(PRESS, 0, 0, 0.001).assertRefused("press is off the floor, and has floorOnly");
    assertThat(EMPTY.put(CARTON, 0, 0, 0).bound()).isSameAs(Constraint.NONE);
  }

  @ParameterizedTest
  @CsvSource({"LENGTH,30000", "WIDTH,20000", "HEIGHT,10000"})
  void theHintsKeepItOffOtherBoxesAndBelowItsTallestPose(Dimension up, int tallest) {
    Hints hints =
        EMPTY
            .put(PRESS.vertical(EnumSet.of(up, Dimension.HEIGHT)), 0, 0, 0)
            .put(CARTON, 50, 0, 0)
            .hints();

    assertThat(hints.stacking().orElseThrow().mayCarry(0, 1)).isTrue();
    assertThat(hints.stacking().orElseThrow().mayCarry(1, 0)).isFalse();
    assertThat(hints.keepOut().orElseThrow().apply(0))
        .extracting(Region::z)
        .containsExactly(tallest);
    assertThat(hints.keepOut().orElseThrow().apply(1)).isEmpty();
  }
}
