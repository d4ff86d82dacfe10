package ccl.routing.router;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Puts a stop at its cheapest place among some routes, or on a route of its own. */
final class Insertion {
  /** The cheapest places that are looked at more closely. */
  private static final int MOST_TRIES = 25;

  /**
   * A route that fills less than this share of the smallest vehicle mostly loads, and its chance is
   * not worth the asking.
   */
  private static final double ROOMY = 0.35;

  private final Depot depot;
  private final RoutePool pool;
  private final SplittableRandom random;

  /** How often a better place is overlooked, for variety. */
  private final double blink;

  private final double sureVolume;

  // The places that keep the sums and the windows: their costs, and each one's route and position.
  private double[] costs = new double[64];
  private long[] places = new long[64];
  private int count;

  Insertion(Depot depot, RoutePool pool, SplittableRandom random, double blink) {
    this.depot = depot;
    this.pool = pool;
    this.random = random;
    this.blink = blink;
    sureVolume =
        blink == 0 ? 0 : ROOMY * depot.kinds.stream().mapToDouble(Depot.Kind::room).min().orElse(0);
  }

  /**
   * Returns the position of the route that it changed or added, or -1. A changed route has at least
   * some chance of loading.
   */
  int insert(List<Tour> tours, int stop, double leastChance) {
    Tour own = null;
    double least = Double.POSITIVE_INFINITY;
    for (int kind = 0; kind < depot.kinds.size(); kind++) {
      Depot.Kind vehicle = depot.kinds.get(kind);
      if (tours.size() < vehicle.vehicle().count() || Schedule.spare(depot, tours, kind) > 0) {
        Tour alone = new Tour(depot, kind, new int[] {stop}, null);
        // A part of a vehicle's own cost is overlooked, or no larger one would ever be begun.
        double cost =
            alone.cost
                - (depot.kinds.size() > 1 && blink > 0
                    ? vehicle.fixedCost() * random.nextDouble()
                    : 0);
        if (cost < least && alone.possible && pool.failures(alone) == 0) {
          own = alone;
          least = cost;
        }
      }
    }
    findPlaces(tours, stop, least);
    for (int tries = 0; tries < MOST_TRIES && count > 0; tries++) {
      long place = takeCheapest();
      int index = (int) (place >> Integer.SIZE);
      Tour longer =
          random.nextDouble() < blink ? null : tours.get(index).with(depot, (int) place, stop);
      if (longer != null && longer.possible && isLikely(longer, leastChance)) {
        tours.set(index, longer);
        return index;
      }
    }
    if (own == null) {
      return -1;
    }
    tours.add(own);
    return tours.size() - 1;
  }

  private void findPlaces(List<Tour> tours, int stop, double bar) {
    count = 0;
    for (int t = 0; t < tours.size(); t++) {
      Tour tour = tours.get(t);
      double price = depot.kinds.get(tour.kind).costPerDistance();
      for (int position = tour.hasRoomFor(depot, stop) ? tour.stops.length : -1;
          position >= 0;
          position--) {
        double cost =
            tour.hasTimeFor(depot, position, stop)
                ? price * tour.detour(depot, position, stop)
                : Double.POSITIVE_INFINITY;
        if (cost < bar) {
          note(cost, t, position);
        }
      }
    }
  }

  private boolean isLikely(Tour tour, double leastChance) {
    return tour.volume < sureVolume
        || (pool.chance(tour) > leastChance && (blink > 0 || pool.failures(tour) == 0));
  }

  private void note(double cost, int tour, int position) {
    if (count == costs.length) {
      costs = Arrays.copyOf(costs, 2 * count);
      places = Arrays.copyOf(places, 2 * count);
    }
    costs[count] = cost;
    places[count++] = ((long) tour << Integer.SIZE) | position;
  }

  private long takeCheapest() {
    int best = 0;
    for (int i = 1; i < count; i++) {
      best = costs[i] < costs[best] ? i : best;
    }
    long place = places[best];
    costs[best] = costs[--count];
    places[best] = places[count];
    return place;
  }
}
