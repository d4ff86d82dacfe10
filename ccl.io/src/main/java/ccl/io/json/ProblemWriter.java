package ccl.io.json;

import static ccl.io.json.Layouts.number;

import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.VehicleKind;
import ccl.api.routing.RoutingProblem;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes a {@code ccl-problem/1} object. */
final class ProblemWriter {
  private ProblemWriter() {}

  static void write(Problem problem, JsonGenerator json) throws IOException {
    write(problem, Optional.empty(), json);
  }

  static void write(Problem problem, Optional<RoutingProblem> places, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("format", ProblemReader.FORMAT);
    json.writeStringField("name", problem.name());
    ContainerJson.writeUnits(problem.units(), json);
    json.writeStringField("profile", problem.profile());
    RulesJson.write(problem.rules(), problem.removedRules(), json);
    if (!problem.ruleVersions().isEmpty()) {
      values(Map.of("ruleVersions", problem.ruleVersions()), json);
    }
    preferences(problem, json);
    json.writeFieldName("container");
    // The only kind that is listed speaks for a container of its size.
    Container container = problem.container();
    boolean listed =
        problem.vehicles().size() == 1 && problem.vehicles().get(0).container().equals(container);
    ContainerJson.write(listed ? container.kind(VehicleKind.UNKNOWN) : container, json);
    if (!problem.vehicles().isEmpty()) {
      json.writeArrayFieldStart("vehicles");
      for (Vehicle vehicle : problem.vehicles()) {
        vehicle(vehicle, places.filter(RoutingProblem::usesClock).isPresent(), json);
      }
      json.writeEndArray();
    }
    if (problem.pallet().isPresent()) {
      PalletJson.write(problem.pallet().get(), json);
    }
    if (!problem.route().isEmpty()) {
      texts("route", problem.route(), json);
    }
    if (places.isPresent()) {
      RoutingJson.write(places.get(), json);
    }
    json.writeArrayFieldStart("items");
    for (Item item : problem.items()) {
      item(problem, item, json);
    }
    json.writeEndArray();
    if (!problem.pinned().isEmpty()) {
      PlanJson.writePlacements("pinned", problem.pinned(), json);
    }
    if (!problem.aboard().isEmpty()) {
      PlanJson.writePlacements("aboard", problem.aboard(), json);
    }
    json.writeEndObject();
  }

  private static void preferences(Problem problem, JsonGenerator json) throws IOException {
    Map<String, Object> written = new LinkedHashMap<>();
    if (!problem.usesProfilePreferences()) {
      written.put(ProblemReader.NO_PREFERENCES, true);
    }
    problem
        .preferences()
        .forEach(
            (name, settings) ->
                written.put(
                    name,
                    settings.size() == 1 && settings.get("weight") instanceof Number weight
                        ? weight
                        : settings));
    if (!written.isEmpty()) {
      values(Map.of("preferences", written), json);
    }
  }

  private static void vehicle(Vehicle vehicle, boolean clock, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("name", vehicle.name());
    json.writeFieldName("container");
    VehicleKind kind = vehicle.container().kind();
    ContainerJson.write(
        vehicle
            .container()
            .kind(VehicleKind.UNKNOWN.name(kind.name().equals(vehicle.name()) ? "" : kind.name())),
        json);
    ContainerJson.writeKind(kind, json);
    number(json, "cost", vehicle.cost());
    if (vehicle.count() < Integer.MAX_VALUE) {
      json.writeNumberField("count", vehicle.count());
    }
    FleetJson.optional("costPerDistance", vehicle.costPerDistance(), json);
    TimeJson.write("hours", vehicle.hours(), clock, json);
    if (Double.isFinite(vehicle.longestRound())) {
      number(json, "longestRound", vehicle.longestRound());
    }
    if (!vehicle.depot().isEmpty()) {
      json.writeStringField("depot", vehicle.depot());
    }
    if (!vehicle.end().isEmpty()) {
      json.writeStringField("end", vehicle.end());
    }
    if (vehicle.trips() == Integer.MAX_VALUE) {
      json.writeStringField("trips", "any");
    } else if (vehicle.trips() > 1) {
      json.writeNumberField("trips", vehicle.trips());
    }
    if (vehicle.reload() > 0) {
      number(json, "reload", vehicle.reload());
    }
    if (vehicle.breakLasts() > 0) {
      json.writeObjectFieldStart("break");
      number(json, "after", vehicle.breakAfter());
      number(json, "lasts", vehicle.breakLasts());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void item(Problem problem, Item item, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", item.id());
    ContainerJson.size(json, item.length(), item.width(), item.height());
    json.writeNumberField("quantity", item.quantity());
    if (problem.route().isEmpty()) {
      json.writeNumberField("stop", item.stop());
    } else {
      json.writeStringField("stop", problem.stopName(item.stop()));
    }
    if (item.weight() > 0) {
      number(json, "weight", item.weight());
    }
    if (item.value().isPresent()) {
      number(json, "value", item.value().getAsDouble());
    }
    if (!item.vertical().equals(Set.of(Dimension.HEIGHT))) {
      texts("vertical", item.vertical().stream().map(Dimension::word).toList(), json);
    }
    if (!item.turn()) {
      json.writeBooleanField("turn", false);
    }
    values(item.attributes(), json);
    json.writeEndObject();
  }

  static void values(Map<?, ?> values, JsonGenerator json) throws IOException {
    for (Map.Entry<?, ?> entry : values.entrySet()) {
      String key = String.valueOf(entry.getKey());
      Object value = entry.getValue();
      if (value instanceof Double number && Double.isFinite(number)) {
        number(json, key, number);
      } else if (value instanceof Boolean flag) {
        json.writeBooleanField(key, flag);
      } else if (value instanceof Map<?, ?> nested) {
        json.writeObjectFieldStart(key);
        values(nested, json);
        json.writeEndObject();
      } else {
        json.writeFieldName(key);
        Trees.write(value, json);
      }
    }
  }

  static void texts(String key, Collection<String> texts, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(key);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
