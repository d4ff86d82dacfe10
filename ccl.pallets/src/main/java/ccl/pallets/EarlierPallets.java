package ccl.pallets;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.pallets.BuiltPallet;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * The pallets of an earlier result that a changed order keeps, and the boxes that remain to be
 * built.
 */
final class EarlierPallets {
  private final PalletOrder order;

  /** The boxes of each item that are on no kept pallet, and are not fixed in a vehicle. */
  private final Map<String, Integer> free = new HashMap<>();

  /** How many of each pallet or loose box are aboard or pinned, and how many have a place. */
  private final Map<String, Integer> fixed = new HashMap<>();

  private final Map<String, Integer> placed = new HashMap<>();

  private final Map<String, BuiltPallet> kept = new LinkedHashMap<>();
  private final List<Leftover> fixedLoose = new ArrayList<>();
  private int lastNumber;

  /** Keeps those that are fixed first, then those that have a place, and then the rest. */
  EarlierPallets(PalletOrder order, Shipment shipment, Predicate<BuiltPallet> entersAVehicle) {
    this.order = order;
    for (Trip trip : shipment.trips()) {
      trip.fixed().forEach(box -> fixed.merge(box.item(), 1, Integer::sum));
      trip.plan().placements().forEach(box -> placed.merge(box.item(), 1, Integer::sum));
    }
    for (Item item : order.problem.items()) {
      int loose = Math.min(item.quantity(), fixed.getOrDefault(item.id(), 0));
      free.put(item.id(), item.quantity() - loose);
      if (loose > 0 && !item.travelsAsIs()) {
        fixedLoose.add(new Leftover(item.id(), loose, "it is aboard or pinned as a loose box"));
      }
    }
    List<BuiltPallet> usable = new ArrayList<>();
    for (BuiltPallet earlier : shipment.pallets().map(BuiltPallet::in).orElse(List.of())) {
      lastNumber = Math.max(lastNumber, PalletOrder.number(earlier.name()));
      Optional<BuiltPallet> same = rebuilt(earlier);
      if (same.isEmpty() && fixed.containsKey(earlier.name())) {
        throw new BadInputException(
            "\""
                + earlier.name()
                + "\" is aboard or pinned, and the order no longer allows a pallet that is built"
                + " so. Take it off, or keep its pallet, its boxes and their rules as they were.");
      }
      same.filter(kind -> fixed.containsKey(kind.name()) || entersAVehicle.test(kind))
          .ifPresent(usable::add);
    }
    usable.forEach(kind -> kept.put(kind.name(), counted(kind, 0)));
    usable.forEach(kind -> keep(kind, fixed.getOrDefault(kind.name(), 0)));
    usable.forEach(kind -> keep(kind, placed.getOrDefault(kind.name(), 0)));
    usable.forEach(kind -> keep(kind, kind.count()));
  }

  /** Returns a pallet with its boxes as they are ordered now, if it is still valid. */
  private Optional<BuiltPallet> rebuilt(BuiltPallet earlier) {
    Map<String, Integer> contents = earlier.contents();
    if (!earlier.pallet().equals(order.pallet) || !free.keySet().containsAll(contents.keySet())) {
      return Optional.empty();
    }
    List<Item> items =
        earlier.plan().problem().items().stream()
            .filter(item -> contents.containsKey(item.id()))
            .map(item -> order.item(item.id()).quantity(contents.getOrDefault(item.id(), 1)))
            .toList();
    if (items.stream().anyMatch(Item::travelsAsIs)
        || items.stream().map(order::consignment).distinct().count() != 1) {
      return Optional.empty();
    }
    return Optional.of(order.plan(earlier.name(), items, earlier.plan().placements()))
        .filter(plan -> order.solver.verify(plan).isEmpty())
        .map(plan -> new BuiltPallet(order.pallet, plan, earlier.count()));
  }

  /** Keeps up to so many of a kind in all, as far as their boxes are ordered. */
  private void keep(BuiltPallet kind, int most) {
    int have = Objects.requireNonNull(kept.get(kind.name())).count();
    int more = Math.min(most, kind.count()) - have;
    for (Item box : kind.plan().problem().items()) {
      more = Math.min(more, free.getOrDefault(box.id(), 0) / box.quantity());
    }
    if (more > 0) {
      add(kind, more);
    }
  }

  private void add(BuiltPallet kind, int count) {
    kept.merge(kind.name(), counted(kind, count), (had, more) -> counted(had, had.count() + count));
    kind.plan()
        .problem()
        .items()
        .forEach(box -> free.merge(box.id(), -count * box.quantity(), Integer::sum));
  }

  private static BuiltPallet counted(BuiltPallet kind, int count) {
    return new BuiltPallet(kind.pallet(), kind.plan(), count);
  }

  /**
   * Opens the emptiest pallet of each consignment that has new boxes, where to top that up saves a
   * pallet.
   *
   * @param palletsFor tells how many pallets some boxes need
   */
  void openWhereItSaves(ToIntFunction<List<Item>> palletsFor) {
    for (List<Item> boxes : order.consignments(toBuild())) {
      Object consignment = order.consignment(boxes.get(0));
      kept().stream()
          .filter(
              kind ->
                  kind.count() > fixed.getOrDefault(kind.name(), 0)
                      && order
                          .consignment(order.item(kind.plan().problem().items().get(0).id()))
                          .equals(consignment))
          .min(Comparator.comparingDouble(kind -> kind.plan().fill()))
          .ifPresent(
              emptiest -> {
                add(emptiest, -1);
                if (palletsFor.applyAsInt(
                        toBuild().stream()
                            .filter(item -> order.consignment(item).equals(consignment))
                            .toList())
                    > palletsFor.applyAsInt(boxes)) {
                  add(emptiest, 1);
                }
              });
    }
  }

  List<BuiltPallet> kept() {
    return kept.values().stream().filter(kind -> kind.count() > 0).toList();
  }

  List<Item> toBuild() {
    return order.problem.items().stream()
        .filter(item -> !item.travelsAsIs() && free.getOrDefault(item.id(), 0) > 0)
        .map(item -> item.quantity(free.getOrDefault(item.id(), 1)))
        .toList();
  }

  /** Returns the boxes that stay loose because they are in a vehicle already. */
  List<Leftover> fixedLoose() {
    return fixedLoose;
  }

  /** Returns the highest number that an earlier pallet had, so that no new one is taken for it. */
  int lastNumber() {
    return lastNumber;
  }
}
