package ccl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProblemTest {
  private static Problem.Builder truck() {
    return Problem.builder().container(Container.of(100, 100, 100));
  }

  @Test
  void aFourthDecimalGrowsBoxesShrinksTheContainerAndWarns() {
    Problem problem =
        Problem.builder()
            .container(Container.of(10.0009, 5, 5))
            .item(Item.of("a", 1.0001, 1, 1))
            .build();

    assertThat(problem.container().length()).isEqualTo(10);
    assertThat(problem.items().get(0).length()).isEqualTo(1.001);
    assertThat(problem.warnings()).hasSize(2);
  }

  @Test
  void floatingPointNoiseIsNoFourthDecimal() {
    Problem problem = truck().item(Item.of("a", 0.1 + 0.2, 1, 1)).build();

    assertThat(problem.items().get(0).length()).isEqualTo(0.3);
    assertThat(problem.warnings()).isEmpty();
  }

  @Test
  void eachLimitIsNamedWhenItIsPassed() {
    assertThatThrownBy(() -> truck().item(Item.of("a", 1, 1, 1).quantity(2_000_000_000)))
        .hasMessageContaining("100,000 boxes");
    assertThatThrownBy(
            () ->
                truck()
                    .items(
                        IntStream.rangeClosed(0, Limits.ITEMS)
                            .mapToObj(i -> Item.of("i" + i, 1, 1, 1))
                            .toList()))
        .hasMessageContaining("20,000 item rows");
    assertThatThrownBy(
            () ->
                truck()
                    .items(
                        IntStream.rangeClosed(0, Limits.STOPS)
                            .mapToObj(i -> Item.of("i" + i, 1, 1, 1).stop(i + 1))
                            .toList())
                    .build())
        .hasMessageContaining("10,000 stops");
    assertThatThrownBy(() -> truck().item(Item.of("a", 100_001, 1, 1)).build())
        .hasMessageContaining("1,000 m");
  }

  @Test
  void obstaclesStayInsideAndApart() {
    Obstacle arch = new Obstacle(0, 0, 0, 10, 10, 10, true);
    Container truck = Container.of(100, 100, 100);

    assertThatThrownBy(() -> truck().container(truck.obstacles(List.of(arch, arch))).build())
        .hasMessageContaining("overlap");
    assertThatThrownBy(
            () ->
                truck()
                    .container(truck.obstacles(List.of(new Obstacle(95, 0, 0, 10, 10, 10, true))))
                    .build())
        .hasMessageContaining("outside");
  }

  @Test
  void aContainerInOtherUnitsNeverGainsRoom() {
    Container van =
        Container.of(3270, 1780, 1940)
            .maxWeight(1200)
            .obstacles(List.of(new Obstacle(1850, 1565, 0, 900, 215, 350, true)));
    Units inches = new Units(LengthUnit.IN, WeightUnit.LB);

    Problem problem =
        Problem.builder()
            .units(inches)
            .container(van.convert(new Units(LengthUnit.MM, WeightUnit.KG), inches))
            .build();

    assertThat(problem.container().length()).isEqualTo(128.740);
    assertThat(problem.container().maxWeight()).isCloseTo(2645.5, within(0.1));
    assertThat(problem.container().obstacles().get(0).y()).isEqualTo(61.614);
    assertThat(problem.warnings()).isEmpty();
  }
}
