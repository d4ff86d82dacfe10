package ccl.api.shipment;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Loads the order's container, and keeps what it can of one earlier trip. */
record OneVehicle(Solver solver, boolean onlyChecks) implements Stage {
  @Override
  public Shipment run(Shipment shipment, Budget budget) {
    List<Trip> fixed = shipment.trips().stream().filter(trip -> !trip.fixed().isEmpty()).toList();
    if (fixed.size() > 1 || fixed.stream().anyMatch(Trip::hasDeparted)) {
      throw new BadInputException(
          (fixed.size() > 1
                  ? fixed.size() + " vehicles have boxes aboard or pinned"
                  : "Vehicle " + fixed.get(0).number() + " has left")
              + ", and this would be a new plan for one vehicle. Change the fleet with pack or"
              + " route.");
    }
    Optional<Trip> trip = Stream.concat(fixed.stream(), shipment.trips().stream()).findFirst();
    Problem problem = trip.map(own -> own.fixIn(shipment.cargo())).orElseGet(shipment::cargo);
    Optional<Plan> from =
        trip.map(Trip::plan)
            .filter(plan -> !plan.placements().isEmpty())
            .map(plan -> Plan.builder(plan.problem()).placements(plan.placements()).build());
    return shipment.loaded(
        from.isPresent()
            ? solver.replan(problem, from.get(), budget)
            : onlyChecks ? solver.check(problem, budget) : solver.solve(problem, budget));
  }

  @Override
  public List<Container> loadSpaces(Problem order) {
    return List.of(order.container());
  }

  @Override
  public boolean improvesWithTime(Shipment result) {
    return !onlyChecks || result.plan(1).verdict() == Verdict.UNKNOWN;
  }
}
