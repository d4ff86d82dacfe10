package ccl.api.io;

import java.util.Map;

/**
 * How sheets with certain headings are read. A service, as a {@code .columns} file in the deploy
 * folder registers it.
 *
 * @param name how messages call it
 * @param options as for {@link Source#option}. It applies to a sheet that has each heading of its
 *     {@code column} option, whose lines are {@code MEANING=HEADING}
 */
public record ColumnMapping(String name, Map<String, String> options) {
  /** Copies the options. */
  public ColumnMapping {
    options = Map.copyOf(options);
  }
}
