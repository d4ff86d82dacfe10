package ccl.routing.jsprit;

import ccl.api.RouteChecker;
import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.ruin.listener.RuinListener;
import com.graphhopper.jsprit.core.problem.constraint.ConstraintManager;
import com.graphhopper.jsprit.core.problem.constraint.HardActivityConstraint;
import com.graphhopper.jsprit.core.problem.job.Job;
import com.graphhopper.jsprit.core.problem.misc.JobInsertionContext;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import com.graphhopper.jsprit.core.problem.vehicle.Vehicle;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Lets jsprit make only routes whose cargo loads. Each job is one delivery from the depot. Add it
 * both to the constraints, with {@link #addTo(ConstraintManager)}, and to the algorithm, with
 * {@link #addTo(VehicleRoutingAlgorithm)}: taking a stop out can make a route unloadable, because
 * its boxes held others up, and jsprit checks nothing when it ruins.
 */
public final class LoadingConstraint implements HardActivityConstraint {
  private final Function<Vehicle, RouteChecker> checkers;
  private final ToIntFunction<Job> stops;

  /**
   * Creates the constraint. It is as thread-safe as the two functions are.
   *
   * @param checkers gives the checker for a vehicle's load space
   * @param stops gives the number that a job's stop has in the checker's problem
   */
  public LoadingConstraint(Function<Vehicle, RouteChecker> checkers, ToIntFunction<Job> stops) {
    this.checkers = checkers;
    this.stops = stops;
  }

  /** Adds it at low priority, so that cheaper constraints are asked first. */
  public void addTo(ConstraintManager constraints) {
    constraints.addConstraint(this, ConstraintManager.Priority.LOW);
  }

  /**
   * Has it recheck the routes after each ruin, and take further stops out of those that no longer
   * load.
   */
  public void addTo(VehicleRoutingAlgorithm algorithm) {
    algorithm.addListener(new Recheck());
  }

  @Override
  public ConstraintsStatus fulfilled(
      JobInsertionContext context,
      TourActivity previous,
      TourActivity added,
      TourActivity next,
      double departure) {
    // The context holds the route before the insertion.
    int[] before = stopsOf(context.getRoute());
    List<TourActivity> activities = context.getRoute().getActivities();
    int place = 0;
    for (int i = 0; i < activities.size(); i++) {
      place = activities.get(i).equals(previous) ? i + 1 : place;
    }
    int[] after = new int[before.length + 1];
    System.arraycopy(before, 0, after, 0, place);
    after[place] = stops.applyAsInt(context.getJob());
    System.arraycopy(before, place, after, place + 1, before.length - place);
    RouteChecker checker = checkers.apply(context.getNewVehicle());
    // A later place may still load, so this is never the status that ends the route's trials.
    return checker.check(after, checker.check(before)).fits()
        ? ConstraintsStatus.FULFILLED
        : ConstraintsStatus.NOT_FULFILLED;
  }

  /** Returns a route's stops in visiting order, as a checker takes them. */
  public int[] stopsOf(VehicleRoute route) {
    return route.getActivities().stream()
        .mapToInt(activity -> stops.applyAsInt(((TourActivity.JobActivity) activity).getJob()))
        .toArray();
  }

  private final class Recheck implements RuinListener {
    @Override
    public void ruinStarts(Collection<VehicleRoute> routes) {}

    @Override
    public void removed(Job job, VehicleRoute route) {}

    @Override
    public void ruinEnds(Collection<VehicleRoute> routes, Collection<Job> unassigned) {
      for (VehicleRoute route : routes) {
        while (!route.isEmpty()
            && !checkers.apply(route.getVehicle()).check(stopsOf(route)).fits()) {
          // The first stop is loaded last, and so holds nothing up.
          Job first = ((TourActivity.JobActivity) route.getActivities().get(0)).getJob();
          route.getTourActivities().removeJob(first);
          unassigned.add(first);
        }
      }
    }
  }
}
