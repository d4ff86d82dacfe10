package ccl.core.bind;

import ccl.api.Catalog;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of item keys that nothing reads, because an ignored limit must not pass in silence. */
final class UnreadKeys {
  private UnreadKeys() {}

  static List<String> warnings(Problem problem, List<Active<?>> active, Catalog catalog) {
    Set<String> seen = new HashSet<>();
    for (Active<?> rule : active) {
      rule.deployed().spec().attributes().forEach(attribute -> seen.add(attribute.name()));
    }
    List<String> warnings = new ArrayList<>();
    for (Item item : problem.items()) {
      for (String key : item.attributes().keySet()) {
        if (!isOwn(key, item) && seen.add(key)) {
          warnings.add(
              "\""
                  + key
                  + "\" (first on item \""
                  + item.id()
                  + "\") is ignored: "
                  + cause(key, catalog));
        }
      }
    }
    return warnings;
  }

  /** Returns whether the item itself gives the key a meaning. */
  private static boolean isOwn(String key, Item item) {
    Object value = item.attributes().get(key);
    return (key.equals(Item.DATA) && value instanceof Map)
        || (key.equals(Item.AS_IS) && value instanceof Boolean);
  }

  private static String cause(String key, Catalog catalog) {
    Map<String, String> readers = new LinkedHashMap<>();
    addReaders(readers, catalog.rules(), "rule");
    addReaders(readers, catalog.preferences(), "preference");
    if (readers.containsKey(key)) {
      return readers.get(key);
    }
    List<String> known = new ArrayList<>(Item.OWN_KEYS);
    known.add(Item.AS_IS);
    known.addAll(readers.keySet());
    String spelling = Spelling.suggestion(key, known);
    return "no deployed rule reads it."
        + (spelling.isEmpty()
            ? " To carry it to the loading list, put it in the item's \"data\"."
            : spelling);
  }

  private static void addReaders(
      Map<String, String> readers, List<Catalog.Entry<RuleSpec>> specs, String noun) {
    for (Catalog.Entry<RuleSpec> spec : specs) {
      for (Property<?> attribute : spec.value().attributes()) {
        readers.putIfAbsent(
            attribute.name(),
            "the "
                + noun
                + " "
                + spec.value().name()
                + " reads it, but is not active. Add that "
                + noun
                + ".");
      }
    }
  }
}
