package ccl.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Makes a problem's lengths exact to three decimals, always on the safe side. */
final class Rounding {
  /** A length this near a whole tick, relative to its size, is that tick: the rest is noise. */
  private static final double NOISE = 1e-11;

  private static final int NAMED_IN_WARNING = 3;

  private final LengthUnit unit;
  private final List<String> grown = new ArrayList<>();
  private boolean shrunk;
  private boolean palletShrunk;

  Rounding(LengthUnit unit) {
    this.unit = unit;
  }

  Item round(Item item) {
    double length = up(item.length());
    double width = up(item.width());
    double height = up(item.height());
    if (tooLong(Math.max(length, Math.max(width, height)))) {
      throw pastLimit("item \"" + item.id() + "\"");
    }
    if (!(isExact(item.length()) && isExact(item.width()) && isExact(item.height()))) {
      grown.add("\"" + item.id() + "\"");
    }
    boolean same = length == item.length() && width == item.width() && height == item.height();
    return same ? item : item.size(length, width, height);
  }

  Container round(Container container) {
    double length = inner("container: length", container.length());
    double width = inner("container: width", container.width());
    double height = inner("container: height", container.height());
    Door door =
        container
            .door()
            .map(d -> new Door(inner("door: width", d.width()), inner("door: height", d.height())))
            .orElse(null);
    List<Obstacle> obstacles = new ArrayList<>();
    for (Obstacle o : container.obstacles()) {
      String name = "obstacle " + (obstacles.size() + 1);
      double[] x = span(name, o.x(), o.length(), container.length());
      double[] y = span(name, o.y(), o.width(), container.width());
      double[] z = span(name, o.z(), o.height(), container.height());
      obstacles.add(new Obstacle(x[0], y[0], z[0], x[1], y[1], z[1], o.standable()));
    }
    requireApart(obstacles);
    return new Container(
        length, width, height, container.maxWeight(), door, obstacles, container.kind());
  }

  Pallet round(Pallet pallet) {
    if (tooLong(pallet.deck())) {
      throw pastLimit("pallet: deck");
    }
    if (tooLong(Math.max(pallet.length(), pallet.width()) + 2 * pallet.overhang())) {
      throw pastLimit("pallet: its size with the overhang");
    }
    boolean before = shrunk;
    Pallet rounded =
        Pallet.of(
                inner("pallet: length", pallet.length()),
                inner("pallet: width", pallet.width()),
                inner("pallet: height", pallet.height()))
            .maxWeight(pallet.maxWeight())
            .stackable(pallet.isStackable())
            .deck(up(pallet.deck()))
            .tare(pallet.tare())
            .overhang(down(pallet.overhang()));
    palletShrunk = shrunk && !before;
    shrunk = before;
    return rounded;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!grown.isEmpty()) {
      int named = Math.min(grown.size(), NAMED_IN_WARNING);
      String more = grown.size() > named ? " and " + (grown.size() - named) + " more" : "";
      warnings.add(
          "Lengths are exact to three decimals, so the sizes of "
              + String.join(", ", grown.subList(0, named))
              + more
              + " were rounded up.");
    }
    if (shrunk) {
      warnings.add(
          "Lengths are exact to three decimals, so the room in the container was rounded down.");
    }
    if (palletShrunk) {
      warnings.add(
          "Lengths are exact to three decimals, so the room on the pallet was rounded down.");
    }
    return warnings;
  }

  private double inner(String what, double length) {
    double rounded = down(length);
    if (tooLong(rounded)) {
      throw pastLimit(what);
    }
    if (rounded == 0) {
      throw new BadInputException(
          what + " is below 0.001 " + unit.symbol() + ". Use a smaller unit.");
    }
    shrunk |= !isExact(length);
    return rounded;
  }

  /** Returns the start and size of an obstacle along one axis, grown to whole ticks. */
  private double[] span(String name, double start, double size, double room) {
    if (up(start + size) > up(room) || down(start) >= down(room)) {
      throw new BadInputException(
          name + " reaches outside the container. Mend its position or size.");
    }
    shrunk |= !isExact(start) || !isExact(size);
    int from = Numbers.toTicks(down(start));
    int to = Numbers.toTicks(Math.min(up(start + size), down(room)));
    return new double[] {Numbers.fromTicks(from), Numbers.fromTicks(Math.max(1, to - from))};
  }

  private void requireApart(List<Obstacle> obstacles) {
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < obstacles.size(); i++) {
      order.add(i);
    }
    order.sort(Comparator.comparingDouble(i -> obstacles.get(i).x()));
    for (int i = 0; i < order.size(); i++) {
      Obstacle a = obstacles.get(order.get(i));
      for (int j = i + 1; j < order.size(); j++) {
        Obstacle b = obstacles.get(order.get(j));
        if (!overlap(a.x(), a.length(), b.x(), b.length())) {
          break;
        }
        if (overlap(a.y(), a.width(), b.y(), b.width())
            && overlap(a.z(), a.height(), b.z(), b.height())) {
          throw new BadInputException(
              "obstacles "
                  + (order.get(i) + 1)
                  + " and "
                  + (order.get(j) + 1)
                  + (shrunk
                      ? " overlap once they are grown to three decimals. Give them to three"
                          + " decimals, as parts that do not."
                      : " overlap. Split them into parts that do not."));
        }
      }
    }
  }

  private static boolean overlap(double a, double aSize, double b, double bSize) {
    return Numbers.toTicks(Math.max(a, b)) < Numbers.toTicks(Math.min(a + aSize, b + bSize));
  }

  private boolean tooLong(double length) {
    return LengthUnit.M.from(length, unit) > Limits.SIDE_METRES;
  }

  private static BadInputException pastLimit(String what) {
    return new BadInputException(
        what + " is past the limit of 1,000 m for a side. Check the length unit.");
  }

  private static boolean isExact(double length) {
    double ticks = length * Numbers.TICKS;
    return Math.abs(ticks - Math.rint(ticks)) <= ticks * NOISE;
  }

  static double up(double length) {
    double ticks = length * Numbers.TICKS;
    return (isExact(length) ? Math.rint(ticks) : Math.ceil(ticks)) / Numbers.TICKS;
  }

  static double down(double length) {
    double ticks = length * Numbers.TICKS;
    return (isExact(length) ? Math.rint(ticks) : Math.floor(ticks)) / Numbers.TICKS;
  }
}
