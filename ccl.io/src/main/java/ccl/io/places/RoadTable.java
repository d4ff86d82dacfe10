package ccl.io.places;

import ccl.api.routing.RoutingProblem;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
            !hasPlaces(table, order.length)
                ? table
                : IntStream.of(order)
                    .mapToObj(
                        from -> IntStream.of(order).mapToDouble(to -> table[from][to]).toArray())
                    .toArray(double[][]::new);
    return new RoadTable(
        distances.map(pick),
        times.map(pick),
        points.size() == order.length ? IntStream.of(order).mapToObj(points::get).toList() : points,
        isMetric,
        warnings);
  }

  /** A table of another size is left as it is, to be refused for that. */
  private static boolean hasPlaces(double[][] table, int places) {
    return table.length == places && Stream.of(table).allMatch(row -> row.length == places);
  }
}
