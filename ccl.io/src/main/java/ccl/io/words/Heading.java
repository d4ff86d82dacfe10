package ccl.io.words;

import ccl.api.LengthUnit;
import ccl.api.WeightUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading, split into its meaning and its unit.
 *
 * @param key its words in plain lower-case letters, run together
 * @param unit the symbol of its unit, or empty
 * @param words its words but the unit, where a slash is "per"
 * @param text all of it in lower case, with single spaces
 */
public record Heading(String key, String unit, List<String> words, String text) {
  /** "(Y/N)" and its like say how to answer, and not what is asked. */
  private static final Pattern ANSWERS =
      Pattern.compile("\\b(y|yes|j|ja|true|1)\\W{1,3}(n|no|nej|nein|false|0)\\b|\\b0/1\\b");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^a-z0-9#]+");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern PRESSURE =
      Pattern.compile("\\b(kg|g|t|lb)\\s*/\\s*(mm|cm|m|in|ft)\\^?2");
  private static final Pattern THREE_SIDES = Pattern.compile(".*(bx?h|hx?b|lx?h|hx?l)x?t");

  private static final List<String> CURRENCIES = English.list("keys.currencies");

  /** "Weight/unit" is a weight, where "Weight unit" is not. */
  private static final Pattern PER_UNIT = Pattern.compile("/(?=\\h*+unit\\b)");

  private static final int LONGEST = 200;

  private static final Map<String, String> UNITS = new HashMap<>();

  static {
    for (String unit : List.of("mm", "cm", "m", "in", "ft", "kg", "g", "t", "lb")) {
      List<String> english = English.list("unit." + unit);
      english.forEach(word -> UNITS.put(word, unit));
      Translator.inEveryLanguage(english.stream().filter(word -> !word.equals("in")).toList())
          .forEach(word -> UNITS.put(word, unit));
    }
  }

  public static Heading of(String text) {
    return of(English.plain(spaced(text)), text);
  }

  /** Returns the start of a text, with the words of camelCase apart. */
  public static String spaced(String text) {
    return CAMEL.matcher(text.substring(0, Math.min(text.length(), LONGEST))).replaceAll(" ");
  }

  /** Returns a heading as one of its readings in English has it. */
  public static Heading of(String plain, String text) {
    Matcher pressure = PRESSURE.matcher(plain);
    String unit = pressure.find() ? pressure.group(1) + "/" + pressure.group(2) : "";
    List<String> words =
        new ArrayList<>(
            List.of(
                PER_UNIT
                    .matcher(pressure.replaceAll(""))
                    .replaceAll(" per ")
                    .replace("\"", " in ")
                    .replaceAll("(?<=weight)\\h?\\(to\\)", " t")
                    .replaceAll("(?<=weight)\\h?\\(#\\)", " lb")
                    .split("[^a-z0-9#]+", -1)));
    words.removeIf(word -> word.isEmpty() || CURRENCIES.contains(word));
    // A lone letter is a unit only at the end, since "B x T x H" has a T that is no tonne.
    for (int i = words.size() - 1; i >= 0 && unit.isEmpty(); i--) {
      String word = words.get(i);
      if (UNITS.containsKey(word)
          && (word.length() > 1
              ? !word.equals("in") || i == words.size() - 1
              : i == words.size() - 1
                  && i > 0
                  && !words.get(i - 1).equals("x")
                  && !THREE_SIDES.matcher(String.join("", words)).matches())) {
        unit = UNITS.getOrDefault(words.remove(i), "");
        if (i > 1 && words.get(i - 1).equals("in")) {
          words.remove(i - 1);
        }
      }
    }
    return new Heading(
        String.join("", words),
        unit,
        words(pressure.replaceAll(""), unit),
        SPACES.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT));
  }

  private static List<String> words(String plain, String unit) {
    List<String> words =
        new ArrayList<>(
            List.of(
                BETWEEN_WORDS.split(
                    ANSWERS.matcher(plain).replaceAll("").replace("/", " per "), -1)));
    words.removeIf(
        word -> word.isEmpty() || CURRENCIES.contains(word) || unit.equals(UNITS.get(word)));
    return words;
  }

  /** Returns the unit that follows a number, where "#" is a pound and "to" a tonne. */
  public static Optional<String> unitAfterNumber(String text) {
    return text.equals("#")
        ? Optional.of("lb")
        : text.equalsIgnoreCase("to") ? Optional.of("t") : unitOf(text);
  }

  /** Returns whether it is about a net weight. */
  public boolean isNet() {
    return key.matches("(total)?nw.*")
        || words.stream().anyMatch(word -> word.matches("net(weight|wt)?"));
  }

  /** Returns the symbol of a unit however it is spelt, if the text is one. */
  public static Optional<String> unitOf(String text) {
    return Optional.ofNullable(UNITS.get(English.plain(text).replaceAll("[.()\\[\\]\\s]", "")));
  }

  public static boolean isLength(String unit) {
    return Arrays.stream(LengthUnit.values()).anyMatch(length -> length.symbol().equals(unit));
  }

  public static boolean isWeight(String unit) {
    return Arrays.stream(WeightUnit.values()).anyMatch(weight -> weight.symbol().equals(unit));
  }
}
