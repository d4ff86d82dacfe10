package ccl.io.words;

import ccl.api.io.Glossary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Translates one language's words into English, also where they are run together as in
 * "Bruttogewicht" or in Chinese.
 */
final class Language {
  private static final Pattern WORD = Pattern.compile("\\p{IsHan}+|[\\p{L}&&[^\\p{IsHan}]]+");

  /** The most words in a phrase, and letters in a word. */
  private static final int LONGEST_PHRASE = 4;

  private static final int LONGEST_WORD = 40;

  /** A shorter part of a word would be found by chance, but for a Chinese character. */
  private static final int SHORTEST_PART = 3;

  /** A word that is longer than this may have the ending of a plural. */
  private static final int SHORTEST_INFLECTED = 5;

  /** A text in English, and how many of its letters were translated. */
  record Translation(String text, int letters) {}

  private final Map<String, String> english = new HashMap<>();

  Language(Glossary glossary) {
    glossary
        .english()
        .forEach((word, meaning) -> english.putIfAbsent(English.plain(word), meaning));
  }

  Map<String, String> words() {
    return english;
  }

  /** Takes a plain text. Words that it does not know stay as they are. */
  Translation translate(String text) {
    if (english.containsKey(text)) {
      return new Translation(english.getOrDefault(text, text), text.length());
    }
    List<MatchResult> words = WORD.matcher(text).results().toList();
    StringBuilder out = new StringBuilder();
    int letters = 0;
    int end = 0;
    for (int first = 0; first < words.size(); first++) {
      int start = words.get(first).start();
      for (int last = Math.min(words.size(), first + LONGEST_PHRASE) - 1;
          last >= first && start >= end;
          last--) {
        String phrase = text.substring(start, words.get(last).end());
        String found = last > first ? english.get(phrase.replace('_', ' ')) : compound(phrase);
        if (found != null) {
          out.append(text, end, start).append(' ').append(found).append(' ');
          end = words.get(last).end();
          letters += phrase.length();
        }
      }
    }
    return new Translation(
        out.append(text.substring(end)).toString().replaceAll(" +", " ").strip(), letters);
  }

  /**
   * Returns a word's translation if known words make up all of it, with at most an "s" between two.
   * One of them may be English.
   */
  private @Nullable String compound(String word) {
    String whole = english.get(word);
    whole =
        whole == null && word.length() > SHORTEST_INFLECTED
            ? english.get(word.replaceFirst("(e[nrs]?|s)$", ""))
            : whole;
    if (whole != null || word.length() > LONGEST_WORD) {
      return whole;
    }
    int shortest = Character.isIdeographic(word.charAt(0)) ? 1 : SHORTEST_PART;
    for (int cut = word.length() - 1; cut >= shortest; cut--) {
      String head = english.get(word.substring(0, cut));
      boolean loan = head == null && Translator.LOANS.contains(word.substring(0, cut));
      for (int from = cut;
          (head != null || loan)
              && from <= cut + (word.charAt(cut) == 's' ? 1 : 0)
              && from < word.length();
          from++) {
        String rest = word.substring(from);
        String tail =
            Translator.LOANS.contains(rest) && !english.containsKey(rest)
                ? (loan ? null : rest)
                : rest.length() >= shortest ? compound(rest) : null;
        if (tail != null) {
          return (loan ? word.substring(0, cut) : head) + " " + tail;
        }
      }
    }
    return null;
  }
}
