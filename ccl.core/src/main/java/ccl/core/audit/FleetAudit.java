package ccl.core.audit;

import static ccl.api.Numbers.format;

import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.VehicleKind;
import ccl.api.Violation;
import ccl.api.routing.RoundCost;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Judges each plan of a fleet, and holds their boxes, vehicles and rules against the order. */
final class FleetAudit {
  private final Fleet fleet;
  private final List<Finding> faults = new ArrayList<>();

  /** For each plan, the order's kind that it uses. */
  private final Map<Integer, Vehicle> kindOfPlan = new HashMap<>();

  private FleetAudit(Fleet fleet) {
    this.fleet = fleet;
  }

  /**
   * Returns the faults, given what judges one plan and what writes out the rules that hold in a
   * problem's container.
   */
  static List<Finding> of(
      Fleet fleet,
      Function<Plan, List<Finding>> judge,
      UnaryOperator<Problem> standAlone,
      Function<Problem, Map<String, RoundCost>> roundRules,
      BoxNames names) {
    FleetAudit audit = new FleetAudit(fleet);
    Set<Integer> numbers = new HashSet<>();
    for (int i = 0; i < fleet.plans().size(); i++) {
      for (Finding fault : judge.apply(fleet.plans().get(i))) {
        audit.add(i, fault);
      }
      if (!numbers.add(fleet.number(i))) {
        audit.fault(i, "number-twice", "another has the same number.");
      }
    }
    fleet
        .problem()
        .ifPresent(
            order -> {
              audit.checkBoxes(order);
              if (order.pallet().isEmpty()) {
                Accounts.brokenSets(
                    order.items(),
                    fleet.plans(),
                    (index, set) ->
                        audit.add(
                            index,
                            Finding.of(
                                    "set-in-part",
                                    new Violation(
                                        Accounts.SET_RULE,
                                        0,
                                        "the set " + set + " is loaded in part."))
                                .with(Map.of("set", set))));
              }
              audit.checkVehicles(order);
              audit.checkRules(order, standAlone);
              order
                  .pallet()
                  .ifPresent(
                      pallet ->
                          audit.faults.addAll(PalletAudit.ofPallets(fleet, order, pallet, names)));
            });
    fleet
        .routing()
        .ifPresent(
            routing ->
                audit.faults.addAll(RouteAudit.of(fleet, routing, audit.kindOfPlan, roundRules)));
    return audit.faults;
  }

  private void checkBoxes(Problem order) {
    Map<String, Long> counted = new TreeMap<>();
    Map<String, Item> ordered = new LinkedHashMap<>();
    order.items().forEach(item -> ordered.put(item.id(), item));
    for (int i = 0; i < fleet.plans().size(); i++) {
      Plan plan = fleet.plans().get(i);
      plan.placements().forEach(placement -> counted.merge(placement.item(), 1L, Long::sum));
      for (Item item : plan.problem().items()) {
        Item original = ordered.get(item.id());
        if (original != null && !traits(original, order).equals(traits(item, plan.problem()))) {
          fault(
              i,
              "item-differs",
              "item " + item.id() + " differs from the order's in size, weight, stop or handling.");
        }
      }
    }
    fleet.left().forEach(left -> counted.merge(left.item(), (long) left.quantity(), Long::sum));
    for (Item item : ordered.values()) {
      long count = Objects.requireNonNullElse(counted.remove(item.id()), 0L);
      if (count != item.quantity()) {
        fault(
            "miscounted",
            Map.of("item", item.id(), "quantity", item.quantity(), "counted", count),
            "Item "
                + item.id()
                + " has a quantity of "
                + item.quantity()
                + ", but the "
                + (isOfPallets() ? "pallets" : "vehicles")
                + " and what is left make "
                + count
                + ".");
      }
    }
    counted
        .keySet()
        .forEach(
            id -> fault("unknown-item", Map.of("item", id), id + " is not an item of the order."));
  }

  static List<Object> traits(Item item, Problem problem) {
    return List.of(
        item.length(),
        item.width(),
        item.height(),
        item.weight(),
        item.value(),
        item.vertical(),
        item.turn(),
        plain(item.attributes()),
        problem.stopName(item.stop()));
  }

