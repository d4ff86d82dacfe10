package ccl.rules.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.rule.Hints;
import ccl.core.scene.Scene;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxleLoadTest {
  private static final Item PALLET = Item.of("pallet", 100, 100, 100).weight(1000);

  /**
   * With the axles at 100 and 500, a pallet at 150 puts 750 kg on the front and 250 on the rear.
   */
  private static Scene truck(Map<String, ?> limits) {
    Map<String, Object> settings =
        new HashMap<>(Map.of("front.x", 100, "front.max", 5000, "rear.x", 500, "rear.max", 5000));
    settings.putAll(limits);
    return Scene.of(new AxleLoad(), settings);
  }

  private static double excess(Scene scene) {
    return scene.bound().excess(scene);
  }

  @ParameterizedTest
  @CsvSource({"front,max,750,749", "front,min,750,751", "rear,max,250,249", "rear,min,250,251"})
  void eachLimitMayBeMetButNotPassed(String axle, String limit, int met, int passed) {
    Scene beyond = truck(Map.of(axle + "." + limit, passed)).put(PALLET, 150, 0, 0);

    truck(Map.of(axle + "." + limit, met)).put(PALLET, 150, 0, 0).assertValid();
    assertThat(beyond.faults())
        .containsExactly(
            "The "
                + axle
                + " axle carries "
                + met
                + " kg on the way to stop 1, and its "
                + limit
                + " is "
                + passed);
    assertThat(excess(beyond)).isCloseTo(0.001, within(1e-12));
  }

  @Test
  void aBoxBehindTheRearAxleLiftsTheFrontOnlyUntilItIsDelivered() {
    Scene front = truck(Map.of("front.max", 700)).put(PALLET.stop(2), 150, 0, 0);
    Item tail = PALLET.renamed("tail");

    front.put(tail.stop(2), 550, 0, 0).assertValid();
    assertThat(front.put(tail, 550, 0, 0).faults())
        .containsExactly("The front axle carries 750 kg on the way to stop 2, and its max is 700");
    assertThat(excess(front.put(tail, 550, 0, 0))).isCloseTo(50 / 2000.0, within(1e-12));
  }

  @Test
  void theLegsFollowTheStopsInWhateverOrderTheBoxesJoined() {
    Scene tailFirst =
        truck(Map.of("front.max", 700))
            .put(PALLET.renamed("tail"), 550, 0, 0)
            .put(PALLET.stop(2), 150, 0, 0);

    assertThat(excess(tailFirst)).isCloseTo(50 / 2000.0, within(1e-12));
  }

  @Test
  void theExcessAddsUpBothAxlesOnTheWorstLegAndIsAtMostOne() {
    Scene both =
        truck(Map.of("front.max", 1400, "rear.max", 450))
            .put(PALLET, 150, 0, 0)
            .put(PALLET.renamed("last").stop(2), 150, 100, 0);

    assertThat(excess(both)).isCloseTo(150 / 2000.0, within(1e-12));
    assertThat(excess(truck(Map.of("front.min", 4000)).put(PALLET, 150, 0, 0))).isEqualTo(1);
  }

  @Test
  void theHintsLimitTheWeightToWhatTheAuditAcceptsOnBothAxles() {
    Hints hints = truck(Map.of("front.max", 700)).put(PALLET, 0, 0, 0).hints();

    assertThat(hints.isWholeLoad()).isTrue();
    assertThat(hints.maxWeight()).isCloseTo(5700.000002, within(1e-9));
  }

  @Test
  void limitsThatNoLoadCanMeetAndAxlesInTheWrongOrderAreBadInput() {
    truck(Map.of("front.min", 750, "front.max", 750)).put(PALLET, 150, 0, 0).assertValid();
    assertThatThrownBy(truck(Map.of("rear.min", 5001)).put(PALLET, 0, 0, 0)::bound)
        .isInstanceOf(BadInputException.class)
        .hasMessage("rear.max is 5000. Give a weight that is not below rear.min.");
    assertThatThrownBy(truck(Map.of("front.x", 500)).put(PALLET, 0, 0, 0)::bound)
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("front.x is not less than rear.x.");
  }
}
