package ccl.io.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The English words and patterns that sheets are read by, from {@code english.properties}. */
public final class English {
  private static final Properties ALL = new Properties();
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
  private static final Pattern MARKS = Pattern.compile("\\p{M}");

  static {
    try (Reader text = resource("english.properties")) {
      ALL.load(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private English() {}

  static BufferedReader resource(String name) {
    return new BufferedReader(
        new InputStreamReader(
            Objects.requireNonNull(English.class.getResourceAsStream(name), name), UTF_8));
  }

  /** Returns the words of an entry; none if there is no such entry. */
  public static List<String> list(String entry) {
    return ALL.containsKey(entry) ? List.of(ALL.getProperty(entry).split(" +", -1)) : List.of();
  }

  /** Returns the pattern of an entry. */
  public static Pattern pattern(String entry) {
    return PATTERNS.computeIfAbsent(
        entry, key -> Pattern.compile(Objects.requireNonNull(ALL.getProperty(key), key)));
  }

  /** Returns text in lower case without accents, where ø and ö are oe. */
  public static String plain(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.chars().allMatch(c -> c < 0x80)) {
      return lower;
    }
    String spelt =
        lower
            .replace("×", "x")
            .replace("æ", "ae")
            .replace("ä", "ae")
            .replace("ø", "oe")
            .replace("ö", "oe")
            .replace("å", "aa")
            .replace("ü", "ue")
            .replace("ß", "ss")
            .replace('’', '\'');
    return MARKS.matcher(Normalizer.normalize(spelt, Normalizer.Form.NFKD)).replaceAll("");
  }
}
