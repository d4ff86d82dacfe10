package ccl.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.Window;
import ccl.api.routing.Round;
import ccl.api.routing.RoundCost;
import ccl.api.routing.Router;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.StopTerms;
import ccl.api.routing.Timetable;
import ccl.routing.router.LoadingRouter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A day's rounds: trips, depots, breaks, windows, penalties, split stops and rules. */
class RoundsTest {
  private static final Solver SOLVER = Solver.create();
  private static final Router ROUTER = new LoadingRouter(SOLVER);
  private static final Budget EFFORT = Budget.ofEffort(20_000);
  private static final Container VAN = Container.of(300, 200, 200).maxWeight(100);

  private static Problem.Builder cargo(Vehicle kind, double... weights) {
    Problem.Builder cargo =
        Problem.builder()
            .withoutPreferences()
            .container(VAN)
            .vehicles(List.of(kind))
            .route(IntStream.rangeClosed(1, weights.length).mapToObj(stop -> "s" + stop).toList());
    IntStream.range(0, weights.length)
        .forEach(i -> cargo.item(Item.of("box " + i, 20, 20, 20).weight(weights[i]).stop(i + 1)));
    return cargo;
  }

  private static RoutingProblem alongARoad(Problem.Builder cargo, double... stops) {
    return RoutingProblem.ofPoints(
            cargo.build(),
            DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(stops))
                .mapToObj(x -> new RoutingProblem.Point(x, 0))
                .toList())
        .speed(60);
  }

  private static Fleet route(RoutingProblem problem) {
    Fleet fleet = ROUTER.route(problem, EFFORT);
    assertThat(SOLVER.verify(fleet)).isEmpty();
    return fleet;
  }

  @Test
  void aVehicleLoadsAgainAndIsPaidOnce() {
    Vehicle van = Vehicle.of("van", VAN).count(1).cost(50).reload(30);
    Fleet fleet = route(alongARoad(cargo(van.trips(2), 90, 90), 10, -10));

    assertThat(fleet.plans())
        .map(Plan::vehicle)
        .containsExactly(Optional.of("van 1"), Optional.of("van 1"));
    assertThat(fleet.timetables()).map(Timetable::departure).containsExactly(0.0, 50.0);
    assertThat(fleet.cost()).hasValue(90);
    assertThat(route(alongARoad(cargo(van, 90, 90), 10, -10)).left())
        .singleElement()
        .satisfies(left -> assertThat(left.reason()).contains("trips=2"));
  }

  @Test
  void aBreakIsTakenByTheRoadUnlessAWaitHasBeenOne() {
    RoutingProblem far =
        alongARoad(
            cargo(Vehicle.of("van", VAN).breaks(270, 45).hours(new Window(0, 2000)), 1), 200);

    assertThat(route(far).timetables().get(0).back()).isEqualTo(445);
    assertThat(
            Round.of(
                    far.times(List.of(Window.ALWAYS, new Window(245, 300)), List.of(0.0, 0.0)),
                    far.vehicles().get(0),
                    List.of(List.of("s1")),
                    List.of(0.0),
                    RoundCost.NONE)
                .timetables()
                .get(0)
                .back())
        .isEqualTo(445);
  }

  @Test
  void aStopThatNoVehicleTakesWholeIsSharedOnlyIfThatIsAskedFor() {
    RoutingProblem large =
        alongARoad(
            cargo(Vehicle.of("van", VAN), 0, 10)
                .item(Item.of("bricks", 50, 50, 50).weight(45).quantity(5)),
            10,
            11);

    assertThat(route(large).left())
        .allMatch(left -> left.reason().contains("--split"))
        .isNotEmpty();
    Fleet shared = route(large.splitStops(true));
    assertThat(shared.left()).isEmpty();
    assertThat(shared.plans()).hasSize(3);
  }

  @Test
  void theAuditFindsATripThatLeavesBeforeItsVehicleIsBack() {
    Fleet fleet =
        route(
            alongARoad(
                cargo(Vehicle.of("van", VAN).count(1).trips(2).reload(30), 90, 90), 10, -10));
    RoutingProblem places = fleet.routing().orElseThrow();
    Timetable early =
        Timetable.of(places, places.vehicles().get(0), fleet.plans().get(1).problem().route());

    assertThat(
            SOLVER.audit(
                fleet.toBuilder()
                    .routed(places, List.of(fleet.timetables().get(0), early))
                    .build()))
        .map(Finding::code)
        .containsExactly("leaves-early");
  }

  @Test
  void manyStopsAreSharedAmongTwoThreads() {
    Random random = new Random(1);
    RoutingProblem many =
        RoutingProblem.ofPoints(
            cargo(Vehicle.of("van", VAN), random.doubles(400, 1, 20).toArray()).build(),
            Stream.generate(() -> point(random)).limit(401).toList());
    Set<Thread> helpers = ConcurrentHashMap.newKeySet();

    Fleet fleet =
        ROUTER.route(
            many,
            Budget.of(Duration.ofSeconds(2))
                .threads(2)
                .executor(
                    task -> {
                      Thread helper = new Thread(task);
                      helpers.add(helper);
                      helper.start();
                    }));

    assertThat(SOLVER.verify(fleet)).isEmpty();
    assertThat(fleet.left()).isEmpty();
    assertThat(helpers.isEmpty()).isEqualTo(Runtime.getRuntime().availableProcessors() == 1);
  }

  private static RoutingProblem.Point point(Random random) {
    return new RoutingProblem.Point(random.nextInt(60), random.nextInt(60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anExhaustiveSearchFindsNoBetterDay(int seed) {
    RoutingProblem day = randomDay(new Random(seed), 3 + seed % 5);
    Fleet fleet = route(day);
    long missing =
        fleet.left().stream()
            .filter(
                left ->
                    day.terms(Integer.parseInt(left.item().substring(4)) + 1).penalty().isEmpty())
            .count();

    assertThat(MISSING * missing + fleet.cost().orElseThrow())
        .isCloseTo(optimum(day), Offset.offset(1e-4));
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 25));
  }

  /** More than any day costs. */
  private static final double MISSING = 1e6;

  private static RoutingProblem randomDay(Random random, int stops) {
    Vehicle small =
        Vehicle.of("small", VAN)
            .count(1)
            .cost(20)
            .trips(2)
            .reload(15)
            .breaks(70, 20)
            .hours(new Window(30, 500));
    Vehicle large =
        Vehicle.of("large", VAN.maxWeight(160))
            .count(1)
            .cost(45)
            .costPerDistance(1.3)
            .depot("south")
            .end(random.nextBoolean() ? "north" : Vehicle.ANYWHERE)
            .longestRound(220);
    Problem plain =
        cargo(small, random.doubles(stops, 10, 70).toArray())
            .vehicles(List.of(small, large))
            .build();
    Problem cargo =
        plain.toBuilder()
            .items(
                plain.items().stream()
                    .map(item -> random.nextInt(5) == 0 ? item.with(Item.VEHICLES, "small") : item)
                    .toList())
            .build();
    List<StopTerms> terms = new ArrayList<>(Collections.nCopies(stops + 2, StopTerms.NONE));
    for (int stop = 1; stop <= stops; stop++) {
      int opens = random.nextInt(200);
      StopTerms own = StopTerms.NONE.ready(random.nextInt(3) == 0 ? random.nextInt(150) : 0);
      own =
          random.nextBoolean()
              ? own.windows(
                  List.of(new Window(opens, opens + 40), new Window(opens + 140, opens + 200)))
              : own;
      terms.set(stop, random.nextInt(4) == 0 ? own.penalty(random.nextInt(80)) : own);
    }
    return RoutingProblem.ofPoints(
            cargo,
            List.of("north", "south"),
            Stream.generate(() -> point(random)).limit(stops + 2L).toList())
        .times(
            Collections.nCopies(stops + 2, new Window(0, 600)),
            Collections.nCopies(stops + 2, 10.0))
        .terms(terms);
  }

  /**
   * Tries every order of every set of stops on each vehicle, with every place for a second trip.
   */
  private static double optimum(RoutingProblem day) {
    int stops = day.cargo().route().size();
    double[][] cheapest = new double[2][1 << stops];
    for (int kind = 0; kind < 2; kind++) {
      Arrays.fill(cheapest[kind], 1, 1 << stops, Double.POSITIVE_INFINITY);
      extend(day, day.vehicles().get(kind), new ArrayList<>(), 0, cheapest[kind]);
    }
    double best = Double.POSITIVE_INFINITY;
    for (int one = 0; one < 1 << stops; one++) {
      for (int other = 0; other < 1 << stops; other++) {
        int served = one | other;
        if ((one & other) == 0) {
          best =
              Math.min(
                  best,
                  cheapest[0][one]
                      + cheapest[1][other]
                      + IntStream.range(0, stops)
                          .filter(stop -> (served >> stop & 1) == 0)
                          .mapToDouble(stop -> day.terms(stop + 1).penalty().orElse(MISSING))
                          .sum());
        }
      }
    }
    return best;
  }

  private static void extend(
      RoutingProblem day, Vehicle kind, List<Item> order, int set, double[] cheapest) {
    for (int cut = kind.trips() > 1 ? 1 : order.size(); cut <= order.size() && cut > 0; cut++) {
      List<List<Item>> trips =
          Stream.of(order.subList(0, cut), order.subList(cut, order.size()))
              .filter(trip -> !trip.isEmpty())
              .toList();
      if (trips.stream()
          .allMatch(
              trip ->
                  trip.stream().mapToDouble(Item::weight).sum() <= kind.container().maxWeight())) {
        cheapest[set] =
            Math.min(
                cheapest[set],
                Round.of(
                        day,
                        kind,
                        trips.stream()
                            .map(trip -> trip.stream().map(item -> day.name(item.stop())).toList())
                            .toList())
                    .cost());
      }
    }
    for (Item item : day.cargo().items()) {
      if ((set >> (item.stop() - 1) & 1) == 0 && item.mayGoIn(kind.container().kind())) {
        order.add(item);
        extend(day, kind, order, set | 1 << (item.stop() - 1), cheapest);
        order.remove(order.size() - 1);
      }
    }
  }
}
