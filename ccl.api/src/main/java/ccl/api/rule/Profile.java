package ccl.api.rule;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A named list of rules and preferences. A service, deployed as a {@link Rule} is. Its answers
 * never change.
 */
@ConsumerType
public interface Profile {
  /** Returns the name by which problems ask for it. */
  String name();

  /** Returns a sentence on whom it is for. */
  String summary();

  /** Returns the names of its rules, in order, each with its settings. */
  Map<String, Map<String, Object>> rules();

  /** Returns the names of its preferences, each with its settings, such as {@code weight}. */
  default Map<String, Map<String, Object>> preferences() {
    return Map.of();
  }

  /**
   * Returns a value for {@link #rules()} or {@link #preferences()} in which each has its default
   * settings.
   */
  static Map<String, Map<String, Object>> withDefaults(String... rules) {
    Map<String, Map<String, Object>> settings = new LinkedHashMap<>();
    for (String rule : rules) {
      settings.put(rule, Map.of());
    }
    return Collections.unmodifiableMap(settings);
  }
}
