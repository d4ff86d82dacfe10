package ccl.io.sheet;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lengths as a tape measure in feet and inches shows them: 4' 6" or 18 1/2". */
final class Inches {
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?:(?<feet>\\d{1,4})\\h*+(?:['′’]|ft\\.?)\\h*+-?\\h*+)?"
              + "(?<whole>\\d{1,5}+(?:\\.\\d{1,3}+)?+(?!/))?"
              + "(?:[\\h-]*+(?<over>\\d{1,2})/(?<under>2|4|8|16|32))?"
              + "\\h*+(?:[\"″”]|''|in\\.?)");

  private Inches() {}

  /** Returns the inches, if the text has feet before them or a fraction after. */
  static Optional<Double> read(String text) {
    Matcher length = LENGTH.matcher(text);
    if (!length.matches() || (length.group("feet") == null && length.group("over") == null)) {
      return Optional.empty();
    }
    return Optional.of(
        12 * number(length.group("feet"), 0)
            + number(length.group("whole"), 0)
            + number(length.group("over"), 0) / number(length.group("under"), 1));
  }

  private static double number(@Nullable String digits, double missing) {
    return digits == null ? missing : Double.parseDouble(digits);
  }
}
