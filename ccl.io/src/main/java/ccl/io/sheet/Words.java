package ccl.io.sheet;

import ccl.io.words.English;
import ccl.io.words.Heading;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The words of headings, by the part that they play. */
final class Words {
  private static final Pattern ENDING =
      Pattern.compile("(?<=.{3})(ability|able|ity|ings?|ions?|ed|es|e|(?<!s)s)$");
  private static final Set<String> MOST = of("most");

  /** What the sizes may be of. */
  static final Set<String> PACKS = of("packs");

  static final Set<String> PIECES = of("pieces");
  static final Set<String> COUNTS = of("counts");
  static final Set<String> PER = of("per");
  static final Set<String> NOT = of("not");

  /** These change nothing in any heading. */
  static final Set<String> IDLE = of("idle");

  private Words() {}

  /** Returns the stems of the words that play a part. */
  static Set<String> of(String part) {
    return Set.copyOf(English.list("words." + part).stream().map(Words::root).toList());
  }

  private static String root(String word) {
    return ENDING.matcher(word).replaceFirst("");
  }

  /**
   * Returns what a word shares with its other forms: "stack" for "stackability", "max" for "limit".
   */
  static String stem(String word) {
    String root = root(word);
    return MOST.contains(root) ? "max" : root;
  }

  static List<String> stems(Heading heading) {
    return heading.words().stream().map(Words::stem).toList();
  }

  static boolean hasAny(Heading heading, Set<String> stems) {
    return !Collections.disjoint(stems(heading), stems);
  }

  /** Returns the kind of pack that a heading names, or an empty text. */
  static String pack(Heading heading) {
    return stems(heading).stream()
        .filter(PACKS::contains)
        .map(
            pack ->
                pack.replaceFirst("^(ctn|box).*", "carton").replaceFirst("^(plt|pal).*", "pallet"))
        .findFirst()
        .orElse("");
  }
}
