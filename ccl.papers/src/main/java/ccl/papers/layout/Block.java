package ccl.papers.layout;

import java.util.List;

/** A part of a paper. Each stands below the one before. */
public sealed interface Block {
  /** A paragraph. A title stays on the page of what follows it. */
  record Text(Paragraph line) implements Block {}

  /** A table, whose head is repeated on each page. */
  record Table(List<Column> columns, List<List<Paragraph>> rows) implements Block {}

  /**
   * A column of a table.
   *
   * @param share its width, as a part of the sum over all columns
   */
  record Column(String heading, double share, boolean isNumber) {
    /** A column of squares to tick. */
    public static final Column TICK = new Column("", 0.35, false);

    public static Column of(String heading, double share) {
      return new Column(heading, share, false);
    }

    public static Column ofNumbers(String heading) {
      return new Column(heading, 1.2, true);
    }
  }

  /** A numbered step, with a square to tick and its pictures beside it. */
  record Step(int number, List<Paragraph> lines, List<Figure> figures) implements Block {}

  /** A drawing, as large as fits in the page's width and a height in points. */
  record Picture(Figure figure, double height) implements Block {}

  /** Drawings of one width, as large as the rest of the page allows. */
  record Gallery(List<Figure> figures) implements Block {}

  /** Lines to write on, side by side. */
  record Blanks(List<String> labels) implements Block {}

  /** Blocks that stay on one page if they fit on one. */
  record Group(List<Block> blocks) implements Block {}

  static Block text(Paragraph.Style style, String text) {
    return new Text(style.of(text));
  }
}
