package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.rule.Property;
import ccl.io.Sources;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Yes and no, as people write them. */
final class Flags {
  private static final Set<String> YES =
      Set.of(
          "y", "yes", "true", "t", "1", "x", "j", "ja", "sand", "wahr", "on", "allowed", "ok", "✓",
          "✔", "☑", "+");
  private static final Set<String> NO =
      Set.of(
          "n",
          "no",
          "false",
          "f",
          "0",
          "nej",
          "nein",
          "falsk",
          "falsch",
          "off",
          "not allowed",
          "forbidden",
          "✗",
          "✘",
          "☐");

  private Flags() {}

  /** Returns a cell's answer, if it is a yes or a no. */
  static Optional<Boolean> answer(Grid.Cell cell) {
    String word = cell.text().toLowerCase(Locale.ROOT).replaceFirst("[.,]0*$", "");
    return YES.contains(word) || NO.contains(word)
        ? Optional.of(YES.contains(word))
        : Optional.empty();
  }

  /** Reads a cell that is not empty, where "Floor only" under that heading is a yes too. */
  static boolean read(Grid.Cell cell, Property<?> flag) {
    return Heading.of(cell.text()).key().equals(Heading.of(flag.name()).key())
        || answer(cell)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Sources.quote(cell.text())
                            + " is neither yes nor no. Write one of those."));
  }
}
