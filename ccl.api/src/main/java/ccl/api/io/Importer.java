package ccl.api.io;

import ccl.api.Problem;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads problems in one format. A stateless service, deployed as a rule is. */
@ConsumerType
public interface Importer {
  /** Returns the format's name, such as {@code json}. */
  String format();

  /**
   * Says from its name and its start whether a source is meant to be in this format. Importers are
   * asked in the order of their service ranking, so each must decline what is not its own.
   */
  boolean accepts(Source source);

  /** Returns false for a format, such as a spreadsheet, that leaves the container to the user. */
  default boolean namesContainer() {
    return true;
  }

  /** Returns the keys that users may give with {@code --option}, for {@link Source#option}. */
  default List<String> options() {
    return List.of();
  }

  /** Returns the columns of a table, even of one that cannot be read as it is. */
  default Optional<Preview> preview(Source source) {
    return Optional.empty();
  }

  /** Returns the names of a workbook's sheets, of which the option {@code sheet} picks one. */
  default List<String> sheets(Source source) {
    return List.of();
  }

  /** Returns how many problems a source holds, of which {@link Source#problem()} picks one. */
  default int count(Source source) {
    return 1;
  }

  /**
   * Reads the problem.
   *
   * @throws ccl.api.BadInputException with a message that begins with the source's name
   */
  Problem read(Source source);
}
