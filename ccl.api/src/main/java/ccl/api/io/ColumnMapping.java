package ccl.api.io;

import java.util.List;
import java.util.Map;

/**
 * How sheets with certain headings are read. A service, as a {@code .columns} file in the deploy
 * folder registers it.
 *
 * @param name how messages call it
 * @param headings those that a sheet must have, all of them
 * @param options as for {@link Source#option}
 */
public record ColumnMapping(String name, List<String> headings, Map<String, String> options) {
  /** Copies the headings and the options. */
  public ColumnMapping {
    headings = List.copyOf(headings);
    options = Map.copyOf(options);
  }
}
