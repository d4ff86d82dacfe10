package ccl.api;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns {@code Did you mean "x"?} with a space before it, or nothing. */
  public static String suggestion(String given, Collection<String> known) {
    return nearest(given, known).map(word -> " Did you mean \"" + word + "\"?").orElse("");
  }

  private static Optional<String> nearest(String given, Collection<String> known) {
    String nearest = null;
    int least = Math.min(3, given.length() / 3) + 1;
    for (String word : known) {
      if (Math.abs(word.length() - given.length()) < least) {
        int distance = distance(given.toLowerCase(Locale.ROOT), word.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = word;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Counts the edits between two words, where a swap of neighbours is one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
