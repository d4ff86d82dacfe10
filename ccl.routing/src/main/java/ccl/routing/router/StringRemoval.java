package ccl.routing.router;

import java.util.SplittableRandom;

/**
 * Takes strings of neighbouring stops out of some routes (Christiaens and Vanden Berghe 2020), and
 * may give those other kinds of vehicle.
 */
final class StringRemoval {
  /** About this many stops are taken out, and no more than this many from one route. */
  static final int MEAN_REMOVED = 10;

  private static final int LONGEST_STRING = 10;

  /**
   * How often a string leaves some stops in its middle, and how likely that run is to end at each
   * stop.
   */
  private static final double SPLIT = 0.5;

  private static final double SPLIT_ENDS = 0.1;

  /** How often a route that is cut changes its kind of vehicle. */
  private static final double OTHER_KIND = 0.15;

  /** How often two routes exchange all that follows their gaps. */
  private static final double CROSSING = 0.7;

  /** For each route that was cut, in turn: the leg that spans its gap. */
  private final int[] gaps = new int[4 * MEAN_REMOVED];

  private final Network network;
  private final Routes routes;
  private final SplittableRandom random;
  private final double longest;

  StringRemoval(Network network, Routes routes, SplittableRandom random) {
    this.network = network;
    this.routes = routes;
    this.random = random;
    longest =
        Math.min(
            LONGEST_STRING,
            routes.all.stream()
                .mapToDouble(route -> (route.legs - 1.0) / route.trips)
                .average()
                .orElse(1));
  }

  /** Adds the stops that it takes out around one to a list. */
  void remove(int centre, StopList out) {
    int strings =
        1 + (int) (random.nextDouble() * Math.max(2, 4.0 * MEAN_REMOVED / (1 + longest) - 1));
    for (int stop : network.neighbours.nearest(centre)) {
      int index = routes.routeOf[stop];
      // The trips of one vehicle are cut as those of several would be.
      if (index >= 0
          && (!routes.isChanged(index)
              || (routes.all.get(index).trips > 1 && random.nextInt(LONGEST_STRING / 2) == 0))) {
        cut(index, routes.positionOf[stop], out);
        if (--strings == 0) {
          break;
        }
      }
    }
    if (routes.changed.size() > 1 && random.nextDouble() < CROSSING) {
      cross();
    }
    for (int i = routes.changed.size() - 1; i >= 0 && network.kinds.size() > 1; i--) {
      if (random.nextDouble() < OTHER_KIND) {
        changeKind(routes.changed.get(i).index, out);
      }
    }
  }

  private void cut(int index, int position, StopList out) {
    Route route = routes.edit(index);
    int size = route.legs - 1;
    int length = 1 + (int) (random.nextDouble() * Math.min(size, longest));
    int staying = 0;
    if (length > 1 && length < size && random.nextDouble() < SPLIT) {
      do {
        staying++;
      } while (length + staying < size && random.nextDouble() > SPLIT_ENDS);
    }
    int whole = length + staying;
    int first =
        random.nextInt(Math.max(1, position - whole + 1), Math.min(position, size - whole + 1) + 1);
    int gap = staying == 0 ? 0 : first + 1 + random.nextInt(length - 1);
    for (int at = first; at < first + whole; at++) {
      if (at < gap || at >= gap + staying) {
        take(route, at, out);
      }
    }
    gaps[routes.changed.size() - 1] = first - 1;
    routes.update(index);
    emptyIfImpossible(index, out);
  }

  private void take(Route route, int position, StopList out) {
    if (network.isStop[route.nodes[position]]) {
      out.add(route.nodes[position]);
      routes.blank(route, position);
    }
  }

  /** What remains of a route may miss its times or break a rule. */
  private void emptyIfImpossible(int index, StopList out) {
    if (!routes.all.get(index).possible) {
      Route route = routes.edit(index);
      for (int position = 1; position < route.legs; position++) {
        take(route, position, out);
      }
      routes.update(index);
    }
  }

  /** Gives a route a free vehicle of another kind, or else swaps with a route that has one. */
  private void changeKind(int index, StopList out) {
    int own = routes.all.get(index).kind;
    int kind = random.nextInt(network.kinds.size());
    int other =
        random.nextBoolean()
            ? routes.changed.get(random.nextInt(routes.changed.size())).index
            : random.nextInt(routes.all.size());
    boolean swaps = routes.spare[kind] <= 0;
    kind = swaps ? routes.all.get(other).kind : kind;
    if (kind == own
        || routes.all.get(index).isEmpty()
        || (swaps && routes.all.get(other).isEmpty())) {
      return;
    }
    routes.setKind(index, kind);
    if (swaps) {
      routes.setKind(other, own);
      shed(other, out);
    }
    shed(index, out);
  }

  /** Takes stops off either end of a route until its vehicle can drive it. */
  private void shed(int index, StopList out) {
    boolean fromFront = random.nextBoolean();
    while (!routes.all.get(index).possible) {
      Route route = routes.edit(index);
      take(route, fromFront ? 1 : route.legs - 1, out);
      routes.update(index);
    }
  }

  private void cross() {
    int one = random.nextInt(routes.changed.size());
    int other = (one + 1 + random.nextInt(routes.changed.size() - 1)) % routes.changed.size();
    Route first = routes.all.get(routes.changed.get(one).index);
    Route second = routes.all.get(routes.changed.get(other).index);
    int leg = gaps[one];
    int itsLeg = gaps[other];
    if (leg < first.legs
        && itsLeg < second.legs
        && !first.isEmpty()
        && !second.isEmpty()
        && first.mayGoOnWith(leg, second, itsLeg)
        && second.mayGoOnWith(itsLeg, first, leg)) {
      routes.swapTails(routes.changed.get(one).index, leg, routes.changed.get(other).index, itsLeg);
    }
  }
}
