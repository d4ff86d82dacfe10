package ccl.papers.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Lays a paper out on A4 pages, in points. The print and the PDF both show these. */
public final class Pages {
  private static final double WIDTH = 595;
  private static final double HEIGHT = 842;
  private static final double MARGIN = 36;
  static final double INNER_WIDTH = WIDTH - 2 * MARGIN;
  private static final double TOP = MARGIN + 40;
  private static final double ROOM = HEIGHT - MARGIN - TOP;
  private static final double GAP = 8;
  private static final double STEP_PICTURES = 62;
  private static final double CAPTION = 26;
  private static final int LIGHT = 0xc4cad3;

  /** With more drawings side by side, their letters could not be read: another page is better. */
  private static final int MOST_ACROSS = 3;

  private final List<List<Shape>> pages = new ArrayList<>(List.of(new ArrayList<>()));
  private final List<Strip> waiting = new ArrayList<>();
  private double used;

  private Pages() {}

  /**
   * Returns a paper's pages.
   *
   * @param note the order's name and the date
   * @param numbering gives "page 2 of 5"
   */
  public static List<Figure> of(
      Paper paper, String note, BiFunction<Integer, Integer, String> numbering) {
    Pages layout = new Pages();
    paper.blocks().forEach(block -> layout.add(layout.strips(block), block instanceof Block.Group));
    layout.place(layout.waiting);
    List<Figure> figures = new ArrayList<>();
    for (List<Shape> body : layout.pages) {
      String number = numbering.apply(figures.size() + 1, layout.pages.size());
      Strip head = new Strip();
      head.write(
          Paragraph.Style.TITLE.of(TextWidth.cut(paper.subject(), 13, 0.7 * INNER_WIDTH)),
          0,
          0,
          INNER_WIDTH,
          false);
      head.write(Paragraph.Style.TITLE.of(paper.title()), 0, 0, INNER_WIDTH, true);
      head.write(Paragraph.Style.QUIET.of(note), 0, 18, 0.8 * INNER_WIDTH, false);
      head.write(Paragraph.Style.QUIET.of(number), 0, 18, INNER_WIDTH, true);
      figures.add(
          new Figure(
              paper.title(),
              WIDTH,
              HEIGHT,
              Stream.concat(head.ruled(Shape.BLACK).at(MARGIN, MARGIN), body.stream()).toList()));
    }
    return figures;
  }

  private void add(List<Strip> strips, boolean together) {
    if (together && height(strips) + height(waiting) <= ROOM) {
      strips
          .subList(0, Math.max(0, strips.size() - 1))
          .forEach(strip -> strip.staysWithNext = true);
    }
    for (Strip strip : strips) {
      waiting.add(strip);
      if (!strip.staysWithNext) {
        place(waiting);
        waiting.clear();
      }
    }
  }

  private static double height(List<Strip> strips) {
    return strips.stream().mapToDouble(strip -> strip.height).sum();
  }

  private void place(List<Strip> strips) {
    if (used > 0 && used + height(strips) > ROOM) {
      pages.add(new ArrayList<>());
      used = 0;
      Optional.ofNullable(strips.get(0).head).ifPresent(this::put);
    }
    strips.forEach(this::put);
  }

  private void put(Strip strip) {
    strip.at(MARGIN, TOP + used).forEach(pages.get(pages.size() - 1)::add);
    used += strip.height;
  }

