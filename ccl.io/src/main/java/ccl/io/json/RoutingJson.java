package ccl.io.json;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Window;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.StopTerms;
import ccl.io.Sources;
import ccl.io.places.Places;
import ccl.io.places.RoadTable;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The keys that make a problem one of routing, both ways. */
final class RoutingJson {
  private static final List<String> KEYS =
      List.of("distances", "times", "table", "speed", "clock", "split");
  private static final List<String> KEYS_OF_PLACE =
      List.of("name", "x", "y", "latitude", "longitude", "window");

  private RoutingJson() {}

  /** Returns the names in {@code stops}, which take the place of a route. */
  static List<String> names(Fields fields, Consumer<String> warnings) {
    KEYS.forEach(fields::get);
    fields.object("depot").ifPresent(depot -> warnOfRest(depot, warnings));
    fields.objects(
        "depots",
        "depot",
        depot -> {
          warnOfRest(depot, warnings);
          return depot;
        });
    List<String> names =
        fields.objects(
            "stops",
            "stop",
            stop -> {
              attributes(stop);
              stop.warnOfRest(warnings);
              return stop.requireName("name");
            });
    // A stored fleet has both, for programs that know only the route.
    JsonNode route = fields.rest().get("route");
    if (route != null && names.equals(Trees.plain(route))) {
      fields.get("route");
    }
    return names;
  }

  private static void warnOfRest(Fields place, Consumer<String> warnings) {
    KEYS_OF_PLACE.forEach(place::get);
    place.warnOfRest(warnings);
  }

  static RoutingProblem read(Fields fields, Problem cargo, Source source) {
    if (cargo.route().isEmpty()) {
      throw fields.missing(
          "stops",
          "a list of the stops, each with its name, and x and y unless there are \"distances\"");
    }
    List<JsonNode> written = new ArrayList<>(fields.list("stops"));
    fields.get("depot").ifPresent(written::add);
    written.addAll(fields.list("depots"));
    if (fields.get("depot").isPresent() && !fields.list("depots").isEmpty()) {
      throw new BadInputException("\"depots\" takes the place of \"depot\". Give one of them.");
    }
    boolean geographic =
        written.stream()
            .anyMatch(place -> place.hasNonNull("latitude") || place.hasNonNull("longitude"));
    List<Places.Place> depots =
        fields.objects(
            "depots",
            "depot",
            depot ->
                place(
                    depot,
                    "depot " + Sources.quote(depot.requireName("name")),
                    geographic,
                    0,
                    StopTerms.NONE));
    List<Places.Place> all = new ArrayList<>();
    all.add(
        fields
            .object("depot")
            .map(depot -> place(depot, "depot", geographic, 0, StopTerms.NONE))
            .orElse(depots.isEmpty() ? unknown("depot") : depots.get(0)));
    all.addAll(
        fields.objects(
            "stops",
            "stop",
            stop -> {
              String label = "stop " + Sources.quote(stop.requireName("name"));
              stop.rename(label);
              return place(
                  stop, label, geographic, TimeJson.time(stop, "service").orElse(0.0), terms(stop));
            }));
    cargo.route().stream()
        .skip(all.size() - 1L)
        .forEach(stop -> all.add(unknown("stop " + Sources.quote(stop))));

    depots.stream().skip(1).forEach(all::add);
    Places places =
        new Places(
            fields.flag("split").orElse(false) ? source.option("split", "true") : source,
            all,
            geographic);
    if (!depots.isEmpty()) {
      places.depots(fields.objects("depots", "depot", depot -> depot.requireName("name")));
    }
    places.table(
        OsrmTable.givenWith(source, all.size()).orElseGet(() -> table(fields, all.size())));
    fields.number("speed").ifPresent(places::speed);
    written.addAll(fields.list("vehicles"));
    if (fields.flag("clock").orElse(false)
        || written.stream()
            .anyMatch(
                each ->
                    TimeJson.hasClock(
                        each,
                        "window",
                        "windows",
                        "service",
                        "ready",
                        "hours",
                        "longestRound",
                        "reload",
                        "break"))) {
      places.useClock();
    }
    return places.build(cargo);
  }

  private static RoadTable table(Fields fields, int places) {
    Optional<Fields> osrm = fields.object("table");
    if (osrm.isPresent()
        && (fields.get("distances").isPresent() || fields.get("times").isPresent())) {
      throw new BadInputException(
          "\"table\" takes the place of \"distances\" and \"times\". Give it or them.");
    }
    return osrm.map(table -> OsrmTable.read(table, places))
        .orElseGet(
            () ->
                new RoadTable(
                    TableJson.read(fields, "distances", same -> same),
                    TableJson.read(fields, "times", same -> same),
                    List.of(),
                    false,
                    List.of()));
  }

