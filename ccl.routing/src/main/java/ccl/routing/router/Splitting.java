package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.Verdict;
import ccl.api.routing.RoutingProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An order whose stops that no vehicle takes whole are parted into full loads, which each make a
 * trip alone, and a rest that is routed as any stop is.
 *
 * @param rest the cargo without the full loads
 */
record Splitting(RoutingProblem problem, Problem rest, List<FullLoad> fullLoads) {
  private static final int QUICK_EFFORT = 200;
  private static final int PACKING_EFFORT = 2000;

  /** The share of the time for packing all such stops. */
  private static final double PACKING = 0.3;

  /** A load for one stop, in the kind of vehicle with this index. */
  record FullLoad(int stop, int kind, Plan plan) implements RouteChecker.Result {
    @Override
    public Verdict verdict() {
      return Verdict.FITS;
    }

    @Override
    public Optional<String> reason() {
      return Optional.empty();
    }

    @Override
    public double left() {
      return 0;
    }

    @Override
    public double hopelessness() {
      return 0;
    }
  }

  static Splitting of(RoutingProblem problem, Solver solver, Budget budget) {
    Problem cargo = problem.cargo();
    List<Integer> large = problem.splitsStops() ? tooLarge(problem, solver, budget) : List.of();
    List<FullLoad> full = new ArrayList<>();
    Map<String, Integer> taken = new HashMap<>();
    long[] tripsLeft =
        problem.vehicles().stream().mapToLong(kind -> (long) kind.count() * kind.trips()).toArray();
    Budget each =
        budget
            .time()
            .map(
                time ->
                    budget.time(
                        Duration.ofNanos(
                            1
                                + (long)
                                    (PACKING
                                        * (double) time.toNanos()
                                        / Math.max(1, large.size())))))
            .orElseGet(() -> budget.effort(PACKING_EFFORT))
            .listener(progress -> {});
    for (int stop : large) {

      List<Vehicle> kinds =
          IntStream.range(0, tripsLeft.length)
              .mapToObj(
                  kind ->
                      problem
                          .vehicles()
                          .get(kind)
                          .count((int) Math.min(Integer.MAX_VALUE, tripsLeft[kind])))
              .toList();
      Fleet packed =
          solver.pack(
              cargo.toBuilder()
                  .withoutRule("whole-stops")
                  .withoutPreferences()
                  .vehicles(kinds)
                  .route(List.of(cargo.stopName(stop)))
                  .items(problem.items(stop).stream().map(item -> item.stop(1)).toList())
                  .build(),
              each);
      List<Plan> plans =
          packed.plans().stream().sorted(Comparator.comparingDouble(plan -> -plan.fill())).toList();
      for (Plan plan :
          plans.subList(0, Math.max(0, plans.size() - (packed.left().isEmpty() ? 1 : 0)))) {
        int kind =
            IntStream.range(0, kinds.size())
                .filter(
                    i ->
                        tripsLeft[i] > 0
                            && kinds.get(i).container().equals(plan.problem().container())
                            && kinds.get(i).drivesLike(plan.problem().vehicles().get(0)))
                .findFirst()
                .orElseThrow();
        tripsLeft[kind]--;
        plan.placements().forEach(box -> taken.merge(box.item(), 1, Integer::sum));
        Problem own =
            cargo.toBuilder()
                .vehicles(List.of())
                .container(plan.problem().container())
                .route(plan.problem().route())
                .items(plan.problem().items())
                .build();
        full.add(
            new FullLoad(
                stop,
                kind,
                solver.review(Plan.builder(own).placements(plan.placements()).build())));
      }
    }
    return new Splitting(
        problem,
        full.isEmpty()
            ? cargo
            : cargo.toBuilder()
                .items(
                    cargo.items().stream()
                        .filter(item -> item.quantity() > taken.getOrDefault(item.id(), 0))
                        .map(
                            item ->
                                item.quantity(item.quantity() - taken.getOrDefault(item.id(), 0)))
                        .toList())
                .build(),
        full);
  }

  private static List<Integer> tooLarge(RoutingProblem problem, Solver solver, Budget budget) {
    List<Integer> large =
        new ArrayList<>(IntStream.rangeClosed(1, problem.cargo().route().size()).boxed().toList());
    for (Vehicle kind : problem.vehicles()) {
      try (RouteChecker checker =
          solver.routeChecker(
              problem.cargo().toBuilder().vehicles(List.of()).container(kind.container()).build(),
              Budget.ofEffort(QUICK_EFFORT).threads(1).seed(budget.seed()).patient())) {
        large.removeIf(stop -> kind.count() > 0 && checker.check(stop).fits());
      }
    }
    return large;
  }
}
