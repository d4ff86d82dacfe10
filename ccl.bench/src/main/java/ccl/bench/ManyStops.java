package ccl.bench;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.routing.RoutingProblem;
import ccl.routing.router.LoadingRouter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Times the first fleet for 10,000 stops on the earth. Run it with -Xmx1g to bound its memory. */
final class ManyStops {
  private static final int STOPS = 10_000;

  private ManyStops() {}

  static void run() {
    SplittableRandom random = new SplittableRandom(1);
    Problem.Builder cargo =
        Problem.builder()
            .container(Container.of(610, 240, 226).maxWeight(3000))
            .route(IntStream.rangeClosed(1, STOPS).mapToObj(stop -> "Stop " + stop).toList());
    List<RoutingProblem.Point> places =
        new ArrayList<>(List.of(new RoutingProblem.Point(12, 55.5)));
    for (int stop = 1; stop <= STOPS; stop++) {
      places.add(new RoutingProblem.Point(random.nextDouble(11, 13), random.nextDouble(55, 56)));
      cargo.item(
          Item.of(
                  "parcel " + stop,
                  random.nextInt(30, 61),
                  random.nextInt(20, 41),
                  random.nextInt(20, 41))
              .quantity(random.nextInt(1, 4))
              .weight(random.nextInt(10, 60))
              .stop(stop));
    }
    RoutingProblem day = RoutingProblem.ofGeographic(cargo.build(), places);
    Solver solver = Solver.create();
    long start = System.nanoTime();
    Fleet fleet = new LoadingRouter(solver).route(day, Budget.of(Duration.ofMillis(1)).threads(2));
    System.out.printf(
        Locale.ROOT,
        "%d vehicles, %.0f km, %d lines left and %d faults, after %.1f s in a heap of at most %d"
            + " MB%n",
        fleet.plans().size(),
        fleet.distance().orElseThrow(),
        fleet.left().size(),
        solver.verify(fleet).size(),
        (System.nanoTime() - start) / 1e9,
        Runtime.getRuntime().maxMemory() >> 20);
  }
}
