package ccl.routing.router;

import java.util.SplittableRandom;

/**
 * Puts a stop at its cheapest place: in a trip, on a further trip of a vehicle, or in a vehicle of
 * its own.
 */
final class Insertion {
  /** The cheapest places that are looked at more closely. */
  private static final int MOST_TRIES = 25;

  /**
   * Past this many stops, a stop is first tried only beside its likely neighbours and beside the
   * depot.
   */
  private static final int FEW_STOPS = 120;

  private static final int NONE = -1;

  /**
   * Stands for the route of a vehicle that is not yet in use. Its leg is then the vehicle's kind.
   */
  private static final int NEW = -2;

  private final Network network;
  private final RoutePool pool;
  private final Routes routes;
  private final SplittableRandom random;

  /** How often a better place is overlooked, for variety. */
  private final double blink;

  // The cheapest place so far. A leg below 0 is a further trip, before the trip with the number
  // ~leg.
  private double least;
  private int bestRoute;
  private int bestLeg;

  private final long[] tried = new long[MOST_TRIES];
  private int tries;

  Insertion(Network network, RoutePool pool, Routes routes, SplittableRandom random, double blink) {
    this.network = network;
    this.pool = pool;
    this.routes = routes;
    this.random = random;
    this.blink = blink;
  }

  /**
   * Returns whether a place was found that costs less than a limit, and whose trip has at least
   * some chance of loading.
   */
  boolean insert(int stop, double limit, double leastChance) {
    double bar = limit;
    int fallbackRoute = NONE;
    int fallbackLeg = 0;
    for (tries = 0; tries < MOST_TRIES && find(stop, bar, tries == MOST_TRIES - 1); tries++) {
      double before = routes.cost;
      Route route = put(stop, bestRoute, bestLeg);
      if (route.possible && isLikely(route, stop, leastChance)) {
        double added = routes.cost - before;
        if (!network.rounds.hasRules || added <= least + Network.SLACK * routes.cost) {
          return true;
        }
        // A rule has added to the cost, so a place further away may be cheaper.
        if (added < bar) {
          bar = added;
          fallbackRoute = bestRoute;
          fallbackLeg = bestLeg;
        }
      }
      routes.remove(stop);
      tried[tries] = key(bestRoute, bestLeg);
    }
    if (fallbackRoute != NONE) {
      put(stop, fallbackRoute, fallbackLeg);
    }
    return fallbackRoute != NONE;
  }

  private Route put(int stop, int where, int leg) {
    int index = where == NEW ? routes.empty() : where;
    Route route = routes.edit(index);
    if (where == NEW) {
      route.kind = leg;
      route.add(0, stop);
    } else if (leg < 0) {
      route.addOwnTrip(stop, ~leg);
    } else {
      route.add(leg, stop);
    }
    routes.update(index);
    return route;
  }

  private boolean isLikely(Route route, int stop, double leastChance) {
    int trip = route.tripOf(routes.positionOf[stop]);
    if (pool.trusts(route.kind, route.volumes[trip])) {
      return true;
    }
    Tour tour = routes.tour(route, trip);
    return tour.stops.length == 1
        ? pool.failures(tour) == 0
        : pool.chance(tour) > leastChance && (blink > 0 || pool.failures(tour) == 0);
  }

  private boolean find(int stop, double bar, boolean onlyAlone) {
    least = bar;
    bestRoute = NONE;
    boolean few = network.stops.length <= FEW_STOPS;
    if (!onlyAlone && !few) {
      lookNear(stop);
    }
    if (!onlyAlone) {
      lookAlong(stop, few);
      if (!few && bestRoute == NONE && bar == Double.POSITIVE_INFINITY) {
        lookAlong(stop, true);
      }
    }
    for (int kind = 0; kind < routes.spare.length; kind++) {
      Network.Kind vehicle = network.kinds.get(kind);
      if (routes.spare[kind] > 0 && takesAlone(vehicle, stop)) {
        // A part of a vehicle's own cost is overlooked, or no larger one would ever be begun.
        double fixed =
            vehicle.fixedCost() * (routes.spare.length > 1 && blink > 0 ? random.nextDouble() : 1);
        offer(
            fixed
                + vehicle.costPerDistance()
                    * (network.distance(vehicle.home(), stop)
                        + network.distance(stop, vehicle.end())),
            NEW,
            kind);
      }
    }
    return bestRoute != NONE;
  }

  private boolean takesAlone(Network.Kind vehicle, int stop) {
    return network.weights[stop] <= vehicle.payload()
        && network.volumes[stop] <= vehicle.room()
        && !vehicle.barred().get(stop);
  }

  private void lookNear(int stop) {
    for (int other : network.neighbours.likely(stop)) {
      int index = routes.routeOf[other];
      if (index >= 0) {
        Route route = routes.all.get(index);
        int position = routes.positionOf[other];
        if (route.hasRoom(route.tripOf(position), stop)) {
          offer(route.costOf(stop, position - 1, least), index, position - 1);
          offer(route.costOf(stop, position, least), index, position);
        }
      }
    }
  }

  /**
   * Looks at every leg of the trips that have room, or else at their first and last; and at further
   * trips.
   */
  private void lookAlong(int stop, boolean everyLeg) {
    for (int index = 0; index < routes.all.size(); index++) {
      Route route = routes.all.get(index);
      int trips = route.isEmpty() ? 0 : route.trips;
      for (int trip = 0; trip < trips; trip++) {
        if (route.hasRoom(trip, stop)) {
          int last = route.firstLeg[trip + 1] - 1;
          for (int leg = route.firstLeg[trip];
              leg <= last;
              leg = everyLeg || leg == last ? leg + 1 : last) {
            offer(route.costOf(stop, leg, least), index, leg);
          }
        }
      }
      for (int before = 0;
          trips > 0
              && trips < route.vehicle.vehicle().trips()
              && before <= trips
              && takesAlone(route.vehicle, stop);
          before++) {
        offer(route.costOfOwnTrip(stop, before), index, ~before);
      }
    }
  }

  private void offer(double cost, int route, int leg) {
    if (cost < least && (route == NEW || random.nextDouble() >= blink)) {
      for (int i = 0; i < tries; i++) {
        if (tried[i] == key(route, leg)) {
          return;
        }
      }
      least = cost;
      bestRoute = route;
      bestLeg = leg;
    }
  }

  private static long key(int route, int leg) {
    return ((long) route << Integer.SIZE) + leg;
  }
}
