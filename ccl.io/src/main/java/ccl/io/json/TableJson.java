package ccl.io.json;

import ccl.api.routing.RoutingProblem;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables from each place to each, both ways. Null stands for no road. */
final class TableJson {
  /** Gives a table's entries. */
  interface Entries {
    double between(int from, int to);
  }

  private TableJson() {}

  static Optional<double[][]> read(Fields fields, String key, DoubleUnaryOperator convert) {
    List<JsonNode> rows = fields.list(key);
    double[][] table = new double[rows.size()][];
    for (int i = 0; i < table.length; i++) {
      String label = "row " + (i + 1) + " of " + key;
      String entry = "an entry in " + label;
      JsonNode row = fields.check(label, rows.get(i), rows.get(i).isArray(), "a list of numbers");
      table[i] =
          IntStream.range(0, row.size())
              .mapToObj(row::get)
              .mapToDouble(
                  cell ->
                      cell.isNull()
                          ? Double.POSITIVE_INFINITY
                          : convert.applyAsDouble(
                              fields
                                  .check(
                                      entry,
                                      cell,
                                      cell.isNumber() && Double.isFinite(cell.doubleValue()),
                                      "a number")
                                  .doubleValue()))
              .toArray();
    }
    return rows.isEmpty() ? Optional.empty() : Optional.of(table);
  }

  static void write(String key, RoutingProblem problem, Entries entries, JsonGenerator json)
      throws IOException {
    int[] places = order(problem);
    json.writeArrayFieldStart(key);
    for (int from : places) {
      json.writeStartArray();
      for (int to : places) {
        if (problem.hasRoad(from, to)) {
          Layouts.number(json, entries.between(from, to));
        } else {
          json.writeNull();
        }
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  /** Returns the places as files list them: the depots, and then the stops. */
  static int[] order(RoutingProblem problem) {
    int stops = problem.cargo().route().size();
    return Stream.of(
            IntStream.of(0),
            IntStream.range(stops + 1, problem.places()),
            IntStream.rangeClosed(1, stops))
        .flatMapToInt(part -> part)
        .toArray();
  }
}
