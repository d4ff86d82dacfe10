package ccl.api.routing;

import ccl.api.BadInputException;
import ccl.api.Window;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of day as people write them, and as minutes since midnight. */
public final class ClockTimes {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:kl\\.?\\h*)?(\\d{1,4}?)(?:[:.h]?([0-5]\\d)(?::([0-5]\\d))?)?\\h*(?:([ap])\\.?m\\.?|h|uhr)?");
  private static final Pattern BETWEEN =
      Pattern.compile("(?i)\\h*(?:[-–—−]|\\b(?:to|til|bis)\\b)\\h*");

  /** Without a colon, a larger number is more likely a count of minutes than an hour. */
  private static final int LAST_BARE_HOUR = 24;

  private static final double HALF_DAY = 720;

  private ClockTimes() {}

  /** Reads 08:30, 8.30, 0830, 8 or 2:30 pm, or throws {@link BadInputException}. */
  public static double parse(String text) {
    Matcher time = TIME.matcher(text.strip());
    if (time.matches()) {
      int hour = Integer.parseInt(time.group(1));
      String half = time.group(4);
      if (half == null ? hour <= LAST_BARE_HOUR || text.contains(":") : hour >= 1 && hour <= 12) {
        return 60.0 * (half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0))
            + part(time.group(2))
            + part(time.group(3)) / 60.0;
      }
    }
    throw new BadInputException("\"" + text + "\" is no time of day. Write it as in 08:30.");
  }

  private static int part(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  /**
   * Reads 08:00-12:00, 1-5 pm or 22:00-04:00, of which either end may be left out, or throws {@link
   * BadInputException}.
   */
  public static Window parseWindow(String text) {
    String[] ends = BETWEEN.split(text.strip(), -1);
    if (ends.length != 2) {
      throw new BadInputException(
          "\"" + text + "\" is not one span of time. Write it as in 08:00-12:00.");
    }
    double from = ends[0].isEmpty() ? 0 : parse(ends[0]);
    double until = ends[1].isEmpty() ? Double.POSITIVE_INFINITY : parse(ends[1]);
    // "1-5 pm" names the half of the day once for both ends, and "9-5" names none.
    boolean bare = ends[0].matches("[1-9]\\d?([:.]\\d\\d)?");
    if (bare
        && from < HALF_DAY
        && from + HALF_DAY <= until
        && ends[1].matches("(?i).*p\\.?m\\.?")) {
      from += HALF_DAY;
    }
    if (until < from
        && from < HALF_DAY
        && ends[1].matches("[1-7]([:.]\\d\\d)?")
        && ends[0].matches("(?i)[1-9]\\d?([:.]\\d\\d)?\\h*(a\\.?m\\.?)?")
        && until + HALF_DAY > from) {
      until += HALF_DAY;
    }
    return between(from, until);
  }

  /**
   * Returns the span between two times of day. One that begins from 14:00 on and ends by 08:00
   * passes midnight. Any other that ends before it begins is more likely a mistake, and throws
   * {@link BadInputException}.
   */
  public static Window between(double from, double until) {
    boolean overNight = until < from && from >= 14 * 60 && from < 2 * HALF_DAY && until <= 8 * 60;
    return new Window(from, overNight ? until + 2 * HALF_DAY : until);
  }

  /** Writes a time to the nearest minute. Past midnight it counts on, as in 25:30. */
  public static String format(double minutes) {
    long whole = Math.round(minutes);
    return String.format(Locale.ROOT, "%02d:%02d", whole / 60, whole % 60);
  }

  /** Writes a time to the nearest second, which it leaves out if it is 0. */
  public static String formatSeconds(double minutes) {
    long seconds = Math.round(60 * minutes);
    long whole = seconds / 60;
    return format((double) whole)
        + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
  }
}
