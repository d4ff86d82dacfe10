package ccl.core.audit;

import static ccl.core.Fixtures.basic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Notice;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.preference.Notices;
import ccl.api.rule.Box;
import ccl.api.rule.Load;
import ccl.core.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
  private static final Item CUBE = Item.of("cube", 1, 1, 1).quantity(12).stop(2);
  private static final Item LAMP = Item.of("lamp", 1, 1, 1);

  /** Two cubes make step 1, the other ten a step each, and the lamp is step 12. */
  private static Plan row() {
    List<Placement> load = new ArrayList<>();
    for (int i = 0; i < 13; i++) {
      load.add(new Placement(i < 12 ? "cube" : "lamp", i < 2 ? i : 3 * i, 0, 0, 1, 1, 1));
    }
    Problem problem =
        basic(Container.of(50, 1, 1), CUBE, LAMP).toBuilder().prefer("own", 1).build();
    return Plan.builder(problem).placements(load).build();
  }

  private static List<Notice> noticesOf(BiConsumer<Load, Notices> adviser) {
    Plan plan = row();
    return Advice.addTo(plan, Fixtures.rulesOf(plan.problem(), adviser).costs()).notices();
  }

  private static List<Box> boxes(Load load, int... indices) {
    return IntStream.of(indices).mapToObj(load::box).toList();
  }

  private static String name(int... indices) {
    return noticesOf(
            (load, notices) ->
                notices.add("loose", 0, List.of(), notices.name(boxes(load, indices))))
        .get(0)
        .text();
  }

  @Test
  void boxesAreNamedByTheirItemAndTheirSteps() {
    assertThat(name(12)).isEqualTo("the lamp of step 12");
    assertThat(name(2)).isEqualTo("1 x cube of step 2");
    assertThat(name(0, 1)).isEqualTo("the 2 x cube of step 1");
    assertThat(name(12, 0, 3)).isEqualTo("the 3 boxes of steps 1, 3 and 12");
  }

  @Test
  void aLongListOfStepsIsCutShort() {
    assertThat(name(1, 2, 3, 4, 5, 6, 7, 8, 9)).endsWith("steps 1, 2, 3, 4, 5, 6, 7, 8 and 9");
    assertThat(name(1, 2, 3, 4, 5, 6, 7, 8, 9, 10))
        .endsWith("steps 1, 2, 3, 4, 5, 6, 7, 8 and 2 more");
  }

  @Test
  void noticesForDepartureComeFirstAndEachStopsAreInLoadingOrder() {
    assertThat(
            noticesOf(
                (load, notices) -> {
                  notices.add("loose", 2, boxes(load, 0), "Strap it.");
                  notices.add("loose", 0, boxes(load, 7, 5, 7), "Strap them.");
                  notices.add("buried", 0, boxes(load, 2), "Climb.");
                  notices.add("off-centre", 0, List.of(), "Drive gently.");
                }))
        .containsExactly(
            new Notice("off-centre", 0, List.of(), "Drive gently."),
            new Notice("buried", 0, List.of(3), "Climb."),
            new Notice("loose", 0, List.of(6, 8), "Strap them."),
            new Notice("loose", 2, List.of(1), "Strap it."));
  }

  @ParameterizedTest
  @CsvSource({"' ',0,text", "kind,0,' '", "kind,-1,text", "kind,3,text"})
  void aNoticeNeedsAKindATextAndAStopOfTheRoute(String kind, int stop, String text) {
    assertThatThrownBy(() -> noticesOf((load, notices) -> notices.add(kind, stop, List.of(), text)))
        .hasMessageContaining("A notice needs");
  }

  @Test
  void withNoPreferencesOldNoticesAreDropped() {
    Plan stale =
        row().toBuilder().notices(List.of(new Notice("loose", 0, List.of(1), "Old."))).build();
    Problem plain = stale.problem().toBuilder().withoutPreferences().build();

    assertThat(Advice.addTo(stale, Fixtures.rulesOf(plain).costs()).notices()).isEmpty();
  }
}
