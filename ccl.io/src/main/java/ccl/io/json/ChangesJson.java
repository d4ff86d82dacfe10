package ccl.io.json;

import ccl.api.Changes;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;

/** A plan's {@code changes}, both ways. */
final class ChangesJson {
  private ChangesJson() {}

  /**
   * Returns nothing if the plan has since been edited, so that they no longer add up to its boxes.
   */
  static Optional<Changes> read(Fields fields, int boxes) {
    Changes changes =
        new Changes(
            fields.number("kept").orElse(0.0).intValue(),
            PlanJson.positions(fields, "added"),
            fields.objects(
                "moved",
                "move",
                row ->
                    new Changes.Move(
                        row.count("box")
                            .orElseThrow(
                                () -> row.missing("box", "a position in \"placements\", from 1")),
                        PlanJson.placement(
                            row.object("from")
                                .orElseThrow(() -> row.missing("from", "a placement"))))),
            fields.objects("gone", "placement", PlanJson::placement));
    boolean addsUp =
        changes.kept() + changes.added().size() + changes.moved().size() == boxes
            && Stream.concat(
                    changes.added().stream(), changes.moved().stream().map(Changes.Move::box))
                .allMatch(box -> box >= 1 && box <= boxes);
    return addsUp ? Optional.of(changes) : Optional.empty();
  }

  static void write(Changes changes, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("changes");
    json.writeNumberField("kept", changes.kept());
    json.writeArrayFieldStart("added");
    for (int box : changes.added()) {
      json.writeNumber(box);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("moved");
    for (Changes.Move move : changes.moved()) {
      json.writeStartObject();
      json.writeNumberField("box", move.box());
      json.writeFieldName("from");
      PlanJson.writePlacement(move.from(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    PlanJson.writePlacements("gone", changes.gone(), json);
    json.writeEndObject();
  }
}