  private List<Strip> strips(Block block) {
    if (block instanceof Block.Group group) {
      return group.blocks().stream().flatMap(each -> strips(each).stream()).toList();
    }
    if (block instanceof Block.Table table) {
      return rows(table);
    }
    if (block instanceof Block.Gallery gallery) {
      return gallery(gallery.figures());
    }
    Strip strip = new Strip();
    if (block instanceof Block.Text text) {
      strip.staysWithNext = text.line().style() == Paragraph.Style.TITLE;
      strip.write(text.line(), 0, strip.staysWithNext ? 1.5 * GAP : 3, INNER_WIDTH, false);
    } else if (block instanceof Block.Picture picture) {
      Figure figure = picture.figure();
      strip.draw(
          figure,
          0,
          strip.write(Paragraph.Style.QUIET.of(figure.caption()), 0, 4, INNER_WIDTH, false),
          Math.min(INNER_WIDTH / figure.width(), picture.height() / figure.height()));
    } else if (block instanceof Block.Step step) {
      step(step, strip);
    } else {
      List<String> labels = ((Block.Blanks) block).labels();
      double each = INNER_WIDTH / labels.size();
      for (int i = 0; i < labels.size(); i++) {
        strip.shapes.add(
            new Shape.Stroke(i * each, 28, (i + 1) * each - 2 * GAP, 28, Shape.BLACK, 0.5, false));
        strip.write(Paragraph.Style.QUIET.of(labels.get(i)), i * each, 29, each, false);
      }
    }
    return List.of(strip);
  }

  private static void step(Block.Step step, Strip strip) {
    double right = INNER_WIDTH;
    for (int i = step.figures().size() - 1; i >= 0; i--) {
      Figure figure = step.figures().get(i);
      right -= figure.width() * STEP_PICTURES / figure.height();
      strip.draw(figure, right, 4, STEP_PICTURES / figure.height());
      right -= GAP;
    }
    strip.tick(0, 6);
    strip.write(Paragraph.Style.STRONG.of(String.valueOf(step.number())), 14, 4, 34, false);
    double y = 4;
    for (Paragraph line : step.lines()) {
      y = strip.write(line, 44, y, right - 44, false);
    }
    strip.ruled(LIGHT);
  }

  private static List<Strip> rows(Block.Table table) {
    Strip head =
        row(
                table.columns(),
                table.columns().stream()
                    .map(column -> Paragraph.Style.QUIET.of(column.heading()))
                    .toList(),
                false)
            .ruled(Shape.BLACK);
    head.staysWithNext = true;
    List<Strip> strips = new ArrayList<>(List.of(head));
    for (List<Paragraph> cells : table.rows()) {
      Strip row = row(table.columns(), cells, true).ruled(LIGHT);
      row.head = head;
      strips.add(row);
    }
    return strips;
  }

  private static Strip row(List<Block.Column> columns, List<Paragraph> cells, boolean ticks) {
    Strip strip = new Strip();
    double unit = (INNER_WIDTH + GAP) / columns.stream().mapToDouble(Block.Column::share).sum();
    double x = 0;
    for (int i = 0; i < columns.size(); i++) {
      Block.Column column = columns.get(i);
      if (ticks && column.equals(Block.Column.TICK)) {
        strip.tick(x, 4.5);
      }
      strip.write(cells.get(i), x, 3, unit * column.share() - GAP, column.isNumber());
      x += unit * column.share();
    }
    return strip;
  }

  private List<Strip> gallery(List<Figure> figures) {
    int across = 1;
    while (across < MOST_ACROSS
        && height(gallery(figures, across)) > ROOM - used - height(waiting)) {
      across++;
    }
    return gallery(figures, across);
  }

  private static List<Strip> gallery(List<Figure> figures, int across) {
    List<Strip> strips = new ArrayList<>();
    double each = (INNER_WIDTH + GAP) / across;
    for (int i = 0; i < figures.size(); i++) {
      if (i % across == 0) {
        strips.add(new Strip());
      }
      Figure figure = figures.get(i);
      Strip strip = strips.get(i / across);
      double top =
          strip.write(
              Paragraph.Style.PLAIN.of(figure.caption()),
              i % across * each,
              GAP,
              each - GAP,
              false);
      strip.draw(
          figure,
          i % across * each,
          Math.max(top, CAPTION),
          Math.min((each - GAP) / figure.width(), ROOM / 2 / figure.height()));
    }
    return strips;
  }
}
