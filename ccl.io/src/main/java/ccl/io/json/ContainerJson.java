package ccl.io.json;

import static ccl.io.json.Layouts.number;

import ccl.api.Container;
import ccl.api.Door;
import ccl.api.LengthUnit;
import ccl.api.Obstacle;
import ccl.api.Units;
import ccl.api.VehicleKind;
import ccl.api.WeightUnit;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Containers and units, both ways. */
final class ContainerJson {
  private ContainerJson() {}

  static Units units(Fields parent, Consumer<String> warnings) {
    return parent
        .object("units")
        .map(
            fields -> {
              Units units =
                  new Units(
                      fields.word("length", LengthUnit::of).orElse(Units.DEFAULT.length()),
                      fields.word("weight", WeightUnit::of).orElse(Units.DEFAULT.weight()));
              fields.warnOfRest(warnings);
              return units;
            })
        .orElse(Units.DEFAULT);
  }

  static Container read(Fields fields, Consumer<String> warnings) {
    Container container =
        Container.of(
                fields.requireNumber("length"),
                fields.requireNumber("width"),
                fields.requireNumber("height"))
            .maxWeight(fields.number("maxWeight").orElse(Double.POSITIVE_INFINITY))
            .obstacles(
                fields.objects("obstacles", "obstacle", obstacle -> obstacle(obstacle, warnings)));
    Fields door = fields.object("door").orElse(null);
    if (door != null) {
      container =
          container.door(new Door(door.requireNumber("width"), door.requireNumber("height")));
      door.warnOfRest(warnings);
    }
    return container.kind(
        kind(fields, VehicleKind.UNKNOWN.name(fields.name("name").orElse("")), warnings));
  }

  /**
   * Adds what an object says of a kind of vehicle. A key that is not yet read is an attribute,
   * unless it is a misspelling.
   */
  static VehicleKind kind(Fields fields, VehicleKind base, Consumer<String> warnings) {
    VehicleKind kind = fields.number("tare").map(base::tare).orElse(base);
    kind = fields.get("units").isPresent() ? kind.units(units(fields, warnings)) : kind;
    for (Map.Entry<String, Optional<Map<String, Object>>> rule :
        RulesJson.read(fields).entrySet()) {
      kind =
          rule.getValue().isPresent()
              ? kind.rule(rule.getKey(), rule.getValue().get())
              : kind.withoutRule(rule.getKey());
    }
    for (Map.Entry<String, JsonNode> attribute : fields.takeRestButMisspellings().entrySet()) {
      kind = kind.with(attribute.getKey(), Trees.plain(attribute.getValue()));
    }
    fields.warnOfRest(warnings);
    return kind;
  }

  /** Writes the keys that {@link #kind} reads. */
  static void writeKind(VehicleKind kind, JsonGenerator json) throws IOException {
    if (kind.tare() > 0) {
      number(json, "tare", kind.tare());
    }
    if (kind.units().isPresent()) {
      writeUnits(kind.units().get(), json);
    }
    if (!kind.rules().isEmpty() || !kind.removedRules().isEmpty()) {
      RulesJson.write(kind.rules(), kind.removedRules(), json);
    }
    ProblemWriter.values(kind.attributes(), json);
  }

  static void writeUnits(Units units, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("units");
    json.writeStringField("length", units.length().symbol());
    json.writeStringField("weight", units.weight().symbol());
    json.writeEndObject();
  }

  private static Obstacle obstacle(Fields fields, Consumer<String> warnings) {
    Obstacle obstacle =
        new Obstacle(
            fields.requireNumber("x"),
            fields.requireNumber("y"),
            fields.requireNumber("z"),
            fields.requireNumber("length"),
            fields.requireNumber("width"),
            fields.requireNumber("height"),
            fields.flag("standable").orElse(true));
    fields.warnOfRest(warnings);
    return obstacle;
  }

  static void write(Container container, JsonGenerator json) throws IOException {
    json.writeStartObject();
    if (!container.kind().name().isEmpty()) {
      json.writeStringField("name", container.kind().name());
    }
    size(json, container.length(), container.width(), container.height());
    if (Double.isFinite(container.maxWeight())) {
      number(json, "maxWeight", container.maxWeight());
    }
    if (container.door().isPresent()) {
      json.writeObjectFieldStart("door");
      number(json, "width", container.door().get().width());
      number(json, "height", container.door().get().height());
      json.writeEndObject();
    }
    if (!container.obstacles().isEmpty()) {
      json.writeArrayFieldStart("obstacles");
      for (Obstacle o : container.obstacles()) {
        json.writeStartObject();
        number(json, "x", o.x());
        number(json, "y", o.y());
        number(json, "z", o.z());
        size(json, o.length(), o.width(), o.height());
        json.writeBooleanField("standable", o.standable());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    writeKind(container.kind(), json);
    json.writeEndObject();
  }

  static void size(JsonGenerator json, double length, double width, double height)
      throws IOException {
    number(json, "length", length);
    number(json, "width", width);
    number(json, "height", height);
  }
}
