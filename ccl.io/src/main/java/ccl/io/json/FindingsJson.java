package ccl.io.json;

import ccl.api.Finding;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@code findings} of a plan or a fleet, both ways. One that is only a text stands in its own
 * list alone.
 */
final class FindingsJson {
  private FindingsJson() {}

  /** Leaves out any of a kind that a later version has added. */
  static List<Finding> read(Fields fields) {
    return fields.objects("findings", "finding", FindingsJson::finding).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> finding(Fields row) {
    Map<String, Object> values = new HashMap<>();
    row.object("values")
        .ifPresent(
            all ->
                all.rest()
                    .forEach(
                        (name, value) ->
                            values.put(
                                name,
                                value.isNumber()
                                    ? value.numberValue()
                                    : value.isBoolean()
                                        ? (Object) value.booleanValue()
                                        : value.asText())));
    String word = row.requireName("kind");
    return Stream.of(Finding.Kind.values())
        .filter(kind -> kind.word().equals(word))
        .findFirst()
        .map(
            kind ->
                Finding.of(kind, row.requireName("code"), row.requireName("text"))
                    .boxes(PlanJson.positions(row, "boxes"))
                    .with(values));
  }

  static void write(List<Finding> findings, JsonGenerator json) throws IOException {
    List<Finding> coded =
        findings.stream().filter(finding -> !finding.code().equals(Finding.OTHER)).toList();
    if (coded.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("findings");
    for (Finding finding : coded) {
      json.writeStartObject();
      json.writeStringField("kind", finding.kind().word());
      json.writeStringField("code", finding.code());
      if (!finding.boxes().isEmpty()) {
        json.writeArrayFieldStart("boxes");
        for (int box : finding.boxes()) {
          json.writeNumber(box);
        }
        json.writeEndArray();
      }
      ProblemWriter.values(Map.of("values", finding.values()), json);
      json.writeStringField("text", finding.text());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
