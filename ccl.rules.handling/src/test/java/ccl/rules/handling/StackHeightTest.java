package ccl.rules.handling;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Item;
import ccl.api.rule.Constraint;
import ccl.api.rule.Hints;
import ccl.core.scene.Scene;
import org.junit.jupiter.api.Test;

class StackHeightTest {
  private static final Scene EMPTY = Scene.of(new StackHeight());

  private static Item cube(String id) {
    return Item.of(id, 10, 10, 10);
  }

  @Test
  void aLimitHoldsForTheBoxItselfAndForAllThatItCarries() {
    Item weak = cube("weak").with("maxStack", 2);
    Scene onWeak = EMPTY.put(weak, 0, 0, 0).put(cube("second"), 0, 0, 10);
    Scene onPlain = EMPTY.put(cube("first"), 0, 0, 0).put(cube("second"), 0, 0, 10);

    onWeak.assertValid();
    onWeak
        .put(cube("third"), 0, 0, 20)
        .assertRefused("third is number 3 of its stack, and the maxStack of weak is 2");
    onPlain
        .put(weak, 0, 0, 20)
        .assertRefused("weak is number 3 of its stack, and its maxStack is 2");
  }

  @Test
  void aBridgeTakesItsLevelFromTheHigherStackAndItsLimitFromTheStricter() {
    EMPTY
        .put(Item.of("tall", 10, 10, 20).with("maxStack", 2), 0, 0, 0)
        .put(cube("first"), 10, 0, 0)
        .put(cube("second"), 10, 0, 10)
        .put(cube("bridge"), 5, 0, 20)
        .assertRefused("bridge is number 3 of its stack, and the maxStack of tall is 2");
  }

  @Test
  void theHintKeepsABoxWithALimitOfOneOutOfEveryStack() {
    Hints.Stacking hint =
        EMPTY
            .put(cube("alone").with("maxStack", 1), 0, 0, 0)
            .put(cube("pair").with("maxStack", 2), 10, 0, 0)
            .hints()
            .stacking()
            .orElseThrow();

    assertThat(hint.mayCarry(1, 1)).isTrue();
    assertThat(hint.mayCarry(0, 1)).isFalse();
    assertThat(hint.mayCarry(1, 0)).isFalse();
  }

  @Test
  void withNoLimitsTheRuleRests() {
    assertThat(EMPTY.put(cube("plain"), 0, 0, 0).bound()).isSameAs(Constraint.NONE);
  }

  @Test
  void theSearchIsToldWhatTheAuditWouldFind() {
    EMPTY.assertAgreesOnRandomHeaps((item, random) -> item.with("maxStack", 2 + random.nextInt(4)));
  }
}
