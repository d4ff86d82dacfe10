package ccl.papers;

import ccl.api.routing.RoutingProblem;
import ccl.papers.layout.Figure;
import ccl.papers.layout.Shape;
import ccl.papers.layout.TextWidth;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws some vehicles' rounds from the places' coordinates, with north up. */
final class RouteMap {
  private static final int[] COLOURS = {
    0x1f6fb5, 0xd9730d, 0x12866a, 0xa8418f, 0x6b5bd0, 0x8a6d1b, 0x0e8fa8, 0x5a7d1e, 0x7a4a3a,
    0xd1508a
  };
  private static final double WIDTH = 520;
  private static final double MARGIN = 24;
  private static final double TEXT = 8.5;

  /** With more stops than this, each is a dot with no number and no name. */
  private static final int MOST_MARKED = 60;

  private final List<Shape> shapes = new ArrayList<>();
  private final Map<Integer, RoutingProblem.Point> spots = new LinkedHashMap<>();
  private final List<Shape.Area> taken = new ArrayList<>();
  private final double height;
  private final double radius;

  private RouteMap(List<RoutingProblem.Point> points, Set<Integer> shown, double height) {
    this.height = height;
    radius = shown.size() > MOST_MARKED ? 1.8 : 6.5;
    DoubleSummaryStatistics xs =
        shown.stream().mapToDouble(place -> points.get(place).x()).summaryStatistics();
    DoubleSummaryStatistics ys =
        shown.stream().mapToDouble(place -> points.get(place).y()).summaryStatistics();
    double fitting =
        Math.min(
            (WIDTH - 4 * MARGIN) / (xs.getMax() - xs.getMin()),
            (height - 2 * MARGIN) / (ys.getMax() - ys.getMin()));
    double scale = Double.isFinite(fitting) ? fitting : 1;
    shown.forEach(
        place ->
            spots.put(
                place,
                freeSpot(
                    WIDTH / 2 + scale * (points.get(place).x() - (xs.getMin() + xs.getMax()) / 2),
                    height / 2 - scale * (points.get(place).y() - (ys.getMin() + ys.getMax()) / 2),
                    shown.size() <= MOST_MARKED)));
    shapes.add(new Shape.Area(0.5, 0.5, WIDTH - 1, height - 1, Shape.NONE, 0x8e99a8));
  }

  /** Stops at one place stand side by side, on a spiral around it. */
  private RoutingProblem.Point freeSpot(double x, double y, boolean moves) {
    for (int turn = 0; ; turn++) {
      double away = 1.2 * radius * Math.sqrt(turn);
      Shape.Area marker =
          marker(
              new RoutingProblem.Point(
                  x + away * Math.cos(2.4 * turn), y + away * Math.sin(2.4 * turn)),
              Shape.NONE,
              true);
      if (!moves || isFree(marker)) {
        taken.add(marker);
        return new RoutingProblem.Point(marker.x() + radius, marker.y() + radius);
      }
    }
  }

  private Shape.Area marker(RoutingProblem.Point at, int colour, boolean isRound) {
    return new Shape.Area(
        at.x() - radius, at.y() - radius, 2 * radius, 2 * radius, colour, Shape.WHITE, isRound);
  }

  private boolean isFree(Shape.Area area) {
    return taken.stream()
        .noneMatch(
            other ->
                other.x() < area.x() + area.width()
                    && area.x() < other.x() + other.width()
                    && other.y() < area.y() + area.height()
                    && area.y() < other.y() + other.height());
  }

  private RoutingProblem.Point spot(int place) {
    return Objects.requireNonNull(spots.get(place));
  }

  /** One round's stops bear their numbers, and those of several rounds their vehicle's. */
  static Figure of(Day day, RoutingProblem places, List<Truckload> loads) {
    Map<Truckload, List<Integer>> rounds = new LinkedHashMap<>();
    Set<Integer> depots =
        loads.stream()
            .flatMap(load -> IntStream.concat(IntStream.of(load.start), load.end.stream()).boxed())
            .collect(Collectors.toCollection(TreeSet::new));
    Set<Integer> shown = new LinkedHashSet<>(loads.isEmpty() ? Set.of(0) : depots);
    for (Truckload load : loads) {
      List<Integer> stops =
          load.timetable.stream()
              .flatMap(round -> round.visits().stream())
              .map(visit -> places.place(visit.stop()).orElse(0))
              .toList();
      rounds.put(load, stops);
      shown.addAll(stops);
    }
    RouteMap map = new RouteMap(day.points(), shown, loads.size() == 1 ? 190 : 300);
    rounds.forEach(map::addLegs);
    rounds.forEach(
        (load, stops) ->
            IntStream.range(0, stops.size())
                .forEach(
                    rank ->
                        map.addStop(
                            stops.get(rank),
                            colour(load),
                            loads.size() == 1 ? rank + 1 : load.number)));
    depots.forEach(depot -> map.shapes.add(map.marker(map.spot(depot), Shape.BLACK, false)));
    shown.stream()
        .limit(shown.size() > MOST_MARKED ? depots.size() : MOST_MARKED)
        .forEach(place -> map.addName(place, day.depot(place)));
    return new Figure(day.words.say("map"), WIDTH, map.height, map.shapes);
  }

  private static int colour(Truckload load) {
    return COLOURS[(load.number - 1) % COLOURS.length];
  }

  private void addLegs(Truckload load, List<Integer> stops) {
    for (int leg = 0; leg < stops.size() + (load.end.isPresent() ? 1 : 0); leg++) {
      RoutingProblem.Point from = spot(leg == 0 ? load.start : stops.get(leg - 1));
      RoutingProblem.Point to = spot(leg == stops.size() ? load.end.orElseThrow() : stops.get(leg));
      boolean atDepot = leg == 0 || leg == stops.size();
      shapes.add(
          new Shape.Stroke(
              from.x(), from.y(), to.x(), to.y(), colour(load), atDepot ? 0.6 : 1.4, atDepot));
    }
  }

  private void addStop(int place, int colour, int number) {
    shapes.add(marker(spot(place), colour, true));
    if (spots.size() <= MOST_MARKED) {
      shapes.add(
          Shape.Label.centred(
              spot(place).x(), spot(place).y(), String.valueOf(number), 7.5, Shape.WHITE, true));
    }
  }

  /** Names a place on the first side of it where the name covers nothing. */
  private void addName(int place, String name) {
    String text = TextWidth.cut(name, TEXT, 110);
    double wide = TextWidth.of(text, TEXT);
    double x = spot(place).x();
    double y = spot(place).y() - TEXT / 2;
    double off = radius + 2;
    Stream.of(
            new double[] {x + off, y},
            new double[] {x - off - wide, y},
            new double[] {x - wide / 2, y - off - TEXT / 2},
            new double[] {x - wide / 2, y + off + TEXT / 2})
        .map(corner -> new Shape.Area(corner[0], corner[1], wide, TEXT, Shape.WHITE, Shape.NONE))
        .filter(area -> area.x() > 0 && area.x() + wide < WIDTH && isFree(area))
        .findFirst()
        .ifPresent(
            area -> {
              taken.add(area);
              shapes.add(area);
              shapes.add(
                  new Shape.Label(
                      area.x(), area.y() + 0.85 * TEXT, text, TEXT, Shape.BLACK, false));
            });
  }
}
