package ccl.io.json;

import static ccl.io.json.Layouts.number;

import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A {@code ccl-fleet/1} object, both ways. */
final class FleetJson {
  static final String FORMAT = "ccl-fleet/1";

  private FleetJson() {}

  static Fleet read(
      Fields fields,
      Function<Fields, Plan> plans,
      Function<Fields, Problem> problems,
      Function<Fields, Fleet> pallets,
      Source source) {
    fields.requireFormat(FORMAT);
    if (fields.get("plans").isEmpty()) {
      throw fields.missing("plans", "a list with a plan for each vehicle");
    }
    List<Plan> trips = new ArrayList<>(fields.objects("plans", "plan", plans));
    List<Optional<String>> vehicles =
        fields.objects("timetables", "timetable", timetable -> timetable.name("vehicle"));
    for (int i = 0; i < Math.min(trips.size(), vehicles.size()); i++) {
      trips.set(i, trips.get(i).toBuilder().vehicle(vehicles.get(i).orElse("")).build());
    }
    Fleet.Builder fleet =
        Fleet.builder()
            .plans(trips)
            .left(PlanJson.left(fields))
            .warnings(fields.names("warnings"))
            .details(FindingsJson.read(fields));
    fields
        .object("problem")
        .ifPresent(
            order -> {
              Problem cargo = problems.apply(order);
              fleet.problem(cargo);
              if (!order.list("stops").isEmpty()) {
                fleet.routing(
                    RoutingJson.read(order, cargo, source),
                    fields.objects("timetables", "timetable", TimetableJson::read));
              }
            });
    fields.count("lowerBound").ifPresent(fleet::lowerBound);
    fields.number("cost").ifPresent(fleet::cost);
    fields.number("costLowerBound").ifPresent(fleet::costLowerBound);
    fields.number("distance").ifPresent(fleet::distance);
    fields.object("pallets").map(pallets).ifPresent(fleet::pallets);
    return fleet.build();
  }

  static void write(Fleet fleet, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    if (fleet.lowerBound().isPresent()) {
      json.writeNumberField("lowerBound", fleet.lowerBound().getAsInt());
    }
    optional("cost", fleet.cost(), json);
    optional("costLowerBound", fleet.costLowerBound(), json);
    optional("distance", fleet.distance(), json);
    if (fleet.routing().isPresent()) {
      json.writeArrayFieldStart("timetables");
      for (int i = 0; i < fleet.timetables().size(); i++) {
        TimetableJson.write(
            fleet.timetables().get(i), fleet.plans().get(i).vehicle(), fleet.routing().get(), json);
      }
      json.writeEndArray();
    }
    json.writeArrayFieldStart("plans");
    for (Plan plan : fleet.plans()) {
      PlanJson.write(plan, true, json);
    }
    json.writeEndArray();
    PlanJson.writeLeft(fleet.left(), json);
    ProblemWriter.texts("warnings", fleet.warnings(), json);
    FindingsJson.write(fleet.findings(), json);
    Optional<Problem> order = fleet.problem().or(() -> fleet.routing().map(RoutingProblem::cargo));
    if (order.isPresent()) {
      json.writeFieldName("problem");
      ProblemWriter.write(order.get(), fleet.routing(), json);
    }
    writePallets(fleet.pallets(), json);
    json.writeEndObject();
  }

  static void writePallets(Optional<Fleet> pallets, JsonGenerator json) throws IOException {
    if (pallets.isPresent()) {
      json.writeFieldName("pallets");
      write(pallets.get(), json);
    }
  }

  static void optional(String key, OptionalDouble value, JsonGenerator json) throws IOException {
    if (value.isPresent()) {
      number(json, key, value.getAsDouble());
    }
  }
}
