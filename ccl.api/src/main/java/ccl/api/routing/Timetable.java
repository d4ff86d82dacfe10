package ccl.api.routing;

import ccl.api.BadInputException;
import ccl.api.Vehicle;
import java.util.ArrayList;
import java.util.List;

/**
 * One vehicle's round.
 *
 * @param departure when it leaves the depot
 * @param back when it is at the depot again
 * @param cost as {@link RoutingProblem#cost} gives it
 */
public record Timetable(
    double departure, List<Visit> visits, double back, double distance, double cost) {
  /**
   * A call at a stop.
   *
   * @param begin when its service begins: on arrival, or after a wait for its window
   */
  public record Visit(String stop, double arrival, double begin, double leaving) {}

  /** Copies the visits. */
  public Timetable {
    visits = List.copyOf(visits);
  }

  /**
   * Works out a round, with the earliest departure that makes it as short as it can be. It does not
   * judge: a round that cannot keep its windows gets the times at which it is late.
   *
   * @param route the stops' names in visiting order
   * @throws BadInputException if the problem lacks one of them
   */
  public static Timetable of(RoutingProblem problem, Vehicle vehicle, List<String> route) {
    double earliest = Math.max(problem.window(0).from(), vehicle.hours().from());
    Timetable early = leavingAt(earliest, problem, vehicle, route);
    // Leaving later saves waiting, until there is none left or a window closes.
    double waited = 0;
    double slack = Double.POSITIVE_INFINITY;
    for (Visit visit : early.visits) {
      waited += visit.begin - visit.arrival;
      slack =
          Math.min(
              slack, waited + problem.window(place(problem, visit.stop)).until() - visit.begin);
    }
    double delay = Math.min(waited, slack);
    return delay > 0 ? leavingAt(earliest + delay, problem, vehicle, route) : early;
  }

  private static Timetable leavingAt(
      double departure, RoutingProblem problem, Vehicle vehicle, List<String> route) {
    List<Visit> visits = new ArrayList<>();
    double now = departure;
    double distance = 0;
    int here = 0;
    for (String stop : route) {
      int next = place(problem, stop);
      double arrival = now + problem.travelTime(here, next);
      double begin = Math.max(arrival, problem.window(next).from());
      now = begin + problem.serviceTime(next);
      visits.add(new Visit(stop, arrival, begin, now));
      distance += problem.distance(here, next);
      here = next;
    }
    distance += problem.distance(here, 0);
    return new Timetable(
        departure,
        visits,
        now + problem.travelTime(here, 0),
        distance,
        problem.cost(vehicle, distance));
  }

  private static int place(RoutingProblem problem, String stop) {
    return problem
        .place(stop)
        .orElseThrow(
            () ->
                new BadInputException(
                    "\"" + stop + "\" is not a stop of the order. Use one of its stops' names."));
  }
}
