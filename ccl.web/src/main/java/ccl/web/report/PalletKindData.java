package ccl.web.report;

import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.Violation;
import ccl.api.pallets.BuiltPallet;
import ccl.papers.Layer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * One kind of pallet, for the report's scripts. Places are from the lower corner of the whole
 * pallet, with its deck and its overhang, which is the box that a vehicle's plan places.
 */
final class PalletKindData {
  private final BuiltPallet kind;
  private final List<Layer> layers;
  private final Map<String, Integer> contents;
  private final double cornerX;
  private final double cornerY;

  private PalletKindData(BuiltPallet kind) {
    this.kind = kind;
    layers = Layer.of(kind.plan().placements());
    contents = kind.contents();
    cornerX = corner(kind, Placement::x);
    cornerY = corner(kind, Placement::y);
  }

  static Map<String, Object> of(BuiltPallet kind) {
    return new PalletKindData(kind).map();
  }

  private Map<String, Object> map() {
    double overhang = kind.pallet().overhang();
    Problem problem = kind.plan().problem();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", kind.name());
    data.put("count", kind.count());
    data.put("stop", kind.stop());
    data.put("stopTitle", (problem.route().isEmpty() ? "Stop " : "") + kind.stop());
    data.put("size", List.of(kind.length(), kind.width(), kind.height()));
    data.put("weight", kind.weight());
    data.put("deckAt", List.of(exact(overhang - cornerX), exact(overhang - cornerY)));
    data.put("faults", kind.plan().faults().stream().map(Violation::message).toList());
    data.put("contents", articles());
    data.put("layers", layers());
    data.put("patterns", Layer.patterns(layers));
    return data;
  }

  private List<Map<String, Object>> articles() {
    Map<String, Item> items = new HashMap<>();
    kind.plan().problem().items().forEach(item -> items.put(item.id(), item));
    List<Map<String, Object>> articles = new ArrayList<>();
    contents.forEach(
        (id, count) -> {
          // A plan that is not valid may place an item that its order lacks.
          Item item = items.getOrDefault(id, Item.of(id, 1, 1, 1));
          articles.add(
              Map.of(
                  "id",
                  id,
                  "count",
                  count,
                  "size",
                  List.of(item.length(), item.width(), item.height()),
                  "weight",
                  item.weight(),
                  "round",
                  item.isCylinder(),
                  "fragile",
                  Boolean.TRUE.equals(item.attributes().get("fragile"))));
        });
    return articles;
  }

  private List<Map<String, Object>> layers() {
    Map<String, Integer> positions = new HashMap<>();
    contents.keySet().forEach(id -> positions.put(id, positions.size()));
    return layers.stream()
        .map(
            layer ->
                Map.<String, Object>of(
                    "level",
                    layer.isLevel(),
                    "cartons",
                    layer.cartons().stream()
                        .map(box -> carton(box, positions.getOrDefault(box.item(), 0)))
                        .toList()))
        .toList();
  }

  private List<Number> carton(Placement box, int article) {
    return List.of(
        exact(box.x() - cornerX),
        exact(box.y() - cornerY),
        exact(box.z() + kind.pallet().deck()),
        box.dx(),
        box.dy(),
        box.dz(),
        article);
  }

  private static double corner(BuiltPallet kind, ToDoubleFunction<Placement> start) {
    return kind.plan().placements().stream()
        .mapToDouble(start)
        .reduce(kind.pallet().overhang(), Math::min);
  }

  private static double exact(double length) {
    return Numbers.fromTicks(Math.round(length * Numbers.TICKS));
  }
}
