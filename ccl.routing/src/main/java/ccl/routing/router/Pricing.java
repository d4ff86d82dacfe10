package ccl.routing.router;

import ccl.api.internal.search.CoverLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Finds the routes of a district that are most worth a check: those that would lower its cost most,
 * for the likelihood and the length of the check.
 */
final class Pricing {
  /** A route whose reduced cost is more than so many margins is of no interest. */
  private static final double FARTHEST = 2.5;

  /** The routes that are varied in one round: of those that load, and of those that have not. */
  private static final int LOADED_BASES = 40;

  private static final int OTHER_BASES = 20;

  /** A stop is tried in a route if it is among so many of the nearest to one of the route's. */
  private static final int NEAR = 15;

  /** The most routes whose chance is worked out in one round, for each stop. */
  private static final int RATED_PER_STOP = 60;

  /** A chance counts to this power, so that routes which look unlikely get a try too. */
  private static final double OPTIMISM = 0.9;

  /** The share of its budget that a check saves by finding a load. */
  private static final double SAVED = 0.85;

  /** A route, what its check is expected to gain, and that for each trial load. */
  private record Offer(Tour tour, double gain, double yield) {}

  private record Draw(Tour tour, double rank) {}

  private final Network network;
  private final RoutePool pool;
  private final District district;
  private final CoverLp lp;
  private final double margin;
  private final SplittableRandom random;
  private final Set<Long> seen = new HashSet<>();
  private final List<Offer> offers = new ArrayList<>();

  /** Takes the reduced cost at which a route is still fairly likely to be in a better schedule. */
  Pricing(
      Network network,
      RoutePool pool,
      District district,
      CoverLp lp,
      double margin,
      SplittableRandom random) {
    this.network = network;
    this.pool = pool;
    this.district = district;
    this.lp = lp;
    this.margin = margin;
    this.random = random;
  }

  /** Returns routes to check, the best first, given those that load and those that have failed. */
  List<Tour> offers(List<Tour> loadable, List<Tour> failed) {
    failed.forEach(this::rate);
    List<Tour> bases = new ArrayList<>(sample(loadable, LOADED_BASES));
    offers.sort(Comparator.comparingDouble(offer -> -offer.gain));
    offers.stream()
        .limit(3L * OTHER_BASES)
        .filter(any -> random.nextInt(3) == 0)
        .forEach(offer -> bases.add(offer.tour));
    int most = offers.size() + RATED_PER_STOP * district.size;
    for (int i = bases.size() - 1; i >= 0 && offers.size() < most; i--) {
      Collections.swap(bases, i, random.nextInt(i + 1));
      vary(bases.get(i));
    }
    offers.sort(Comparator.comparingDouble(offer -> -offer.yield));
    return offers.stream().map(Offer::tour).toList();
  }

  private List<Tour> sample(List<Tour> tours, int count) {
    List<Draw> drawn = new ArrayList<>();
    for (Tour tour : tours) {
      double reduced = district.reducedCost(tour, lp);
      if (reduced < FARTHEST * margin) {
        drawn.add(
            new Draw(
                tour, reduced + margin * StrictMath.log(random.nextDouble() + Double.MIN_NORMAL)));
      }
    }
    return drawn.stream()
        .sorted(Comparator.comparingDouble(Draw::rank))
        .limit(count)
        .map(Draw::tour)
        .toList();
  }

  /**
   * Rates the route reversed, on other vehicles, and with a stop added, dropped, moved or swapped
   * for another.
   */
  private void vary(Tour base) {
    rate(base.reversed(network));
    for (int kind = 0; kind < network.kinds.size(); kind++) {
      rate(base.onKind(network, kind));
    }
    BitSet near = new BitSet();
    for (int stop : base.stops) {
      Arrays.stream(network.neighbours.nearest(stop))
          .filter(district.stops::get)
          .limit(NEAR)
          .forEach(near::set);
    }
    Arrays.stream(base.stops).forEach(near::clear);
    addEach(base, near);
    for (int position = 0; position < base.stops.length && base.stops.length > 1; position++) {
      Tour rest = base.without(network, position, position + 1);
      rate(rest);
      near.set(base.stops[position]);
      addEach(rest, near);
      near.clear(base.stops[position]);
    }
  }

  private void addEach(Tour tour, BitSet stops) {
    double room = FARTHEST * margin - district.reducedCost(tour, lp);
    Route route = Route.of(network, tour.kind, tour.stops);
    for (int stop = stops.nextSetBit(0); stop >= 0; stop = stops.nextSetBit(stop + 1)) {
      double most = room + lp.duals[district.row(stop)];
      for (int position = most > 0 && route.hasRoom(0, stop) ? tour.stops.length : -1;
          position >= 0;
          position--) {
        if (route.costOf(stop, position, most) < most) {
          rate(tour.with(network, position, stop));
        }
      }
    }
  }

  private void rate(Tour tour) {
    double reduced = district.reducedCost(tour, lp);
    if (reduced > FARTHEST * margin
        || !tour.possible
        || district.vehicles[tour.kind] == 0
        || !seen.add(tour.hash)) {
      return;
    }
    Tour known = pool.cheapestLike(tour);
    if (known == null || known.cost > tour.cost * (1 + Network.SLACK)) {
      double gain = worth(reduced) - (known == null ? 0 : worth(reduced + known.cost - tour.cost));
      double chance = pool.chance(tour);
      double expected = gain * StrictMath.pow(chance, OPTIMISM) / (1 - SAVED * chance);
      offers.add(new Offer(tour, expected, expected / pool.effort(tour)));
    }
  }

  /** Far below 0 a reduced cost is a sure gain. Above, its worth fades with each margin. */
  private double worth(double reduced) {
    double scaled = -2 * reduced / margin;
    return scaled > 30 ? scaled : StrictMath.log1p(StrictMath.exp(scaled));
  }
}
