package ccl.api.io;

import ccl.api.BadInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a language, or a company, calls the English words of an order sheet. A service, as a {@code
 * .words} file in the deploy folder registers it. Immutable.
 */
public final class Glossary {
  private final String name;
  private final Map<String, String> english;

  private Glossary(String name, Map<String, String> english) {
    this.name = name;
    this.english = english;
  }

  /**
   * Reads lines such as {@code length = largo, longitud}, or throws {@link BadInputException}. A
   * line that begins with {@code #} is a comment.
   */
  public static Glossary parse(String name, List<String> lines) {
    Map<String, String> english = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] parts = line.split("\\s*=\\s*", 2);
      if (parts.length < 2
          || !parts[0].matches("[A-Za-z][A-Za-z ]*")
          || parts[1].isEmpty()
          || line.contains("\uFFFD")) {
        throw new BadInputException(
            "line "
                + (i + 1)
                + ": This is not understood. Write ENGLISH = WORD, WORD, as in length = largo, and"
                + " save the file as UTF-8.");
      }
      for (String word : parts[1].split("\\s*,\\s*", -1)) {
        english.putIfAbsent(word, parts[0].toLowerCase(Locale.ROOT));
      }
    }
    english.remove("");
    if (english.isEmpty()) {
      throw new BadInputException("It lists no word. Write ENGLISH = WORD, as in length = largo.");
    }
    return new Glossary(name, Collections.unmodifiableMap(english));
  }

  /** Returns how messages call it. */
  public String name() {
    return name;
  }

  /** Returns the English for each of its words and phrases. */
  public Map<String, String> english() {
    return english;
  }
}
