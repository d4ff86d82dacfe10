package ccl.shell.text;

import ccl.api.Numbers;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Words and numbers as people read them, the same in every locale. */
public final class Text {
  private Text() {}

  /** Writes an amount with thousands separators and at most three decimals. */
  public static String amount(double amount) {
    return new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(amount);
  }

  /** Writes a share as a percentage with one decimal. */
  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** Writes a count with its noun: "1 box", "2 boxes". */
  public static String count(long count, String one, String many) {
    return amount((double) count) + " " + (count == 1 ? one : many);
  }

  /** Writes a time in the unit that suits it. */
  public static String time(Duration time) {
    return time.toMillis() < 1000
        ? Math.max(1, time.toMillis()) + " ms"
        : String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
  }

  /** Writes three lengths: "120 x 80 x 60". */
  public static String size(double a, double b, double c) {
    return Numbers.format(a) + " x " + Numbers.format(b) + " x " + Numbers.format(c);
  }

  /** Writes rules with their settings: "full-support, reach (max 60)". */
  public static String rules(Map<String, Map<String, Object>> rules) {
    return rules.isEmpty()
        ? "none"
        : rules.entrySet().stream()
            .map(
                rule ->
                    rule.getKey() + (rule.getValue().isEmpty() ? "" : " " + value(rule.getValue())))
            .collect(Collectors.joining(", "));
  }

  /** Writes preferences, with the weights that are not 1: "steady (weight 2), short". */
  public static String preferences(Map<String, Map<String, Object>> preferences) {
    Map<String, Map<String, Object>> shown = new LinkedHashMap<>();
    preferences.forEach(
        (name, settings) -> {
          Map<String, Object> unusual = new LinkedHashMap<>(settings);
          unusual.remove("weight", 1.0);
          shown.put(name, unusual);
        });
    return rules(shown);
  }

  private static String value(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + " " + value(entry.getValue()))
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return value instanceof Double number ? Numbers.format(number) : String.valueOf(value);
  }
}
