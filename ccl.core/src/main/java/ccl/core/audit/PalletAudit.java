package ccl.core.audit;

import static ccl.api.Numbers.format;

import ccl.api.Dimension;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.pallets.BuiltPallet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Judges what holds for pallets alone, and holds a vehicle's cargo against the pallets built. */
final class PalletAudit {
  static final String RULE = "pallet";

  /** The share by which a sum of weights may differ in a stored plan. */
  private static final double WEIGHT_SLACK = 1e-9;

  private final Report report = new Report();

  private PalletAudit() {}

  /** Judges a fleet whose order has a pallet, but for the rules of each plan. */
  static List<Finding> ofPallets(Fleet fleet, Problem order, Pallet pallet, BoxNames names) {
    PalletAudit audit = new PalletAudit();
    if (!order.container().equals(pallet.loadSpace())) {
      audit.fault("The pallets' container is not the load space of their pallet");
    }
    for (int i = 0; i < fleet.plans().size(); i++) {
      audit.checkBoxes(fleet.plans().get(i), pallet, "Pallet " + (i + 1) + ": ", names);
    }
    return audit.report.faults();
  }

  private void checkBoxes(Plan plan, Pallet pallet, String name, BoxNames names) {
    List<Item> items = plan.problem().items();
    if (items.stream().map(Item::stop).distinct().count() > 1) {
      fault(name + "it holds boxes for several stops");
    }
    if (items.stream().map(Item::palletGroup).distinct().count() > 1) {
      fault(name + "it holds boxes of several pallet groups");
    }
    items.stream()
        .filter(Item::travelsAsIs)
        .forEach(item -> fault(name + item.id() + " is to travel as it is"));
    int step = 0;
    for (Placement box : plan.placements()) {
      step++;
      double onDeck =
          onDeck(box.x(), box.dx(), pallet.length(), pallet)
              * onDeck(box.y(), box.dy(), pallet.width(), pallet);
      if (box.z() == 0 && 2 * onDeck < box.dx() * box.dy()) {
        report.add(
            RULE,
            "off-the-deck",
            List.of(step),
            Map.of(),
            name + names.of(step) + " (" + box.item() + ") is mostly off the deck");
      }
    }
  }

  private static double onDeck(double start, double size, double deck, Pallet pallet) {
    return Math.max(
        0, Math.min(start + size, pallet.overhang() + deck) - Math.max(start, pallet.overhang()));
  }

  /** Says how the items of a vehicle's order differ from the pallets and what those left. */
  static List<Finding> ofCargo(Problem cargo, Fleet pallets) {
    PalletAudit audit = new PalletAudit();
    Problem order = pallets.problem().filter(own -> own.pallet().isPresent()).orElse(null);
    if (order == null || !order.units().equals(cargo.units())) {
      audit.fault("The pallets lack their order, with its pallet and the vehicle's units");
      return audit.report.faults();
    }
    Map<String, Item> items = byId(cargo);
    Map<String, Long> counts = new LinkedHashMap<>();
    for (BuiltPallet built : BuiltPallet.in(pallets)) {
      counts.merge(built.name(), (long) built.count(), Long::sum);
      Item item = items.get(built.name());
      if (item != null) {
        audit.checkItem(item, cargo, built);
      }
    }
    Map<String, Item> ordered = byId(order);
    for (Leftover left : pallets.left()) {
      counts.merge(left.item(), (long) left.quantity(), Long::sum);
      Item item = items.get(left.item());
      Item original = ordered.get(left.item());
      if (item != null
          && original != null
          && !FleetAudit.traits(original, order).equals(FleetAudit.traits(item, cargo))) {
        audit.fault(
            "Item " + item.id() + " differs from the order's in size, weight, stop or handling");
      }
    }
    audit.checkCounts(items, counts);
    return audit.report.faults();
  }

  private static Map<String, Item> byId(Problem problem) {
    return problem.items().stream()
        .collect(Collectors.toMap(Item::id, Function.identity(), (a, b) -> a, LinkedHashMap::new));
  }

  private void checkItem(Item item, Problem cargo, BuiltPallet built) {
    String name = "\"" + item.id() + "\"";
    if (item.length() != built.length()
        || item.width() != built.width()
        || item.height() != built.height()) {
      fault(
          name
              + " is built "
              + format(built.length())
              + " x "
              + format(built.width())
              + " x "
              + format(built.height())
              + ", and loaded with another size");
    }
    if (Math.abs(item.weight() - built.weight()) > WEIGHT_SLACK * built.weight()) {
      fault(name + " weighs " + format(built.weight()) + ", not " + format(item.weight()));
    }
    if (!cargo.stopName(item.stop()).equals(built.stop())) {
      fault(name + " is built for stop " + built.stop() + ", and loaded for another");
    }
    if (!item.vertical().equals(Set.of(Dimension.HEIGHT))) {
      fault(name + " is allowed to be tipped");
    }
    if (item.turn() && built.plan().problem().items().stream().anyMatch(box -> !box.turn())) {
      fault(name + " is allowed to turn, and some of its boxes are not");
    }
  }

  private void checkCounts(Map<String, Item> items, Map<String, Long> built) {
    Map<String, Long> loaded = new HashMap<>();
    items.forEach(
        (id, item) -> {
          loaded.put(id, (long) item.quantity());
          built.putIfAbsent(id, 0L);
        });
    built.forEach(
        (id, count) -> {
          if (!count.equals(loaded.getOrDefault(id, 0L))) {
            fault(
                "The cargo has "
                    + loaded.getOrDefault(id, 0L)
                    + " of \""
                    + id
                    + "\", but the pallets and what they left have "
                    + count);
          }
        });
  }

  private void fault(String message) {
    report.add(RULE, "not-as-built", Map.of(), message);
  }
}
