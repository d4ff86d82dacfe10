package ccl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.Application;
import ccl.runtime.Content;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.host.Services;
import ccl.runtime.option.OptionValues;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnlikeVehiclesTest {
  private static final Application APPLICATION = new Application(Services.onClassPath());
  private static final String DAY =
      """
      {"rules": {"chilled": true}, "depot": {"x": 0, "y": 0},
       "stops": [{"name": "Dairy", "x": 1, "y": 0}, {"name": "Lane", "x": 2, "y": 0, "vehicles": ["van"]}],
       "vehicles": [
        {"name": "van", "container": "300x170x180", "cost": 0},
        {"name": "cold", "container": "600x240x240", "cost": 50, "tare": 4000, "reefer": true, "rules": {"floor-only": true}}],
       "items": [{"id": "milk", "length": 40, "width": 30, "height": 30, "stop": "Dairy", "chilled": true},
        {"id": "flour", "length": 40, "width": 30, "height": 30, "stop": "Lane"}]}\
      """;

  @ParameterizedTest
  @ValueSource(strings = {"PACK", "ROUTE"})
  void eachKindHasItsOwnRulesAndAttributesAlsoOnceItIsStored(Operation operation) {
    Order order =
        APPLICATION.readRouting(
            Source.of("day.json", DAY.getBytes(UTF_8)),
            new OptionValues(List.of(), option -> List.of()));
    Shipment result =
        APPLICATION
            .stored()
            .require(
                Source.of(
                    "fleet.json",
                    Content.of(APPLICATION.run(operation, order, Budget.ofEffort(50)))
                        .bytes(APPLICATION.formats().exporter("json"))));

    assertThat(APPLICATION.stored().verify(result, "")).isEmpty();
    assertThat(result.trips())
        .map(Trip::plan)
        .map(
            plan ->
                List.<Object>of(
                    plan.placements().get(0).item(),
                    plan.problem().container().kind().name(),
                    plan.problem().container().kind().tare(),
                    plan.problem().rules().containsKey("floor-only")))
        .containsExactlyInAnyOrder(
            List.of("milk", "cold", 4000.0, true), List.of("flour", "van", 0.0, false));
  }
}
