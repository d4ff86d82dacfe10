package ccl.io.json;

import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;

/** One vehicle's timetable, both ways. */
final class TimetableJson {
  private TimetableJson() {}

  static Timetable read(Fields fields) {
    double distance = fields.requireNumber("distance");
    return new Timetable(
        TimeJson.requireTime(fields, "departure"),
        fields.objects(
            "visits",
            "visit",
            visit ->
                new Timetable.Visit(
                    visit.requireName("stop"),
                    TimeJson.requireTime(visit, "arrival"),
                    TimeJson.requireTime(visit, "begin"),
                    TimeJson.requireTime(visit, "leaving"))),
        TimeJson.requireTime(fields, "back"),
        distance,
        fields.number("cost").orElse(distance));
  }

  static void write(
      Timetable timetable, Optional<String> vehicle, RoutingProblem problem, JsonGenerator json)
      throws IOException {
    boolean clock = problem.usesClock();
    json.writeStartObject();
    if (vehicle.isPresent()) {
      json.writeStringField("vehicle", vehicle.get());
    }
    TimeJson.write("departure", timetable.departure(), clock, json);
    TimeJson.write("back", timetable.back(), clock, json);
    Layouts.number(json, "distance", timetable.distance());
    if (problem.hasCosts()) {
      Layouts.number(json, "cost", timetable.cost());
    }
    json.writeArrayFieldStart("visits");
    for (Timetable.Visit visit : timetable.visits()) {
      json.writeStartObject();
      json.writeStringField("stop", visit.stop());
      TimeJson.write("arrival", visit.arrival(), clock, json);
      TimeJson.write("begin", visit.begin(), clock, json);
      TimeJson.write("leaving", visit.leaving(), clock, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
