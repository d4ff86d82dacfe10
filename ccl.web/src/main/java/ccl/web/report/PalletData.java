package ccl.web.report;

import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Pallet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.pallets.BuiltPallet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** What the report's scripts are given about built pallets, and about the vehicles they go in. */
final class PalletData {
  private final Problem order;
  private final Pallet pallet;
  private final List<BuiltPallet> kinds;
  private final Map<String, BuiltPallet> byName = new HashMap<>();

  private PalletData(Fleet pallets, Problem order, Pallet pallet) {
    this.order = order;
    this.pallet = pallet;
    kinds = BuiltPallet.in(pallets);
    kinds.forEach(kind -> byName.putIfAbsent(kind.name(), kind));
  }

  /** Returns none for a fleet of vehicles. */
  static Optional<PalletData> of(Fleet pallets) {
    return pallets
        .problem()
        .flatMap(order -> order.pallet().map(pallet -> new PalletData(pallets, order, pallet)));
  }

  /** Describes pallets that go into no vehicle, beside the boxes that are on none of them. */
  Map<String, Object> alone(List<Leftover> loose) {
    Map<String, Object> data = common(kinds.stream().map(PalletKindData::of).toList(), loose);
    data.put("alone", true);
    data.put(
        "built",
        kinds.stream().map(kind -> cargo(kind, kind.count())).reduce(Cargo.NONE, Cargo::plus));
    data.put("builtWeight", kinds.stream().mapToDouble(kind -> kind.weight() * kind.count()).sum());
    return data;
  }

  /** Describes pallets that are items of these plans, or are left behind. */
  Map<String, Object> loadedInto(List<Plan> vehicles, List<Item> items, List<Leftover> left) {
    Map<String, Item> byId = new HashMap<>();
    items.forEach(item -> byId.put(item.id(), item));
    Map<String, Integer> behind = new HashMap<>();
    left.forEach(entry -> behind.merge(entry.item(), entry.quantity(), Integer::sum));
    Map<String, Map<Integer, Integer>> aboard = countsByVehicle(vehicles);
    List<Map<String, Object>> described = kinds.stream().map(PalletKindData::of).toList();
    for (int i = 0; i < kinds.size(); i++) {
      String name = kinds.get(i).name();
      Map<String, Object> kind = described.get(i);
      kind.put("aboard", aboard.getOrDefault(name, Map.of()));
      kind.put("left", behind.getOrDefault(name, 0));
      Item item = byId.get(name);
      if (item != null) {
        mayCarry(item).ifPresent(weight -> kind.put("mayCarry", weight));
      }
    }
    Map<String, Object> data = common(described, left);
    data.put("vehicles", vehicles.stream().map(this::vehicle).toList());
    return data;
  }

  private Map<String, Object> common(List<Map<String, Object>> described, List<Leftover> left) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("length", order.units().length().symbol());
    data.put("weight", order.units().weight().symbol());
    data.put("deck", List.of(pallet.length(), pallet.width(), pallet.deck()));
    data.put("kinds", described);
    data.put(
        "left",
        left.stream()
            .map(entry -> cargo(entry.item(), entry.quantity()))
            .reduce(Cargo.NONE, Cargo::plus));
    return data;
  }

  /** Returns for each item how many each vehicle holds, by the vehicle's position from 0. */
  private static Map<String, Map<Integer, Integer>> countsByVehicle(List<Plan> vehicles) {
    Map<String, Map<Integer, Integer>> counts = new HashMap<>();
    for (int i = 0; i < vehicles.size(); i++) {
      int vehicle = i;
      vehicles
          .get(i)
          .placements()
          .forEach(
              box ->
                  counts
                      .computeIfAbsent(box.item(), any -> new TreeMap<>())
                      .merge(vehicle, 1, Integer::sum));
    }
    return counts;
  }

  private static OptionalDouble mayCarry(Item pallet) {
    if (Boolean.TRUE.equals(pallet.attributes().get("fragile"))) {
      return OptionalDouble.of(0);
    }
    return pallet.attributes().get("maxLoad") instanceof Number most
        ? OptionalDouble.of(most.doubleValue())
        : OptionalDouble.empty();
  }

  private Map<String, Object> vehicle(Plan plan) {
    Map<String, Integer> stops = new HashMap<>();
    Cargo ordered = Cargo.NONE;
    for (Item item : plan.problem().items()) {
      stops.put(item.id(), item.stop());
      ordered = ordered.plus(cargo(item.id(), item.quantity()));
    }
    Map<Integer, Cargo> byStop = new TreeMap<>();
    plan.placements()
        .forEach(
            box ->
                byStop.merge(stops.getOrDefault(box.item(), 1), cargo(box.item(), 1), Cargo::plus));
    return Map.of(
        "ordered", ordered,
        "loaded", byStop.values().stream().reduce(Cargo.NONE, Cargo::plus),
        "stops", byStop);
  }

  private Cargo cargo(String item, int quantity) {
    BuiltPallet kind = byName.get(item);
    return kind == null ? new Cargo(0, 0, quantity) : cargo(kind, quantity);
  }

  private static Cargo cargo(BuiltPallet kind, int count) {
    return new Cargo(count, count * kind.plan().placements().size(), 0);
  }
}
