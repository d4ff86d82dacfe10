package ccl.shell.text;

import ccl.api.Container;
import ccl.api.Numbers;
import ccl.api.Obstacle;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Violation;
import ccl.runtime.host.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Draws a load in characters, from above and from the left, with a letter and a colour for each
 * stop.
 */
public final class Views {
  private static final String MARKS = "123456789ABCDEFGHJKLMNPQRSTUVWXYZ";

  /**
   * Backgrounds of the 256-colour palette, in a dark and a light shade so that boxes stand apart.
   */
  private static final int[][] COLOURS = {
    {33, 75}, {208, 215}, {35, 78}, {170, 213}, {178, 221}, {37, 80}, {203, 217}, {105, 147}
  };

  /** The fewest columns from one number of the ruler to the next. */
  private static final int RULER_SPACING = 8;

  private static final int MOST_ROWS = 16;
  private static final int MOST_IN_LEGEND = MARKS.length();

  private final Problem problem;
  private final boolean colour;
  private final int columns;
  private final List<Shape> shapes = new ArrayList<>();
  private final Map<Integer, Integer> ranks = new TreeMap<>();

  /** A box, or with rank -1 an obstacle. */
  private record Shape(Placement at, int rank, int shade, boolean aboard, boolean faulty) {}

  /** Prepares the views of a plan, as it stands on the way to a stop. */
  public Views(Plan plan, int fromStop, int width, boolean colour) {
    this.colour = colour;
    problem = plan.problem();
    Container container = problem.container();
    // A character is about twice as high as it is wide.
    double fitting =
        2 * MOST_ROWS * container.length() / Math.max(container.width(), container.height());
    columns = (int) Math.max(8, Math.min(width - 12, fitting));
    Map<String, Integer> stops = new HashMap<>();
    problem.items().forEach(item -> stops.put(item.id(), item.stop()));
    new TreeSet<>(stops.values()).forEach(stop -> ranks.put(stop, ranks.size()));
    for (Obstacle o : container.obstacles()) {
      shapes.add(
          new Shape(
              new Placement("", o.x(), o.y(), o.z(), o.length(), o.width(), o.height()),
              -1,
              0,
              false,
              false));
    }
    Set<Integer> faulty = plan.faults().stream().map(Violation::step).collect(Collectors.toSet());
    for (int box = 1; box <= plan.placements().size(); box++) {
      Placement p = plan.placements().get(box - 1);
      int stop = stops.getOrDefault(p.item(), 0);
      if (stop >= fromStop) {
        shapes.add(
            new Shape(
                p,
                ranks.getOrDefault(stop, 0),
                shapes.size() % 2,
                box <= problem.aboard().size(),
                faulty.contains(box)));
      }
    }
  }

  @Override
  public String toString() {
    StringJoiner legend = new StringJoiner("  ");
    ranks.entrySet().stream()
        .limit(MOST_IN_LEGEND)
        .forEach(
            stop ->
                legend.add(
                    paint(stop.getValue(), 0, " " + mark(stop.getValue()) + " ")
                        + " "
                        + Messages.safe(
                            problem.route().isEmpty()
                                ? "stop " + stop.getKey()
                                : problem.stopName(stop.getKey()))));
    if (shapes.stream().anyMatch(Shape::aboard)) {
      legend.add(" =  aboard");
    }
    if (shapes.stream().anyMatch(Shape::faulty)) {
      legend.add(alarm(" ! ") + " at fault");
    }
    return "From above\n"
        + draw(true)
        + "\nFrom the left\n"
        + draw(false)
        + ruler()
        + "\n"
        + legend
        + (ranks.size() > MOST_IN_LEGEND ? "  (the marks repeat)" : "");
  }

  private String draw(boolean top) {
    Container container = problem.container();
    double across = top ? container.width() : container.height();
    int rows =
        (int)
            Math.max(2, Math.min(MOST_ROWS, Math.round(columns * across / container.length() / 2)));
    @Nullable Shape[][] cells = new Shape[rows][columns];
    List<Shape> farFirst = new ArrayList<>(shapes);
    // A box at fault shows through whatever hides it.
    farFirst.sort(
        Comparator.comparing(Shape::faulty)
            .thenComparingDouble(shape -> top ? shape.at.z() : -shape.at.y()));
    for (Shape shape : farFirst) {
      Placement p = shape.at;
      double low = top ? p.y() : p.z();
      int from = cell(p.x(), container.length(), columns);
      int to = Math.max(from, cell(p.x() + p.dx(), container.length(), columns));
      for (int row = cell(low, across, rows);
          row < cell(low + (top ? p.dy() : p.dz()), across, rows);
          row++) {
        Arrays.fill(cells[row], from, to, shape);
      }
    }
    String wall = "    +" + "-".repeat(columns) + "\n";
    StringBuilder text = new StringBuilder(wall);
    for (int row = rows - 1; row >= 0; row--) {
      text.append(row == rows / 2 ? "cab |" : "    |");
      for (int column = 0; column < columns; column++) {
        Shape shape = cells[row][column];
        boolean edge = column == 0 || !Objects.equals(shape, cells[row][column - 1]);
        text.append(shape == null ? " " : character(shape, edge));
      }
      text.append(row == rows / 2 ? " door\n" : "\n");
    }
    return text.append(wall).toString();
  }

  private String character(Shape shape, boolean edge) {
    if (shape.rank < 0) {
      return "#";
    }
    if (shape.faulty) {
      return alarm("!");
    }
    String inside = shape.aboard ? "=" : colour ? " " : ".";
    return paint(shape.rank, shape.shade, edge ? mark(shape.rank) : inside);
  }

  /** Marks x at each round distance, for placing a box by eye. */
  private String ruler() {
    double length = problem.container().length();
    double least = length * RULER_SPACING / columns;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double spacing = decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    StringBuilder line = new StringBuilder("  x  ");
    int margin = line.length();
    for (int i = 0; i * spacing <= length; i++) {
      line.append(
              " ".repeat(Math.max(0, margin + cell(i * spacing, length, columns) - line.length())))
          .append(Numbers.format(i * spacing));
    }
    return line + " " + problem.units().length().symbol() + "\n";
  }

  private String alarm(String text) {
    return colour ? "\u001b[1;97;41m" + text + "\u001b[0m" : text;
  }

  private static int cell(double position, double size, int cells) {
    return (int) Math.max(0, Math.min(cells, Math.round(position / size * cells)));
  }

  private static String mark(int rank) {
    return String.valueOf(MARKS.charAt(rank % MARKS.length()));
  }

  private String paint(int rank, int shade, String text) {
    return colour
        ? "\u001b[30;48;5;" + COLOURS[rank % COLOURS.length][shade] + "m" + text + "\u001b[0m"
        : text;
  }
}
