package ccl.api.io;

import java.util.List;
import java.util.Map;

/**
 * The top of a table, over which a user says what its columns mean.
 *
 * @param meanings each word that {@code --column} takes, with what it means
 */
public record Preview(List<Column> columns, Map<String, String> meanings) {
  /**
   * One column that has a heading.
   *
   * @param meaning how it is read now: a key of {@link Preview#meanings}
   * @param chosen whether a user gave that meaning, in an option or a saved mapping
   * @param cells its first cells
   */
  public record Column(String heading, String meaning, boolean chosen, List<String> cells) {}
}
