package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Turns the best schedule into a fleet, with its loads arranged by the preferences. */
final class RoutedFleet {
  /** With a budget of effort, the most trial loads for arranging one load. */
  private static final long ARRANGING_EFFORT = 2000;

  private final Depot depot;
  private final Solver solver;
  private final Budget budget;
  private final Pace pace;
  private final Problem cargo;

  RoutedFleet(Depot depot, Solver solver, Budget budget, Pace pace) {
    this.depot = depot;
    this.solver = solver;
    this.budget = budget;
    this.pace = pace;
    cargo = depot.problem.cargo();
  }

  Fleet of(Schedule best, FirstSchedule first) {
    List<Tour> tours =
        best.tours().stream().sorted(Comparator.comparingInt(tour -> tour.stops[0])).toList();
    List<Plan> plans = new ArrayList<>();
    tours.forEach(tour -> plans.add(plan(tour, plans.size() + 1, tours.size() - plans.size())));
    Map<Integer, String> reasons = new TreeMap<>(first.refused);
    tours.forEach(tour -> Arrays.stream(tour.stops).forEach(reasons::remove));
    best.unserved()
        .forEach(
            stop -> reasons.computeIfAbsent(stop, any -> Unserved.crowdedOut(depot, best, stop)));
    reasons.replaceAll((stop, reason) -> cargo.stopName(stop) + " is not served: " + reason);
    List<Finding> left =
        cargo.items().stream()
            .filter(item -> reasons.containsKey(item.stop()))
            .map(
                item ->
                    Finding.of(
                            "not-served",
                            new Leftover(
                                item.id(), item.quantity(), reasons.getOrDefault(item.stop(), "")))
                        .with(Map.of("stop", cargo.stopName(item.stop()))))
            .toList();
    List<String> warnings = new ArrayList<>(cargo.warnings());
    reasons.forEach(
        (stop, reason) -> {
          if (depot.boxes[stop] == 0) {
            warnings.add(reason + ". It has no boxes.");
          }
        });
    Unserved.tooFewVehicles(depot, best, first.servable).ifPresent(warnings::add);
    return Fleet.builder()
        .plans(plans)
        .problem(cargo)
        .warnings(warnings)
        .report(left)
        .routed(depot.problem)
        .build();
  }

  private Plan plan(Tour tour, int number, int toArrange) {
    Plan plan = solver.improve(Objects.requireNonNull(tour.load).plan(), forOneLoad(toArrange));
    Vehicle vehicle = depot.kinds.get(tour.kind).vehicle();
    String name =
        (cargo.name().isEmpty() ? "Route " : cargo.name() + ", route ")
            + number
            + (depot.kinds.size() > 1 ? " (" + vehicle.name() + ")" : "");
    return Plan.builder(
            plan.problem().toBuilder()
                .name(name)
                .vehicles(cargo.vehicles().isEmpty() ? List.of() : List.of(vehicle.count(1)))
                .build())
        .placements(plan.placements())
        .notices(plan.notices())
        .details(plan.findings())
        .build();
  }

  /** Returns the budget for arranging one of so many loads. */
  private Budget forOneLoad(int loads) {
    Budget one = budget.listener(progress -> {});
    if (budget.effort().isPresent()) {
      one = one.effort(Math.min(ARRANGING_EFFORT, budget.effort().getAsLong()));
    }
    if (budget.time().isEmpty()) {
      return one;
    }
    Duration each = budget.time().get().minus(pace.elapsed()).dividedBy(loads);
    return one.time(Collections.max(List.of(each, Duration.ofNanos(1))));
  }
}
