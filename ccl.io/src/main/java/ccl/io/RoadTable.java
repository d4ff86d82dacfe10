package ccl.io;

import ccl.api.routing.RoutingProblem;
import java.util.List;
import java.util.Optional;

/**
 * Tables from each place to each, in which no road is infinite.
 *
 * @param points where its places are on the earth, if it says so
 * @param isMetric whether it is known to be in km and minutes
 */
public record RoadTable(
    Optional<double[][]> distances,
    Optional<double[][]> times,
    List<RoutingProblem.Point> points,
    boolean isMetric) {
  static final RoadTable NONE = new RoadTable(Optional.empty(), Optional.empty(), List.of(), false);
}
