package ccl.io.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.io.Exporter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/**
 * Draws each load from above and from the left. Boxes carry their stop's number as well as its
 * colour.
 */
@Component
public final class SvgExporter implements Exporter {
  private static final List<String> COLOURS =
      List.of(
          "#56b4e9", "#e69f00", "#3cbf95", "#e3a0c5", "#f0e442", "#8f9fe0", "#ee8a5a", "#b5c96a");
  private static final double WIDTH = 1000;
  private static final double TALLEST = 320;
  private static final double MARGIN = 40;
  private static final int LEGEND_COLUMNS = 5;

  @Override
  public String ending() {
    return "svg";
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    write(List.of(plan), out);
  }

  @Override
  public void write(Fleet fleet, OutputStream out) throws IOException {
    write(fleet.plans(), out);
  }

  private static void write(List<Plan> plans, OutputStream out) throws IOException {
    Drawing drawing = new Drawing();
    plans.forEach(drawing::plan);
    String size = number(WIDTH + 2 * MARGIN) + " " + number(drawing.top + MARGIN / 2);
    out.write(
        ("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
                + size
                + "\" font-family=\"sans-serif\" font-size=\"13\">\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + drawing.svg
                + "</svg>\n")
            .getBytes(UTF_8));
  }

  private static final class Drawing {
    final StringBuilder svg = new StringBuilder();
    double top = 10;

    void plan(Plan plan) {
      Problem problem = plan.problem();
      top += 24;
      text(
          MARGIN,
          top,
          " font-size=\"18\" font-weight=\"bold\"",
          (plan.faults().isEmpty() ? "" : "NOT VALID. ")
              + (problem.name().isEmpty() ? "Load" : problem.name())
              + ": "
              + plan.placements().size()
              + " of "
              + problem.boxes()
              + " boxes, "
              + number(100 * plan.fill())
              + "% of "
              + problem.container()
              + " "
              + problem.units().length().symbol());
      Map<String, Integer> stops =
          problem.items().stream().collect(Collectors.toMap(Item::id, Item::stop));
      view(plan, stops, true);
      view(plan, stops, false);
      int place = 0;
      for (int stop : new TreeSet<>(stops.values())) {
        top += place % LEGEND_COLUMNS == 0 ? 22 : 0;
        double left = MARGIN + WIDTH / LEGEND_COLUMNS * (place++ % LEGEND_COLUMNS);
        rectangle(left, top - 12, 14, 14, colour(stop), "");
        text(
            left + 20,
            top,
            "",
            problem.route().isEmpty() ? "Stop " + stop : stop + " " + problem.stopName(stop));
      }
      top += 16;
    }

    private void view(Plan plan, Map<String, Integer> stops, boolean above) {
      Container container = plan.problem().container();
      double scale =
          Math.min(
              WIDTH / container.length(),
              TALLEST / Math.max(container.width(), container.height()));
      top += 26;
      text(
          MARGIN, top, "", (above ? "From above" : "From the left") + ", with the cab at the left");
      double bottom = top + 8 + scale * (above ? container.width() : container.height());
      rectangle(MARGIN, top + 8, scale * container.length(), bottom - top - 8, "#f4f5f7", "");
      List<Placement> shapes = new ArrayList<>(plan.placements());
      container
          .obstacles()
          .forEach(
              o ->
                  shapes.add(
                      new Placement("", o.x(), o.y(), o.z(), o.length(), o.width(), o.height())));
      shapes.sort(Comparator.comparingDouble(p -> above ? p.z() : -p.y()));
      for (Placement p : shapes) {
        double width = scale * p.dx();
        double height = scale * (above ? p.dy() : p.dz());
        double y = bottom - scale * (above ? p.y() : p.z()) - height;
        Integer stop = stops.get(p.item());
        rectangle(
            MARGIN + scale * p.x(),
            y,
            width,
            height,
            stop == null ? "#666" : colour(stop),
            stop == null ? "obstacle" : p.item());
        if (stop != null && width >= 8.0 * stop.toString().length() + 4 && height >= 13) {
          text(
              MARGIN + scale * p.x() + width / 2,
              y + height / 2 + 4,
              " text-anchor=\"middle\" font-size=\"11\"",
              stop.toString());
        }
      }
      top = bottom;
    }

    private void rectangle(
        double x, double y, double width, double height, String fill, String title) {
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

    private void text(double x, double y, String attributes, String text) {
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
  }

  private static String colour(int stop) {
    return COLOURS.get((stop - 1) % COLOURS.size());
  }

  private static String number(double value) {
    return Numbers.format(Math.rint(10 * value) / 10);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }
}
