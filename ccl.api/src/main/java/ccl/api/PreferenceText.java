package ccl.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a preference as people type it. */
final class PreferenceText {
  private PreferenceText() {}

  static Problem.Builder apply(String text, Problem.Builder problem) {
    String[] parts = text.strip().split("\\s*[:=\\s]\\s*", 2);
    if (parts.length == 1 && parts[0].equals("none")) {
      return problem.withoutPreferences();
    }
    Map<String, Object> settings = new LinkedHashMap<>();
    // A comma starts a new setting only before a key, so that a value may be a list.
    for (String setting : parts.length == 1 ? new String[0] : parts[1].split(",(?=[^,=]*+=)", -1)) {
      String[] pair = setting.split("=", 2);
      if (pair.length == 2) {
        settings.put(pair[0].strip(), pair[1].strip());
      } else if (!setting.equals("true")) {
        settings.put("weight", List.of("false", "off").contains(setting) ? 0.0 : setting.strip());
      }
    }
    return problem.prefer(parts[0], settings);
  }
}
