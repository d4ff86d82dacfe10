package ccl.io.json;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import ccl.io.Sources;
import ccl.io.places.RoadTable;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The reply of OSRM's {@code table} service, both ways: seconds and metres there, minutes and km
 * here.
 */
public final class OsrmTable {
  /** In metres. */
  private static final double FAR_FROM_A_ROAD = 500;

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
    List<RoutingProblem.Point> points = points(fields, "sources");
    int[] columns = columns(fields, points, places);
    List<String> warnings = new ArrayList<>();
    Optional<double[][]> km =
        distances.map(table -> square(fields, "distances", table, columns, warnings));
    Optional<double[][]> minutes =
        times.map(table -> square(fields, "durations", table, columns, warnings));
    int estimated = fields.list("fallback_speed_cells").size();
    if (estimated > 0) {
      warnings.add(
          "OSRM found no road for "
              + estimated
              + " legs of its table, and gave an estimate as the crow flies (fallback_speed_cells)."
              + " Check that those can be driven.");
    }
    List<JsonNode> sources = fields.list("sources");
    IntStream.range(0, sources.size())
        .filter(i -> sources.get(i).path("distance").doubleValue() > FAR_FROM_A_ROAD)
        .findFirst()
        .ifPresent(
            i ->
                warnings.add(
                    "OSRM moved place "
                        + (i + 1)
                        + " of its table by "
                        + Math.round(sources.get(i).path("distance").doubleValue())
                        + " m, to the nearest road that it knows. Check that place, and that the"
                        + " map covers it."));
    return new RoadTable(km, minutes, points, true, warnings);
  }

  private static List<RoutingProblem.Point> points(Fields fields, String key) {
    return fields.list(key).stream()
        .map(place -> place.path("location"))
        .filter(location -> location.path(0).isNumber() && location.path(1).isNumber())
        .map(
            location ->
                new RoutingProblem.Point(
                    location.path(0).doubleValue(), location.path(1).doubleValue()))
        .toList();
  }

  /**
   * Returns each place's column, as a request may list its destinations in another order than its
   * sources.
   */
  private static int[] columns(Fields fields, List<RoutingProblem.Point> sources, int places) {
    List<RoutingProblem.Point> destinations = points(fields, "destinations");
    boolean same =
        sources.size() != places || destinations.isEmpty() || destinations.equals(sources);
    if (!same
        && (destinations.size() != places
            || !new HashSet<>(destinations).equals(new HashSet<>(sources)))) {
      throw new BadInputException(
          fields.label("destinations")
              + " are other places than its sources. Ask for the table without the parameters"
              + " sources and destinations.");
    }
    return IntStream.range(0, places)
        .map(place -> same ? place : destinations.indexOf(sources.get(place)))
        .toArray();
  }

  /** OSRM gives a small negative number between two places on one stretch of road. */
  private static double[][] square(
      Fields fields, String key, double[][] table, int[] columns, List<String> warnings) {
    if (table.length != columns.length
        || Stream.of(table).anyMatch(row -> row.length != columns.length)) {
      throw new BadInputException(
          fields.label(key)
              + " is not "
              + columns.length
              + " rows of "
              + columns.length
              + " numbers. Ask for the table without the parameters sources and destinations.");
    }
    long negative =
        Stream.of(table).flatMapToDouble(Arrays::stream).filter(entry -> entry < 0).count();
    if (negative > 0) {
      warnings.add(
          "OSRM's table has "
              + negative
              + " negative "
              + key
              + ", each of which is read without its sign.");
    }
    return Stream.of(table)
        .map(row -> IntStream.of(columns).mapToDouble(column -> Math.abs(row[column])).toArray())
        .toArray(double[][]::new);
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
      for (int place : TableJson.order(problem)) {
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
