package ccl.core.audit;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.Window;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RouteAuditTest {
  private static final Problem CARGO =
      Problem.builder()
          .container(Container.of(10, 10, 10))
          .route(List.of("A", "B"))
          .item(Item.of("box", 1, 1, 1))
          .build();
  private static final Vehicle VAN =
      Vehicle.of("van", CARGO.container()).cost(100).costPerDistance(2);

  /** A, B and back is 60 long, and at best takes from 30 until 137. */
  private static RoutingProblem order(Vehicle vehicle) {
    return RoutingProblem.ofPoints(
            CARGO.toBuilder().vehicles(List.of(vehicle)).build(),
            List.of(
                new RoutingProblem.Point(0, 0),
                new RoutingProblem.Point(10, 0),
                new RoutingProblem.Point(30, 0)))
        .times(
            List.of(Window.ALWAYS, new Window(0, 40), new Window(100, 200)),
            List.of(0.0, 5.0, 7.0));
  }

  private static Plan plan(String... route) {
    return Plan.builder(CARGO.toBuilder().route(List.of(route)).build()).build();
  }

  private static Fleet.Builder fleet(Vehicle vehicle, Plan... plans) {
    return Fleet.builder().plans(List.of(plans)).routed(order(vehicle));
  }

  private static List<String> faults(Fleet.Builder builder) {
    Fleet fleet = builder.build();
    return RouteAudit.of(fleet, fleet.routing().orElseThrow(), Map.of(), any -> Map.of()).stream()
        .map(Finding::text)
        .toList();
  }

  @Test
  void aRoundThatJustKeepsEveryLimitIsValid() {
    assertThat(faults(fleet(VAN.hours(new Window(30, 137)).longestRound(107), plan("A", "B"))))
        .isEmpty();
  }

  @Test
  void eachBrokenLimitIsNamed() {
    assertThat(faults(fleet(VAN, plan("B", "A"))))
        .containsExactly("Vehicle 1: it reaches A at 127, after its window ends at 40.");
    assertThat(faults(fleet(VAN.hours(new Window(0, 136)), plan("A", "B"))))
        .containsExactly("Vehicle 1: it is back at 137, and must be by 136.");
    assertThat(faults(fleet(VAN.longestRound(106), plan("A", "B"))))
        .containsExactly("Vehicle 1: its round takes 107, and may take 106.");
    assertThat(faults(fleet(VAN, plan("A", "B"), plan("B"))))
        .containsExactly("Vehicle 2: B is on the route of vehicle 1 too.");
  }

  @Test
  void theStatedFiguresAreHeldAgainstThePlaces() {
    assertThat(faults(fleet(VAN, plan("A", "B")).distance(59).cost(200)))
        .containsExactly(
            "The fleet's distance is given as 59, but is 60.",
            "The fleet's cost is given as 200, but is 220.");
    Timetable wrong = new Timetable(0, List.of(new Timetable.Visit("A", 9, 9, 14)), 24, 21, 140);
    assertThat(faults(fleet(VAN, plan("A")).routing(order(VAN), List.of(wrong))))
        .containsExactly(
            "Vehicle 1: its arrival at A is given as 9, but is 10.",
            "Vehicle 1: its distance is given as 21, but is 20.");
  }

  @Test
  void aStatedDepartureMustKeepTheWindowsToo() {
    Timetable late = new Timetable(31, List.of(new Timetable.Visit("A", 41, 41, 46)), 56, 20, 140);
    assertThat(faults(fleet(VAN, plan("A")).routing(order(VAN), List.of(late))))
        .containsExactly("Vehicle 1: it reaches A at 41, after its window ends at 40.");
  }

  @Test
  void aStopThatTheOrderLacksIsAFault() {
    assertThat(faults(Fleet.builder().plans(List.of(plan("C"))).routing(order(VAN), List.of())))
        .containsExactly("Vehicle 1: C is not a stop of the order.");
  }
}
