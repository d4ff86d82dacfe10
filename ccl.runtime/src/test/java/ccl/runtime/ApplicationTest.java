package ccl.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.runtime.host.Services;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApplicationTest {
  private static final Application APPLICATION = new Application(Services.onClassPath());
  private static final String SHEET =
      """
      Item,L (mm),W (mm),H (mm),Qty,Weight (kg),Stop
      a,1000,1000,1000,2,100,Ry
      b,1000,1000,1000,1,400,Vejle
      c,500,500,500,1,5,Aars
      """;

  /** Takes options as name=value. */
  private static OptionValues given(String... options) {
    return new OptionValues(
        Operation.PACK.options(),
        option ->
            Stream.of(options)
                .filter(text -> text.startsWith(option.name() + "="))
                .map(text -> text.split("=", 2)[1])
                .toList());
  }

  private static Order read(String... options) {
    return APPLICATION.read(Source.of("order.csv", SHEET.getBytes(UTF_8)), given(options));
  }

  @Test
  void optionsChangeAnOrderAndTheLastOfTwoValuesCounts() {
    Problem problem =
        read(
                "container=van",
                "profile=basic",
                "profile=fog",
                "rule=no-tipping:false",
                "rule=partial-support:min=0.8",
                "whole-stops=true",
                "drop=Aars",
                "move=Vejle=1")
            .problem();
    assertThat(problem.profile()).isEqualTo("fog");
    assertThat(problem.rules()).containsOnlyKeys("partial-support", "whole-stops");
    assertThat(problem.removedRules()).containsExactly("no-tipping");
    assertThat(problem.route()).containsExactly("Vejle", "Ry");
    assertThat(problem.items()).map(Item::stop).containsExactly(2, 1);
  }

  @Test
  void aBareSizeForASheetIsInCentimetresAlsoOnceItIsRead() {
    Order order = read("vehicle=600x240x240:cost=7,count=2", "vehicle=van");
    assertThat(order.problem().vehicles().get(0))
        .extracting(Vehicle::container, Vehicle::cost, Vehicle::count)
        .containsExactly(Container.of(6000, 2400, 2400), 7.0, 2);
    Problem changed = APPLICATION.change(order, given("container=300x200x200")).problem();
    assertThat(changed.container().length()).isEqualTo(3000);
    assertThat(changed.vehicles()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "seed=x, --seed is",
    "whole-stops=maybe, true or false",
    "vehicle=van, would be ignored",
    "move=Ry=9, no place 9",
    "move=Ry, STOP=PLACE",
    "drop=Vejl, Did you mean",
    "drop=1, There is no stop"
  })
  void aWrongOptionIsRefusedWithItsMend(String option, String words) {
    assertThatThrownBy(() -> read("container=van", option))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void anEffortTakesThePlaceOfTheUsualTimeButNotOfAGivenOne() {
    Duration usual = Duration.ofSeconds(2);
    assertThat(given().budget(usual).time()).contains(usual);
    assertThat(given("effort=9").budget(usual).time()).isEmpty();
    assertThat(given("effort=9", "time=1s").budget(usual).time()).contains(Duration.ofSeconds(1));
  }

  @Test
  void aStoredPlanThatIsNotValidIsRefused() {
    byte[] plan =
        Content.of(APPLICATION.run(Operation.CHECK, read("container=20ft"), Budget.ofEffort(50)))
            .bytes(APPLICATION.formats().exporter("json"));
    assertThat(APPLICATION.stored().readValid(Source.of("plan.json", plan), given())).isPresent();
    assertThatThrownBy(
            () ->
                APPLICATION
                    .stored()
                    .readValid(Source.of("plan.json", plan), given("container=900x900x900")))
        .hasMessageStartingWith("plan.json is not a valid plan");
  }

  @Test
  void figuresFollowTheLoadFromLegToLeg() {
    Problem problem =
        Problem.builder()
            .container(Container.of(400, 100, 100))
            .item(Item.of("late", 100, 100, 100).weight(300).stop(2))
            .item(Item.of("early", 100, 100, 100).weight(100).quantity(2))
            .rule("axle-load", Map.of("front", Map.of("x", 0), "rear", Map.of("x", 200)))
            .build();
    Figures figures =
        new Figures(
            Plan.builder(problem)
                .placements(
                    List.of(
                        new Placement("late", 0, 0, 0, 100, 100, 100),
                        new Placement("early", 200, 0, 0, 100, 100, 100)))
                .build());
    assertThat(figures.all().centre()).containsExactly(100.0, 50.0, 50.0);
    assertThat(figures.loadingMetres()).isEqualTo(3);
    assertThat(figures.left(1)).isOne();
    assertThat(figures.axleLoads(figures.onTheWayTo(1))).contains(new Figures.AxleLoads(200, 200));
    assertThat(figures.axleLoads(figures.onTheWayTo(2))).contains(new Figures.AxleLoads(225, 75));
  }

  @Test
  void anOrderContinuesFromAPlanOfWhichSomeBoxesOrStepsAreAboard() {
    Order order = read("container=600x240x240");
    Plan plan = APPLICATION.run(Operation.SOLVE, order, Budget.ofEffort(50)).plan(1);
    Optional<Shipment> from = Optional.of(Shipment.of(plan));
    Order atStep = APPLICATION.continuing(order, from, OptionValues.of(Options.AT_STEP, "3"));
    assertThat(atStep.withFixedBoxes().aboard())
        .isEqualTo(plan.placements().subList(0, plan.steps().get(2).first() - 1));
    Plan next = APPLICATION.run(Operation.CHECK, atStep, Budget.ofEffort(50)).plan(1);
    assertThat(next.stepsAboard()).isEqualTo(2);
    assertThat(next.changes().orElseThrow().kept()).isEqualTo(4);
    assertThat(
            APPLICATION
                .continuing(order, Optional.of(Shipment.of(next)), given())
                .withFixedBoxes()
                .aboard())
        .isEqualTo(atStep.withFixedBoxes().aboard());
    assertThat(
            APPLICATION
                .continuing(
                    order, Optional.of(Shipment.of(next)), OptionValues.of(Options.ABOARD, "0"))
                .withFixedBoxes()
                .aboard())
        .isEmpty();
    assertThatThrownBy(
            () -> APPLICATION.continuing(order, from, OptionValues.of(Options.ABOARD, "5")))
        .hasMessageContaining("from 0 to 4");
    assertThatThrownBy(
            () ->
                APPLICATION.continuing(
                    order, Optional.empty(), OptionValues.of(Options.ABOARD, "1")))
        .hasMessageContaining("--from");
  }
}
