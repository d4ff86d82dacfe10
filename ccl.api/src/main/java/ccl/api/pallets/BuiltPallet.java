package ccl.api.pallets;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Numbers;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A number of pallets that are built alike.
 *
 * @param pallet the empty pallet
 * @param plan the boxes on one of them, within the pallet's {@link Pallet#loadSpace()}
 */
public record BuiltPallet(Pallet pallet, Plan plan, int count) {
  /**
   * Returns each kind of pallet in a fleet of them. Like pallets have one name, one stop and the
   * same placements. A fleet of vehicles has none.
   */
  public static List<BuiltPallet> in(Fleet pallets) {
    Map<List<Object>, BuiltPallet> kinds = new LinkedHashMap<>();
    pallets
        .problem()
        .flatMap(Problem::pallet)
        .ifPresent(
            pallet -> {
              for (Plan plan : pallets.plans()) {
                BuiltPallet one = new BuiltPallet(pallet, plan, 1);
                kinds.merge(
                    List.of(one.name(), one.stop(), plan.placements()),
                    one,
                    (first, next) -> new BuiltPallet(pallet, first.plan, first.count + 1));
              }
            });
    return List.copyOf(kinds.values());
  }

  /**
   * Returns the pallets that some cargo loads, such as one vehicle's, with the order of just their
   * boxes. An item that is none of them as it is built is left as a loose box.
   */
  public static Fleet among(Fleet pallets, Problem cargo) {
    Problem order =
        pallets
            .problem()
            .orElseThrow(
                () -> new BadInputException("The pallets lack their order. Build them anew."));
    Map<String, BuiltPallet> kinds = new HashMap<>();
    if (order.units().equals(cargo.units())) {
      in(pallets).forEach(kind -> kinds.put(kind.name(), kind));
    }
    Map<String, Item> loaded = new HashMap<>();
    cargo.items().forEach(item -> loaded.put(item.id(), item));
    Map<String, String> reasons = new HashMap<>();
    pallets.left().forEach(left -> reasons.put(left.item(), left.reason()));

    List<Plan> plans = new ArrayList<>();
    List<Leftover> left = new ArrayList<>();
    Map<String, Item> boxes = new LinkedHashMap<>();
    BinaryOperator<Item> sum = (one, other) -> one.quantity(one.quantity() + other.quantity());
    for (Item item : cargo.items()) {
      BuiltPallet kind = kinds.get(item.id());
      if (kind != null && kind.isLoadedAs(item, cargo, loaded)) {
        plans.addAll(Collections.nCopies(item.quantity(), kind.plan));
        kind.plan
            .problem()
            .items()
            .forEach(
                box ->
                    boxes.merge(
                        box.id(),
                        box.quantity(box.quantity() * item.quantity()).stop(item.stop()),
                        sum));
      } else {
        left.add(
            new Leftover(
                item.id(),
                item.quantity(),
                reasons.getOrDefault(item.id(), "it travels as it is")));
        boxes.merge(item.id(), item, sum);
      }
    }
    List<Item> items = new ArrayList<>();
    order
        .items()
        .forEach(item -> Optional.ofNullable(boxes.remove(item.id())).ifPresent(items::add));
    items.addAll(boxes.values());
    Problem own = order.toBuilder().units(cargo.units()).route(cargo.route()).items(items).build();
    boolean same =
        plans.equals(pallets.plans())
            && left.equals(pallets.left())
            && items.equals(order.items())
            && own.route().equals(order.route());
    return same ? pallets : Fleet.builder().plans(plans).left(left).problem(own).build();
  }

  /** Its boxes' items may also travel loose, but must then be the same items. */
  private boolean isLoadedAs(Item item, Problem cargo, Map<String, Item> loaded) {
    return item.length() == length()
        && item.width() == width()
        && item.height() == height()
        && Math.abs(item.weight() - weight()) <= 1e-9 * weight()
        && cargo.stopName(item.stop()).equals(stop())
        && plan.problem().items().stream()
            .allMatch(
                box -> {
                  Item loose = loaded.get(box.id());
                  return loose == null
                      || loose.equals(box.quantity(loose.quantity()).stop(item.stop()));
                });
  }

  /** Returns its name, which is its item's id in a vehicle. */
  public String name() {
    return plan.problem().name();
  }

  /** Returns the name of its stop. */
  public String stop() {
    Problem problem = plan.problem();
    return problem.items().isEmpty() ? "" : problem.stopName(problem.items().get(0).stop());
  }

  /** Returns its length, with the boxes that overhang. */
  public double length() {
    return extent(pallet.length(), Placement::x, Placement::dx);
  }

  /** Returns its width, with the boxes that overhang. */
  public double width() {
    return extent(pallet.width(), Placement::y, Placement::dy);
  }

  /** Returns its height, with the deck. */
  public double height() {
    return exact(
        pallet.deck()
            + plan.placements().stream().mapToDouble(box -> box.z() + box.dz()).max().orElse(0));
  }

  /** Returns the weight of one, with the tare. */
  public double weight() {
    Map<String, Integer> contents = contents();
    double weight = pallet.tare();
    for (Item item : plan.problem().items()) {
      weight += item.weight() * contents.getOrDefault(item.id(), 0);
    }
    return weight;
  }

  /** Returns how many boxes of each item one holds, by id, from the bottom up. */
  public Map<String, Integer> contents() {
    Map<String, Integer> contents = new LinkedHashMap<>();
    layers().forEach(layer -> layer.forEach(box -> contents.merge(box.item(), 1, Integer::sum)));
    return contents;
  }

  /** Returns its boxes from the bottom up, grouped by the height at which they stand. */
  public List<List<Placement>> layers() {
    Map<Double, List<Placement>> layers = new TreeMap<>();
    plan.placements()
        .forEach(box -> layers.computeIfAbsent(box.z(), z -> new ArrayList<>()).add(box));
    return layers.values().stream().map(List::copyOf).toList();
  }

  private double extent(
      double deck, ToDoubleFunction<Placement> start, ToDoubleFunction<Placement> size) {
    double from = pallet.overhang();
    double to = from + deck;
    for (Placement box : plan.placements()) {
      from = Math.min(from, start.applyAsDouble(box));
      to = Math.max(to, start.applyAsDouble(box) + size.applyAsDouble(box));
    }
    return exact(to - from);
  }

  private static double exact(double length) {
    return Numbers.fromTicks(Math.round(length * Numbers.TICKS));
  }
}
