package ccl.bench;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Vehicle;
import ccl.api.pallets.Palletiser;
import ccl.api.routing.RoutingProblem;
import ccl.routing.router.LoadingRouter;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A kind of generated problem for {@link Ablation}, with its time and the figure that judges it.
 */
enum Workload {
  CARTONS("Cartons, fill in 100 ms"),
  STOPS("Five stops, fill in 100 ms"),
  CURTAINS("Five stops under `fog`, fill in 200 ms"),
  TINY("Stops with many tiny boxes, fill in 200 ms"),
  OWN_RULE("A rule with no hints, fill in 100 ms"),
  ROUTES("Small routes, % that fit in 10 ms"),
  STACKS("Stacks that cover the floor, % that fit in 100 ms"),
  NEIGHBOURS("A stop added to a long route, % that fit in 10 ms"),
  ROOMY("Half loads, % of boxes with a notice after 300 ms"),
  SHORT("Half loads under `short`, length after 300 ms"),
  LATE_CALL("Late calls, % of boxes loaded and in their places after 100 ms"),
  FLEET("Two kinds of vehicle, cost after 500 ms"),
  PALLETS("Groceries, pallets after 500 ms"),
  TIDY("Groceries, articles on a pallet after 500 ms"),
  TOURS("25 stops, distance after 1 s");

  final String title;

  Workload(String title) {
    this.title = title;
  }

  double score(long seed) {
    Problem cartons = Orders.cartons(seed, new SplittableRandom(seed).nextInt(5, 60));
    return switch (this) {
      case CARTONS -> fill(cartons, 100);
      case STOPS -> fill(dealt(cartons), 100);
      case CURTAINS -> fill(dealt(cartons).toBuilder().profile("fog").build(), 200);
      case TINY -> fill(withTinyBoxes(dealt(Orders.cartons(seed, 15))), 200);
      case OWN_RULE ->
          fill(
              weighed(cartons, seed).toBuilder()
                  .rule(seed % 2 == 0 ? "heavy-on-floor" : "nothing-on-light")
                  .build(),
              100);
      case ROUTES ->
          10.0
              * IntStream.range(0, 10)
                  .filter(
                      i ->
                          Ablation.SOLVER
                              .check(Orders.customers(10 * seed + i, 5, 1), millis(10))
                              .left()
                              .isEmpty())
                  .count();
      case STACKS ->
          Ablation.SOLVER.check(Orders.stacks(seed), millis(100)).left().isEmpty() ? 100 : 0;
      case NEIGHBOURS -> longerRoutesThatFit(seed);
      case ROOMY -> withNotices(Ablation.SOLVER.solve(half(seed), millis(300)));
      case SHORT ->
          Ablation.SOLVER
              .solve(half(seed).toBuilder().prefer("short").build(), millis(300))
              .placements()
              .stream()
              .mapToDouble(box -> box.x() + box.dx())
              .max()
              .orElse(0);
      case LATE_CALL -> keptInLateCall(seed);
      case FLEET -> Ablation.SOLVER.pack(forTwoKinds(seed), millis(500)).cost().orElseThrow();
      case PALLETS -> pallets(seed).plans().size();
      case TIDY ->
          pallets(seed).plans().stream()
              .mapToLong(plan -> plan.placements().stream().map(Placement::item).distinct().count())
              .average()
              .orElse(0);
      case TOURS ->
          new LoadingRouter(Ablation.SOLVER)
              .route(tour(seed), millis(1000))
              .distance()
              .orElseThrow();
    };
  }

  private static Budget millis(int time) {
    return Budget.of(Duration.ofMillis(time)).threads(1);
  }

  private static double fill(Problem problem, int time) {
    return 100 * Ablation.SOLVER.solve(problem, millis(time)).fill();
  }

  private static Problem each(Problem order, UnaryOperator<Item> change) {
    return order.toBuilder().items(order.items().stream().map(change).toList()).build();
  }

  private static Problem dealt(Problem order) {
    return each(order, item -> item.stop(1 + order.items().indexOf(item) % 5));
  }

  private static Problem weighed(Problem order, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return each(order, item -> item.weight(random.nextInt(5, 60)));
  }

  private static Problem withTinyBoxes(Problem order) {
    Stream<Item> tiny =
        IntStream.range(0, 10)
            .mapToObj(i -> Item.of("tiny " + i, 14 + i, 20, 12 + i).quantity(10).stop(1 + i % 5));
    return order.toBuilder().items(Stream.concat(order.items().stream(), tiny).toList()).build();
  }

  private static Problem half(long seed) {
    return each(
        weighed(dealt(Orders.cartons(seed, 12)), seed),
        item -> item.quantity(1 + item.quantity() / 2));
  }

  private static double withNotices(Plan plan) {
    return 100.0
        * plan.notices().stream().flatMap(notice -> notice.boxes().stream()).distinct().count()
        / plan.placements().size();
  }

  /** Grows a route of unlike boxes stop by stop, each time from the last load that fitted. */
  private static double longerRoutesThatFit(long seed) {
    int stops = 50;
    int tried = 20;
    try (RouteChecker checker =
        Ablation.SOLVER.routeChecker(
            each(Orders.customers(seed, stops, 0.5), item -> item.weight(1)),
            millis(10).patient())) {
      RouteChecker.Result last = checker.check(IntStream.rangeClosed(1, stops - tried).toArray());
      int fits = 0;
      for (int length = stops - tried + 1; length <= stops; length++) {
        RouteChecker.Result next = checker.check(IntStream.rangeClosed(1, length).toArray(), last);
        fits += next.fits() ? 1 : 0;
        last = next.fits() ? next : last;
      }
      return 100.0 * fits / tried;
    }
  }

  /** With a third aboard, the first two stops want two more of each item. */
  private static double keptInLateCall(long seed) {
    Plan first = Ablation.SOLVER.solve(half(seed), Budget.ofEffort(100).threads(1));
    List<Placement> boxes = first.placements();
    Problem more =
        each(first.problem(), item -> item.stop() <= 2 ? item.quantity(item.quantity() + 2) : item);
    Plan next =
        Ablation.SOLVER.replan(
            more.toBuilder().aboard(boxes.subList(0, boxes.size() / 3)).build(),
            first,
            millis(100));
    long moved = boxes.stream().filter(box -> !next.placements().contains(box)).count();
    return 100.0 * (next.placements().size() - moved) / more.boxes();
  }

  private static Problem forTwoKinds(long seed) {
    return each(Orders.cartons(seed, 4), item -> item.quantity(7 * item.quantity())).toBuilder()
        .vehicles(
            List.of(
                Vehicle.of("small", Container.of(300, 180, 190)).cost(4),
                Vehicle.of("large", Container.of(587, 233, 220)).cost(10)))
        .build();
  }

  private static Fleet pallets(long seed) {
    return Palletiser.create()
        .palletise(
            each(Orders.groceries(seed), item -> item.quantity(2 * item.quantity())), millis(500));
  }

  private static RoutingProblem tour(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return RoutingProblem.ofPoints(
        Orders.customers(seed, 25, 1).toBuilder()
            .route(IntStream.rangeClosed(1, 25).mapToObj(stop -> "Stop " + stop).toList())
            .build(),
        IntStream.rangeClosed(0, 25)
            .mapToObj(i -> new RoutingProblem.Point(random.nextInt(100), random.nextInt(100)))
            .toList());
  }
}
