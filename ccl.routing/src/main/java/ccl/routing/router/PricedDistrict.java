package ccl.routing.router;

import ccl.api.internal.search.CoverLp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A district with the linear programme over its routes that load, which gives each stop a price.
 */
final class PricedDistrict {
  /** The trial loads for one round of checks, for each stop. Fewer make more dives. */
  private static final int EFFORT_PER_STOP = 50;

  /** The shares of its budget that a check takes on average, if it fails and if it does not. */
  private static final double FAILING = 0.5;

  private static final double LOADING = 0.1;

  /**
   * The margin of {@link Pricing} follows the gap to the programme's bound, within these shares of
   * a route's cost.
   */
  private static final double LEAST_MARGIN = 0.007;

  private static final double MOST_MARGIN = 0.02;

  /**
   * The most columns of the search for whole routes, and the most pivots of that or of one solve.
   */
  private static final int MOST_COLUMNS = 2500;

  private static final int PIVOTS = 10_000;

  final District district;

  private final Shared shared;
  private final District.Count count;
  private final List<Tour> columns;
  private final CoverLp lp;
  private double bound;

  /** Takes the schedule that the district is of, whose routes the pool may have forgotten. */
  PricedDistrict(Shared shared, District district, Schedule schedule, District.Count count) {
    this.shared = shared;
    this.district = district;
    this.count = count;
    columns =
        Stream.concat(schedule.tours().stream(), shared.pool().loadable())
            .filter(district::holds)
            .collect(Collectors.toCollection(ArrayList::new));
    lp = district.programme(columns, count);
    bound = lp.solve(PIVOTS);
  }

  /** Returns by how much the programme's cost is above what would be of use. */
  double excess() {
    return bound - district.cost;
  }

  double routesUsed() {
    return lp.solution().values().stream().mapToDouble(share -> share).sum();
  }

  /**
   * Checks the routes that the prices speak for, one order of each set of stops, and adds those
   * that load.
   */
  void findRoutes(SplittableRandom random) {
    RoutePool pool = shared.pool();
    double route = Math.abs(district.cost) / district.routes;
    double margin =
        Math.max(
                LEAST_MARGIN * route,
                Math.min(MOST_MARGIN * route, -excess() / Math.sqrt(district.routes)))
            + Double.MIN_NORMAL;
    Iterator<Tour> offers =
        new Pricing(shared.network(), pool, district, lp, margin, random)
            .offers(columns, pool.failed().filter(district::holds).toList())
            .iterator();
    Set<Long> sets = new HashSet<>();
    double effort = (double) EFFORT_PER_STOP * district.size;
    while (offers.hasNext() && effort > 0 && !shared.clock().isPast(1)) {
      Tour tour = offers.next();
      if (sets.add(tour.setHash)) {
        long most = pool.effort(tour);
        Tour loaded = pool.check(tour);
        effort -= most * (loaded == null ? FAILING : LOADING);
        if (loaded != null) {
          columns.add(loaded);
          district.add(loaded, lp);
        }
      }
    }
    bound = lp.solve(PIVOTS);
  }

  /**
   * Offers the cheapest whole routes that it finds. Only a route whose reduced cost is within the
   * gap can be one of them.
   */
  void chooseRoutes() {
    shared.clock().spend(district.size);
    if (excess() < 0) {
      List<Tour> core =
          columns.stream()
              .filter(tour -> district.reducedCost(tour, lp) < -excess())
              .sorted(Comparator.comparingDouble(tour -> district.reducedCost(tour, lp)))
              .limit(MOST_COLUMNS)
              .toList();
      List<Integer> cover =
          CoverSearch.run(
              district.programme(core, count),
              core.stream().map(district::rows).toList(),
              district.cost,
              PIVOTS,
              () -> shared.clock().isPast(1));
      if (!cover.isEmpty()) {
        district.replacedBy(cover.stream().map(core::get).toList()).ifPresent(shared.best()::offer);
      }
    }
  }

  /**
   * Returns what remains once so many routes are settled, if anything. A route is the likelier, the
   * more the programme uses it.
   */
  Optional<PricedDistrict> settle(int most, Schedule schedule, SplittableRandom random) {
    Map<Integer, Double> draws = lp.solution();
    draws.replaceAll((column, share) -> -share * random.nextDouble());
    District rest = district;
    int settled = 0;
    for (int column : draws.keySet().stream().sorted(Comparator.comparing(draws::get)).toList()) {
      if (settled < most && rest.holds(columns.get(column))) {
        rest = rest.without(columns.get(column));
        settled++;
      }
    }
    return settled == 0 || rest.size == 0
        ? Optional.empty()
        : Optional.of(new PricedDistrict(shared, rest, schedule, count.less(settled)));
  }
}
