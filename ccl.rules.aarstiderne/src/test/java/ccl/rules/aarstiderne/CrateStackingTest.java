package ccl.rules.aarstiderne;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.rule.Hints;
import ccl.core.scene.Scene;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrateStackingTest {
  private static final Scene EMPTY = Scene.of(new CrateStacking());
  private static final Item CRATE = Item.of("crate", 60, 40, 20);
  private static final Item CLOSED = CRATE.renamed("closed").with("lid", true);
  private static final Item TOP = CRATE.renamed("top");

  private static Scene stackedUpTo(int most) {
    return Scene.of(new CrateStacking(), Map.of("maxStack", most));
  }

  @ParameterizedTest
  @CsvSource({"0.001,0,59.999,40", "0,0.001,60,39.999", "0,0,59.999,40", "0,0,60,40.001"})
  void eachEdgeOfABoxOnAnOpenCrateMeetsTheRim(double x, double y, double length, double width) {
    Item other = Item.of("other", length, width, 20);

    EMPTY.put(CRATE, 0, 0, 0).put(TOP, 0, 0, 20).assertValid();
    EMPTY.put(CLOSED, 0, 0, 0).put(other, x, y, 20).assertValid();
    EMPTY
        .put(CRATE, 0, 0, 0)
        .put(other, x, y, 20)
        .assertRefused("other is not corner to corner on the open crate crate");
  }

  @Test
  void onlyABoxWithALidLiesOnItsSide() {
    EMPTY.put(CLOSED, 0, 0, 0, 60, 20, 40).assertValid();
    EMPTY.put(CRATE, 0, 0, 0, 60, 20, 40).assertRefused("crate is open and on its side");
  }

  @Test
  void aStackReachesMaxStackAndNoMoreWhereverTheLastBoxJoinsIt() {
    Scene three =
        stackedUpTo(3)
            .put(CRATE.renamed("aside"), 100, 0, 0)
            .put(CRATE, 0, 0, 0)
            .put(CLOSED, 0, 0, 20)
            .put(CRATE.renamed("third"), 0, 0, 40);

    three.assertValid();
    three.put(TOP, 0, 0, 60).assertRefused("top is number 4 of its stack, and maxStack is 3");
  }

  @Test
  void theHintsSayThatOpenCratesStandInColumns() {
    Hints hints = EMPTY.put(CRATE, 0, 0, 0).put(CLOSED, 100, 0, 0).hints();

    assertThat(IntStream.of(0, 1).filter(hints.columns().orElseThrow())).containsExactly(0);
    assertThat(hints.stacking()).isEmpty();
    assertThat(stackedUpTo(1).put(CRATE, 0, 0, 0).hints().stacking().orElseThrow().mayCarry(0, 0))
        .isFalse();
  }

  @Test
  void theHintsSayAllUnlessAStackIsLimitedOrAnOpenCrateMayBeTipped() {
    Set<Dimension> any = EnumSet.allOf(Dimension.class);

    assertThat(
            EMPTY.put(CRATE, 0, 0, 0).put(CLOSED.vertical(any), 100, 0, 0).hints().isSufficient())
        .isTrue();
    assertThat(EMPTY.put(CRATE.vertical(any), 0, 0, 0).hints().isSufficient()).isFalse();
    assertThat(stackedUpTo(5).put(CRATE, 0, 0, 0).hints().isSufficient()).isFalse();
  }

  @Test
  void theSearchIsToldWhatTheAuditWouldFind() {
    stackedUpTo(3)
        .assertAgreesOnRandomHeaps((item, random) -> item.with("lid", random.nextInt(8) > 0));
  }
}
