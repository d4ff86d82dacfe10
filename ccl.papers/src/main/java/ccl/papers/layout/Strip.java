package ccl.papers.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A band across a page that is never parted, as it is being filled from its top. */
final class Strip {
  private static final double LEADING = 1.27;
  private static final double TICK = 9;

  /**
   * A cell or a paragraph longer than this many lines is cut, as it could not stand on one page.
   */
  private static final int MOST_LINES = 40;

  final List<Shape> shapes = new ArrayList<>();
  double height;

  /** Whether it must be on the page of the strip after it. */
  boolean staysWithNext;

  /** What is repeated above it at the top of a page: the head of its table. */
  @Nullable Strip head;

  /** Writes a paragraph below a height, and returns the height at which it ends. */
  double write(Paragraph line, double x, double y, double width, boolean flushRight) {
    Paragraph.Style style = line.style();
    double end = y;
    for (String text :
        TextWidth.wrap(line.text(), style.size, width).stream().limit(MOST_LINES).toList()) {
      shapes.add(
          new Shape.Label(
              flushRight ? x + width - TextWidth.of(text, style.size) : x,
              end + style.size,
              text,
              style.size,
              style.colour,
              style.isBold));
      end += LEADING * style.size;
    }
    height = Math.max(height, end);
    return end;
  }

  void tick(double x, double y) {
    shapes.add(new Shape.Area(x, y, TICK, TICK, Shape.NONE, Shape.BLACK));
  }

  void draw(Figure figure, double x, double y, double scale) {
    shapes.add(new Shape.Inset(x, y, scale, figure));
    height = Math.max(height, y + scale * figure.height());
  }

  /** Ends it with a line across. */
  Strip ruled(int colour) {
    height += 3;
    shapes.add(new Shape.Stroke(0, height, Pages.INNER_WIDTH, height, colour, 0.5, false));
    return this;
  }

  /** Returns its shapes with its top left corner at a point. */
  Stream<Shape> at(double x, double y) {
    return shapes.stream()
        .map(
            shape -> {
              if (shape instanceof Shape.Label it) {
                return new Shape.Label(
                    it.x() + x, it.y() + y, it.text(), it.size(), it.colour(), it.isBold());
              }
              if (shape instanceof Shape.Area it) {
                return new Shape.Area(
                    it.x() + x,
                    it.y() + y,
                    it.width(),
                    it.height(),
                    it.fill(),
                    it.edge(),
                    it.isRound());
              }
              if (shape instanceof Shape.Stroke it) {
                return new Shape.Stroke(
                    it.x() + x,
                    it.y() + y,
                    it.toX() + x,
                    it.toY() + y,
                    it.colour(),
                    it.width(),
                    it.isDashed());
              }
              Shape.Inset it = (Shape.Inset) shape;
              return new Shape.Inset(it.x() + x, it.y() + y, it.scale(), it.figure());
            });
  }
}
