package ccl.core.fleet;

import ccl.api.internal.search.Clock;
import ccl.api.internal.search.CoverLp;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Column generation, for orders of few items in many boxes: a linear programme prices the items,
 * and the search looks for a load that is worth more than its vehicle. A dive then fixes the most
 * used load, and does the same for the boxes that remain.
 */
final class Columns {
  /** Past this many items, too few loads repeat for the prices to settle. */
  static final int MOST_ITEMS = 25;

  private static final int MOST_LOADS = 3000;

  /**
   * Prices that the search has not settled may overstate the need, by up to this share of a
   * vehicle.
   */
  private static final double LENIENCE = 0.3;

  // Searches for new loads: for each item before the first load is fixed, and in all once fewer
  // than so many vehicles remain; else one. More settle the prices, and leave fewer dives.
  private static final int PRICINGS = 3;
  private static final int LAST_VEHICLES = 4;

  /** The most by which chance raises a price in later dives. More finds other loads, and poorer. */
  private static final double NOISE = 0.2;

  /** A box with no price is still worth this share of the mean for its size, and so fills gaps. */
  private static final double LEAST_PRICE = 0.05;

  /** The rounding that the linear programme's figures may have. */
  private static final double ROUNDING = 1e-4;

  private static final int MOST_PIVOTS = 1000;

  /** Leaving a box costs this many of the dearest vehicle, which makes any demand feasible. */
  private static final double LEAVING = 10;

  private final Order order;
  private final SplittableRandom random;
  private final Map<List<Object>, Known> pool = new LinkedHashMap<>();
  private int dives;

  private record Known(Pattern pattern, List<Integer> counts) {
    int[] within(int[] remaining) {
      return IntStream.range(0, remaining.length)
          .map(item -> Math.min(counts.get(item), remaining[item]))
          .toArray();
    }
  }

  /** The linear programme for the boxes that remain, with a column for each of the loads. */
  private record Solved(List<Known> loads, CoverLp lp, double cost) {}

  Columns(Order order, long seed) {
    this.order = order;
    random = new SplittableRandom(seed);
  }

  /** Remembers a load. Returns false if one with the same boxes is known. */
  boolean learn(Pattern pattern) {
    List<Integer> counts = Arrays.stream(pattern.counts()).boxed().toList();
    return pattern.boxes() > 0
        && pool.size() < MOST_LOADS
        && pool.putIfAbsent(List.of(pattern.loader(), counts), new Known(pattern, counts)) == null;
  }

  /**
   * Loads everything once, or gives up.
   *
   * @param search gives the clock for one search
   * @param bar the cost that the result must be below to be of use
   */
  Optional<FleetLoad> dive(Supplier<Clock> search, BooleanSupplier over, double bar) {
    FleetLoad fleet = order.start();
    dives++;
    while (!fleet.isDone()) {
      int rounds =
          fleet.loads.isEmpty()
              ? PRICINGS * order.items.size()
              : order.size(fleet.remaining) < LAST_VEHICLES ? PRICINGS : 1;
      Solved solved = solve(fleet);
      while (rounds-- > 0
          && !over.getAsBoolean()
          && price(fleet, solved.lp.duals, solved.cost, search)) {
        solved = solve(fleet);
      }
      if (over.getAsBoolean()
          || (order.loaders.size() == 1
              && !fleet.loads.isEmpty()
              && fleet.cost() + solved.cost > bar - order.loaders.get(0).price * (1 - LENIENCE))) {
        return Optional.empty();
      }
      Map<Integer, Double> uses = solved.lp.solution();
      int chosen = choose(uses);
      if (chosen < 0
          || !fix(fleet, solved.loads.get(chosen), uses.getOrDefault(chosen, 0.0), search)) {
        return Optional.empty();
      }
    }
    return Optional.of(fleet);
  }

  private Solved solve(FleetLoad fleet) {
    List<Known> loads =
        pool.values().stream().filter(load -> fleet.hasFree(load.pattern.loader())).toList();
    double dearest = order.loaders.stream().mapToDouble(loader -> loader.price).max().orElseThrow();
    CoverLp lp = new CoverLp(fleet.remaining, new int[0], LEAVING * dearest);
    loads.forEach(load -> lp.addCounts(load.within(fleet.remaining), load.pattern.cost()));
    return new Solved(loads, lp, lp.solve(MOST_PIVOTS));
  }

  private int choose(Map<Integer, Double> uses) {
    int chosen = -1;
    double most = ROUNDING;
    for (Map.Entry<Integer, Double> used : uses.entrySet()) {
      double use = used.getValue() * (dives == 1 ? 1 : random.nextDouble());
      if (use > most) {
        most = use;
        chosen = used.getKey();
      }
    }
    return chosen;
  }

  private boolean fix(FleetLoad fleet, Known load, double use, Supplier<Clock> search) {
    Pattern pattern = load.pattern;
    if (fleet.add(pattern, (int) Math.max(1, use + ROUNDING - (dives > 1 ? random.nextInt(2) : 0)))
        > 0) {
      return true;
    }
    // Boxes hold each other up, so a load with fewer of them has to be found anew.
    Pattern trimmed =
        pattern.loader().fill(load.within(fleet.remaining), order.sizes, search.get());
    learn(trimmed);
    return trimmed.boxes() > 0 && fleet.add(trimmed, 1) > 0;
  }

  /** Returns whether it found a load that lowers the cost. */
  private boolean price(FleetLoad fleet, double[] prices, double cost, Supplier<Clock> search) {
    double scale = cost / order.size(fleet.remaining);
    double noise = dives == 1 ? 0 : NOISE * random.nextDouble();
    double[] worths =
        IntStream.range(0, prices.length)
            .mapToDouble(
                item ->
                    Math.max(prices[item], LEAST_PRICE * scale * order.sizes[item])
                        * (1 + noise * random.nextDouble()))
            .toArray();
    boolean gained = false;
    for (VehicleLoader loader : order.loaders) {
      if (fleet.hasFree(loader)) {
        Pattern pattern = loader.fill(fleet.remaining, worths, search.get());
        gained |= learn(pattern) && pattern.worth(prices) > pattern.cost() * (1 + ROUNDING);
      }
    }
    return gained;
  }
}
