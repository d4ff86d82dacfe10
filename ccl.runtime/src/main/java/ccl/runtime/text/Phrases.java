package ccl.runtime.text;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.Units;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The words of the papers and the notices in one language, as a {@code .lang} file has them. What
 * it lacks is English.
 */
public final class Phrases {
  public static final String ENDING = ".lang";
  public static final List<String> SHIPPED = List.of("en", "da", "de");
  private static final Pattern SLOT = Pattern.compile("\\{([\\w-]+)}");
  private static final Map<String, String> ENGLISH = entries(resource("en"));

  private final String code;
  private final String file;
  private final Map<String, String> own;

  private Phrases(String code, String file) {
    this.code = code;
    this.file = file;
    own = entries(file);
  }

  /** Returns a language that ccl ships. */
  public static Phrases shipped(String code) {
    if (!SHIPPED.contains(code)) {
      throw new BadInputException(
          "There is no language \""
              + code
              + "\". Give en, da or de, or deploy a file "
              + code
              + ENDING
              + ".");
    }
    return new Phrases(code, resource(code));
  }

  /** Reads a file's text, and refuses a key or a name in braces that English does not have. */
  public static Phrases parse(String code, String file) {
    Phrases phrases = new Phrases(code, file);
    phrases.own.forEach(
        (key, text) -> {
          String english = ENGLISH.get(key);
          if (english == null && !key.matches("(notice|left)\\..+")) {
            throw new BadInputException(
                "\""
                    + key
                    + "\" is no phrase of the papers."
                    + Spelling.suggestion(key, ENGLISH.keySet()));
          }
          if (english != null && !slots(english).equals(slots(text))) {
            throw new BadInputException(
                "\"" + key + "\" must have in braces what the English has: " + english);
          }
        });
    return phrases;
  }

  private static String resource(String code) {
    try (InputStream in =
        Objects.requireNonNull(Phrases.class.getResourceAsStream(code + ENDING))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> entries(String file) {
    Map<String, String> entries = new LinkedHashMap<>();
    List<String> lines = file.lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).split("=", 2);
      if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
        if (parts.length < 2) {
          throw new BadInputException("line " + (i + 1) + ": It has no =. Write KEY = WORDS.");
        }
        entries.put(parts[0].strip(), parts[1].strip());
      }
    }
    return entries;
  }

  private static Set<String> slots(String text) {
    return SLOT.matcher(text).results().map(slot -> slot.group(1)).collect(Collectors.toSet());
  }

  public String code() {
    return code;
  }

  /** Returns the text that it was read from. */
  public String file() {
    return file;
  }

  /** Returns the keys that it has words of its own for. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(own.keySet());
  }

  /** Returns a phrase, given the name and the value of each of its slots in turn. */
  public String say(String key, Object... namesAndValues) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      values.put(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
    }
    return find(key, values).orElseThrow(() -> new IllegalArgumentException(key + values));
  }

  /** Returns a phrase, if there is one and these values fill it. */
  public Optional<String> find(String key, Map<String, String> values) {
    return Optional.ofNullable(own.getOrDefault(key, ENGLISH.get(key)))
        .filter(text -> values.keySet().containsAll(slots(text)))
        .map(
            text ->
                SLOT.matcher(text)
                    .replaceAll(
                        slot -> Matcher.quoteReplacement(values.getOrDefault(slot.group(1), ""))));
  }

  /** Returns as "3 pallets". */
  public String count(String key, int count) {
    return say(count == 1 ? key + ".one" : key, "n", number(count, 0));
  }

  /** Returns as "steps 2–5, 9". The phrase's slot is named as its key. */
  public String numbered(String key, Collection<Integer> numbers) {
    return say(
        numbers.size() == 1 ? key + ".one" : key,
        key,
        Text.numbers("", "", numbers).strip().replace(" to ", "–"));
  }

  /** Returns a number with at most so many decimals. */
  public String number(double number, int decimals) {
    String[] parts =
        BigDecimal.valueOf(number)
            .setScale(decimals, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
            .split("\\.", -1);
    // A file cannot end a line with a space, so no mark stands for one.
    String mark = say("thousands-mark").isEmpty() ? "\u00A0" : say("thousands-mark");
    return parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", Matcher.quoteReplacement(mark))
        + (parts.length > 1 ? say("decimal-mark") + parts[1] : "");
  }

  /** Returns a weight with no more decimals than a crew can use, and no unit. */
  public String weight(double weight) {
    return number(weight, weight >= 100 ? 0 : weight >= 10 ? 1 : weight >= 1 ? 2 : 3);
  }

  public String weight(double weight, Units units) {
    return weight(weight) + "\u00A0" + units.weight().symbol();
  }

  /** Returns a length to about a millimetre, with no unit. */
  public String size(double length, Units units) {
    return number(length, (int) Math.round(Math.log10(LengthUnit.MM.from(1, units.length()))));
  }

  public String length(double length, Units units) {
    return size(length, units) + "\u00A0" + units.length().symbol();
  }

  /** Returns a time of day, from the minutes since midnight. */
  public String time(double minutes) {
    long whole = Math.round(minutes);
    return say("time", "hours", twoDigits(whole / 60), "minutes", twoDigits(whole % 60));
  }

  public String date(LocalDate date) {
    return say(
        "date",
        "year",
        date.getYear(),
        "month",
        twoDigits(date.getMonthValue()),
        "day",
        twoDigits(date.getDayOfMonth()));
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }

  /** Returns what a crew calls an item: its id without the row of the sheet, or else its size. */
  public String article(Item item, Units units) {
    return item.id().matches("row \\d+")
        ? say("unnamed", "size", sizes(item, units))
        : name(item.id());
  }

  public String sizes(Item item, Units units) {
    return (item.isCylinder() ? "Ø " : size(item.length(), units) + " × ")
        + size(item.width(), units)
        + " × "
        + size(item.height(), units);
  }

  public String stop(Problem problem, int stop) {
    return problem.route().isEmpty() || problem.stopName(stop).matches("\\d+")
        ? say("stop", "n", problem.stopName(stop))
        : problem.stopName(stop);
  }

  /** Returns an id without its row, and a mixed pallet's name in this language. */
  public String name(String id) {
    return id.matches("P\\d+ mixed") ? id.replace("mixed", say("mixed")) : Text.article(id);
  }
}
