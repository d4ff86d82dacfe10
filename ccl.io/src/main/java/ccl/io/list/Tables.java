package ccl.io.list;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Step;
import ccl.api.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays out plans and orders as rows. A cell is a text or a number, and the first row is the header.
 */
final class Tables {
  private static final int ITEM_COLUMN = 2;
  private static final int STOP_COLUMN = 3;

  private Tables() {}

  /**
   * Returns a row for each box in loading order, and then one for each item that is left.
   *
   * @param arrivals for each plan the times by stop; or none
   */
  static List<List<Object>> loadingList(
      List<Plan> plans,
      List<Leftover> left,
      List<Item> order,
      boolean fleet,
      List<Map<String, String>> arrivals) {
    Units units = plans.isEmpty() ? Units.DEFAULT : plans.get(0).problem().units();
    Map<Integer, Map<String, String>> arrivalsByNumber = new HashMap<>();
    for (int i = 0; i < arrivals.size(); i++) {
      arrivalsByNumber.put(plans.get(i).number().orElse(i + 1), arrivals.get(i));
    }
    String length = " (" + units.length().symbol() + ")";
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Vehicle",
            "Step",
            "Item",
            "Stop",
            "Boxes",
            "From cab" + length,
            "From left" + length,
            "From floor" + length,
            "Along" + length,
            "Across" + length,
            "Up" + length,
            "Weight (" + units.weight().symbol() + ")",
            "Note",
            "Step on the sheet",
            "Notice"));
    List<String> boxIds = new ArrayList<>(List.of("Box id"));
    for (int vehicle = 1; vehicle <= plans.size(); vehicle++) {
      Plan plan = plans.get(vehicle - 1);
      Problem problem = plan.problem();
      Map<String, Item> items =
          problem.items().stream().collect(Collectors.toMap(Item::id, item -> item));
      Map<Integer, String> notices = new HashMap<>();
      plan.notices()
          .forEach(
              notice ->
                  (notice.boxes().isEmpty() ? List.of(1) : notice.boxes())
                      .forEach(box -> notices.merge(box, notice.text(), (a, b) -> a + " " + b)));
      Map<Integer, String> states = states(plan);
      List<Step> steps = plan.steps();
      Map<Placement, String> ids = plan.boxIds();
      int onSheet = 0;
      int step = 0;
      for (Placement p : plan.placements()) {
        Item item = Objects.requireNonNull(items.get(p.item()), p.item());
        boxIds.add(ids.getOrDefault(p, ""));
        onSheet += onSheet < steps.size() && steps.get(onSheet).first() == step + 1 ? 1 : 0;
        rows.add(
            List.of(
                plan.number().orElse(vehicle),
                ++step,
                p.item(),
                stop(problem, item),
                1,
                p.x(),
                p.y(),
                p.z(),
                p.dx(),
                p.dy(),
                p.dz(),
                item.weight(),
                note(item, states.get(step)),
                onSheet,
                notices.getOrDefault(step, "")));
      }
    }
    left.forEach(
        entry ->
            rows.add(
                List.of(
                    "",
                    "LEFT",
                    entry.item(),
                    "",
                    entry.quantity(),
                    "",
                    "",
                    "",
                    "",
                    "",
                    "",
                    "",
                    "Not loaded: " + entry.reason(),
                    "",
                    "")));
    // The last two columns are for notices, which speak of the printed sheet's steps.
    int unused =
        plans.stream().anyMatch(plan -> !plan.notices().isEmpty())
            ? 0
            : plans.stream().anyMatch(plan -> plan.steps().size() < plan.placements().size())
                ? 1
                : 2;
    boolean hasIds = boxIds.stream().skip(1).anyMatch(id -> !id.isEmpty());
    left.forEach(entry -> boxIds.add(""));
    List<String> names = dataNames(order);
    Map<String, Map<String, String>> data = new HashMap<>();
    order.forEach(item -> data.put(item.id(), item.data()));
    List<List<Object>> list = new ArrayList<>();
    for (List<Object> row : rows) {
      List<Object> cells = new ArrayList<>(row.subList(fleet ? 0 : 1, row.size() - unused));
      Map<String, String> own = data.getOrDefault(row.get(ITEM_COLUMN).toString(), Map.of());
      names.forEach(name -> cells.add(list.isEmpty() ? name : own.getOrDefault(name, "")));
      if (!arrivals.isEmpty()) {
        cells.add(
            list.isEmpty()
                ? "Arrival"
                : row.get(0) instanceof Integer vehicle
                    ? arrivalsByNumber
                        .getOrDefault(vehicle, Map.of())
                        .getOrDefault(row.get(STOP_COLUMN).toString(), "")
                    : "");
      }
      if (hasIds) {
        cells.add(boxIds.get(list.size()));
      }
      list.add(cells);
    }
    return list;
  }

  /** Returns, by position, the boxes that are aboard, added or moved. */
  private static Map<Integer, String> states(Plan plan) {
    Map<Integer, String> states = new HashMap<>();
    plan.changes()
        .ifPresent(
            changes -> {
              changes.added().forEach(box -> states.put(box, "added"));
              changes.moved().forEach(move -> states.put(move.box(), "moved"));
            });
    for (int box = 1; box <= plan.problem().aboard().size(); box++) {
      states.put(box, "aboard");
    }
    return states;
  }

  private static String note(Item item, @Nullable String state) {
    return Stream.of(
            state, Boolean.TRUE.equals(item.attributes().get("fragile")) ? "fragile" : null)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }

  static List<String> dataNames(List<Item> items) {
    return items.stream().flatMap(item -> item.data().keySet().stream()).distinct().toList();
  }

  static Object stop(Problem problem, Item item) {
    return problem.route().isEmpty() ? item.stop() : problem.stopName(item.stop());
  }

  /**
   * Returns an order's items as the sheet importer reads them. A sheet holds no container and no
   * rules.
   */
  static List<List<Object>> order(Problem problem) {
    String length = " (" + problem.units().length().symbol() + ")";
    List<Item> items = problem.items();
    Map<String, Function<Item, Object>> columns = new LinkedHashMap<>();
    columns.put("Item", Item::id);
    columns.put("Quantity", Item::quantity);
    columns.put("Length" + length, Item::length);
    columns.put("Width" + length, Item::width);
    columns.put("Height" + length, Item::height);
    columns.put("Weight per box (" + problem.units().weight().symbol() + ")", Item::weight);
    columns.put("Stop", Item::stop);
    if (!problem.route().isEmpty()) {
      columns.put("Stop name", item -> problem.stopName(item.stop()));
    }
    if (items.stream()
        .allMatch(
            item ->
                item.vertical().size() == 3 || item.vertical().equals(Set.of(Dimension.HEIGHT)))) {
      columns.put("This side up", item -> cell(item.vertical().size() == 1));
    } else {
      columns.put(
          "Vertical",
          item -> item.vertical().stream().map(Dimension::word).collect(Collectors.joining(" ")));
    }
    if (!items.stream().allMatch(Item::turn)) {
      columns.put("Turn", item -> cell(item.turn()));
    }
    if (items.stream().anyMatch(item -> item.value().isPresent())) {
      columns.put("Value", item -> item.value().isPresent() ? item.value().getAsDouble() : "");
    }
    items.forEach(
        any ->
            any.attributes().keySet().stream()
                .filter(key -> !key.equals(Item.DATA) || any.data().isEmpty())
                .forEach(
                    key ->
                        columns.putIfAbsent(
                            key.equals(Item.IDS) ? "Box ids" : key,
                            item -> cell(item.attributes().getOrDefault(key, "")))));
    dataNames(items)
        .forEach(name -> columns.put("Data: " + name, item -> item.data().getOrDefault(name, "")));
    List<List<Object>> rows = new ArrayList<>(List.of(List.<Object>copyOf(columns.keySet())));
    items.forEach(
        item -> rows.add(columns.values().stream().map(column -> column.apply(item)).toList()));
    return rows;
  }

  private static Object cell(Object value) {
    if (value instanceof List<?> several) {
      return several.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
    return value instanceof Boolean flag
        ? (flag ? "yes" : "no")
        : value instanceof Number ? value : value.toString();
  }
}
