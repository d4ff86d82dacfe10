package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.Catalog;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.internal.search.Clock;
import ccl.api.routing.Timetable;
import ccl.api.rule.Property;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the best schedule into a fleet, with its loads arranged by the preferences. */
final class RoutedFleet {
  /** With a budget of effort, the most trial loads for arranging one load. */
  private static final long ARRANGING_EFFORT = 2000;

  private final Network network;
  private final Solver solver;
  private final Budget budget;
  private final Clock clock;
  private final Problem cargo;

  RoutedFleet(Network network, Solver solver, Budget budget, Clock clock) {
    this.network = network;
    this.solver = solver;
    this.budget = budget;
    this.clock = clock;
    cargo = network.problem.cargo();
  }

  Fleet of(Schedule best, FirstSchedule first) {
    List<Plan> plans = new ArrayList<>();
    List<Timetable> timetables = new ArrayList<>();
    Map<String, Integer> used = new HashMap<>();
    for (List<Tour> day :
        best.days().stream().sorted(Comparator.comparingInt(day -> day.get(0).stops[0])).toList()) {
      int kind = day.get(0).kind;
      String name = network.kinds.get(kind).vehicle().name();
      String vehicle = name + " " + used.merge(name, 1, Integer::sum);
      day.forEach(
          tour ->
              plans.add(
                  plan(tour, plans.size() + 1, best.tours().size() - plans.size())
                      .vehicle(vehicle)
                      .build()));
      timetables.addAll(
          network.rounds.drive(kind, day.stream().map(tour -> tour.stops).toList()).timetables());
    }
    Map<Integer, String> reasons = reasons(best, first);
    Map<String, Integer> placed = new HashMap<>();
    plans.forEach(
        plan -> plan.placements().forEach(box -> placed.merge(box.item(), 1, Integer::sum)));
    List<Finding> left =
        cargo.items().stream()
            .filter(item -> item.quantity() > placed.getOrDefault(item.id(), 0))
            .map(
                item ->
                    Finding.of(
                            "not-served",
                            new Leftover(
                                item.id(),
                                item.quantity() - placed.getOrDefault(item.id(), 0),
                                reasons.getOrDefault(item.stop(), "")))
                        .with(Map.of("stop", cargo.stopName(item.stop()))))
            .toList();
    List<String> warnings = new ArrayList<>(cargo.warnings());
    reasons.forEach(
        (stop, reason) -> {
          if (network.problem.items(stop).isEmpty()) {
            warnings.add(reason + ". It has no boxes.");
          }
        });
    Unserved.tooFewVehicles(network, best, first.servable).ifPresent(warnings::add);
    warnings.addAll(unreadAttributes());
    return Fleet.builder()
        .plans(plans)
        .problem(cargo)
        .warnings(warnings)
        .report(left)
        .routed(network.problem, timetables)
        .build();
  }

  /** Returns by a stop's place why it does not get all its boxes. */
  private Map<Integer, String> reasons(Schedule best, FirstSchedule first) {
    Map<Integer, String> byNode = new TreeMap<>(first.refused);
    Set<Integer> visited = new HashSet<>();
    best.tours()
        .forEach(
            tour ->
                Arrays.stream(tour.stops)
                    .forEach(
                        stop -> {
                          byNode.remove(stop);
                          visited.add(network.placeOf[stop]);
                        }));
    Routes routes = new Routes(network, best.tours(), best.spare());
    best.unserved()
        .forEach(
            stop ->
                byNode.computeIfAbsent(stop, any -> Unserved.crowdedOut(network, routes, stop)));
    Map<Integer, String> reasons = new TreeMap<>();
    byNode.forEach(
        (node, reason) ->
            reasons.putIfAbsent(
                network.placeOf[node],
                cargo.stopName(network.placeOf[node])
                    + (visited.contains(network.placeOf[node])
                        ? " is served only in part: "
                        : " is not served: ")
                    + reason));
    return reasons;
  }

  private List<String> unreadAttributes() {
    Set<String> rules = new HashSet<>(cargo.rules().keySet());
    cargo
        .availableVehicles()
        .forEach(kind -> rules.addAll(kind.container().kind().rules().keySet()));
    Set<String> known =
        solver.catalog().rules().stream()
            .map(Catalog.Entry::value)
            .filter(spec -> rules.contains(spec.name()))
            .flatMap(spec -> spec.attributes().stream())
            .map(Property::name)
            .collect(Collectors.toCollection(HashSet::new));
    known.add(Item.DATA);
    return IntStream.rangeClosed(1, cargo.route().size())
        .boxed()
        .flatMap(
            stop ->
                network.problem.terms(stop).attributes().keySet().stream()
                    .filter(known::add)
                    .map(
                        key ->
                            "\""
                                + key
                                + "\" (first on stop \""
                                + cargo.stopName(stop)
                                + "\") is ignored: no active rule reads it. Name its rule with"
                                + " --rule, or put it in the stop's \"data\"."))
        .toList();
  }

  private Plan.Builder plan(Tour tour, int number, int toArrange) {
    Plan plan = solver.improve(Objects.requireNonNull(tour.load).plan(), forOneLoad(toArrange));
    Vehicle vehicle = network.kinds.get(tour.kind).vehicle();
    String name =
        (cargo.name().isEmpty() ? "Route " : cargo.name() + ", route ")
            + number
            + (network.kinds.size() > 1 ? " (" + vehicle.name() + ")" : "");
    return Plan.builder(
            plan.problem().toBuilder()
                .name(name)
                .vehicles(cargo.vehicles().isEmpty() ? List.of() : List.of(vehicle.count(1)))
                .build())
        .placements(plan.placements())
        .notices(plan.notices())
        .details(plan.findings());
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
    Duration each = budget.time().get().minus(clock.elapsed()).dividedBy(loads);
    return one.time(Collections.max(List.of(each, Duration.ofNanos(1))));
  }
}
