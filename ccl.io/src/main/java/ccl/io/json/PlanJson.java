package ccl.io.json;

import static ccl.io.json.Layouts.number;

import ccl.api.Fleet;
import ccl.api.Leftover;
import ccl.api.Notice;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Verdict;
import ccl.api.Violation;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A {@code ccl-plan/1} object, both ways. */
final class PlanJson {
  static final String FORMAT = "ccl-plan/1";

  private PlanJson() {}

  /**
   * Reads a plan. Another tool's may lack the verdict and the fill, which then follow from the
   * rest.
   */
  static Plan read(Fields fields, Problem problem, Function<Fields, Fleet> pallets) {
    if (fields.get("placements").isEmpty() && fields.get("left").isEmpty()) {
      throw fields.missing("placements", "a plan, such as ccl solve writes with -o plan.json");
    }
    List<Placement> placements = fields.objects("placements", "placement", PlanJson::placement);
    Plan.Builder plan =
        Plan.builder(problem)
            .placements(placements)
            .left(left(fields))
            .notices(fields.objects("notices", "notice", row -> notice(row, problem)))
            .warnings(fields.names("warnings"))
            .details(FindingsJson.read(fields));
    List<String> ids = fields.objects("placements", "placement", row -> row.name("id").orElse(""));
    if (!ids.stream().allMatch(String::isEmpty)) {
      plan.boxIds(
          IntStream.range(0, ids.size())
              .boxed()
              .collect(
                  Collectors.toMap(
                      placements::get, ids::get, (first, other) -> first, LinkedHashMap::new)));
    }
    fields.count("number").ifPresent(plan::number);
    fields.flag("departed").ifPresent(plan::departed);
    fields.word("verdict", Verdict::of).ifPresent(plan::verdict);
    fields.name("reason").ifPresent(plan::reason);
    fields.number("fill").ifPresent(plan::fill);
    fields.number("bound").ifPresent(plan::bound);
    fields
        .object("changes")
        .flatMap(changes -> ChangesJson.read(changes, placements.size()))
        .ifPresent(plan::changes);
    fields.object("pallets").map(pallets).ifPresent(plan::pallets);
    return plan.build();
  }

  static List<Leftover> left(Fields fields) {
    return fields.objects(
        "left",
        "left",
        row ->
            new Leftover(
                row.requireName("item"),
                row.count("quantity").orElseThrow(() -> row.missing("quantity", "a whole number")),
                row.name("reason").orElse("")));
  }

  private static Notice notice(Fields row, Problem problem) {
    List<Integer> boxes = positions(row, "boxes");
    // A plan may be judged by another order, whose route lacks the stop.
    int afterStop =
        problem.route().isEmpty()
            ? row.get("afterStop").map(JsonNode::intValue).orElse(0)
            : row.name("afterStop").map(name -> problem.route().indexOf(name) + 1).orElse(0);
    return new Notice(row.requireName("kind"), afterStop, boxes, row.requireName("text"));
  }

  static List<Integer> positions(Fields row, String key) {
    return row.list(key).stream()
        .map(
            box ->
                row.check(
                        "an entry of " + key,
                        box,
                        box.isInt(),
                        "a position in \"placements\", from 1")
                    .intValue())
        .toList();
  }

  static Placement placement(Fields row) {
    return new Placement(
        row.requireName("item"),
        row.requireNumber("x"),
        row.requireNumber("y"),
        row.requireNumber("z"),
        row.requireNumber("dx"),
        row.requireNumber("dy"),
        row.requireNumber("dz"));
  }

  static void write(Plan plan, boolean withProblem, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeStringField("name", plan.problem().name());
    if (plan.number().isPresent()) {
      json.writeNumberField("number", plan.number().getAsInt());
    }
    if (plan.hasDeparted()) {
      json.writeBooleanField("departed", true);
    }
    json.writeStringField("verdict", plan.verdict().word());
    if (plan.reason().isPresent()) {
      json.writeStringField("reason", plan.reason().get());
    }
    number(json, "fill", Math.rint(plan.fill() * 1e6) / 1e6);
    if (plan.bound().isPresent()) {
      number(json, "value", Double.parseDouble(Numbers.format(plan.value())));
      number(json, "bound", Double.parseDouble(Numbers.format(plan.bound().getAsDouble())));
      json.writeBooleanField("optimal", plan.isOptimal());
    }
    Map<Placement, String> ids = plan.boxIds();
    json.writeArrayFieldStart("placements");
    for (Placement placement : plan.placements()) {
      writePlacement(placement, ids.isEmpty() ? "" : ids.getOrDefault(placement, ""), json);
    }
    json.writeEndArray();
    writeLeft(plan.left(), json);
    writeNotices(plan, json);
    if (plan.changes().isPresent()) {
      ChangesJson.write(plan.changes().get(), json);
    }
    writeFaults(plan.faults(), json);
    ProblemWriter.texts("warnings", plan.warnings(), json);
    FindingsJson.write(plan.findings(), json);
    if (withProblem) {
      json.writeFieldName("problem");
      ProblemWriter.write(plan.problem(), json);
    }
    FleetJson.writePallets(plan.pallets(), json);
    json.writeEndObject();
  }

  static void writePlacements(String key, List<Placement> placements, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Placement placement : placements) {
      writePlacement(placement, json);
    }
    json.writeEndArray();
  }

  static void writePlacement(Placement p, JsonGenerator json) throws IOException {
    writePlacement(p, "", json);
  }

  private static void writePlacement(Placement p, String id, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("item", p.item());
    if (!id.isEmpty()) {
      json.writeStringField("id", id);
    }
    number(json, "x", p.x());
    number(json, "y", p.y());
    number(json, "z", p.z());
    number(json, "dx", p.dx());
    number(json, "dy", p.dy());
    number(json, "dz", p.dz());
    json.writeEndObject();
  }

  /** They are never read: only an audit can tell what is wrong with a stored plan. */
  private static void writeFaults(List<Violation> faults, JsonGenerator json) throws IOException {
    if (faults.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("faults");
    for (Violation fault : faults) {
      json.writeStartObject();
      json.writeStringField("rule", fault.rule());
      json.writeNumberField("step", fault.step());
      json.writeStringField("message", fault.message());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeNotices(Plan plan, JsonGenerator json) throws IOException {
    List<String> route = plan.problem().route();
    json.writeArrayFieldStart("notices");
    for (Notice notice : plan.notices()) {
      json.writeStartObject();
      json.writeStringField("kind", notice.kind());
      if (notice.afterStop() > route.size()) {
        json.writeNumberField("afterStop", notice.afterStop());
      } else if (notice.afterStop() > 0) {
        json.writeStringField("afterStop", route.get(notice.afterStop() - 1));
      }
      json.writeArrayFieldStart("boxes");
      for (int box : notice.boxes()) {
        json.writeNumber(box);
      }
      json.writeEndArray();
      json.writeStringField("text", notice.text());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void writeLeft(List<Leftover> left, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("left");
    for (Leftover entry : left) {
      json.writeStartObject();
      json.writeStringField("item", entry.item());
      json.writeNumberField("quantity", entry.quantity());
      json.writeStringField("reason", entry.reason());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
