package ccl.io.json;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import ccl.io.RoadTable;
import ccl.io.Sources;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * The reply of OSRM's {@code table} service, both ways: seconds and metres there, minutes and km
 * here.
 */
public final class OsrmTable {
  private OsrmTable() {}

  /** Returns the table that the user gave beside a source, for so many places. */
  public static Optional<RoadTable> givenWith(Source source, int places) {
    return source
        .option("table")
        .map(
            text ->
                JsonImporter.with(
                    Source.of("--table", text.getBytes(StandardCharsets.ISO_8859_1)),
                    root -> read(root, places)));
  }

  static RoadTable read(Fields fields, int places) {
    String code = fields.name("code").orElse("Ok");
    if (!code.equals("Ok")) {
      throw new BadInputException(
          fields.label("code")
              + " is "
              + Sources.quote(code)
              + ", so OSRM gave no table. Mend the request, and save its reply again.");
    }
    // OSRM gives one decimal, which four keep, and a stored fleet stays short.
    Optional<double[][]> distances =
        TableJson.read(fields, "distances", metres -> Math.rint(10 * metres) / 1e4);
    Optional<double[][]> times =
        TableJson.read(fields, "durations", seconds -> Math.rint(1e4 * seconds / 60) / 1e4);
    int rows =
        times
            .or(() -> distances)
            .orElseThrow(() -> fields.missing("durations", "the reply of OSRM's table service"))
            .length;
    if (rows != places) {
      throw new BadInputException(
          fields.label(times.isPresent() ? "durations" : "distances")
              + " has "
              + rows
              + " rows, for a depot and "
              + (places - 1)
              + " stops. Ask for the depot first, and then each stop in its order.");
    }
    List<RoutingProblem.Point> points =
        fields.list("sources").stream()
            .map(place -> place.path("location"))
            .filter(location -> location.path(0).isNumber() && location.path(1).isNumber())
            .map(
                location ->
                    new RoutingProblem.Point(
                        location.path(0).doubleValue(), location.path(1).doubleValue()))
            .toList();
    return new RoadTable(distances, times, points, true);
  }

  static void write(RoutingProblem problem, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("code", "Ok");
    TableJson.write(
        "durations",
        problem,
        (from, to) -> Math.rint(600 * problem.travelTime(from, to)) / 10,
        json);
    TableJson.write(
        "distances", problem, (from, to) -> Math.rint(1e4 * problem.distance(from, to)) / 10, json);
    for (String key : List.of("sources", "destinations")) {
      json.writeArrayFieldStart(key);
      for (int place = 0; place <= problem.cargo().route().size(); place++) {
        json.writeStartObject();
        json.writeStringField("name", place == 0 ? "Depot" : problem.cargo().stopName(place));
        if (problem.isGeographic()) {
          json.writeArrayFieldStart("location");
          Layouts.number(json, problem.points().get(place).x());
          Layouts.number(json, problem.points().get(place).y());
          json.writeEndArray();
        }
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }
}
