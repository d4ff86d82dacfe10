package ccl.io.words;

import ccl.api.io.Glossary;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gives the ways in which a heading or a cell can be read in English. One is for one thread. */
public final class Translator {
  /** English words that other languages join to their own, as in "totalvægt" and "kundenr". */
  static final Set<String> LOANS = Set.copyOf(English.list("keys.loans"));

  private static final List<Language> SHIPPED =
      Stream.of("da", "de", "es", "fr", "nl", "zh").map(Translator::shipped).toList();
  private static final int LONGEST = 200;

  private final List<Language> languages;
  private final Map<String, List<String>> known = new HashMap<>();

  /** Takes the deployed glossaries, which go before the shipped ones. */
  public Translator(List<Glossary> deployed) {
    languages = Stream.concat(deployed.stream().map(Language::new), SHIPPED.stream()).toList();
  }

  private static Language shipped(String code) {
    try (BufferedReader text = English.resource(code + ".words")) {
      return new Language(Glossary.parse(code, text.lines().toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns some English words, and what the shipped languages call them. */
  public static List<String> inEveryLanguage(List<String> english) {
    return Stream.concat(
            english.stream(),
            SHIPPED.stream()
                .flatMap(language -> language.words().entrySet().stream())
                .filter(word -> english.contains(word.getValue()))
                .map(Map.Entry::getKey))
        .toList();
  }

  /** Returns a text in plain letters, and then its translations, the fullest first. */
  public List<String> readings(String text) {
    return known.computeIfAbsent(
        text.substring(0, Math.min(text.length(), LONGEST)),
        given -> {
          String plain = English.plain(given);
          return Stream.concat(
                  Stream.of(plain),
                  languages.stream()
                      .map(language -> language.translate(plain))
                      .filter(found -> found.letters() > 0)
                      .sorted(Comparator.comparingInt(found -> -found.letters()))
                      .map(Language.Translation::text))
              .distinct()
              .toList();
        });
  }

  /** Returns whether some reading of a text, without its spaces, is among an entry's keys. */
  public boolean isAny(String text, String keys) {
    List<String> all = English.list("keys." + keys);
    return readings(text).stream()
        .anyMatch(
            reading -> all.contains(reading) || all.contains(reading.replaceAll("[\\s_.-]", "")));
  }

  /** Returns whether some reading of a text is all that a pattern says. */
  public boolean says(String text, String pattern) {
    return readings(text).stream().anyMatch(English.pattern("says." + pattern).asMatchPredicate());
  }

  /** Returns whether a pattern is found in some reading of a text. */
  public boolean mentions(String text, String pattern) {
    return readings(text).stream().anyMatch(English.pattern("says." + pattern).asPredicate());
  }
}
