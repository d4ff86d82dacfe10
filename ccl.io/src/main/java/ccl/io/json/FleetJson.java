package ccl.io.json;

import static ccl.io.json.Layouts.number;

import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A {@code ccl-fleet/1} object, both ways. */
final class FleetJson {
  static final String FORMAT = "ccl-fleet/1";

  private FleetJson() {}

  static Fleet read(
      Fields fields, Function<Fields, Plan> plans, Function<Fields, Problem> problems) {
    fields.requireFormat(FORMAT);
    if (fields.get("plans").isEmpty()) {
      throw fields.missing("plans", "a list with a plan for each vehicle");
    }
    Fleet.Builder fleet =
        Fleet.builder()
            .plans(fields.objects("plans", "plan", plans))
            .left(PlanJson.left(fields))
            .warnings(fields.names("warnings"));
    fields.object("problem").map(problems).ifPresent(fleet::problem);
    fields.count("lowerBound").ifPresent(fleet::lowerBound);
    fields.number("cost").ifPresent(fleet::cost);
    fields.number("costLowerBound").ifPresent(fleet::costLowerBound);
    fields.number("distance").ifPresent(fleet::distance);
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
    json.writeArrayFieldStart("plans");
    for (Plan plan : fleet.plans()) {
      PlanJson.write(plan, true, json);
    }
    json.writeEndArray();
    PlanJson.writeLeft(fleet.left(), json);
    ProblemWriter.texts("warnings", fleet.warnings(), json);
    if (fleet.problem().isPresent()) {
      json.writeFieldName("problem");
      ProblemWriter.write(fleet.problem().get(), json);
    }
    json.writeEndObject();
  }

  static void optional(String key, OptionalDouble value, JsonGenerator json) throws IOException {
    if (value.isPresent()) {
      number(json, key, value.getAsDouble());
    }
  }
}
