package ccl.routing.router;

import ccl.api.Container;
import ccl.api.RouteChecker;
import ccl.routing.jsprit.LoadingConstraint;
import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.state.StateManager;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.constraint.ConstraintManager;
import com.graphhopper.jsprit.core.problem.constraint.HardRouteConstraint;
import com.graphhopper.jsprit.core.problem.cost.AbstractForwardVehicleRoutingTransportCosts;
import com.graphhopper.jsprit.core.problem.driver.Driver;
import com.graphhopper.jsprit.core.problem.job.Delivery;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.vehicle.Vehicle;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Has jsprit find the first routes, under the loading constraint. */
final class JspritStart {
  /**
   * jsprit cannot be stopped while it builds its first routes, which past this many stops takes too
   * long.
   */
  private static final int MOST_STOPS = 300;

  /** A quick check seldom loads a route that is fuller than this, so jsprit is spared asking. */
  private static final double FULLEST = 0.8;

  private JspritStart() {}

  static Schedule run(
      Depot depot, List<Integer> stops, long seed, int iterations, BooleanSupplier over) {
    if (stops.size() > MOST_STOPS) {
      return new Schedule(List.of(), stops);
    }
    VehicleRoutingProblem problem = problem(depot, stops);
    LoadingConstraint loading =
        new LoadingConstraint(
            vehicle -> depot.checkers.get(kind(vehicle)), job -> Integer.parseInt(job.getId()));
    StateManager states = new StateManager(problem);
    ConstraintManager constraints = new ConstraintManager(problem, states);
    HardRouteConstraint sums =
        context -> {
          int stop = Integer.parseInt(context.getJob().getId());
          Tour tour =
              new Tour(
                  depot,
                  kind(context.getNewVehicle()),
                  loading.stopsOf(context.getRoute()),
                  null,
                  false);
          Container container = depot.container(tour.kind);
          return !over.getAsBoolean()
              && (tour.stops.length == 0
                  || (tour.weight + depot.weights[stop] <= container.maxWeight() * (1 + 1e-10)
                      && tour.volume + depot.volumes[stop] <= FULLEST * container.volume()));
        };
    constraints.addConstraint(sums);
    loading.addTo(constraints);
    VehicleRoutingAlgorithm algorithm =
        Jsprit.Builder.newInstance(problem)
            .setStateAndConstraintManager(states, constraints)
            .setRandom(new Random(seed))
            .setProperty(
                Jsprit.Parameter.CONSTRUCTION, Jsprit.Construction.BEST_INSERTION.toString())
            .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
            .buildAlgorithm();
    loading.addTo(algorithm);
    algorithm.setMaxIterations(iterations);
    algorithm.addTerminationCriterion(found -> over.getAsBoolean());
    List<Tour> tours = new ArrayList<>();
    Set<Integer> unserved = new LinkedHashSet<>(stops);
    for (VehicleRoute route : Solutions.bestOf(algorithm.searchSolutions()).getRoutes()) {
      int[] visited = loading.stopsOf(route);
      RouteChecker.Result load = depot.checkers.get(kind(route.getVehicle())).check(visited);
      if (visited.length > 0 && load.fits()) {
        tours.add(new Tour(depot, kind(route.getVehicle()), visited, load, true));
        Arrays.stream(visited).forEach(unserved::remove);
      }
    }
    return new Schedule(tours, List.copyOf(unserved));
  }

  private static int kind(Vehicle vehicle) {
    return Integer.parseInt(vehicle.getType().getTypeId());
  }

  private static VehicleRoutingProblem problem(Depot depot, List<Integer> stops) {
    VehicleRoutingProblem.Builder problem =
        VehicleRoutingProblem.Builder.newInstance()
            .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
            .setRoutingCost(new Distances(depot));
    for (int kind = 0; kind < depot.vehicles.size(); kind++) {
      VehicleTypeImpl type = VehicleTypeImpl.Builder.newInstance(Integer.toString(kind)).build();
      for (int i = 0; i < Math.min(stops.size(), depot.vehicles.get(kind).count()); i++) {
        problem.addVehicle(
            VehicleImpl.Builder.newInstance(kind + "-" + i)
                .setType(type)
                .setStartLocation(Location.newInstance(0))
                .build());
      }
    }
    stops.forEach(
        stop ->
            problem.addJob(
                Delivery.Builder.newInstance(stop.toString())
                    .setLocation(Location.newInstance(stop))
                    .build()));
    return problem.build();
  }

  private static final class Distances extends AbstractForwardVehicleRoutingTransportCosts {
    private final Depot depot;

    Distances(Depot depot) {
      this.depot = depot;
    }

    @Override
    public double getDistance(Location from, Location to, double departure, Vehicle vehicle) {
      return depot.distance(from.getIndex(), to.getIndex());
    }

    @Override
    public double getTransportTime(
        Location from, Location to, double departure, Driver driver, Vehicle vehicle) {
      return getDistance(from, to, departure, vehicle);
    }

    @Override
    public double getTransportCost(
        Location from, Location to, double departure, Driver driver, Vehicle vehicle) {
      return getDistance(from, to, departure, vehicle);
    }
  }
}
