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

  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
