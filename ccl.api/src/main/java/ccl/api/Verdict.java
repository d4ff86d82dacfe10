package ccl.api;

import java.util.Locale;

/** The answer to "does everything fit?". */
public enum Verdict {
  /** Every box is placed. */
  FITS,
  /** It is proved that no plan places every box. */
  DOES_NOT_FIT,
  /** No complete load was found within the budget, and none was ruled out. */
  UNKNOWN;

  /** Returns the word that files use, such as {@code does-not-fit}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the verdict with this word, or throws {@link BadInputException}. */
  public static Verdict of(String word) {
    return Checks.oneOf(values(), Verdict::word, word, "verdict");
  }
}
