package ccl.web.report;

import ccl.api.Fleet;
import ccl.api.Vehicle;
import ccl.api.Window;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import ccl.papers.MapLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the report's scripts are given of a fleet's places and timetables. */
record RouteData(Fleet fleet, RoutingProblem routing) {
  Map<String, Object> map() {
    List<RoutingProblem.Point> points = MapLayout.of(routing);
    Set<Integer> unserved = new TreeSet<>();
    routing.cargo().items().forEach(item -> unserved.add(item.stop()));
    fleet
        .timetables()
        .forEach(round -> round.visits().forEach(visit -> unserved.remove(place(visit))));
    return Map.of(
        "places",
        IntStream.range(0, points.size())
            .mapToObj(
                place ->
                    Map.of(
                        "name",
                        routing.name(place).isEmpty() ? "Depot" : routing.name(place),
                        "depot",
                        place == 0 || place > routing.cargo().route().size(),
                        "x",
                        points.get(place).x(),
                        "y",
                        points.get(place).y(),
                        "window",
                        routing.windows(place).stream()
                            .map(this::text)
                            .collect(Collectors.joining(", "))))
            .toList(),
        "unserved",
        unserved,
        "unit",
        routing.isGeographic() ? " km" : "",
        "schematic",
        routing.points().isEmpty(),
        "timed",
        routing.hasTimes());
  }

  Map<String, Object> timetable(int index) {
    Timetable round = fleet.timetables().get(index);
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("index", index);
    Vehicle kind = fleet.plans().get(index).problem().availableVehicles().get(0);
    boolean isLast = fleet.rounds().stream().anyMatch(day -> day.get(day.size() - 1) == index);
    data.put("start", routing.start(kind));
    (isLast ? routing.end(kind) : OptionalInt.of(routing.start(kind)))
        .ifPresent(end -> data.put("end", end));
    data.put("departure", routing.formatTime(round.departure()));
    data.put("back", routing.formatTime(round.back()));
    data.put("distance", round.distance());
    if (routing.hasCosts()) {
      data.put("cost", round.cost());
    }
    data.put(
        "visits",
        round.visits().stream()
            .map(
                visit ->
                    Map.of(
                        "place",
                        place(visit),
                        "arrival",
                        routing.formatTime(visit.arrival()),
                        "begin",
                        routing.formatTime(visit.begin()),
                        "leaving",
                        routing.formatTime(visit.leaving())))
            .toList());
    return data;
  }

  private int place(Timetable.Visit visit) {
    return routing.place(visit.stop()).orElse(0);
  }

  private String text(Window window) {
    if (Double.isFinite(window.until())) {
      return routing.formatTime(window.from()) + "–" + routing.formatTime(window.until());
    }
    return window.from() > 0 ? "from " + routing.formatTime(window.from()) : "";
  }
}
