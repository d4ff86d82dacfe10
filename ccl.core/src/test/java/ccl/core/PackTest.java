package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.Violation;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackTest {
  private static final Solver SOLVER = Solver.create();
  private static final Container TEN = Container.of(100, 10, 10);

  private static Item slices(String id, int length, int quantity) {
    return Item.of(id, length, 10, 10).quantity(quantity);
  }

  private static Fleet pack(Problem.Builder problem) {
    Fleet fleet = SOLVER.pack(problem.build(), Budget.ofEffort(20_000));
    assertThat(SOLVER.verify(fleet)).isEmpty();
    return fleet;
  }

  @Test
  void itBeatsFillingEachVehicleWithTheLargestBoxes() {
    Fleet fleet =
        pack(
            Problem.builder()
                .container(TEN)
                .item(slices("a", 51, 6))
                .item(slices("b", 27, 6))
                .item(slices("c", 26, 6))
                .item(slices("d", 23, 12)));

    assertThat(fleet.plans()).hasSize(9);
    assertThat(fleet.lowerBound()).hasValue(9);
  }

  @Test
  void aStopStaysInOneVehicleWhereThatCostsNothing() {
    Problem.Builder problem = Problem.builder().container(TEN);
    IntStream.rangeClosed(1, 4)
        .forEach(stop -> problem.item(slices("for " + stop, 10, stop % 2 == 0 ? 6 : 3).stop(stop)));

    assertThat(pack(problem).plans())
        .hasSize(2)
        .allMatch(plan -> plan.problem().items().size() == 2 && plan.placements().size() == 9);
  }

  @Test
  void aStopIsSplitWhereThatSavesAVehicleUnlessStopsMustBeWhole() {
    Problem.Builder problem = Problem.builder().container(TEN);
    IntStream.rangeClosed(1, 3)
        .forEach(stop -> problem.item(slices("for " + stop, 10, 6).stop(stop)));

    assertThat(pack(problem).plans()).hasSize(2);
    assertThat(pack(problem.rule("whole-stops")).plans()).hasSize(3);
  }

  @Test
  void theCheapestMixIsChosenWithinTheCounts() {
    List<Vehicle> vehicles =
        List.of(
            Vehicle.of("large", TEN).cost(10).count(2),
            Vehicle.of("small", Container.of(30, 10, 10)).cost(4));

    Fleet fleet =
        pack(Problem.builder().container(TEN).vehicles(vehicles).item(slices("a", 10, 32)));

    assertThat(fleet.cost()).hasValue(36);
    assertThat(fleet.costLowerBound().orElseThrow()).isBetween(32.0, 36.0);
  }

  @Test
  void whatNoVehicleTakesIsLeftWithItsReason() {
    Fleet fleet =
        pack(
            Problem.builder()
                .container(TEN)
                .vehicles(List.of(Vehicle.of("only", TEN).count(1)))
                .item(slices("many", 10, 12))
                .item(slices("long", 101, 1)));

    assertThat(fleet.left())
        .containsExactly(
            new Leftover("many", 2, "no vehicle that could take it is left"),
            new Leftover(
                "long", 1, "it is larger than the container in every orientation that it allows"));
  }

  @Test
  void aFleetThatLosesAVehicleFailsItsAudit() {
    Fleet fleet = pack(Problem.builder().container(TEN).item(slices("a", 10, 15)));

    assertThat(
            SOLVER.verify(
                Fleet.builder()
                    .plans(fleet.plans().subList(0, 1))
                    .problem(fleet.problem().orElseThrow())
                    .build()))
        .extracting(Violation::rule)
        .containsExactly("accounts");
  }

  @Test
  void aFleetIsHeldAgainstItsOrdersVehiclesRulesAndItems() {
    Vehicle truck = Vehicle.of("truck", TEN).cost(5);
    Fleet fleet =
        pack(Problem.builder().container(TEN).vehicles(List.of(truck)).item(slices("a", 10, 15)));
    Problem order = fleet.problem().orElseThrow();
    BiFunction<Problem.Builder, Double, String> faults =
        (edited, cost) ->
            SOLVER
                .verify(
                    Fleet.builder().plans(fleet.plans()).problem(edited.build()).cost(cost).build())
                .toString();

    assertThat(faults.apply(order.toBuilder(), 1.0)).contains("the vehicles cost 10");
    assertThat(faults.apply(order.toBuilder().vehicles(List.of(truck.count(1))), 10.0))
        .contains("Vehicle 2: the order has no more");
    assertThat(
            faults.apply(
                order.toBuilder().vehicles(List.of(Vehicle.of("truck", TEN.maxWeight(1)).cost(5))),
                10.0))
        .contains("no vehicle with its size");
    assertThat(faults.apply(order.toBuilder().rule("whole-stops"), 10.0)).contains("rules differ");
    assertThat(
            faults.apply(
                order.toBuilder().items(List.of(slices("a", 10, 15).with("fragile", true))), 10.0))
        .contains("item a differs");
  }

  @Test
  void aCheckSaysThatItDoesNotChooseAmongVehicles() {
    Vehicle van = Vehicle.of("van", Container.of(1, 1, 1));
    Problem.Builder order =
        Problem.builder().container(van.container()).item(Item.of("a", 2, 2, 2));
    Solver solver = Solver.create();

    assertThat(solver.check(order.vehicles(List.of(van)).build(), Budget.ofEffort(1)).warnings())
        .isEmpty();
    assertThat(
            solver
                .check(
                    order
                        .vehicles(List.of(van, Vehicle.of("truck", Container.of(9, 9, 9))))
                        .build(),
                    Budget.ofEffort(1))
                .warnings())
        .singleElement()
        .asString()
        .contains("\"vehicles\"", "1 x 1 x 1 cm");
  }
}
