package ccl.io.places;

import ccl.api.BadInputException;
import ccl.api.routing.RoutingProblem;
import ccl.io.Sources;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Latitudes and longitudes as people write them. */
public final class Degrees {
  private static final String AMOUNT =
      "[-+−]?\\d{1,3}(?:[.,]\\d{1,20})?(?:[eE][-+]\\d\\d?)?(?:\\h*°(?:\\h*\\d\\d?(?:[.,]\\d{1,9})?['′’](?:\\h*\\d\\d?(?:[.,]\\d{1,9})?(?:[\"″”]|''))?)?)?";
  private static final String ONE = "[NSEW]\\h*" + AMOUNT + "|" + AMOUNT + "\\h*[NSEW]?";
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,]\\d+)?(?:[eE][-+]\\d+)?");
  private static final Pattern PAIR =
      Pattern.compile("\\(?(" + ONE + ")(?:\\h*[,;/]\\h*|\\h+)(" + ONE + ")\\)?");
  private static final double KM_PER_DEGREE = 111.2;

  private static final String EAST_OR_WEST = "[EW].*|.*[EW]";
  private static final String NORTH_OR_SOUTH = "[NS].*|.*[NS]";

  private Degrees() {}

  /** Reads 55.676, 55,676, 12.5° W or 55°40'33"N, or throws {@link BadInputException}. */
  public static double parse(String text) {
    if (!text.matches(ONE)) {
      throw new BadInputException(
          Sources.quote(text) + " is not in decimal degrees. Write it as in 55.6761.");
    }
    double size = 0;
    double unit = 1;
    for (MatchResult part : NUMBER.matcher(text).results().toList()) {
      size += unit * Double.parseDouble(part.group().replace(',', '.'));
      unit /= 60;
    }
    return text.matches("[-−SW].*|.*[SW]") ? -size : size;
  }

  /** Reads a latitude and then a longitude, or throws {@link BadInputException}. */
  public static RoutingProblem.Point pair(String text) {
    return pair(text, false);
  }

  /**
   * Does as {@link #pair(String)}, with the longitude first if a heading says so. Letters such as N
   * and E go before that.
   */
  public static RoutingProblem.Point pair(String text, boolean longitudeFirst) {
    boolean wellKnownText = text.strip().matches("(?i)POINT\\h*\\(.*");
    Matcher both =
        PAIR.matcher(
            text.strip().replaceFirst("(?i)^POINT\\h*", "").replace('[', '(').replace(']', ')'));
    // With a single comma and nothing else, "55,676" is one number, and "55,6,12" may be two ways.
    if (!both.matches() || text.matches("-?\\d+,\\d{3,}|-?\\d+,\\d+,\\d+")) {
      throw new BadInputException(
          Sources.quote(text)
              + " is not a latitude and a longitude. Write them as in 55.68,12.57.");
    }
    String first = both.group(1).strip();
    String second = both.group(2).strip();
    boolean eastFirst = first.matches(EAST_OR_WEST) || second.matches(NORTH_OR_SOUTH);
    boolean northFirst = first.matches(NORTH_OR_SOUTH) || second.matches(EAST_OR_WEST);
    if (eastFirst && northFirst) {
      throw new BadInputException(
          Sources.quote(text)
              + " has two latitudes or two longitudes. Write one of each, as in 55.68 N, 12.57 E.");
    }
    boolean swapped = eastFirst || (!northFirst && (longitudeFirst || wellKnownText));
    return new RoutingProblem.Point(
        parse(swapped ? first : second), parse(swapped ? second : first));
  }

  /** Good enough to tell near from far. */
  static double roughKm(RoutingProblem.Point a, RoutingProblem.Point b) {
    return KM_PER_DEGREE
        * Math.hypot(
            a.y() - b.y(),
            Math.IEEEremainder(a.x() - b.x(), 360) * Math.cos(Math.toRadians(a.y())));
  }
}
