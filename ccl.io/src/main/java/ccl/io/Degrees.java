package ccl.io;

import ccl.api.BadInputException;
import ccl.api.routing.RoutingProblem;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Latitudes and longitudes as people write them. */
public final class Degrees {
  private static final String ONE =
      "[-+−]?\\d{1,3}(?:[.,]\\d{1,20})?(?:[eE][-+]\\d\\d?)?\\h*°?\\h*[NSEW]?";
  private static final Pattern PAIR =
      Pattern.compile("\\(?(" + ONE + ")(?:\\h*[,;/]\\h*|\\h+)(" + ONE + ")\\)?");
  private static final double KM_PER_DEGREE = 111.2;

  private Degrees() {}

  /** Reads 55.676, 55,676 or 12.5° W, or throws {@link BadInputException}. */
  public static double parse(String text) {
    if (!text.matches(ONE)) {
      throw new BadInputException(
          Sources.quote(text) + " is not in decimal degrees. Write it as in 55.6761.");
    }
    double size = Double.parseDouble(text.replace(',', '.').replaceAll("^\\D+|\\D+$", ""));
    return text.matches("[-−].*|.*[SW]") ? -size : size;
  }

  /** Reads a latitude and then a longitude, or throws {@link BadInputException}. */
  public static RoutingProblem.Point pair(String text) {
    Matcher both = PAIR.matcher(text.strip());
    // With a single comma and nothing else, "55,676" is one number, and "55,6,12" may be two ways.
    if (!both.matches() || text.matches("-?\\d+,\\d{3,}|-?\\d+,\\d+,\\d+")) {
      throw new BadInputException(
          Sources.quote(text)
              + " is not a latitude and a longitude. Write them as in 55.68,12.57.");
    }
    return new RoutingProblem.Point(parse(both.group(2).strip()), parse(both.group(1).strip()));
  }

  /** Good enough to tell near from far. */
  static double roughKm(RoutingProblem.Point a, RoutingProblem.Point b) {
    return KM_PER_DEGREE
        * Math.hypot(
            a.y() - b.y(),
            Math.IEEEremainder(a.x() - b.x(), 360) * Math.cos(Math.toRadians(a.y())));
  }
}
