package ccl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Budget;
import ccl.api.Finding;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.Application;
import ccl.runtime.Operation;
import ccl.runtime.host.Services;
import ccl.runtime.option.OptionValues;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LateCallOnAFleetTest {
  private static final Application APPLICATION = new Application(Services.onClassPath());
  private static final String HEAD =
      "Stop,Latitude,Longitude,Item,Quantity,Length (cm),Width (cm),Height (cm),Weight (kg)\n";
  private static final String DEPOT = "Depot,55.65,12.39,,,,,,\n";
  private static final String STOPS =
      "North,55.93,12.31,Rice,8,60,40,40,100\nSouth,55.46,12.18,Rice,9,60,40,40,100\n";

  private final Shipment day =
      route(HEAD + DEPOT + STOPS, Optional.empty(), "vehicle=van", "speed=30");

  private static Shipment route(String sheet, Optional<Shipment> from, String... options) {
    OptionValues given =
        new OptionValues(
            Operation.ROUTE.options(),
            option ->
                Stream.of(options)
                    .filter(text -> text.startsWith(option.name() + "="))
                    .map(text -> text.split("=", 2)[1])
                    .toList());
    return APPLICATION.run(
        Operation.ROUTE,
        APPLICATION.open(
            Operation.ROUTE,
            Source.of("day.csv", sheet.getBytes(UTF_8)),
            from,
            given,
            Optional::empty),
        Budget.ofEffort(50));
  }

  @Test
  void aSheetGetsTheEarlierVehiclesSpeedAndDepot() {
    assertThat(route(HEAD + STOPS, Optional.of(day), "gone=1").fleet().orElseThrow().timetables())
        .isEqualTo(day.fleet().orElseThrow().timetables());
  }

  @Test
  void aVehicleThatHasLeftGetsNoOtherStopAndNoOtherSize() {
    assertThatThrownBy(
            () -> route(HEAD + DEPOT + STOPS.replace("North", "West"), Optional.of(day), "gone=1"))
        .hasMessageContaining("Vehicle 1 has left with \"Rice\" for North");
    assertThatThrownBy(
            () -> route(HEAD + DEPOT + STOPS, Optional.of(day), "gone=1", "vehicle=7.5t"))
        .hasMessageContaining("no more vehicles of its kind");
  }

  @Test
  void aLateCallForAStopWhoseVehicleHasLeftComesWithAnother() {
    Shipment late =
        route(HEAD + DEPOT + STOPS + "North,,,Tea,1,40,30,20,2\n", Optional.of(day), "gone=1");

    assertThat(late.plan(1).placements()).isEqualTo(day.plan(1).placements());
    assertThat(late.plan(2).problem().route()).containsExactlyInAnyOrder("North", "South");
  }

  @Test
  void aStopThatDoesNotGoWhereItIsAssignedIsRefusedWithTheCause() {
    assertThatThrownBy(() -> route(HEAD + DEPOT + STOPS, Optional.of(day), "assign=North=2"))
        .hasMessageContainingAll("Vehicle 2 cannot take North", "kg over its payload");
  }

  @Test
  void withFewerVehiclesTheFullestStays() {
    Shipment fewer = route(HEAD + DEPOT + STOPS, Optional.of(day), "vehicle-count=1");

    assertThat(fewer.trips()).map(Trip::number).containsExactly(2);
    assertThat(fewer.fleet().orElseThrow().findings()).map(Finding::code).contains("no-vehicle");
  }
}
