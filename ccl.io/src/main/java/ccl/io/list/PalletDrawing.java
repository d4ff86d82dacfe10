package ccl.io.list;

import ccl.api.Numbers;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.pallets.BuiltPallet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * Draws a kind of pallet from above, from the side and from the end, beside its contents. Cartons
 * carry their article's letter as well as its colour.
 */
final class PalletDrawing {
  /** The longest side of a view, and how far the views are apart. */
  private static final double SIDE = 200;

  private static final double PITCH = 225;
  private static final double LINE = 18;
  private static final String WOOD = "#c49a62";

  private enum View {
    ABOVE("From above"),
    SIDE("From the side"),
    END("From the end");

    final String title;

    View(String title) {
      this.title = title;
    }

    double nearness(Placement box) {
      return switch (this) {
        case ABOVE -> box.z();
        case SIDE -> -box.y();
        case END -> box.x();
      };
    }
  }

  private final Svg svg;
  private final BuiltPallet kind;
  private final Map<String, Integer> contents;
  private final Map<String, Integer> ranks = new HashMap<>();
  private final double scale;

  /** The width of the load space, and the pallet's height. */
  private final double width;

  private final double height;

  private PalletDrawing(Svg svg, BuiltPallet kind) {
    this.svg = svg;
    this.kind = kind;
    contents = kind.contents();
    contents.keySet().forEach(id -> ranks.put(id, ranks.size()));
    Pallet pallet = kind.pallet();
    width = pallet.loadSpace().width();
    height = kind.height();
    // By the limits, so that all kinds have one scale.
    scale =
        SIDE
            / Math.max(
                Math.max(pallet.loadSpace().length(), width), pallet.deck() + pallet.height());
  }

  static void draw(Svg svg, BuiltPallet kind) {
    new PalletDrawing(svg, kind).draw();
  }

  private void draw() {
    svg.heading(title());
    svg.top += 24;
    double bottom = svg.top + 8 + scale * Math.max(width, height);
    double left = Svg.MARGIN;
    for (View view : View.values()) {
      view(view, left, bottom);
      left += PITCH;
    }
    for (Map.Entry<String, Integer> article : contents.entrySet()) {
      int rank = ranks.getOrDefault(article.getKey(), 0);
      svg.rectangle(left, svg.top - 12, 14, 14, Svg.colour(rank), "");
      svg.text(
          left + 20, svg.top, "", key(rank) + ": " + article.getValue() + " × " + article.getKey());
      svg.top += LINE;
    }
    svg.top = Math.max(svg.top, bottom) + 16;
  }

  private String title() {
    Problem problem = kind.plan().problem();
    return (kind.plan().faults().isEmpty() ? "" : "NOT VALID. ")
        + kind.name()
        + ": build "
        + kind.count()
        + (problem.route().isEmpty() ? " for stop " : " for ")
        + kind.stop()
        + ", "
        + String.join(
            " × ",
            Numbers.format(kind.length()),
            Numbers.format(kind.width()),
            Numbers.format(height))
        + " "
        + problem.units().length().symbol()
        + ", "
        + Svg.number(kind.weight())
        + " "
        + problem.units().weight().symbol();
  }

  private void view(View view, double left, double bottom) {
    svg.text(left, svg.top, "", view.title);
    Pallet pallet = kind.pallet();
    double edge = pallet.overhang();
    box(
        view,
        left,
        bottom,
        new Placement(
            "", edge, edge, -pallet.deck(), pallet.length(), pallet.width(), pallet.deck()));
    kind.plan().placements().stream()
        .sorted(Comparator.comparingDouble(view::nearness))
        .forEach(carton -> box(view, left, bottom, carton));
  }

  private void box(View view, double left, double bottom, Placement box) {
    double across = scale * (view == View.END ? box.dy() : box.dx());
    double up = scale * (view == View.ABOVE ? box.dy() : box.dz());
    double x = left + scale * (view == View.END ? box.y() : box.x());
    double y =
        bottom - up - scale * (view == View.ABOVE ? box.y() : box.z() + kind.pallet().deck());
    Integer rank = ranks.get(box.item());
    svg.rectangle(x, y, across, up, rank == null ? WOOD : Svg.colour(rank), box.item());
    if (rank != null) {
      svg.label(x, y, across, up, key(rank));
    }
  }

  /** Returns A to Z, and then AA, as the report does. */
  private static String key(int rank) {
    return (rank < 26 ? "" : key(rank / 26 - 1)) + (char) ('A' + rank % 26);
  }
}
