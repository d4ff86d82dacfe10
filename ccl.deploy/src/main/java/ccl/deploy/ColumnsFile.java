package ccl.deploy;

import ccl.api.BadInputException;
import ccl.api.io.ColumnMapping;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A saved mapping: a line for each option of a sheet, as in {@code column quantity=Ordered}, and
 * for each further heading that the sheet must have.
 */
public final class ColumnsFile {
  /** How such a file's name ends. */
  public static final String ENDING = ".columns";

  /** The options that a file may hold, beside its columns. */
  public static final List<String> OPTIONS = List.of("units", "decimal", "weights");

  private ColumnsFile() {}

  /**
   * Returns the text of a file that reads a sheet as a preview shows it, with a source's options.
   */
  public static String text(Preview preview, Source source) {
    return Stream.concat(
            preview.columns().stream()
                .filter(column -> column.chosen() || !unnumbered(column.heading()).isEmpty())
                .map(
                    column ->
                        (column.chosen() ? "column " + column.meaning() + "=" : "heading ")
                            + column.heading()),
            OPTIONS.stream()
                .flatMap(
                    option -> source.option(option).map(value -> option + " " + value).stream()))
        .collect(
            Collectors.joining("\n", "# How to read a sheet that has all these headings.\n", "\n"));
  }

  /**
   * Returns a heading as the sheet has it, without the number by which a user may call its column.
   */
  private static String unnumbered(String heading) {
    return heading.replaceFirst("^#[1-9]\\d{0,2}( |$)", "");
  }

  static ColumnMapping read(String name, List<String> lines) {
    Map<String, String> options = new HashMap<>();
    List<String> headings = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).replaceFirst("^--", "").split("\\s+", 2);
      if (parts[0].isEmpty() || parts[0].startsWith("#")) {
        continue;
      }
      if (parts.length == 2 && parts[0].equals("heading")) {
        headings.add(parts[1]);
        continue;
      }
      if (parts.length < 2
          || !(parts[0].equals("column") ? parts[1].contains("=") : OPTIONS.contains(parts[0]))) {
        throw new BadInputException(
            "line "
                + (i + 1)
                + ": This is not understood. Write column MEANING=HEADING, heading HEADING, or one"
                + " of "
                + String.join(", ", OPTIONS)
                + " with its value, and save the file as UTF-8.");
      }
      if (parts[0].equals("column")) {
        headings.add(parts[1].split("=", 2)[1]);
      }
      options.merge(
          parts[0],
          parts[1],
          (earlier, later) -> parts[0].equals("column") ? earlier + "\n" + later : later);
    }
    headings.replaceAll(ColumnsFile::unnumbered);
    headings.removeIf(String::isEmpty);
    if (headings.isEmpty()) {
      throw new BadInputException(
          "It names no column, and so would be for every sheet. Write column MEANING=HEADING.");
    }
    return new ColumnMapping(name, headings, options);
  }
}
