package ccl.runtime.stage;

import ccl.api.BadInputException;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.pallets.BuiltPallet;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.text.BoxNumbers;
import ccl.runtime.text.Face;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds the boxes that are aboard or pinned against a changed order. A pallet counts as the boxes
 * on it.
 */
public final class FixedCargo {
  private final Shipment shipment;
  private final Problem order;
  private final Face face;
  private final Map<String, Item> lines = new HashMap<>();
  private final Map<String, Map<String, Integer>> pallets = new HashMap<>();
  private final Map<String, Integer> taken = new HashMap<>();

  private FixedCargo(Shipment shipment, Face face) {
    this.shipment = shipment;
    this.face = face;
    order = shipment.order();
    order.items().forEach(item -> lines.put(item.id(), item));
    shipment
        .pallets()
        .map(BuiltPallet::in)
        .orElse(List.of())
        .forEach(kind -> pallets.put(kind.name(), kind.contents()));
  }

  /**
   * Returns a shipment without the pins of boxes that are no longer ordered.
   *
   * @param notes hears of those, and of boxes aboard whose stop has changed
   * @throws BadInputException if boxes are aboard that are no longer ordered
   */
  public static Shipment carry(Shipment shipment, Face face, Consumer<Finding> notes) {
    return shipment.trips().stream()
            .allMatch(trip -> trip.aboard().isEmpty() && trip.pinned().isEmpty())
        ? shipment
        : new FixedCargo(shipment, face).carry(notes);
  }

  private Shipment carry(Consumer<Finding> notes) {
    shipment.trips().stream()
        .sorted(Comparator.comparing(trip -> !trip.hasDeparted()))
        .forEach(
            trip -> {
              for (int box = 1; box <= trip.aboard().size(); box++) {
                Optional<String> lacking = take(trip.aboard().get(box - 1));
                if (lacking.isPresent()) {
                  throw stranded(trip, box, lacking.get());
                }
              }
              for (Finding moved : movedStops(trip)) {
                if (trip.hasDeparted()) {
                  throw new BadInputException(
                      "Vehicle "
                          + trip.number()
                          + " has left with \""
                          + moved.word("item")
                          + "\" for "
                          + moved.word("was")
                          + ", and the order would have those boxes for "
                          + moved.word("stop")
                          + ". Nothing is changed. Keep its lines as they were.");
                }
                notes.accept(moved);
              }
            });
    Shipment carried = shipment;
    for (Trip trip : shipment.trips()) {
      List<Placement> pins = trip.fixed().subList(trip.aboard().size(), trip.fixed().size());
      Set<Placement> dropped =
          Stacks.withBurden(
              pins.stream().filter(pin -> take(pin).isPresent()).toList(), trip.pinned());
      if (!dropped.isEmpty()) {
        notes.accept(
            Finding.of(
                    Finding.Kind.WARNING,
                    "pins-dropped",
                    "No longer pinned: "
                        + Text.count(dropped.size(), "box", "boxes")
                        + " ("
                        + Text.few(dropped.stream().map(Placement::item).distinct().toList())
                        + ").")
                .with(Map.of("vehicle", trip.number(), "quantity", dropped.size())));
        carried =
            carried.with(
                trip.pinned(trip.pinned().stream().filter(pin -> !dropped.contains(pin)).toList()));
      }
    }
    return carried;
  }

  private Map<String, Integer> contents(Placement box) {
    return order.pallet().isPresent()
        ? pallets.getOrDefault(box.item(), Map.of(box.item(), 1))
        : Map.of(box.item(), 1);
  }

  /** Counts a box or a pallet against the order, or else returns the line that lacks it. */
  private Optional<String> take(Placement box) {
    Optional<String> lacking =
        contents(box).entrySet().stream()
            .filter(
                held -> {
                  Item line = lines.get(held.getKey());
                  return line == null
                      || (line.id().equals(box.item()) && !hasSize(box, line))
                      || taken.getOrDefault(line.id(), 0) + held.getValue() > line.quantity();
                })
            .map(Map.Entry::getKey)
            .findFirst();
    if (lacking.isEmpty()) {
      contents(box).forEach((id, count) -> taken.merge(id, count, Integer::sum));
    }
    return lacking;
  }

  /** Returns whether a box has an item's size, whichever way it stands. */
  static boolean hasSize(Placement box, Item item) {
    return sides(box.dx(), box.dy(), box.dz())
        .equals(sides(item.length(), item.width(), item.height()));
  }

  private static List<Integer> sides(double a, double b, double c) {
    return Stream.of(a, b, c).map(Numbers::toTicks).sorted().toList();
  }

  private BadInputException stranded(Trip trip, int box, String id) {
    List<Placement> aboard = trip.aboard();
    List<Integer> holding =
        IntStream.rangeClosed(1, aboard.size())
            .filter(i -> contents(aboard.get(i - 1)).containsKey(id))
            .boxed()
            .toList();
    int count =
        holding.stream().mapToInt(i -> contents(aboard.get(i - 1)).getOrDefault(id, 0)).sum();
    Item line = lines.get(id);
    Placement first = aboard.get(box - 1);
    String wanted =
        line == null
            ? (pallets.containsKey(id) ? "no pallet" : "none")
            : id.equals(first.item()) && !hasSize(first, line)
                ? "none of that size"
                : "only " + line.quantity();
    boolean several = shipment.trips().size() > 1;
    boolean onSheet =
        trip.plan().problem().aboard().equals(aboard)
            && trip.plan().placements().size() >= aboard.size();
    return new BadInputException(
        (pallets.containsKey(id)
                ? Text.count(count, "pallet", "pallets")
                : Text.count(count, "box", "boxes"))
            + " of \""
            + id
            + "\" "
            + (line == null || shipment.trips().size() == 1
                ? ""
                : "for " + order.stopName(line.stop()) + " ")
            + (count == 1 ? "is" : "are")
            + " aboard"
            + (several ? " vehicle " + trip.number() : "")
            + (onSheet ? " (" + new BoxNumbers(trip.plan()).stepsOf(holding) + ")" : "")
            + ", and the order would have "
            + wanted
            + ". Nothing is changed. "
            + face.comeOff(trip, box, several));
  }

  private List<Finding> movedStops(Trip trip) {
    Problem earlier = trip.plan().problem();
    Map<String, Placement> aboard = new HashMap<>();
    trip.aboard().forEach(box -> aboard.put(box.item(), box));
    List<Finding> moved = new ArrayList<>();
    for (Item item : earlier.items()) {
      String was = earlier.stopName(item.stop());
      Optional.ofNullable(aboard.get(item.id()))
          .flatMap(box -> contents(box).keySet().stream().findFirst())
          .map(lines::get)
          .map(line -> order.stopName(line.stop()))
          .filter(now -> !now.equals(was))
          .ifPresent(
              now ->
                  moved.add(
                      Finding.of(
                              Finding.Kind.WARNING,
                              "aboard-for-another-stop",
                              "\""
                                  + item.id()
                                  + "\" was loaded for stop "
                                  + was
                                  + ", and is now for stop "
                                  + now
                                  + ". Check its labels.")
                          .with(Map.of("item", item.id(), "was", was, "stop", now))));
    }
    return moved;
  }
}
