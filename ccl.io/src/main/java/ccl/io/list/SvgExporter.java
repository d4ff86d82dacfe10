package ccl.io.list;

import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.io.Exporter;
import ccl.api.pallets.BuiltPallet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/**
 * Draws each load from above and from the left. Boxes carry their stop's number as well as its
 * colour. Each kind of pallet follows once.
 */
@Component
public final class SvgExporter implements Exporter {
  private static final double TALLEST = 320;
  private static final int LEGEND_COLUMNS = 5;

  @Override
  public String ending() {
    return "svg";
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    write(List.of(plan), plan.pallets(), out);
  }

  @Override
  public void write(Fleet fleet, OutputStream out) throws IOException {
    if (TableExporter.isPallets(fleet)) {
      writePallets(fleet, out);
    } else {
      write(fleet.plans(), fleet.pallets(), out);
    }
  }

  private static void write(List<Plan> plans, Optional<Fleet> pallets, OutputStream out)
      throws IOException {
    Svg svg = new Svg();
    plans.forEach(plan -> plan(svg, plan, pallets.isPresent()));
    pallets.map(BuiltPallet::in).orElse(List.of()).forEach(kind -> PalletDrawing.draw(svg, kind));
    svg.write(out);
  }

  private static void writePallets(Fleet pallets, OutputStream out) throws IOException {
    Svg svg = new Svg();
    BuiltPallet.in(pallets).forEach(kind -> PalletDrawing.draw(svg, kind));
    for (Leftover left : pallets.left()) {
      svg.top += 20;
      svg.text(
          Svg.MARGIN,
          svg.top,
          "",
          "On no pallet: " + left.quantity() + " × " + left.item() + ", as " + left.reason());
    }
    svg.write(out);
  }

  private static void plan(Svg svg, Plan plan, boolean palletised) {
    Problem problem = plan.problem();
    svg.heading(
        (plan.faults().isEmpty() ? "" : "NOT VALID. ")
            + (problem.name().isEmpty() ? "Load" : problem.name())
            + ": "
            + plan.placements().size()
            + " of "
            + problem.boxes()
            + (palletised ? " pallets and loose boxes, " : " boxes, ")
            + Svg.number(100 * plan.fill())
            + "% of "
            + problem.container()
            + " "
            + problem.units().length().symbol());
    Map<String, Integer> stops =
        problem.items().stream().collect(Collectors.toMap(Item::id, Item::stop));
    view(svg, plan, stops, true);
    view(svg, plan, stops, false);
    int place = 0;
    for (int stop : new TreeSet<>(stops.values())) {
      svg.top += place % LEGEND_COLUMNS == 0 ? 22 : 0;
      double left = Svg.MARGIN + Svg.WIDTH / LEGEND_COLUMNS * (place++ % LEGEND_COLUMNS);
      svg.rectangle(left, svg.top - 12, 14, 14, Svg.colour(stop - 1), "");
      svg.text(
          left + 20,
          svg.top,
          "",
          problem.route().isEmpty() ? "Stop " + stop : stop + " " + problem.stopName(stop));
    }
    svg.top += 16;
  }

  private static void view(Svg svg, Plan plan, Map<String, Integer> stops, boolean above) {
    Container container = plan.problem().container();
    double scale =
        Math.min(
            Svg.WIDTH / container.length(),
            TALLEST / Math.max(container.width(), container.height()));
    svg.top += 26;
    svg.text(
        Svg.MARGIN,
        svg.top,
        "",
        (above ? "From above" : "From the left") + ", with the cab at the left");
    double bottom = svg.top + 8 + scale * (above ? container.width() : container.height());
    svg.rectangle(
        Svg.MARGIN, svg.top + 8, scale * container.length(), bottom - svg.top - 8, "#f4f5f7", "");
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
      svg.rectangle(
          Svg.MARGIN + scale * p.x(),
          y,
          width,
          height,
          stop == null ? "#666" : Svg.colour(stop - 1),
          stop == null ? "obstacle" : p.item());
      if (stop != null) {
        svg.label(Svg.MARGIN + scale * p.x(), y, width, height, stop.toString());
      }
    }
    svg.top = bottom;
  }
}
