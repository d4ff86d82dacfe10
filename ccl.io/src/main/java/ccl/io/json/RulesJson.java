package ccl.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The {@code rules} of a problem or a kind of vehicle, both ways. */
final class RulesJson {
  private RulesJson() {}

  /** Returns each rule's settings by its name, and none for a rule that is taken out. */
  static Map<String, Optional<Map<String, Object>>> read(Fields parent) {
    Map<String, Optional<Map<String, Object>>> rules = new LinkedHashMap<>();
    parent
        .object("rules")
        .ifPresent(
            all ->
                all.rest().forEach((name, value) -> rules.put(name, settings(all, name, value))));
    return rules;
  }

  private static Optional<Map<String, Object>> settings(Fields all, String name, JsonNode value) {
    all.check(
        name, value, value.isBoolean() || value.isObject(), "true, false or an object of settings");
    if (value.isObject()) {
      return Optional.of(ProblemReader.plain(new Fields(value, name).rest()));
    }
    return value.booleanValue() ? Optional.of(Map.of()) : Optional.empty();
  }

  static void write(Map<String, Map<String, Object>> rules, Set<String> removed, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("rules");
    ProblemWriter.values(rules, json);
    for (String name : removed) {
      json.writeBooleanField(name, false);
    }
    json.writeEndObject();
  }
}
