package ccl.io.places;

import ccl.api.BadInputException;
import ccl.api.Window;
import ccl.api.routing.ClockTimes;
import ccl.io.Sources;
import ccl.io.words.English;
import ccl.io.words.Translator;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Times of day with or without a date, and durations, as delivery lists write them. One reads the
 * cells of one sheet.
 */
public final class WrittenTimes {
  private static final double DAY = 1440;
  private static final Pattern DATE =
      Pattern.compile(
          "(?:(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d\\d?)([-/.])(\\d\\d?)\\5(\\d{4}|\\d\\d(?![:\\d])))(?:T|,?\\h+(?:kl\\.?\\h*)?|$)");
  private static final Pattern ZONE =
      Pattern.compile(
          "(?<=:\\d\\d)(?:\\.\\d+)?\\h?(Z|UTC|\\+\\d\\d:?\\d\\d|(?<=:\\d\\d:\\d\\d)-\\d\\d:?\\d\\d(?![:\\d]))(?=$|\\h|/)|(?<=:\\d\\d:\\d\\d)\\.\\d+");
  private static final Pattern PART =
      Pattern.compile("(\\d{1,6}(?:[.,]\\d{1,9})?)\\h*+(\\p{L}*+)\\.?\\h*+");
  private static final Map<String, Double> MINUTES = new HashMap<>();

  static {
    Translator.inEveryLanguage(List.of("s", "sec", "secs", "second", "seconds"))
        .forEach(word -> MINUTES.put(word, 1 / 60.0));
    Translator.inEveryLanguage(List.of("min", "mins", "minute", "minutes"))
        .forEach(word -> MINUTES.put(word, 1.0));
    Translator.inEveryLanguage(List.of("h", "hr", "hrs", "hour", "hours"))
        .forEach(word -> MINUTES.put(word, 60.0));
  }

  private final boolean monthFirst;
  private final TreeSet<LocalDate> days = new TreeSet<>();
  private final Set<String> zones = new HashSet<>();

  /**
   * Takes all the cells, as their dates count from the earliest. Of 3/2 and 3/3, the reading with
   * the dates nearest together counts.
   */
  public WrittenTimes(List<String> cells) {
    monthFirst = span(cells, true) < span(cells, false);
    cells.forEach(
        cell ->
            DATE.matcher(cell)
                .results()
                .forEach(found -> date(found, monthFirst).ifPresent(days::add)));
  }

  private static long span(List<String> cells, boolean monthFirst) {
    List<Optional<LocalDate>> all =
        cells.stream()
            .flatMap(cell -> DATE.matcher(cell).results())
            .map(found -> date(found, monthFirst))
            .toList();
    LongSummaryStatistics range =
        all.stream().flatMap(Optional::stream).mapToLong(LocalDate::toEpochDay).summaryStatistics();
    return all.isEmpty() || all.contains(Optional.<LocalDate>empty())
        ? Long.MAX_VALUE
        : range.getMax() - range.getMin();
  }

