package ccl.runtime.text;

import ccl.api.Numbers;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Words and numbers as people read them, the same in every locale. */
public final class Text {
  private static final int MOST_RUNS = 8;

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

  /** Writes a range with its noun: "step 4", "steps 4 to 9". */
  public static String range(String one, String many, int first, int last) {
    return first == last ? one + " " + first : many + " " + first + " to " + last;
  }

  /** Writes numbers with their noun, in order, and cuts a long list short: "steps 2, 4 to 9". */
  public static String numbers(String one, String many, Collection<Integer> numbers) {
    BitSet all = new BitSet();
    numbers.forEach(all::set);
    List<String> runs = new ArrayList<>();
    for (int first = all.nextSetBit(0);
        first >= 0;
        first = all.nextSetBit(all.nextClearBit(first))) {
      int last = all.nextClearBit(first) - 1;
      runs.add(first + (last == first ? "" : (last == first + 1 ? ", " : " to ") + last));
    }
    return (all.cardinality() == 1 ? one : many) + " " + few(runs);
  }

  /** Joins the first few of some names. */
  public static String few(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_RUNS, names.size())))
        + (names.size() > MOST_RUNS ? ", ..." : "");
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

  public static String value(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + " " + value(entry.getValue()))
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return value instanceof Double number ? Numbers.format(number) : String.valueOf(value);
  }

  /**
   * Returns an item's id without the row or the stop that tells it from other lines of its article.
   */
  public static String article(String id) {
    return id.replaceAll(" \\(row \\d+\\)| \\(for [^()]*\\)$", "");
  }
}
