package ccl.web.report;

import ccl.papers.layout.Figure;
import ccl.papers.layout.Shape;
import ccl.papers.layout.TextWidth;
import java.util.HexFormat;
import java.util.IdentityHashMap;

/**
 * Writes figures as SVG. Each is defined once, and then used on screen and on the printed pages.
 */
final class Svg {
  private final IdentityHashMap<Figure, Integer> ids = new IdentityHashMap<>();
  private final StringBuilder symbols = new StringBuilder();

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Returns the definitions of all the figures that were used. */
  String definitions() {
    return "<svg class=\"figures\" aria-hidden=\"true\">" + symbols + "</svg>";
  }

  /** Returns an element that shows a figure. */
  String picture(Figure figure) {
    return "<svg role=\"img\" aria-label=\""
        + escape(figure.caption())
        + "\" style=\"flex-grow:"
        + number(figure.width())
        + "\" viewBox=\""
        + box(figure)
        + "\">"
        + use(new Shape.Inset(0, 0, 1, figure))
        + "</svg>";
  }

  String page(Figure page) {
    return "<svg class=\"page\" viewBox=\"" + box(page) + "\">" + shapes(page) + "</svg>";
  }

  private static String box(Figure figure) {
    return "0 0 " + number(figure.width()) + " " + number(figure.height());
  }

  private String use(Shape.Inset inset) {
    Figure figure = inset.figure();
    if (ids.putIfAbsent(figure, ids.size()) == null) {
      symbols.append(
          "<symbol id=\"f"
              + ids.get(figure)
              + "\" viewBox=\""
              + box(figure)
              + "\">"
              + shapes(figure)
              + "</symbol>");
    }
    return "<use href=\"#f"
        + ids.get(figure)
        + "\""
        + place(
            inset.x(), inset.y(), inset.scale() * figure.width(), inset.scale() * figure.height())
        + "/>";
  }

  private String shapes(Figure figure) {
    StringBuilder out = new StringBuilder();
    for (Shape shape : figure.shapes()) {
      if (shape instanceof Shape.Area area) {
        out.append(
            "<rect"
                + place(area.x(), area.y(), area.width(), area.height())
                + (area.isRound() ? " rx=\"" + number(area.width() / 2) + "\"" : "")
                + colour("fill", area.fill())
                + colour("stroke", area.edge())
                + "/>");
      } else if (shape instanceof Shape.Stroke line) {
        out.append(
            "<path d=\"M"
                + number(line.x())
                + " "
                + number(line.y())
                + "L"
                + number(line.toX())
                + " "
                + number(line.toY())
                + "\""
                + colour("stroke", line.colour())
                + attribute("stroke-width", line.width())
                + (line.isDashed() ? " stroke-dasharray=\"4 3\"/>" : "/>"));
      } else if (shape instanceof Shape.Label label) {
        out.append(
            "<text"
                + attribute("x", label.x())
                + attribute("y", label.y())
                + attribute("font-size", label.size())
                // A browser that lacks the font takes a wider one, which must not run past its
                // column.
                + attribute("textLength", TextWidth.of(label.text(), label.size()))
                + " lengthAdjust=\"spacingAndGlyphs\""
                + colour("fill", label.colour())
                + (label.isBold()
                    ? colour("stroke", label.colour())
                        + attribute("stroke-width", label.size() / 25)
                    : "")
                + ">"
                + escape(label.text())
                + "</text>");
      } else if (shape instanceof Shape.Inset inset) {
        out.append(use(inset));
      }
    }
    return out.toString();
  }

  private static String place(double x, double y, double width, double height) {
    return attribute("x", x)
        + attribute("y", y)
        + attribute("width", width)
        + attribute("height", height);
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }

  private static String colour(String name, int colour) {
    return " "
        + name
        + (colour == Shape.NONE
            ? "=\"none\""
            : "=\"#" + HexFormat.of().toHexDigits(colour).substring(2) + "\"");
  }

  private static double number(double value) {
    return Math.rint(10 * value) / 10;
  }
}
