package ccl.io.json;

import ccl.api.Problem;
import ccl.api.routing.RoutingProblem;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads the keys that make a problem one of routing: {@code depot}, {@code stops} and {@code
 * distances}.
 */
final class RoutingJson {
  private RoutingJson() {}

  /** Returns the names in {@code stops}, which take the place of a route. */
  static List<String> names(Fields fields, Consumer<String> warnings) {
    fields.get("distances");
    fields.object("depot").ifPresent(depot -> warnOfRest(depot, warnings));
    return fields.objects(
        "stops",
        "stop",
        stop -> {
          warnOfRest(stop, warnings);
          return stop.requireName("name");
        });
  }

  private static void warnOfRest(Fields place, Consumer<String> warnings) {
    List.of("name", "x", "y").forEach(place::get);
    place.warnOfRest(warnings);
  }

  static RoutingProblem read(Fields fields, Problem cargo) {
    if (cargo.route().isEmpty()) {
      throw fields.missing(
          "stops",
          "a list of the stops, each with its name, and x and y unless there are \"distances\"");
    }
    List<JsonNode> rows = fields.list("distances");
    if (!rows.isEmpty()) {
      double[][] matrix = new double[rows.size()][];
      for (int i = 0; i < matrix.length; i++) {
        String label = "row " + (i + 1) + " of distances";
        JsonNode row = fields.check(label, rows.get(i), rows.get(i).isArray(), "a list of numbers");
        matrix[i] =
            IntStream.range(0, row.size())
                .mapToObj(row::get)
                .mapToDouble(
                    cell ->
                        fields
                            .check("an entry in " + label, cell, cell.isNumber(), "a number")
                            .doubleValue())
                .toArray();
      }
      return RoutingProblem.ofDistances(cargo, matrix);
    }
    List<RoutingProblem.Point> points = new ArrayList<>();
    points.add(
        point(
            fields
                .object("depot")
                .orElseThrow(
                    () -> fields.missing("depot", "its x and y, or a table of \"distances\""))));
    points.addAll(fields.objects("stops", "stop", RoutingJson::point));
    return RoutingProblem.ofPoints(cargo, points);
  }

  private static RoutingProblem.Point point(Fields place) {
    return new RoutingProblem.Point(place.requireNumber("x"), place.requireNumber("y"));
  }
}
