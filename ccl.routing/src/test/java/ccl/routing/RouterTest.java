package ccl.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Notice;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.Window;
import ccl.api.routing.RoutingProblem;
import ccl.routing.jsprit.LoadingConstraint;
import ccl.routing.router.LoadingRouter;
import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.recreate.listener.InsertionEndsListener;
import com.graphhopper.jsprit.core.algorithm.state.StateManager;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.constraint.ConstraintManager;
import com.graphhopper.jsprit.core.problem.job.Delivery;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RouterTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EFFORT = Budget.ofEffort(3000);
  private static final Container TWO_CUBES = Container.of(20, 10, 10);

  /** Two stops to the east and two to the west, with a cube each. */
  private static RoutingProblem eastAndWest(Problem.Builder cargo) {
    cargo.container(TWO_CUBES).route(List.of("east", "west", "far east", "far west"));
    IntStream.rangeClosed(1, 4)
        .forEach(stop -> cargo.item(Item.of("cube " + stop, 10, 10, 10).stop(stop)));
    return RoutingProblem.ofPoints(
        cargo.build(),
        IntStream.of(0, 1, -1, 2, -2).mapToObj(x -> new RoutingProblem.Point(x, 0)).toList());
  }

  @Test
  void stopsThatLieTogetherShareAVehicleAsFarAsItHasRoom() {
    Fleet fleet = new LoadingRouter().route(eastAndWest(Problem.builder()), EFFORT);

    assertThat(fleet.distance()).hasValue(8);
    assertThat(fleet.plans())
        .extracting(plan -> Set.copyOf(plan.problem().route()))
        .containsExactlyInAnyOrder(Set.of("east", "far east"), Set.of("west", "far west"));
    assertThat(SOLVER.verify(fleet)).isEmpty();
  }

  @Test
  void stopsThatCannotBeServedAreListedWithTheReason() {
    Problem.Builder cargo =
        Problem.builder()
            .vehicles(List.of(Vehicle.of("van", TWO_CUBES).count(1)))
            .item(Item.of("pole", 30, 1, 1).stop(4));

    Fleet fleet = new LoadingRouter().route(eastAndWest(cargo), EFFORT);

    assertThat(fleet.plans()).hasSize(1);
    assertThat(fleet.left())
        .extracting(Leftover::reason)
        .hasSize(3)
        .anyMatch(reason -> reason.contains("far west is not served") && reason.contains("pole"))
        .anyMatch(reason -> reason.contains("no vehicle with room"));
    assertThat(SOLVER.verify(fleet)).isEmpty();
  }

  @Test
  void aOneWayTableOfDistancesDecidesTheDirection() {
    Problem cargo =
        Problem.builder()
            .container(TWO_CUBES)
            .route(List.of("a", "b"))
            .item(Item.of("x", 1, 1, 1))
            .item(Item.of("y", 1, 1, 1).stop(2))
            .build();

    Fleet fleet =
        new LoadingRouter()
            .route(
                RoutingProblem.ofDistances(cargo, new double[][] {{0, 9, 1}, {1, 0, 9}, {9, 1, 0}}),
                EFFORT);

    assertThat(fleet.plans().get(0).problem().route()).containsExactly("b", "a");
  }

  @Test
  void everyRouteOfJspritLoadsThoughRuinTakesAwayBoxesThatHeldOthersUp() {
    Problem.Builder cargo = Problem.builder().container(Container.of(20, 10, 15));
    VehicleRoutingProblem.Builder routing =
        VehicleRoutingProblem.Builder.newInstance()
            .addVehicle(
                VehicleImpl.Builder.newInstance("van")
                    .setStartLocation(Location.newInstance(0, 0))
                    .build());
    Random random = new Random(1);
    for (int stop = 1; stop <= 18; stop++) {
      cargo.item(
          (stop % 3 == 0
                  ? Item.of("plank " + stop, 20, 10, 5).with("fragile", true)
                  : Item.of("block " + stop, 10, 10, 10))
              .stop(stop));
      routing.addJob(
          Delivery.Builder.newInstance(Integer.toString(stop))
              .setLocation(Location.newInstance(random.nextInt(100), random.nextInt(100)))
              .build());
    }
    VehicleRoutingProblem problem = routing.build();
    try (RouteChecker checker =
        SOLVER.routeChecker(cargo.build(), Budget.ofEffort(50).threads(1))) {
      LoadingConstraint loading =
          new LoadingConstraint(vehicle -> checker, job -> Integer.parseInt(job.getId()));
      StateManager states = new StateManager(problem);
      ConstraintManager constraints = new ConstraintManager(problem, states);
      loading.addTo(constraints);
      VehicleRoutingAlgorithm algorithm =
          Jsprit.Builder.newInstance(problem)
              .setStateAndConstraintManager(states, constraints)
              .buildAlgorithm();
      loading.addTo(algorithm);
      List<int[]> routes = new ArrayList<>();
      algorithm.addListener(
          (InsertionEndsListener)
              (all, unassigned) -> all.forEach(route -> routes.add(loading.stopsOf(route))));
      algorithm.setMaxIterations(100);

      assertThat(algorithm.searchSolutions())
          .allMatch(solution -> solution.getUnassignedJobs().isEmpty());
      assertThat(routes)
          .anyMatch(route -> route.length == 3)
          .allMatch(route -> checker.check(route).fits());
    }
  }

  @Test
  void theFinalLoadsAreArrangedAndHaveTheirNotices() {
    Problem cargo =
        Problem.builder()
            .container(Container.of(600, 200, 200).maxWeight(5000))
            .route(List.of("yard"))
            .item(Item.of("coil", 100, 100, 100).weight(4900))
            .build();
    Fleet fleet =
        new LoadingRouter()
            .route(
                RoutingProblem.ofPoints(
                    cargo, List.of(new RoutingProblem.Point(0, 0), new RoutingProblem.Point(1, 0))),
                EFFORT);
    // Its centre is within a tenth of the length from the middle.
    assertThat(fleet.plans().get(0).placements().get(0).x()).isBetween(190.0, 310.0);
    assertThat(fleet.plans().get(0).notices()).map(Notice::kind).contains("loose");
  }

  private static RoutingProblem timed(RoutingProblem problem, double service, Window... windows) {
    return problem.times(List.of(windows), Collections.nCopies(windows.length, service));
  }

  private static Fleet valid(RoutingProblem problem, Budget budget) {
    Fleet fleet = new LoadingRouter().route(problem, budget);
    assertThat(SOLVER.verify(fleet)).isEmpty();
    return fleet;
  }

  @Test
  void windowsDecideTheOrderAndMayPartStopsThatLieTogether() {
    Window any = Window.ALWAYS;
    Fleet fleet =
        valid(
            timed(
                eastAndWest(Problem.builder()),
                5,
                any,
                new Window(6, 9),
                new Window(0, 2),
                new Window(0, 2),
                new Window(0, 2)),
            EFFORT);
    assertThat(fleet.plans())
        .map(plan -> plan.problem().route())
        .containsExactlyInAnyOrder(
            List.of("far east", "east"), List.of("west"), List.of("far west"));
  }

  @Test
  void aStopThatNoVehicleReachesInTimeIsToldSo() {
    Window any = Window.ALWAYS;
    Problem.Builder cargo =
        Problem.builder()
            .vehicles(
                List.of(Vehicle.of("van", TWO_CUBES).hours(new Window(10, 30)).longestRound(3)));
    Fleet fleet =
        valid(
            timed(eastAndWest(cargo), 0, any, new Window(0, 10), any, new Window(29, 40), any),
            EFFORT);
    assertThat(fleet.left())
        .map(Leftover::reason)
        .containsExactly(
            "east is not served: its window closes at 10, and a vehicle that drives straight there"
                + " arrives at 11",
            "far east is not served: a vehicle that serves it alone is back at 31, and must be by"
                + " 30",
            "far west is not served: serving it alone takes longer than the longest round, which is"
                + " 3");
  }

  @Test
  void costsChooseTheVehicles() {
    Vehicle van = Vehicle.of("van", TWO_CUBES).cost(10).costPerDistance(1);
    Vehicle truck = Vehicle.of("truck", Container.of(40, 10, 10)).cost(15);
    assertThat(
            valid(
                    eastAndWest(Problem.builder().vehicles(List.of(van, truck.costPerDistance(1)))),
                    EFFORT)
                .cost())
        .hasValue(23);
    assertThat(
            valid(
                    eastAndWest(Problem.builder().vehicles(List.of(van, truck.costPerDistance(2)))),
                    EFFORT)
                .cost())
        .hasValue(28);
  }

  @Test
  void tooFewVehiclesAreNamedWithTheOptionThatLiftsThem() {
    Fleet fleet =
        valid(
            eastAndWest(Problem.builder().vehicles(List.of(Vehicle.of("van", TWO_CUBES).count(1)))),
            EFFORT);
    assertThat(fleet.warnings())
        .anyMatch(
            text -> text.contains("200% of their volume") && text.contains("--vehicle-count any"));
  }

  @Test
  void theFirstFleetIsFinishedHoweverShortTheTime() {
    assertThat(valid(eastAndWest(Problem.builder()), Budget.of(Duration.ofNanos(1))).left())
        .isEmpty();
  }

  @Test
  void randomRoundsAreValidAndRepeatable() {
    for (int seed = 0; seed < 12; seed++) {
      RoutingProblem problem = randomRound(new Random(seed));
      Budget budget = Budget.ofEffort(1500).seed(seed);
      Fleet fleet = valid(problem, budget);
      assertThat(fleet.plans()).isNotEmpty();
      if (seed % 4 == 0) {
        assertThat(valid(problem, budget).plans())
            .map(Plan::placements)
            .isEqualTo(fleet.plans().stream().map(Plan::placements).toList());
      }
    }
  }

  /** Its times are one-way and may be quicker by a detour, and its vehicles may be too few. */
  private static RoutingProblem randomRound(Random random) {
    int stops = 6 + random.nextInt(14);
    Problem.Builder cargo =
        Problem.builder()
            .withoutPreferences()
            .container(TWO_CUBES)
            .route(IntStream.rangeClosed(1, stops).mapToObj(stop -> "s" + stop).toList())
            .vehicles(
                List.of(
                    Vehicle.of("van", TWO_CUBES)
                        .count(1 + random.nextInt(4))
                        .cost(5)
                        .longestRound(120),
                    Vehicle.of("truck", Container.of(30, 12, 12))
                        .count(random.nextInt(3))
                        .cost(30)
                        .hours(new Window(20, 200))));
    List<Window> windows = new ArrayList<>(List.of(new Window(0, 250)));
    for (int stop = 1; stop <= stops; stop++) {
      cargo.item(
          Item.of("box " + stop, 4 + random.nextInt(7), 4 + random.nextInt(7), 5)
              .stop(stop)
              .quantity(1 + random.nextInt(2)));
      int from = random.nextInt(120);
      windows.add(new Window(from, from + random.nextInt(100)));
    }
    Supplier<double[][]> table =
        () ->
            Stream.generate(() -> random.doubles(stops + 1, 1, 40).toArray())
                .limit(stops + 1)
                .toArray(double[][]::new);
    return timed(
        RoutingProblem.ofDistances(cargo.build(), table.get()).travelTimes(table.get()),
        3,
        windows.toArray(Window[]::new));
  }
}
