package ccl.io.json;

import static ccl.io.json.Layouts.number;

import ccl.api.Container;
import ccl.api.Door;
import ccl.api.LengthUnit;
import ccl.api.Obstacle;
import ccl.api.Units;
import ccl.api.WeightUnit;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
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
    fields.warnOfRest(warnings);
    return container;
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
    json.writeEndObject();
  }

  static void size(JsonGenerator json, double length, double width, double height)
      throws IOException {
    number(json, "length", length);
    number(json, "width", width);
    number(json, "height", height);
  }
}
