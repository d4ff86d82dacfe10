package ccl.bench;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.pallets.Palletiser;
import ccl.api.routing.Router;
import ccl.api.routing.RoutingProblem;
import ccl.routing.router.LoadingRouter;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** As {@link FloorsTest}, for vehicles, pallets and routes. Less is better in each. */
class FleetFloorsTest {
  private static final Solver SOLVER = Solver.create();

  private static Budget effort(long effort) {
    return Budget.ofEffort(effort).threads(1);
  }

  private static double sum(int orders, IntToDoubleFunction measure) {
    return IntStream.range(0, orders).mapToDouble(measure).sum();
  }

  private static Fleet whole(Fleet fleet) {
    assertThat(fleet.left()).isEmpty();
    return fleet;
  }

  private static Problem forTwoKinds(int seed) {
    return Orders.day(seed, 40, Container.of(420, 200, 200)).cargo().toBuilder()
        .vehicles(
            List.of(
                Vehicle.of("van", Container.of(300, 170, 170)).cost(10),
                Vehicle.of("truck", Container.of(420, 200, 200)).cost(17)))
        .withoutPreferences()
        .build();
  }

  @Test
  void ordersArePackedIntoCheapFleets() {
    assertThat(
            sum(3, seed -> whole(SOLVER.pack(forTwoKinds(seed), effort(600))).cost().orElseThrow()))
        .isLessThanOrEqualTo(235);
  }

  @Test
  void groceriesTakeFewPallets() {
    Palletiser palletiser = Palletiser.create();
    assertThat(
            sum(
                3,
                seed ->
                    whole(palletiser.palletise(Orders.groceries(seed), effort(300)))
                        .plans()
                        .size()))
        .isLessThanOrEqualTo(59);
  }

  @Test
  void roundsAreShort() {
    Router router = new LoadingRouter(SOLVER);
    assertThat(
            sum(
                9,
                run -> {
                  RoutingProblem day = Orders.day(run % 3, 25, Container.of(420, 200, 200));
                  Problem cargo = day.cargo().toBuilder().withoutPreferences().build();
                  return whole(router.route(day.cargo(cargo), effort(600).seed(run / 3)))
                      .distance()
                      .orElseThrow();
                }))
        .as("three days with three seeds each, as one seed's sum varies by 4%")
        .isLessThan(3 * 1750);
  }
}
