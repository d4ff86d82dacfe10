package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.rule.Property;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.words.Heading;
import ccl.io.words.Translator;
import java.util.Optional;

/** Yes and no, as people write them. */
final class Flags {

  private Flags() {}

  /** Returns a cell's answer, if it is a yes or a no. */
  static Optional<Boolean> answer(Grid.Cell cell, Translator words) {
    String word = cell.text().replaceFirst("[.,]0*$", "");
    boolean yes = words.isAny(word, "yes");
    return yes || words.isAny(word, "no") || word.equalsIgnoreCase("non")
        ? Optional.of(yes)
        : Optional.empty();
  }

  /** Reads a cell that is not empty, where "Floor only" under that heading is a yes too. */
  static boolean read(Grid.Cell cell, Property<?> flag, Translator words) {
    return Heading.of(cell.text()).key().equals(Heading.of(flag.name()).key())
        || answer(cell, words)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Sources.quote(cell.text())
                            + " is neither yes nor no. Write one of those."));
  }
}
