package ccl.core.rules;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Item;
import ccl.api.rule.Constraint;
import ccl.api.rule.Direction;
import ccl.api.rule.Hints;
import ccl.api.rule.Profile;
import ccl.core.scene.Scene;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RealisticRulesTest {
  private static final Item A = Item.of("a", 10, 10, 10);
  private static final Item B = A.renamed("b");
  private static final Item LATE = A.renamed("late").stop(2);
  private static final Item GLASS = A.renamed("glass").with("fragile", true);

  @Test
  void theRealisticProfileHasItsRulesAndPreferencesAndTheBasicOneNone() {
    Profile realistic = new RealisticProfile();
    Profile basic = new BasicProfile();

    assertThat(List.of(realistic.name(), basic.name())).containsExactly("realistic", "basic");
    assertThat(realistic.summary()).contains("default");
    assertThat(realistic.rules()).containsOnlyKeys("rear-unloading", "full-support", "fragility");
    assertThat(realistic.preferences())
        .containsOnlyKeys("steady", "light-on-top", "within-reach", "together", "centred");
    assertThat(basic.summary()).contains("float");
    assertThat(basic.rules()).isEmpty();
  }

  @Test
  void fullSupportAllowsNoTickOfOverhang() {
    Scene base = Scene.of(new FullSupport()).put(A, 0, 0, 0);

    base.put(B, 0, 0, 10).assertValid();
    base.put(B, 0.001, 0, 10).assertRefused("b has only 99% of its base supported");
    base.put(B, 6, 0, 10).assertRefused("b has only 40% of its base supported");
    base.put(B, 0, 0, 10.001).assertRefused("b floats");
    assertThat(base.hints().support()).isEqualTo(1);
  }

  @Test
  void nothingRestsOnTheLeastCornerOfAFragileBox() {
    Scene glass = Scene.of(new Fragility()).put(GLASS, 0, 0, 10);

    glass.put(A, 0, 0, 0).put(B, 10, 0, 20).assertValid();
    glass.put(A, 9.999, 9.999, 20).assertRefused("a rests on fragile glass");
    glass.put(GLASS.renamed("vase"), 0, 0, 20).assertRefused("vase rests on fragile glass");
  }

  @Test
  void aSettingLetsFragileRestOnFragileAlone() {
    Scene glass = Scene.of(new Fragility(), Map.of("fragileOnFragile", true)).put(GLASS, 0, 0, 0);

    glass.put(GLASS.renamed("vase"), 0, 0, 10).assertValid();
    glass.put(A, 0, 0, 10).assertRefused("a rests on fragile glass");
  }

  @Test
  void fragilityHintsWhoCarriesWhomAndRestsWhenNothingIsFragile() {
    Scene plain = Scene.of(new Fragility()).put(A, 0, 0, 0);
    Hints.Stacking stacking = plain.put(GLASS, 20, 0, 0).hints().stacking().orElseThrow();

    assertThat(plain.bound()).isSameAs(Constraint.NONE);
    assertThat(stacking.mayCarry(0, 1)).isTrue();
    assertThat(stacking.mayCarry(1, 0)).isFalse();
  }

  @Test
  void aLaterStopBlocksOnlyFromAboveAndFromTheDoor() {
    for (int cell = 0; cell < 27; cell++) {
      int x = cell % 3;
      int y = cell / 3 % 3;
      int z = cell / 9;
      Scene scene =
          Scene.of(new RearUnloading()).put(LATE, 10 * x, 10 * y, 10 * z).put(A, 10, 10, 10);
      if (y == 1 && ((x == 2 && z == 1) || (x == 1 && z == 2))) {
        scene.assertRefused("late is for a later stop and blocks a");
      } else if (!scene.lastOverlaps()) {
        scene.assertValid();
      }
    }
  }

  @Test
  void aTickOfALaterStopInTheWayBlocks() {
    Scene late = Scene.of(new RearUnloading()).put(LATE, 50, 0, 0);

    late.put(A, 0, 9.999, 9.999).assertRefused("late is for a later stop and blocks a");
    assertThat(late.hints().openSides()).containsExactly(Direction.REAR);
  }

  @Test
  void laterStopsAreLoadedFirst() {
    assertThat(Scene.of(new RearUnloading()).put(A, 0, 20, 0).put(LATE, 0, 0, 0).faults())
        .containsExactly("late is for a later stop than the box before it");
  }

  @Test
  void aBoxThatNeedlesslyPassesOthersIsNamedOnce() {
    Scene empty = Scene.of(new RearUnloading());

    empty.put(A, 0, 0, 0).put(B, 10, 0, 0).assertValid();
    assertThat(empty.put(B, 10, 0, 0).put(A.renamed("c"), 20, 0, 0).put(A, 0, 0, 0).faults())
        .containsExactly("a must pass b to be loaded, which another order avoids");
  }

  @Test
  void inARingOneBoxMayPassAnother() {
    // Each is in front of the next or under it, and the last is in front of the first.
    Scene ring =
        Scene.of(new RearUnloading())
            .put(Item.of("a", 1, 1, 3), 2, 1, 0)
            .put(Item.of("b", 1, 3, 1), 3, 0, 0)
            .put(Item.of("c", 3, 1, 1), 1, 0, 1)
            .put(Item.of("d", 1, 2, 2), 1, 0, 2);

    assertThat(ring.faults()).isEmpty();
  }

  @Test
  void aStopIsLoadedWholeOrNotAtAll() {
    Scene empty = Scene.of(new WholeStops());
    Scene whole = empty.put(A, 0, 0, 0).put(LATE, 10, 0, 0);

    whole.assertValid();
    assertThat(whole.hints().isWholeStops()).isTrue();
    assertThat(empty.put(A, 0, 0, 0).put(LATE.quantity(3), 10, 0, 0).faults())
        .containsExactly("Stop 2 is loaded in part: it lacks 2 of its boxes");
  }
}
