package ccl.api.routing;

import ccl.api.BadInputException;
import ccl.api.Vehicle;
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
    return Round.of(problem, vehicle, List.of(route)).timetables().get(0);
  }
}
