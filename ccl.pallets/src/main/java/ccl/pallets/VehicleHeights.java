package ccl.pallets;

import static ccl.api.Numbers.format;
import static ccl.api.Numbers.fromTicks;
import static ccl.api.Numbers.toTicks;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Door;
import ccl.api.Pallet;
import ccl.api.Units;
import ccl.pallets.stack.Heights;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The heights of pallets that are worth trying for some vehicles. */
final class VehicleHeights {
  /** Of the vehicles, so many of the tallest get heights of their own, and the lowest does. */
  private static final int TALLEST = 2;

  private VehicleHeights() {}

  /**
   * Returns the heights, the tallest first.
   *
   * @throws BadInputException if the pallet can enter no vehicle
   */
  static List<Heights> of(Pallet pallet, List<Container> vehicles, Units units) {
    List<Container> open =
        vehicles.stream()
            .filter(vehicle -> refusal(pallet, vehicle, units).isEmpty())
            .sorted(Comparator.comparingDouble(vehicle -> -vehicle.height()))
            .toList();
    if (open.isEmpty()) {
      throw new BadInputException(
          "The pallet "
              + refusal(pallet, vehicles.get(0), units).orElseThrow()
              + (vehicles.size() > 1 ? ", and no other vehicle takes it" : "")
              + ". Choose another pallet or vehicle, or load the boxes loose with --pallet none.");
    }
    List<Heights> tall = new ArrayList<>();
    List<Heights> low = new ArrayList<>();
    for (int i = 0; i < open.size(); i++) {
      if (i < TALLEST || i == open.size() - 1) {
        Container vehicle = open.get(i);
        Pallet high = tallest(pallet, vehicle);
        tall.add(Heights.only(high));
        int roof = toTicks(vehicle.height());
        int stacked = roof / toTicks(high.height() + pallet.deck()) + 1;
        int height = roof / stacked - toTicks(pallet.deck());
        if (height > 0 && pallet.isStackable()) {
          low.add(new Heights(high, high.height(fromTicks(height)), stacked, 1, true));
          low.add(new Heights(high, high.height(fromTicks(height)), stacked, 1, false));
        }
      }
    }
    tall.addAll(low);
    return tall.stream().distinct().toList();
  }

  private static Pallet tallest(Pallet pallet, Container vehicle) {
    return pallet
        .height(
            Math.min(
                pallet.height(),
                fromTicks(toTicks(opening(vehicle)) - (long) toTicks(pallet.deck()))))
        .maxWeight(Math.min(pallet.maxWeight(), vehicle.maxWeight() - pallet.tare()));
  }

  private static double opening(Container vehicle) {
    return Math.min(vehicle.height(), vehicle.door().map(Door::height).orElse(vehicle.height()));
  }

  private static Optional<String> refusal(Pallet pallet, Container vehicle, Units units) {
    Container space = pallet.loadSpace();
    String unit = " " + units.length().symbol();
    String size =
        "of "
            + format(space.length())
            + " x "
            + format(space.width())
            + unit
            + (pallet.overhang() > 0 ? ", with its overhang," : "");
    double door = vehicle.door().map(Door::width).orElse(vehicle.width());
    if (!stands(space, vehicle.length(), vehicle.width())) {
      return Optional.of(
          size
              + " is larger than the floor of "
              + format(vehicle.length())
              + " x "
              + format(vehicle.width())
              + unit);
    }
    if (!stands(space, vehicle.length(), Math.min(vehicle.width(), door))) {
      return Optional.of(
          size + " does not pass the door, which is " + format(door) + unit + " wide");
    }
    if (pallet.deck() >= opening(vehicle)) {
      return Optional.of(
          "has a deck of "
              + format(pallet.deck())
              + unit
              + ", and the way in is only "
              + format(opening(vehicle))
              + unit
              + " high");
    }
    return pallet.tare() > vehicle.maxWeight()
        ? Optional.of("weighs more than the payload even when it is empty")
        : Optional.empty();
  }

  private static boolean stands(Container space, double length, double width) {
    return (space.length() <= length && space.width() <= width)
        || (space.width() <= length && space.length() <= width);
  }
}