  private static Places.Place unknown(String label) {
    return new Places.Place(label, Optional.empty(), Window.ALWAYS, 0);
  }

  private static Places.Place place(
      Fields place, String label, boolean geographic, double service, StopTerms terms) {
    String x = geographic ? "longitude" : "x";
    String y = geographic ? "latitude" : "y";
    return new Places.Place(
        label,
        place
            .get(x)
            .or(() -> place.get(y))
            .map(any -> new RoutingProblem.Point(place.requireNumber(x), place.requireNumber(y))),
        TimeJson.window(place, "window").orElse(Window.ALWAYS),
        service,
        terms);
  }

  /** Writes the keys into a problem's object. */
  static void write(RoutingProblem problem, JsonGenerator json) throws IOException {
    if (problem.usesClock()) {
      json.writeBooleanField("clock", true);
    }
    FleetJson.optional("speed", problem.speed(), json);
    if (problem.splitsStops()) {
      json.writeBooleanField("split", true);
    }
    if (problem.name(0).isEmpty()) {
      json.writeFieldName("depot");
      writePlace(problem, 0, json);
    } else {
      json.writeArrayFieldStart("depots");
      for (int place : Arrays.copyOf(TableJson.order(problem), problem.depots().size())) {
        writePlace(problem, place, json);
      }
      json.writeEndArray();
    }
    json.writeArrayFieldStart("stops");
    for (int stop = 1; stop <= problem.cargo().route().size(); stop++) {
      writePlace(problem, stop, json);
    }
    json.writeEndArray();
    if (problem.hasDistanceTable()) {
      TableJson.write("distances", problem, problem::distance, json);
    }
    if (problem.hasTravelTimeTable()) {
      TableJson.write("times", problem, problem::travelTime, json);
    }
  }

  private static void writePlace(RoutingProblem problem, int place, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    if (!problem.name(place).isEmpty()) {
      json.writeStringField("name", problem.name(place));
    }
    if (!problem.points().isEmpty()) {
      RoutingProblem.Point point = problem.points().get(place);
      boolean onEarth = problem.isGeographic();
      Layouts.number(json, onEarth ? "latitude" : "x", onEarth ? point.y() : point.x());
      Layouts.number(json, onEarth ? "longitude" : "y", onEarth ? point.x() : point.y());
    }
    StopTerms terms = problem.terms(place);
    if (terms.windows().isEmpty()) {
      TimeJson.write("window", problem.window(place), problem.usesClock(), json);
    } else {
      json.writeArrayFieldStart("windows");
      for (Window window : terms.windows()) {
        TimeJson.write(window, problem.usesClock(), json);
      }
      json.writeEndArray();
    }
    if (terms.ready() > 0) {
      Layouts.number(json, "ready", terms.ready());
    }
    FleetJson.optional("penalty", terms.penalty(), json);
    ProblemWriter.values(terms.attributes(), json);
    if (problem.serviceTime(place) > 0) {
      Layouts.number(json, "service", problem.serviceTime(place));
    }
    json.writeEndObject();
  }

  /** Returns the keys of a stop that are left to rules. */
  private static Map<String, JsonNode> attributes(Fields stop) {
    KEYS_OF_PLACE.forEach(stop::get);
    Stream.of("service", Item.VEHICLES, "windows", "ready", "penalty").forEach(stop::get);
    return stop.takeRestButMisspellings();
  }

  private static StopTerms terms(Fields stop) {
    List<Window> windows = TimeJson.windows(stop, "windows");
    if (!windows.isEmpty() && stop.get("window").isPresent()) {
      throw new BadInputException(
          stop.label("windows") + " takes the place of window. Give one of them.");
    }
    double ready = TimeJson.time(stop, "ready").orElse(0.0);
    Optional<Double> penalty = stop.number("penalty");
    StopTerms terms =
        stop.parse(
            "its terms",
            "",
            any -> {
              StopTerms timed = StopTerms.NONE.windows(windows).ready(ready);
              return penalty.map(timed::penalty).orElse(timed);
            });
    for (Map.Entry<String, JsonNode> attribute : attributes(stop).entrySet()) {
      terms = terms.with(attribute.getKey(), Trees.plain(attribute.getValue()));
    }
    return terms;
  }
}
