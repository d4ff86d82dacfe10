package ccl.api;

import java.util.Locale;

/** One of an item's own three sides. */
public enum Dimension {
  LENGTH,
  WIDTH,
  HEIGHT;

  /** Returns the word that files use, such as {@code height}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the side with this word, or throws {@link BadInputException}. */
  public static Dimension of(String word) {
    return Checks.oneOf(values(), Dimension::word, word, "side");
  }
}
