package ccl.papers.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * Measures text as Arial and Liberation Sans set it, a little generously, so that no font need be
 * loaded.
 */
public final class TextWidth {
  private TextWidth() {}

  public static double of(String text, double size) {
    return size * text.codePoints().mapToDouble(TextWidth::of).sum();
  }

  private static double of(int letter) {
    if (letter >= 0x2E80 || "@MWmw%ÆæŒœ—…".indexOf(letter) >= 0) {
      return letter == 'w' ? 0.73 : letter == 'm' || letter == 'M' ? 0.84 : 1;
    }
    if (" \u00A0!,./:;I[]ftijl|'".indexOf(letter) >= 0) {
      return "ijl".indexOf(letter) >= 0 ? 0.23 : 0.28;
    }
    if ("()-r".indexOf(letter) >= 0) {
      return 0.34;
    }
    return Character.isUpperCase(letter) ? 0.72 : letter > 0x24F ? 0.62 : 0.557;
  }

  /** Breaks a text into lines at its spaces, and within a word that is too long for one. */
  static List<String> wrap(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    while (!rest.isEmpty()) {
      int end = 0;
      for (double used = 0;
          end < rest.length() && (end == 0 || used + size * of(rest.codePointAt(end)) <= width);
          end = rest.offsetByCodePoints(end, 1)) {
        used += size * of(rest.codePointAt(end));
      }
      int space = rest.lastIndexOf(' ', end);
      end = end < rest.length() && space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** Returns as much of a text as fits in one line. */
  public static String cut(String text, double size, double width) {
    String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ");
    return of(line, size) <= width
        ? line
        : wrap(line, size, width - size).stream().findFirst().orElse("") + "…";
  }
}
