package ccl.papers;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.Step;
import ccl.papers.layout.Figure;
import ccl.papers.layout.Shape;
import ccl.papers.layout.TextWidth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A flat picture of a part of a load space, to which boxes are added from the farthest to the
 * nearest.
 */
final class Drawing {
  static final int DARK = 0x1f4e8c;
  private static final int PALE = 0xe3e6ea;
  private static final int PALE_EDGE = 0x8e99a8;
  private static final double BORDER = 2;

  /** A block of more boxes than this, as it is seen, is drawn as one. */
  private static final int MOST_CELLS = 150;

  /** The axes across and up a picture, and the one toward the eye. */
  enum View {
    TOP(0, 1, 2),
    SIDE(0, 2, 1),
    DOOR(1, 2, 0);

    private final int across;
    private final int up;
    private final int toward;

    View(int across, int up, int toward) {
      this.across = across;
      this.up = up;
      this.toward = toward;
    }

    Comparator<Step> farthestFirst() {
      return Comparator.comparingDouble(
          step -> (this == SIDE ? -1 : 1) * corner(step.block())[toward]);
    }
  }

  private final View view;
  private final double from;
  private final double scale;
  private final double width;
  private final double height;
  private final List<Shape> shapes = new ArrayList<>();
  private final Set<String> round;

  /** Begins one of a height, which shows a span of the axis across it. */
  Drawing(Problem problem, View view, double from, double span, double height) {
    Container space = problem.container();
    round =
        problem.items().stream()
            .filter(item -> view == View.TOP && item.isCylinder())
            .map(Item::id)
            .collect(Collectors.toSet());
    this.view = view;
    this.from = from;
    this.height = height;
    Placement whole = new Placement("", 0, 0, 0, space.length(), space.width(), space.height());
    scale = (height - 2 * BORDER) / size(whole)[view.up];
    width = span * scale + 2 * BORDER;
    shapes.add(area(whole, Shape.WHITE, Shape.BLACK));
    space
        .obstacles()
        .forEach(
            it ->
                shapes.add(
                    area(
                        new Placement(
                            "", it.x(), it.y(), it.z(), it.length(), it.width(), it.height()),
                        0x6b7280,
                        Shape.BLACK)));
  }

  private static double[] corner(Placement box) {
    return new double[] {box.x(), box.y(), box.z()};
  }

  private static double[] size(Placement box) {
    return new double[] {box.dx(), box.dy(), box.dz()};
  }

  private Shape.Area area(Placement box, int fill, int edge) {
    double up = size(box)[view.up] * scale;
    return new Shape.Area(
        BORDER + (corner(box)[view.across] - from) * scale,
        height - BORDER - corner(box)[view.up] * scale - up,
        size(box)[view.across] * scale,
        up,
        fill,
        edge);
  }

  /** Adds blocks that are in already. */
  void addPale(Stream<Step> steps) {
    steps
        .sorted(view.farthestFirst())
        .forEach(
            step -> {
              if (round.contains(step.block().item())) {
                add(step, PALE, "");
              } else {
                shapes.add(area(step.block(), PALE, PALE_EDGE));
              }
            });
  }

  /** Adds a block box by box, with a label if there is room for it. */
  void add(Step step, int fill, String label) {
    Shape.Area whole =
        area(
            step.block(),
            fill,
            fill == DARK ? Shape.WHITE : fill == PALE ? PALE_EDGE : Shape.BLACK);
    int[] counts = {step.deep(), step.across(), step.high()};
    boolean many = counts[view.across] * counts[view.up] > MOST_CELLS;
    int columns = many ? 1 : counts[view.across];
    int rows = many ? 1 : counts[view.up];
    double wide = whole.width() / columns;
    double high = whole.height() / rows;
    for (int i = 0; i < columns * rows; i++) {
      shapes.add(
          new Shape.Area(
              whole.x() + i % columns * wide,
              whole.y() + Math.floorDiv(i, columns) * high,
              wide,
              high,
              fill,
              whole.edge(),
              !many && round.contains(step.block().item())));
    }
    double size = 0.09 * height;
    if (!label.isEmpty() && high > size && wide > TextWidth.of(label, size) + 2) {
      shapes.add(
          Shape.Label.centred(
              whole.x() + wide / 2, whole.y() + high / 2, label, size, Shape.BLACK, true));
    }
  }

  Figure figure(String caption) {
    return new Figure(caption, width, height, shapes);
  }

  /** Returns it with a scale beneath, on which the points at so many units have labels. */
  Figure withScale(String caption, Map<Double, String> marks) {
    double size = 0.13 * height;
    marks.forEach(
        (at, label) -> {
          double x = BORDER + (at - from) * scale;
          double wide = TextWidth.of(label, size);
          shapes.add(new Shape.Stroke(x, height - BORDER, x, height + 2, Shape.BLACK, 1, false));
          shapes.add(
              new Shape.Label(
                  Math.max(0, Math.min(width - wide, x - wide / 2)),
                  height + 1 + size,
                  label,
                  size,
                  Shape.GREY,
                  false));
        });
    return new Figure(caption, width, height + 2 + 1.2 * size, shapes);
  }
}