  private void checkVehicles(Problem order) {
    List<Vehicle> kinds = order.availableVehicles();
    Map<Vehicle, Integer> used = new HashMap<>();
    double cost = 0;
    for (List<Integer> day : fleet.rounds()) {
      int i = day.get(0);
      Problem own = fleet.plans().get(i).problem();
      List<Vehicle> alike = kinds.stream().filter(kind -> isOfKind(own, kind)).toList();
      Optional<Vehicle> free =
          alike.stream().filter(kind -> used.getOrDefault(kind, 0) < kind.count()).findFirst();
      if (free.isPresent()) {
        used.merge(free.get(), 1, Integer::sum);
        for (int trip : day) {
          kindOfPlan.put(trip, free.get());
          if (!isOfKind(fleet.plans().get(trip).problem(), free.get())) {
            fault(trip, "no-such-vehicle", "it is of another kind than on its first trip.");
          }
        }
      } else {
        fault(
            i,
            "no-such-vehicle",
            (alike.isEmpty()
                ? "the order has no vehicle with its size, payload"
                    + (fleet.routing().isEmpty() ? "" : ", hours")
                    + " and cost."
                : "the order has no more of the kind " + alike.get(0).name() + "."));
      }
      cost += free.map(Vehicle::cost).orElse(Double.NaN);
    }
    if (fleet.routing().isEmpty()
        && Math.abs(fleet.cost().orElse(cost) - cost) > 1e-9 * cost + 1e-6) {
      fault(
          "wrong-figure",
          Map.of("figure", "cost", "stated", fleet.cost().orElseThrow(), "found", cost),
          "The cost is given as "
              + format(fleet.cost().orElseThrow())
              + ", but the vehicles cost "
              + format(cost)
              + ".");
    }
  }

  private static boolean isOfKind(Problem own, Vehicle kind) {
    return kind.container().equals(own.container())
        && own.vehicles().stream()
            .allMatch(
                said ->
                    said.name().equals(kind.name())
                        && said.cost() == kind.cost()
                        && said.drivesLike(kind));
  }

  /** Only rules that are written out can be compared, as they are in every fleet of ours. */
  private void checkRules(Problem order, UnaryOperator<Problem> standAlone) {
    for (int i = 0; i < fleet.plans().size(); i++) {
      Problem own = fleet.plans().get(i).problem();
      Vehicle vehicle = kindOfPlan.get(i);
      VehicleKind kind = (vehicle == null ? own.container() : vehicle.container()).kind();
      if (own.profile().equals(order.profile())
          && !plain(rulesIn(own.container().kind(), own, standAlone))
              .equals(plain(rulesIn(kind, order, standAlone)))) {
        fault(i, "rules-differ", "its rules differ from the order's.");
      }
      if (!plain(own.container().kind().attributes()).equals(plain(kind.attributes()))) {
        fault(i, "attributes-differ", "its attributes differ from those of the order's kind.");
      }
    }
  }

  private static Map<String, Map<String, Object>> rulesIn(
      VehicleKind kind, Problem order, UnaryOperator<Problem> standAlone) {
    if (kind.rules().isEmpty() && kind.removedRules().isEmpty()) {
      return order.rules();
    }
    return standAlone
        .apply(
            order.toBuilder().container(order.container().kind(kind)).withoutPreferences().build())
        .rules();
  }

  /** A file may write 1 for 1.0, and for true. */
  private static Object plain(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> plain = new HashMap<>();
      map.forEach((key, inner) -> plain.put(key, plain(inner)));
      return plain;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(FleetAudit::plain).toList();
    }
    if (value instanceof Boolean flag) {
      return flag ? 1.0 : 0.0;
    }
    return value instanceof Number number ? number.doubleValue() : String.valueOf(value);
  }

  private boolean isOfPallets() {
    return fleet.problem().flatMap(Problem::pallet).isPresent();
  }

  /** Adds a fault of one plan. */
  private void add(int index, Finding fault) {
    int number = fleet.number(index);
    faults.add(
        fault
            .text((isOfPallets() ? "Pallet " : "Vehicle ") + number + ": " + fault.text())
            .with(Map.of(isOfPallets() ? "pallet" : "vehicle", number)));
  }

  private void fault(int index, String code, String message) {
    add(index, Finding.of(code, new Violation("accounts", 0, message)));
  }

  private void fault(String code, Map<String, ?> values, String message) {
    faults.add(Finding.of(code, new Violation("accounts", 0, message)).with(values));
  }
}
