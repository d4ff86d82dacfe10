package ccl.core.proof;

import static ccl.core.Fixtures.basic;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.Problem;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumsAndClashesTest {
  private static final Container CUBE = Container.of(10, 10, 10);

  private static Optional<String> bySums(Container container, double ruleLimit, Item... items) {
    Problem problem = basic(container, items);
    Cargo cargo = Cargo.of(problem, false).weighingAtMost(ruleLimit);
    return Proofs.bySums(problem, cargo.hold, cargo.weight, cargo.volume).map(Finding::text);
  }

  private static Optional<String> byClash(Item... items) {
    return Proofs.byClash(Cargo.of(basic(Container.of(10, 20, 30), items), false))
        .map(Finding::text);
  }

  @Test
  void aBoxOfTheContainersSizeIsNoMisfitButOneATickLongerIs() {
    Item snug = Item.of("snug", 10, 10, 10);

    assertThat(Proofs.byMisfit(List.of(snug), Hold.of(CUBE)).map(Finding::text)).isEmpty();
    assertThat(
            Proofs.byMisfit(List.of(snug, Item.of("pole", 10.001, 1, 1)), Hold.of(CUBE))
                .map(Finding::text))
        .contains(
            "Item \"pole\" cannot be loaded: it is larger than the container in every orientation"
                + " that it allows.");
  }

  @Test
  void weightIsAProofOnlyPastThePayloadOrTheRulesLimit() {
    Item three = Item.of("a", 1, 1, 1).quantity(3).weight(0.1);

    assertThat(bySums(CUBE.maxWeight(0.3), 0.3, three)).isEmpty();
    assertThat(bySums(CUBE.maxWeight(0.299), 9, three))
        .contains("The cargo's weight is 0.3 kg, and the payload is 0.299 kg.");
    assertThat(bySums(CUBE.maxWeight(3), 2.50004, three.weight(1)))
        .contains("The cargo's weight is 3 kg, and the rules allow 2.5 kg.");
  }

  @Test
  void volumeIsAProofOnlyPastTheRoomAndIsNeverRoundedDownToAHundredPercent() {
    Item whole = Item.of("whole", 10, 10, 10);

    assertThat(bySums(CUBE, 9, whole)).isEmpty();
    assertThat(bySums(CUBE, 9, whole, Item.of("crumb", 0.1, 0.1, 0.1)))
        .contains("The cargo's volume is 100.1% of the container's.");
  }

  @Test
  void obstaclesTakeTheirShareOfTheRoom() {
    Container half = CUBE.obstacles(List.of(new Obstacle(0, 0, 0, 5, 10, 10, true)));

    assertThat(bySums(half, 9, Item.of("a", 5, 10, 10))).isEmpty();
    assertThat(bySums(half, 9, Item.of("a", 5.001, 10, 10)))
        .contains(
            "The cargo's volume is 50.1% of the container's, and the obstacles leave only 50%"
                + " free.");
  }

  @ParameterizedTest
  @CsvSource({"4,8.001,12.001", "4.001,8,12.001", "4.001,8.001,12"})
  void twoBoxesThatJustShareOneAxisDoNotClash(double length, double width, double height) {
    Item large = Item.of("large", 6, 12, 18).turn(false);

    assertThat(byClash(large, Item.of("small", length, width, height).turn(false))).isEmpty();
    assertThat(byClash(large, Item.of("small", 4.001, 8.001, 12.001).turn(false)).orElseThrow())
        .startsWith("\"large\" and \"small\" are too large to share any axis");
  }

  @Test
  void anItemClashesWithItselfOnlyIfItHasTwoBoxes() {
    Item large = Item.of("large", 6, 12, 18);

    assertThat(byClash(large)).isEmpty();
    assertThat(byClash(large.quantity(2)).orElseThrow()).startsWith("Two boxes of \"large\" are");
  }

  @Test
  void aClashOfTheLargestIsFoundAmongManyKinds() {
    Stream<Item> crumbs =
        IntStream.rangeClosed(1, 400)
            .mapToObj(i -> Item.of("crumb " + i, 1, 1, i / 1000.0).stop(2));
    Item large = Item.of("large", 6, 12, 18).quantity(2);

    assertThat(byClash(Stream.concat(crumbs, Stream.of(large)).toArray(Item[]::new))).isPresent();
  }
}
