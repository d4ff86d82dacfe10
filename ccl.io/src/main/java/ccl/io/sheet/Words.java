package ccl.io.sheet;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The words of headings, in English, Danish and German, by the part that they play. */
final class Words {
  private static final Pattern ENDING =
      Pattern.compile("(?<=.{3})(ability|able|ity|ings?|ions?|ed|es|e|(?<!s)s)$");
  private static final Set<String> MOST =
      of("max maximum maximal maximale maks maksimal limit rating rated capacity");

  /** What the sizes may be of. */
  static final Set<String> PACKS =
      of(
          "box carton ctn ctns case pallet plt package pkg pack parcel crate colli kolli karton"
              + " kartons kasse kasser palle paller palette paletten packstueck packstuecke paket"
              + " hu");

  static final Set<String> PIECES =
      of("pc pcs piece unit item each ea stk styk stueck enhed einheit");
  static final Set<String> COUNTS = of("qty quantity count number no nr num # antal anzahl menge");
  static final Set<String> PER = of("per pr pro je in");
  static final Set<String> NOT =
      of("no not non never dont cannot nicht kein keine ikke ej forbidden prohibited verboten");

  /** These change nothing in any heading. */
  static final Set<String> IDLE =
      of(
          "a the of for is be can may must do keep to on with allow allowed permitted permissible"
              + " possible ok flag optional required item product cargo goods kan maa skal tilladt"
              + " er darf erlaubt zul zulaessig");

  private Words() {}

  /** Returns the stems of some words. */
  static Set<String> of(String words) {
    return Set.copyOf(Arrays.stream(words.split(" ", -1)).map(Words::root).toList());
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
                pack.replaceFirst("^(ctn|karton|box).*", "carton")
                    .replaceFirst("^(plt|pal).*", "pallet"))
        .findFirst()
        .orElse("");
  }
}
