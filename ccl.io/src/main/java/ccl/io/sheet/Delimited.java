package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.grid.Merges;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads CSV and TSV. The separator is the one that a {@code sep=} line names, or that best splits a
 * header.
 */
final class Delimited {
  private static final Pattern SEP = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])");
  private static final Map<Character, String> NAMES =
      Map.of(',', "commas", ';', "semicolons", '\t', "tabs", '|', "bars");
  private static final int LONGEST_FIELD = 1 << 20;

  /** No spreadsheet has more rows. */
  private static final int LAST_ROW = 1 << 20;

  private Delimited() {}

  static Grid read(Source source, Vocabulary vocabulary) {
    if (Sources.head(source).matches("(?is)<(\\?xml|!doctype|html|table|meta).*")) {
      throw new BadInputException(
          "It is a web page or XML, whatever its name. Open it, and save it as .xlsx or CSV.");
    }
    Matcher declared = SEP.matcher(Sources.head(source));
    char separator = declared.lookingAt() ? declared.group(1).charAt(0) : guess(source, vocabulary);
    Grid.Builder grid = new Grid.Builder();
    try {
      try {
        parse(Sources.reader(source), separator, grid, Integer.MAX_VALUE);
      } catch (CsvParseException | UncheckedIOException | RunOn e) {
        grid = new Grid.Builder();
        parse(withDittos(source, separator), separator, grid, Integer.MAX_VALUE);
      }
    } catch (RunOn e) {
      throw new BadInputException(
          "A quote in row "
              + e.row
              + " is not closed until a later cell, which hides what is between. Remove it, or"
              + " write it twice inside quotes.");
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
    return new Grid(source.name(), grid.rows(), separator == ',', new Merges());
  }

  /** A quoted cell that has taken in the cells after it. */
  private static final class RunOn extends RuntimeException {
    private static final long serialVersionUID = 1;
    final long row;

    RunOn(long row) {
      super(null, null, false, false);
      this.row = row;
    }
  }

  /** Returns the text with a mark in place of each quote that is a whole cell. */
  private static Reader withDittos(Source source, char separator) {
    String edge = "[^" + Pattern.quote(String.valueOf(separator)) + "\\r\\n]";
    StringWriter text = new StringWriter();
    try (Reader reader = Sources.reader(source)) {
      reader.transferTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new StringReader(
        text.toString().replaceAll("(?<!" + edge + ") ?\" ?(?!" + edge + ")", Dittos.MARK));
  }

  /**
   * Between two lone quotes, a cell begins and ends with a separator or a line's end. After a quote
   * that is not closed in its own line, it holds about a whole row's separators.
   */
  private static boolean runsOn(String field, char separator, int width) {
    if (field.indexOf(separator) < 0) {
      return false;
    }
    String text = field.replace(" ", "");
    String edges = separator + "\r\n";
    return (!text.isEmpty()
            && edges.indexOf(text.charAt(0)) >= 0
            && edges.indexOf(text.charAt(text.length() - 1)) >= 0)
        || (field.lines().count() > 1
            && width > 3
            && Pattern.compile(Pattern.quote(String.valueOf(separator)) + " ?\\d")
                    .matcher(field)
                    .results()
                    .count()
                >= 3
            && field.chars().filter(c -> c == separator).count() >= width - 1);
  }

  private static char guess(Source source, Vocabulary vocabulary) {
    char best = ',';
    int most = 0;
    String head = Sources.head(source);
    List<Character> present =
        Stream.of(',', ';', '\t', '|').filter(separator -> head.indexOf(separator) >= 0).toList();
    if (present.size() == 1) {
      return present.get(0);
    }
    for (char separator : new char[] {',', ';', '\t', '|'}) {
      Grid.Builder top = new Grid.Builder();
      try {
        parse(Sources.reader(source), separator, top, Header.MOST_TITLE_ROWS);
      } catch (CsvParseException | UncheckedIOException | BadInputException | RunOn e) {
        // The rows so far may still hold a header.
      }
      // Where no heading is known, the separator that makes the widest row is the likeliest.
      Vocabulary saved = vocabulary.savedFor(top.rows());
      int known =
          top.rows().stream()
              .filter(row -> !row.isMostlyNumbers())
              .mapToInt(
                  row -> Grid.MOST_COLUMNS * new Header(row, saved).score() + row.cells().size())
              .max()
              .orElse(0);
      if (known > most) {
        most = known;
        best = separator;
      }
    }
    return best;
  }

  private static void parse(Reader text, char separator, Grid.Builder grid, int mostRows) {
    CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .maxBufferSize(LONGEST_FIELD)
            .ofCsvRecord(text);
    long number = 0;
    int width = 0;
    for (Iterator<CsvRecord> rows = records.iterator();
        grid.size() < mostRows && number < LAST_ROW && rows.hasNext(); ) {
      List<String> fields = rows.next().getFields();
      number++;
      width = Math.max(width, fields.size());
      for (String field : fields) {
        if (runsOn(field, separator, width)) {
          throw new RunOn(number);
        }
      }
      grid.add(number, fields.stream().map(Delimited::cell).toList());
    }
    if (number == LAST_ROW) {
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
        text.indexOf('\'') < 0
            ? text
            : text.replaceAll("(^|[;\\n])'(?='*[\\s\"]*[-=+@])|^'(?='*\\d)", "$1"));
  }
}
