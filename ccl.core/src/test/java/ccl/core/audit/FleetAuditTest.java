package ccl.core.audit;

import static ccl.core.Fixtures.basic;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.Violation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FleetAuditTest {
  private static final Container VAN = Container.of(10, 10, 10);
  private static final Item CUBE = Item.of("cube", 10, 10, 10);
  private static final Problem ORDER = basic(VAN, CUBE.quantity(2));
  private static final Problem ONE = basic(VAN, CUBE);

  private static Plan loaded(Problem problem) {
    Placement only = new Placement(problem.items().get(0).id(), 0, 0, 0, 10, 10, 10);
    return Plan.builder(problem).placements(List.of(only)).build();
  }

  private static Fleet.Builder fleet(Problem order, Problem... vehicles) {
    return Fleet.builder()
        .problem(order)
        .plans(Stream.of(vehicles).map(FleetAuditTest::loaded).toList());
  }

  private static Problem with(Problem problem, Vehicle vehicle) {
    return problem.toBuilder().vehicles(List.of(vehicle)).build();
  }

  private static List<String> faults(Fleet.Builder fleet) {
    return FleetAudit.of(
            fleet.build(), plan -> List.of(), same -> same, any -> Map.of(), BoxNames.STEPS)
        .stream()
        .map(Finding::toViolation)
        .map(Violation::message)
        .toList();
  }

  @Test
  void aPlansFaultIsNamedWithItsVehicle() {
    assertThat(
            FleetAudit.of(
                fleet(ORDER, ONE, ONE).build(),
                plan -> List.of(Finding.of("door", new Violation("door", 3, "Stuck."))),
                same -> same,
                any -> Map.of(),
                BoxNames.STEPS))
        .map(Finding::toViolation)
        .containsExactly(
            new Violation("door", 3, "Vehicle 1: Stuck."),
            new Violation("door", 3, "Vehicle 2: Stuck."));
  }

  @Test
  void theVehiclesAndWhatIsLeftMakeTheOrder() {
    assertThat(faults(fleet(ORDER, ONE, ONE))).isEmpty();
    assertThat(faults(fleet(ORDER, ONE).left(List.of(new Leftover("cube", 1, "no room")))))
        .isEmpty();
    assertThat(faults(fleet(ORDER, ONE, basic(VAN, CUBE.renamed("stray")))))
        .containsExactly(
            "Item cube has a quantity of 2, but the vehicles and what is left make 1.",
            "stray is not an item of the order.");
  }

  @Test
  void aVehicleMayNotChangeAnItem() {
    for (Item changed : List.of(CUBE.weight(1), CUBE.stop(2), CUBE.with("fragile", true))) {
      assertThat(faults(fleet(ORDER, ONE, basic(VAN, changed))))
          .containsExactly(
              "Vehicle 2: item cube differs from the order's in size, weight, stop or handling.");
    }
  }

  @Test
  void aVehicleMayNotChangeTheRules() {
    assertThat(faults(fleet(ORDER, ONE, ONE.toBuilder().rule("fragility").build())))
        .containsExactly("Vehicle 2: its rules differ from the order's.");
  }

  @Test
  void eachVehicleIsOfAKindThatTheOrderHas() {
    Vehicle van = Vehicle.of("van", VAN).cost(40);
    Problem order = with(ORDER, van);

    assertThat(faults(fleet(order, ONE, with(ONE, van)))).isEmpty();
    for (Problem other :
        List.of(
            basic(VAN.maxWeight(5), CUBE),
            with(ONE, van.cost(39)),
            with(ONE, Vehicle.of("bus", VAN).cost(40)))) {
      assertThat(faults(fleet(order, ONE, other)))
          .containsExactly("Vehicle 2: the order has no vehicle with its size, payload and cost.");
    }
  }

  @Test
  void noKindIsUsedMoreOftenThanItsCount() {
    Vehicle van = Vehicle.of("van", VAN);

    assertThat(faults(fleet(with(ORDER, van.count(2)), ONE, ONE))).isEmpty();
    assertThat(faults(fleet(with(ORDER, van.count(1)), ONE, ONE)))
        .containsExactly("Vehicle 2: the order has no more of the kind van.");
  }

  @Test
  void theCostIsTheSumOfTheVehiclesButForRounding() {
    Fleet.Builder two = fleet(with(ORDER, Vehicle.of("van", VAN).cost(40)), ONE, ONE);

    assertThat(faults(two.cost(80.000001))).isEmpty();
    assertThat(faults(two.cost(79.99)))
        .containsExactly("The cost is given as 79.99, but the vehicles cost 80.");
  }
}
