package ccl.io.places;

import ccl.api.routing.RoutingProblem;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Tables from each place to each, in which no road is infinite.
 *
 * @param points where its places are on the earth, if it says so
 * @param isMetric whether it is known to be in km and minutes
 * @param warnings what a user should know of it
 */
public record RoadTable(
    Optional<double[][]> distances,
    Optional<double[][]> times,
    List<RoutingProblem.Point> points,
    boolean isMetric,
    List<String> warnings) {
  static final RoadTable NONE =
      new RoadTable(Optional.empty(), Optional.empty(), List.of(), false, List.of());

  /** Returns the same table with place i where it has place {@code order[i]}. */
  RoadTable reordered(int[] order) {
    UnaryOperator<double[][]> pick =
        table ->
            IntStream.of(order)
                .mapToObj(from -> IntStream.of(order).mapToDouble(to -> table[from][to]).toArray())
                .toArray(double[][]::new);
    return new RoadTable(
        distances.map(pick),
        times.map(pick),
        IntStream.of(order).mapToObj(points::get).toList(),
        isMetric,
        warnings);
  }
}