  private static Optional<LocalDate> date(MatchResult found, boolean monthFirst) {
    IntUnaryOperator part = group -> Integer.parseInt(found.group(group));
    try {
      return Optional.of(
          found.group(1) != null
              ? LocalDate.of(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3))
              : LocalDate.of(
                  part.applyAsInt(7),
                  part.applyAsInt(monthFirst ? 4 : 6),
                  part.applyAsInt(monthFirst ? 6 : 4)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** Returns a warning if the cells are for several days. */
  public Optional<String> warning() {
    return days.size() < 2
        ? Optional.empty()
        : Optional.of(
            "The windows are on "
                + days.size()
                + " days. Times count on from "
                + days.first()
                + ", so 32:00 is 08:00 the next day, and a round may last over night. To plan one"
                + " day, keep only its rows.");
  }

  /** Returns whether a cell is plainly a time of day, or a span of them. */
  public static boolean isTime(String text) {
    String bare = ZONE.matcher(DATE.matcher(text).replaceAll("")).replaceAll("");
    return bare.matches("(?i)(?=.*(\\d:\\d\\d|\\d\\h?[ap]m))[\\d:.\\hapm–/-]+");
  }

  /** Reads one time in minutes, or throws {@link BadInputException}. */
  public double time(String text) {
    Bare bare = bare(text);
    if (bare.times.isBlank()) {
      throw new BadInputException(
          Sources.quote(text)
              + " is a date with no time of day. Add one, as in 08:30, or leave the column out with"
              + " --column ignore=HEADING.");
    }
    return ClockTimes.parse(bare.times) + bare.firstDay;
  }

  /** Reads a span of time in minutes, or throws {@link BadInputException}. */
  public Window window(String text) {
    Bare bare = bare(text);
    Window window =
        ClockTimes.parseWindow(
            bare.times
                .replaceAll("^[\\[(]|[\\])]$", "")
                .replaceAll(bare.times.matches("\\[.*,.*]") ? "[,]" : "/", "-"));
    double until =
        bare.lastDay > bare.firstDay
            ? window.until() % DAY + bare.lastDay
            : window.until() + bare.firstDay;
    return new Window(window.from() + bare.firstDay, until);
  }

  /** A cell without its dates, and the minutes at which the first and the last of those begin. */
  private record Bare(String times, double firstDay, double lastDay) {}

  private Bare bare(String text) {
    double[] starts =
        DATE.matcher(text)
            .results()
            .map(
                found ->
                    date(found, monthFirst)
                        .orElseThrow(
                            () ->
                                new BadInputException(
                                    Sources.quote(text)
                                        + " has no real date. Write it as in 2026-03-02 08:30.")))
            .mapToDouble(day -> DAY * (double) (day.toEpochDay() - days.first().toEpochDay()))
            .toArray();
    String times = DATE.matcher(text).replaceAll("");
    ZONE.matcher(times)
        .results()
        .filter(zone -> zone.group(1) != null)
        .forEach(zone -> zones.add(zone.group(1)));
    if (zones.size() > 1) {
      throw new BadInputException(
          Sources.quote(text)
              + " is in another time zone than a cell before it. Write all times in one.");
    }
    return new Bare(
        ZONE.matcher(times).replaceAll("").strip(),
        starts.length == 0 ? 0 : starts[0],
        starts.length == 0 ? 0 : starts[starts.length - 1]);
  }

  /** Returns the minutes in one of a unit such as "hrs". */
  public static Optional<Double> minutesIn(String unit) {
    return Optional.ofNullable(MINUTES.get(English.plain(unit).replace(".", "")));
  }

  /**
   * Reads 15, 90 s, 1h30, 0:20 or PT5M in minutes, or throws {@link BadInputException}.
   *
   * @param bare the minutes in a number that has no unit
   */
  public static double duration(String text, double bare) {
    if (text.matches("0?\\d:[0-5]\\d(:[0-5]\\d)?")) {
      return ClockTimes.parse(text);
    }
    String parts = text.replaceFirst("^PT", "");
    Matcher part = PART.matcher(parts);
    double minutes = 0;
    int end = 0;
    while (end < parts.length() && part.region(end, parts.length()).lookingAt()) {
      Optional<Double> unit =
          part.group(2).isEmpty()
              ? Optional.of(end == 0 ? bare : 1)
              : part.group(2).equalsIgnoreCase("m") ? Optional.of(1.0) : minutesIn(part.group(2));
      if (unit.isEmpty()) {
        break;
      }
      minutes += Double.parseDouble(part.group(1).replace(',', '.')) * unit.get();
      end = part.end();
    }
    if (end == 0 || end < parts.length()) {
      throw new BadInputException(
          Sources.quote(text)
              + " is no number of minutes. Write one such as 15, or leave the column out with"
              + " --column ignore=HEADING.");
    }
    return minutes;
  }
}
