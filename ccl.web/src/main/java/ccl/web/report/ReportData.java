package ccl.web.report;

import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.LengthUnit;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.runtime.Figures;
import ccl.runtime.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the report's scripts are given, as plain maps and lists. */
final class ReportData {
  private ReportData() {}

  static Map<String, Object> of(Plan plan) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", plan.problem().name());
    data.put("loads", List.of(load(withEveryItem(plan))));
    data.put("left", left(plan.left(), Optional.of(plan.problem())));
    data.put("warnings", plan.warnings());
    data.put("verdict", plan.verdict().word());
    data.put("reason", plan.reason().orElse(""));
    plan.pallets()
        .flatMap(PalletData::of)
        .map(pallets -> pallets.loadedInto(List.of(plan), plan.problem().items(), plan.left()))
        .ifPresent(pallets -> data.put("pallets", pallets));
    return data;
  }

  static Map<String, Object> of(Fleet fleet) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", fleet.problem().map(Problem::name).orElse(""));
    data.put("left", left(fleet.left(), fleet.problem()));
    data.put("warnings", fleet.warnings());
    PalletData.of(fleet)
        .ifPresentOrElse(
            pallets -> {
              data.put("loads", List.of());
              data.put("pallets", pallets.alone(fleet.left()));
            },
            () -> putVehicles(fleet, data));
    return data;
  }

  private static void putVehicles(Fleet fleet, Map<String, Object> data) {
    List<Map<String, Object>> loads = fleet.plans().stream().map(ReportData::load).toList();
    IntStream.range(0, loads.size()).forEach(i -> loads.get(i).put("number", fleet.number(i)));
    data.put("loads", loads);
    fleet
        .routing()
        .filter(any -> fleet.timetables().size() == loads.size())
        .ifPresent(
            routing -> {
              RouteData routes = new RouteData(fleet, routing);
              data.put("routes", routes.map());
              for (int i = 0; i < loads.size(); i++) {
                loads.get(i).put("timetable", routes.timetable(i));
              }
            });
    data.put("fleet", true);
    data.put("vehicles", fleet.rounds().size());
    fleet.lowerBound().ifPresent(bound -> data.put("lowerBound", bound));
    fleet.cost().ifPresent(cost -> data.put("cost", cost));
    fleet.distance().ifPresent(distance -> data.put("distance", distance));
    fleet
        .pallets()
        .flatMap(PalletData::of)
        .map(pallets -> pallets.loadedInto(fleet.plans(), items(fleet), fleet.left()))
        .ifPresent(pallets -> data.put("pallets", pallets));
  }

  private static List<Item> items(Fleet fleet) {
    return Stream.concat(fleet.problem().stream(), fleet.plans().stream().map(Plan::problem))
        .flatMap(problem -> problem.items().stream())
        .toList();
  }

  /**
   * A plan that is not valid may place an item that its order lacks, which is drawn all the same.
   */
  private static Plan withEveryItem(Plan plan) {
    Set<String> ids = new HashSet<>();
    plan.problem().items().forEach(item -> ids.add(item.id()));
    Problem.Builder problem = plan.problem().toBuilder();
    List<Placement> unknown =
        plan.placements().stream().filter(box -> ids.add(box.item())).toList();
    unknown.forEach(box -> problem.item(Item.of(box.item(), 1, 1, 1)));
    return unknown.isEmpty()
        ? plan
        : Plan.builder(problem.build()).placements(plan.placements()).faults(plan.faults()).build();
  }

  private static List<List<Object>> left(List<Leftover> left, Optional<Problem> order) {
    Map<String, String> stops = new HashMap<>();
    order
        .filter(problem -> problem.items().stream().map(Item::stop).distinct().count() > 1)
        .ifPresent(
            problem ->
                problem
                    .items()
                    .forEach(
                        item ->
                            stops.put(
                                item.id(),
                                ", for "
                                    + (problem.route().isEmpty() ? "stop " : "")
                                    + problem.stopName(item.stop()))));
    return left.stream()
        .map(
            entry ->
                List.<Object>of(
                    Text.article(entry.item()) + stops.getOrDefault(entry.item(), ""),
                    entry.quantity(),
                    entry.reason()))
        .toList();
  }

  private static Map<String, Object> load(Plan plan) {
    Problem problem = plan.problem();
    Container container = problem.container();
    Map<String, Integer> positions = new HashMap<>();
    problem.items().forEach(item -> positions.put(item.id(), positions.size()));
    Map<String, Object> load = new LinkedHashMap<>();
    load.put("name", problem.name());
    load.put("number", plan.number().orElse(1));
    load.put("length", problem.units().length().symbol());
    load.put("weight", problem.units().weight().symbol());
    load.put("metres", LengthUnit.M.from(1, problem.units().length()));
    load.put("size", List.of(container.length(), container.width(), container.height()));
    if (Double.isFinite(container.maxWeight())) {
      load.put("payload", container.maxWeight());
    }
    container.door().ifPresent(door -> load.put("door", List.of(door.width(), door.height())));
    load.put(
        "obstacles",
        container.obstacles().stream()
            .map(o -> List.of(o.x(), o.y(), o.z(), o.length(), o.width(), o.height()))
            .toList());
    load.put("rules", problem.rules());
    load.put("stepsAboard", plan.stepsAboard());
    load.put("faults", plan.faults());
    plan.changes().ifPresent(changes -> load.put("changes", changes));
    Figures figures = new Figures(plan);
    load.put(
        "totals",
        Map.of(
            "ordered",
            problem.boxes(),
            "fill",
            plan.fill(),
            "weight",
            figures.all().weight(),
            "metres",
            figures.loadingMetres(),
            "centre",
            figures.all().centre()));
    load.put("stops", figures.stops().stream().map(stop -> stop(problem, figures, stop)).toList());
    load.put(
        "steps",
        plan.steps().stream()
            .map(
                step ->
                    List.of(
                        step.boxes(), step.layout(), step.block(), figures.after(step).centre()))
            .toList());
    load.put(
        "notices",
        plan.notices().stream()
            .map(
                notice ->
                    Map.of(
                        "kind",
                        notice.kind(),
                        "afterStop",
                        notice.afterStop(),
                        "boxes",
                        notice.boxes(),
                        "text",
                        notice.text()))
            .toList());
    load.put(
        "items",
        problem.items().stream()
            .map(
                item ->
                    Map.of(
                        "id",
                        item.id(),
                        "stop",
                        item.stop(),
                        "weight",
                        item.weight(),
                        "height",
                        item.height(),
                        "quantity",
                        item.quantity(),
                        "attributes",
                        item.attributes(),
                        "round",
                        item.isCylinder()))
            .toList());
    load.put(
        "boxes",
        plan.placements().stream()
            .map(
                p ->
                    List.<Number>of(
                        p.x(),
                        p.y(),
                        p.z(),
                        p.dx(),
                        p.dy(),
                        p.dz(),
                        positions.getOrDefault(p.item(), 0)))
            .toList());
    return load;
  }

  private static Map<String, Object> stop(Problem problem, Figures figures, int stop) {
    Figures.Sum aboard = figures.onTheWayTo(stop);
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("number", stop);
    data.put("name", (problem.route().isEmpty() ? "Stop " : "") + problem.stopName(stop));
    data.put("weight", figures.of(stop).weight());
    data.put("centre", aboard.centre());
    figures.axleLoads(aboard).ifPresent(axles -> data.put("axles", axles));
    return data;
  }
}
