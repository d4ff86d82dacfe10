package ccl.io.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A picture of a fixed width, which grows downward. */
final class Svg {
  static final double WIDTH = 1000;
  static final double MARGIN = 40;
  private static final List<String> COLOURS =
      List.of(
          "#56b4e9", "#e69f00", "#3cbf95", "#e3a0c5", "#f0e442", "#8f9fe0", "#ee8a5a", "#b5c96a");

  private final StringBuilder svg = new StringBuilder();

  /** How far down it is used. */
  double top = 10;

  void write(OutputStream out) throws IOException {
    String size = number(WIDTH + 2 * MARGIN) + " " + number(top + MARGIN / 2);
    out.write(
        ("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
                + size
                + "\" font-family=\"sans-serif\" font-size=\"13\">\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + svg
                + "</svg>\n")
            .getBytes(UTF_8));
  }

  void heading(String text) {
    top += 24;
    text(MARGIN, top, " font-size=\"18\" font-weight=\"bold\"", text);
  }

  /** Writes in the middle of a rectangle, if there is room. */
  void label(double x, double y, double width, double height, String text) {
    if (width >= 8.0 * text.length() + 4 && height >= 13) {
      text(x + width / 2, y + height / 2 + 4, " text-anchor=\"middle\" font-size=\"11\"", text);
    }
  }

  void rectangle(double x, double y, double width, double height, String fill, String title) {
    svg.append(
            "<rect x=\""
                + number(x)
                + "\" y=\""
                + number(y)
                + "\" width=\""
                + number(width)
                + "\" height=\""
                + number(height)
                + "\" fill=\""
                + fill
                + "\" stroke=\"#222\" stroke-width=\"0.6\"")
        .append(title.isEmpty() ? "/>\n" : "><title>" + escape(title) + "</title></rect>\n");
  }

  void text(double x, double y, String attributes, String text) {
    svg.append(
        "<text x=\""
            + number(x)
            + "\" y=\""
            + number(y)
            + "\""
            + attributes
            + ">"
            + escape(text)
            + "</text>\n");
  }

  static String colour(int rank) {
    return COLOURS.get(rank % COLOURS.size());
  }

  static String number(double value) {
    return Numbers.format(Math.rint(10 * value) / 10);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }
}
