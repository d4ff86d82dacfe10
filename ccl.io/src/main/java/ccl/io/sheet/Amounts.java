package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Numbers;
import ccl.api.io.Source;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.words.English;
import ccl.io.words.Heading;
import ccl.io.words.Translator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads numbers with their units. The file's other numbers settle whether 1.200 is one or a
 * thousand.
 */
final class Amounts {
  /** A number, and the symbol of its unit or nothing. */
  record Amount(double value, String unit) {}

  private static final Pattern AMOUNT =
      Pattern.compile(
          "([-+−]?)\\h*+([\\d.,](?:[\\d.,]|[\\h'’](?=\\d{3}))*+)([eE][-+]?\\d{1,3}+)?\\h*+(.*)");
  private static final Pattern EITHER_WAY = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT =
      Pattern.compile(
          "(\\d++|\\d{1,3}+(?:,\\d{3})++|\\d{1,3}+(?:[\\h'’]\\d{3})++)(\\.\\d*+)?|\\.\\d++");
  private static final Pattern WITH_COMMA =
      Pattern.compile(
          "(\\d++|\\d{1,3}+(?:\\.\\d{3})++|\\d{1,3}+(?:[\\h'’]\\d{3})++)(,\\d*+)?|,\\d++");
  private static final Pattern GROUPED_ZERO = Pattern.compile("0\\d*[.,]\\d{3}");
  private static final Set<String> COUNTS =
      Set.copyOf(
          Translator.inEveryLanguage(
              Stream.concat(English.list("keys.counted").stream(), Stream.of("packages", "carton"))
                  .toList()));
  private static final int LONGEST = 60;

  private final boolean told;
  private boolean point;
  private boolean comma;

  Amounts(Source source) {
    String said = source.option("decimal").orElse("");
    told = !said.isEmpty();
    point = said.equals("point") || said.equals(".");
    comma = said.equals("comma") || said.equals(",");
    if (told && !point && !comma) {
      throw new BadInputException("--decimal " + said + " is not understood. Give point or comma.");
    }
  }

  /** Learns the decimal mark from a cell that can be read in one way only. */
  void observe(Grid.Cell cell) {
    Matcher amount = AMOUNT.matcher(cell.text());
    if (!told
        && Double.isNaN(cell.number())
        && cell.text().length() <= LONGEST
        && amount.matches()) {
      String digits = amount.group(2);
      point |= reads(digits, '.') && !reads(digits, ',');
      comma |= reads(digits, ',') && !reads(digits, '.');
    }
  }

  private static boolean reads(String digits, char mark) {
    return (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(digits).matches()
        && !(GROUPED_ZERO.matcher(digits).matches() && digits.indexOf(mark) < 0);
  }

  /** Returns how numbers are read, if the file has any decimals. */
  Optional<String> note() {
    return point || comma
        ? Optional.of(
            point && comma
                ? "both decimal points and decimal commas"
                : point ? "decimal points" : "decimal commas")
        : Optional.empty();
  }

  /** Reads a cell, or throws {@link BadInputException}. */
  Amount read(Grid.Cell cell, String what) {
    Optional<Double> inches = Inches.read(cell.text());
    if (inches.isPresent()) {
      return new Amount(inches.get(), "in");
    }
    Matcher amount = AMOUNT.matcher(cell.text());
    if (cell.text().length() > LONGEST || !amount.matches()) {
      throw notANumber(cell, what);
    }
    String rest = amount.group(4);
    String unit =
        rest.isEmpty() || COUNTS.contains(English.plain(rest).replace(".", ""))
            ? ""
            : Heading.unitAfterNumber(rest).orElseThrow(() -> notANumber(cell, what));
    if (!Double.isNaN(cell.number())) {
      return new Amount(cell.number(), unit);
    }
    String digits = amount.group(2);
    if (EITHER_WAY.matcher(digits).matches() && point == comma) {
      String whole = digits.replaceAll("[.,]", "");
      throw new BadInputException(
          Sources.quote(cell.text())
              + " may be "
              + whole
              + " or "
              + Numbers.format(Double.parseDouble(whole) / 1000)
              + ", and nothing else in the file settles it. Give --decimal comma or --decimal"
              + " point.");
    }
    boolean asPoint =
        reads(digits, '.') && (point || !told) && !(comma && !point && reads(digits, ','));
    if (!asPoint && !(reads(digits, ',') && (comma || !told))) {
      throw notANumber(cell, what);
    }
    String plain =
        (asPoint ? digits.replace(",", "") : digits.replace(".", "").replace(',', '.'))
            .replaceAll("[\\h'’]", "");
    double value = Double.parseDouble(plain + Objects.requireNonNullElse(amount.group(3), ""));
    return new Amount(
        amount.group(1).isEmpty() || amount.group(1).equals("+") ? value : -value, unit);
  }

  private BadInputException notANumber(Grid.Cell cell, String what) {
    return new BadInputException(
        (cell.text().isEmpty()
                ? "The cell is empty."
                : cell.text().startsWith("=")
                    ? Sources.quote(cell.text()) + " is a formula, and not its result."
                    : Sources.quote(cell.text()) + " is not a number.")
            + " Write one "
            + what
            + ", such as "
            + (what.equals("quantity") ? "12." : comma && !point ? "1,25." : "1.25."));
  }
}
