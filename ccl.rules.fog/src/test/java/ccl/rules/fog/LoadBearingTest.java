package ccl.rules.fog;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.rule.Constraint;
import ccl.api.rule.Hints;
import ccl.core.scene.Scene;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadBearingTest {
  private static final Scene EMPTY = Scene.of(new LoadBearing());
  private static final Item BASE = Item.of("base", 10, 10, 10).weight(500);
  private static final Item TOP = Item.of("top", 10, 10, 10);

  @Test
  void aBoxCarriesAllAboveItUpToItsMaxLoad() {
    Scene stack =
        EMPTY
            .put(BASE.with("maxLoad", 0.3), 0, 0, 0)
            .put(TOP.renamed("middle").weight(0.1), 0, 0, 10);

    stack.put(TOP.weight(0.2), 0, 0, 20).assertValid();
    stack
        .put(TOP.weight(0.20001), 0, 0, 20)
        .assertRefused("base carries 0.30001 kg, and its maxLoad is 0.3");
  }

  @Test
  void aBoxThatBearsNothingStillCarriesWhatWeighsNothing() {
    Scene base = EMPTY.put(BASE.with("maxLoad", 0).with("maxPressure", 0), 0, 0, 0);

    base.put(TOP, 0, 0, 10).assertValid();
    assertThat(base.put(TOP, 0, 0, 10).hints().stacking().orElseThrow().mayCarry(0, 1)).isTrue();
  }

  @Test
  void anOverhangPressesHarderOnWhatContactItHas() {
    Scene base = EMPTY.put(BASE.with("maxPressure", 0.5), 0, 0, 0);

    base.put(TOP.weight(25), 5, 0, 10).assertValid();
    base.put(TOP.weight(25), 5.001, 0, 10)
        .assertRefused("top presses with 0.5001 kg/cm2 on base, whose maxPressure is 0.5");
  }

  @Test
  void anObstacleTakesItsShareOfTheWeight() {
    Scene bridge = EMPTY.shelf(10, 0, 10, 10, 10).put(BASE.with("maxLoad", 30), 0, 0, 0);

    bridge.put(TOP.weight(100), 7, 0, 10).assertValid();
    bridge
        .put(TOP.weight(100), 6, 0, 10)
        .assertRefused("base carries 40 kg, and its maxLoad is 30");
  }

  @ParameterizedTest
  @CsvSource({"LENGTH,200", "WIDTH,400", "HEIGHT,800"})
  void theHintForbidsOnlyABoxThatPressesTooHardOnItsLargestFace(Dimension up, double area) {
    Item beam = Item.of("beam", 40, 20, 10).vertical(EnumSet.of(up, Dimension.LENGTH));
    Hints.Stacking hint =
        EMPTY
            .put(BASE.with("maxPressure", 0.1), 0, 0, 0)
            .put(beam.weight(0.1 * area), 100, 0, 0)
            .put(beam.renamed("heavier").weight(0.1001 * area), 200, 0, 0)
            .put(TOP.with("maxLoad", 0), 300, 0, 0)
            .hints()
            .stacking()
            .orElseThrow();

    assertThat(hint.mayCarry(0, 1)).isTrue();
    assertThat(hint.mayCarry(0, 2)).isFalse();
    assertThat(hint.mayCarry(3, 1)).isFalse();
  }

  @Test
  void withNoLimitsTheRuleRests() {
    assertThat(EMPTY.put(BASE, 0, 0, 0).bound()).isSameAs(Constraint.NONE);
  }

  @Test
  void aTallStackIsWeighedToItsTop() {
    Scene stack = EMPTY.put(BASE.with("maxLoad", 19), 0, 0, 0);
    for (int level = 1; level < 20; level++) {
      stack = stack.put(TOP.renamed("level " + level).weight(1), 0, 0, 10 * level);
    }

    stack.assertValid();
    stack.put(TOP.weight(1), 0, 0, 200).assertRefused("base carries 20 kg, and its maxLoad is 19");
  }

  @Test
  void theSearchIsToldWhatTheAuditWouldFind() {
    EMPTY.assertAgreesOnRandomHeaps(
        (item, random) ->
            item.weight(random.nextInt(9))
                .with("maxLoad", random.nextInt(30))
                .with("maxPressure", 1 + random.nextInt(9)));
  }
}
