package ccl.io.grid;

import ccl.api.Numbers;
import ccl.api.routing.ClockTimes;
import ccl.io.places.WrittenTimes;
import ccl.io.words.Heading;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a cell's number format says of its number: that it is a date, or in which unit it is. */
public final class NumberFormat {
  /** A quoted text, an escaped character, padding, a bracket, a keyword, or any other character. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"([^\"]*+)\"?|\\\\(.)|[_*].|\\[([^]]*+)]|(?i:general|standard|e[-+]0++|s\\.0++)|.");

  private static final Pattern CONDITION = Pattern.compile("([<>=]{1,2})(-?\\d++(?:\\.\\d++)?)");
  private static final int LONGEST = 255;
  private static final double LAST_DAY = 2_958_465;

  /** A format has one for numbers above 0, below 0 and of 0, or for each of its conditions. */
  private static final class Section {
    @Nullable DoublePredicate condition;
    final StringBuilder digits = new StringBuilder();
    final StringBuilder words = new StringBuilder();
    final StringBuilder dateLetters = new StringBuilder();
    String unit = "";
    double scale = 1;
    String duration = "";
    boolean isDate;

    void finish() {
      // Each comma after the last digit shows the number in thousands.
      Matcher commas = Pattern.compile("[0#?](,++)(?![0#?])").matcher(digits);
      while (commas.find()) {
        scale *= Math.pow(1000, commas.group(1).length());
      }
      String text = words.toString().strip();
      unit =
          Heading.unitAfterNumber(text)
              .or(
                  () ->
                      Stream.of(text.split("[\\s/.]+", -1))
                          .flatMap(word -> Heading.unitOf(word).stream())
                          .findFirst())
              .filter(any -> !Heading.of(text).unit().contains("/"))
              .orElse("");
      duration = WrittenTimes.minutesIn(text).isPresent() ? " " + text : "";
      isDate = !dateLetters.isEmpty() && !digits.toString().matches(".*[0#?].*");
    }
  }

  private final List<Section> sections = new ArrayList<>(List.of(new Section()));

  public NumberFormat(String code) {
    Matcher token = TOKEN.matcher(code.substring(0, Math.min(code.length(), LONGEST)));
    while (token.find()) {
      Section section = sections.get(sections.size() - 1);
      String text = token.group();
      if (token.group(3) != null) {
        readBracket(section, token.group(3));
      } else if (token.group(1) != null || token.group(2) != null) {
        section.words.append(Objects.requireNonNullElse(token.group(1), token.group(2)));
      } else if (text.equals(";")) {
        sections.add(new Section());
      } else if (text.matches("[0#?,.%]|(?i:general|standard)")) {
        section.digits.append(text.length() > 1 ? "#" : text);
      } else if (text.length() == 1) {
        section.words.append(text);
        section.dateLetters.append(text.toLowerCase(Locale.ROOT).replaceAll("[^ymdhs]", ""));
      }
    }
    sections.forEach(Section::finish);
  }

  private static void readBracket(Section section, String content) {
    Matcher condition = CONDITION.matcher(content);
    if (condition.matches()) {
      String signs = condition.group(1);
      double limit = Double.parseDouble(condition.group(2));
      section.condition =
          number -> signs.contains(number < limit ? "<" : number > limit ? ">" : "=");
    } else if (content.startsWith("$")) {
      section.words.append(content.substring(1).replaceFirst("-.*", ""));
    } else if (content.matches("(?i)h+|m+|s+")) {
      section.dateLetters.append('h');
    }
  }

  private Section sectionFor(double number) {
    for (Section section : sections) {
      if (section.condition == null || section.condition.test(number)) {
        return section;
      }
    }
    return sections.get(0);
  }

  /** Returns the cell as a planner reads it, but with all its decimals. */
  public Grid.Cell show(double number, boolean startsIn1904) {
    if (!Double.isFinite(number)) {
      return Grid.Cell.of("#NUM!");
    }
    Section section = sectionFor(number);
    if (section.isDate
        && number >= 1
        && number < 2
        && section.dateLetters.toString().matches("h[hms]*")) {
      // A window that ends at 24:00, or in the small hours after it.
      return Grid.Cell.of(ClockTimes.formatSeconds(number * 1440));
    }
    if (section.isDate && number >= 0 && number <= LAST_DAY) {
      // As when "1.5" was taken for a day in May.
      return Grid.Cell.of(
          number < 1
              ? LocalTime.MIDNIGHT.plusSeconds(Math.round(number * 86_400)).toString()
              : (startsIn1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                      .plusDays((long) number)
                  + (section.dateLetters.indexOf("h") < 0
                      ? ""
                      : " " + ClockTimes.formatSeconds(number % 1 * 1440)));
    }
    if (section.digits.indexOf("%") >= 0) {
      return Grid.Cell.of(plain(100 * number) + "%");
    }
    if (!section.unit.isEmpty()) {
      return new Grid.Cell(
          plain(number / section.scale) + " " + section.unit, number / section.scale);
    }
    if (!section.duration.isEmpty()) {
      return new Grid.Cell(plain(number) + section.duration, number);
    }
    if (section.scale > 1 && section.words.toString().isBlank()) {
      return Grid.Cell.refused(
          plain(number),
          "It holds "
              + plain(number)
              + ", and its number format shows "
              + plain(number / section.scale)
              + ". Remove the format, or add the unit to it.");
    }
    String text = plain(number);
    boolean padded =
        section.digits.length() > text.length()
            && section.digits.chars().allMatch(digit -> digit == '0')
            && text.chars().allMatch(Character::isDigit);
    return new Grid.Cell(
        padded ? "0".repeat(section.digits.length() - text.length()) + text : text, number);
  }

  private static String plain(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e18
        ? Long.toString((long) number)
        : Numbers.format(number);
  }
}
