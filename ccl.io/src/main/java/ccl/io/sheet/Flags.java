package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.io.Sources;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Yes and no, as people write them. */
final class Flags {
  private static final Set<String> YES =
      Set.of(
          "y", "yes", "true", "t", "1", "x", "j", "ja", "sand", "wahr", "on", "✓", "✔", "☑", "+");
  private static final Set<String> NO =
      Set.of("n", "no", "false", "f", "0", "nej", "nein", "falsk", "falsch", "off", "☐");

  private Flags() {}

  /**
   * Returns a cell's answer; nothing if it is empty. Throws {@link BadInputException} on any other.
   */
  static Optional<Boolean> read(Grid.Cell cell) {
    String word = cell.text().toLowerCase(Locale.ROOT).replaceFirst("[.,]0*$", "");
    if (cell.isVoid()) {
      return Optional.empty();
    }
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new BadInputException(
          Sources.quote(cell.text()) + " is neither yes nor no. Write one of those.");
    }
    return Optional.of(YES.contains(word));
  }

  /** Reads a cell that is not empty, where "Fragile" under "Fragile" is a yes too. */
  static boolean read(Grid.Cell cell, Role role) {
    String key = Heading.of(cell.text()).key();
    return role.headings().contains(key)
        || (!(role == Role.STACKABLE && Role.UNSTACKABLE.headings().contains(key))
            && read(cell).orElseThrow());
  }
}
