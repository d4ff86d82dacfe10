package ccl.papers.layout;

/** A paragraph of text in one style. */
public record Paragraph(String text, Style style) {
  /** How a line looks, with its size in points. */
  public enum Style {
    TITLE(13, Shape.BLACK, true),
    STRONG(10.5, Shape.BLACK, true),
    PLAIN(9.5, Shape.BLACK, false),
    QUIET(8.5, Shape.GREY, false),
    ALERT(9.5, Shape.RED, true);

    final double size;
    final int colour;
    final boolean isBold;

    Style(double size, int colour, boolean isBold) {
      this.size = size;
      this.colour = colour;
      this.isBold = isBold;
    }

    public Paragraph of(String text) {
      return new Paragraph(text, this);
    }
  }
}
