package ccl.papers.layout;

/** Something drawn, with x to the right and y down. A colour is 0xRRGGBB, or {@link #NONE}. */
public sealed interface Shape {
  int NONE = -1;
  int BLACK = 0x000000;
  int WHITE = 0xffffff;
  int GREY = 0x49566a;
  int RED = 0xa12a12;

  /** A rectangle, or the ellipse in it. */
  record Area(double x, double y, double width, double height, int fill, int edge, boolean isRound)
      implements Shape {
    public Area(double x, double y, double width, double height, int fill, int edge) {
      this(x, y, width, height, fill, edge, false);
    }
  }

  /** A straight line. */
  record Stroke(
      double x, double y, double toX, double toY, int colour, double width, boolean isDashed)
      implements Shape {}

  /** One line of text, which begins at x and stands on y. */
  record Label(double x, double y, String text, double size, int colour, boolean isBold)
      implements Shape {
    /** Returns one whose middle is at a point. */
    public static Label centred(
        double x, double y, String text, double size, int colour, boolean isBold) {
      return new Label(
          x - TextWidth.of(text, size) / 2, y + 0.35 * size, text, size, colour, isBold);
    }
  }

  /** A figure, with its top left corner at a point. What lies outside it is cut off. */
  record Inset(double x, double y, double scale, Figure figure) implements Shape {}
}
