package ccl.io.sheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a sheet's stop cells into a route. Numbers give the order; names are visited as they first
 * appear.
 */
final class Stops {
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?i)(?:(?:stopp?|drop|halt|nr\\.?|no\\.?|#)\\h*+)?(\\d{1,9})(?:[.,]0*+|(?:st|nd|rd|th)(?:\\h(?:stop|drop))?)?");

  private final Map<String, Integer> positions = new HashMap<>();
  private final List<String> route = new ArrayList<>();
  private final boolean numbered;

  /**
   * Reads the stops.
   *
   * @param labels each item row's stop cell
   * @param names each item row's customer, or empty
   */
  Stops(List<String> labels, List<String> names) {
    numbered = labels.stream().allMatch(Stops::isNumber);
    Map<String, Set<String>> customers = new LinkedHashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      Set<String> known =
          customers.computeIfAbsent(
              key(labels.get(i)), key -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER));
      String name = numbered ? names.get(i) : labels.get(i);
      if (!name.isEmpty() && (numbered || known.isEmpty())) {
        known.add(name);
      }
    }
    List<String> keys = new ArrayList<>(customers.keySet());
    if (numbered) {
      keys.sort(Comparator.comparingInt(Integer::parseInt));
    }
    boolean named =
        keys.contains("0") || customers.values().stream().anyMatch(known -> !known.isEmpty());
    Set<String> taken = new HashSet<>();
    for (String key : keys) {
      positions.put(key, named ? positions.size() + 1 : Integer.parseInt(key));
      String name = String.join(", ", customers.getOrDefault(key, Set.of()));
      if (named) {
        route.add(
            !name.isEmpty() && taken.add(name) ? name : (name + " (stop " + key + ")").strip());
      }
    }
  }

  private String key(String label) {
    Matcher number = NUMBERED.matcher(label);
    return numbered && number.matches()
        ? Integer.toString(Integer.parseInt(number.group(1)))
        : Normalizer.normalize(label, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\s+", " ")
            .replaceFirst("(?<=\\p{L})[.,;]$", "");
  }

  int position(String label) {
    return positions.getOrDefault(key(label), 1);
  }

  List<String> route() {
    return route;
  }

  boolean isNumbered() {
    return numbered;
  }

  static boolean isNumber(String label) {
    return NUMBERED.matcher(label).matches();
  }
}
