package ccl.rules.handling;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Item;
import ccl.api.rule.Constraint;
import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import ccl.core.scene.Scene;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeptApartTest {
  private static final Item PLAIN = Item.of("plain", 10, 10, 10);
  private static final Item HOT = PLAIN.renamed("hot").with("clearance", 5);
  private static final Item ACID = PLAIN.renamed("acid").with("apartFrom", "flour, ,food");
  private static final Scene AROUND_HOT = Scene.of(new Clearance()).put(HOT, 100, 100, 100);
  private static final Scene AROUND_ACID = Scene.of(new Apart()).put(ACID, 100, 100, 100);

  @ParameterizedTest
  @CsvSource({"1,0,plain,hot", "-1,0,hot,plain", "0,1,plain,hot", "0,-1,plain,hot"})
  void aClearanceIsKeptToTheTickOnEachSide(int x, int y, String named, String other) {
    AROUND_HOT.put(PLAIN, 100 + 15 * x, 100 + 15 * y, 100).assertValid();
    AROUND_HOT
        .put(PLAIN, 100 + 14.999 * x, 100 + 14.999 * y, 100)
        .assertRefused(
            named + " is 4.999 cm from " + other + ", and must keep 5 cm from it along or across");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aClearanceHoldsOnlyWhereHeightsOverlap(int z) {
    AROUND_HOT.put(PLAIN, 110, 100, 100 + 10 * z).assertValid();
    AROUND_HOT
        .put(PLAIN, 110, 100, 100 + 9.999 * z)
        .assertRefused("plain is 0 cm from hot, and must keep 5 cm from it along or across");
  }

  @Test
  void ofTwoClearancesTheWiderCountsAndOnlyBetweenTheirOwnBoxes() {
    Scene two = AROUND_HOT.put(PLAIN.renamed("hotter").with("clearance", 20), 0, 0, 100);
    Hints.Gaps gaps = two.hints().gaps().orElseThrow();

    assertThat(List.of(gaps.between(0, 1), gaps.between(1, 0)))
        .containsOnly(new Gap(20_000, 20_000, 0));
    two.put(PLAIN, 115, 100, 100).put(PLAIN.renamed("next"), 125, 100, 100).assertValid();
  }

  @Test
  void goodsKeepFromTheIdsAndGroupsThatTheyNameAndFromNoOthers() {
    AROUND_ACID.put(PLAIN, 110, 100, 100).assertValid();
    for (Item shunned : List.of(PLAIN.renamed("flour"), PLAIN.with("group", "food"))) {
      AROUND_ACID.put(shunned, 160, 100, 100).assertValid();
      AROUND_ACID
          .put(shunned, 159.999, 100, 100)
          .assertRefused(
              shunned.id()
                  + " is 49.999 cm from acid, and must keep 50 cm from it along or across");
    }
  }

  @Test
  void noHeightPartsGoodsThatKeepApart() {
    AROUND_ACID
        .put(PLAIN.renamed("flour"), 100, 100, 0)
        .assertRefused("flour is in line with acid, and must keep 50 cm from it along or across");
  }

  @Test
  void withNoGapsToKeepBothRulesRest() {
    assertThat(Scene.of(new Apart()).put(PLAIN, 0, 0, 0).bound()).isSameAs(Constraint.NONE);
    assertThat(Scene.of(new Clearance()).put(PLAIN, 0, 0, 0).bound()).isSameAs(Constraint.NONE);
  }

  @Test
  void theSearchIsToldWhatTheAuditWouldFind() {
    Scene.of(new Clearance())
        .assertAgreesOnRandomHeaps((item, random) -> item.with("clearance", random.nextInt(3)));
  }
}
