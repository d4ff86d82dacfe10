package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.io.Sources;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads CSV and TSV. The separator is the one that a {@code sep=} line names, or that best splits a
 * header.
 */
final class Delimited {
  private static final Pattern SEP = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])");
  private static final Map<Character, String> NAMES =
      Map.of(',', "commas", ';', "semicolons", '\t', "tabs", '|', "bars");
  private static final int LONGEST_FIELD = 1 << 20;

  private Delimited() {}

  static Grid read(Source source, Vocabulary vocabulary) {
    byte[] start = Sources.start(source, 4);
    if (start.length == 4 && start[0] == (byte) 0xD0 && start[1] == (byte) 0xCF) {
      throw new BadInputException(
          "It is an old .xls workbook, or has a password. Save it as .xlsx without one, or as"
              + " CSV.");
    }
    Matcher declared = SEP.matcher(Sources.head(source));
    char separator = declared.lookingAt() ? declared.group(1).charAt(0) : guess(source, vocabulary);
    Grid.Builder grid = new Grid.Builder();
    try {
      parse(source, separator, grid, Integer.MAX_VALUE);
    } catch (CsvParseException | UncheckedIOException e) {
      String cause = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      throw new BadInputException(
          cause.toLowerCase(Locale.ROOT).contains("max")
              ? "A row is past the limit of 1 MB a cell or 256 columns. Close any open quote."
              : "It cannot be split into cells: " + cause + ". Check its quotes.");
    }
    source.note(
        "Read as "
            + Sources.charset(source)
            + " text, separated by "
            + NAMES.getOrDefault(separator, "\"" + separator + "\"")
            + ".");
    return new Grid(source.name(), grid.rows(), separator == ',', Merges.NONE);
  }

  private static char guess(Source source, Vocabulary vocabulary) {
    char best = ',';
    int most = 0;
    for (char separator : new char[] {',', ';', '\t', '|'}) {
      Grid.Builder top = new Grid.Builder();
      try {
        parse(source, separator, top, Header.MOST_TITLE_ROWS);
      } catch (CsvParseException | UncheckedIOException | BadInputException e) {
        // The rows so far may still hold a header.
      }
      int known =
          top.rows().stream().mapToInt(row -> new Header(row, vocabulary).score()).max().orElse(0);
      if (known > most) {
        most = known;
        best = separator;
      }
    }
    return best;
  }

  private static void parse(Source source, char separator, Grid.Builder grid, int mostRows) {
    CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .maxBufferSize(LONGEST_FIELD)
            .ofCsvRecord(Sources.reader(source));
    long number = 0;
    for (Iterator<CsvRecord> rows = records.iterator();
        grid.size() < mostRows && number < Workbooks.LAST_ROW && rows.hasNext(); ) {
      grid.add(++number, rows.next().getFields().stream().map(Delimited::cell).toList());
    }
    if (number == Workbooks.LAST_ROW) {
      throw new BadInputException(
          "It is past the limit of 20,000 item rows. Split it, or remove its empty rows.");
    }
  }

  /** Drops what keeps a text from being a number or a formula in a spreadsheet. */
  private static Grid.Cell cell(String field) {
    String text = field.strip();
    if (text.length() > 2 && text.endsWith("\"") && text.startsWith("=\"")) {
      text = text.substring(text.indexOf('"') + 1, text.length() - 1);
    }
    return Grid.Cell.of(
        text.length() > 1 && text.charAt(0) == '\'' && "=+-@0123456789".indexOf(text.charAt(1)) >= 0
            ? text.substring(1)
            : text);
  }
}
