package ccl.core.fleet;

import ccl.api.internal.search.Clock;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Packing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fills one vehicle after another. After each round, the boxes that ended in poorly filled vehicles
 * are given more worth, so that the next round places them earlier (sequential value correction).
 */
final class Sequence {
  /** A search sees about this many vehicles' worth of the remaining boxes. */
  private static final double CHOICE = 3;

  private static final int MOST_STOPS_TRIED = 12;

  /** The share of a vehicle's budget for loading all that remains, where the sums allow it. */
  private static final double FOR_THE_REST = 0.7;

  /** The share for a stop that must be split. The rest is for the stops that may join it. */
  private static final double FOR_A_SPLIT_STOP = 0.5;

  /** Time is shared among this many times the vehicles that the sums need, lest it run out. */
  private static final double SPARE_VEHICLES = 1.2;

  /** How much chance sways the choice of vehicle in later rounds. More tries poorer mixes. */
  private static final double YIELD_NOISE = 0.3;

  /** Every other round repeats a load for only one in so many vehicles, which tries more loads. */
  private static final int REPEAT_ONE_IN = 3;

  /** When topping up, boxes of whole stops count so many times, so that those seldom split. */
  private static final int KEEP_WHOLE = 3;

  // A corrected worth is a share of the old and a share of the fair one, which is at most a factor
  // above it; times a random factor. Faster correction reacts sooner, and swings more.
  private static final double OLD_WORTH = 0.7;
  private static final double FAIR_WORTH = 0.3;
  private static final double MOST_RISE = 2;
  private static final double LEAST_JITTER = 0.95;
  private static final double JITTER = 0.1;

  private final Order order;
  private final SplittableRandom random;
  private final double[] worths;
  private final boolean byPriority;
  private int rounds;

  /** Takes whether the most urgent boxes go first, as they must where the vehicles are too few. */
  Sequence(Order order, long seed, boolean byPriority) {
    this.byPriority = byPriority;
    this.order = order;
    random = new SplittableRandom(seed);
    worths = order.sizes.clone();
    // With too few vehicles, it is the value that decides what stays behind.
    if (order.loaders.stream().allMatch(loader -> loader.vehicle.count() < Integer.MAX_VALUE)
        && order.items.stream().anyMatch(item -> item.value().isPresent())) {
      Arrays.setAll(
          worths,
          item ->
              order.items.get(item).value().orElse(order.items.get(item).volume())
                  + Double.MIN_NORMAL);
    }
  }

  /**
   * Loads everything once.
   *
   * @param byStop whether stops go in whole, where they can
   * @param topUp whether a vehicle of whole stops is then filled with a part of another
   */
  FleetLoad round(Clock clock, boolean byStop, boolean topUp) {
    FleetLoad fleet = order.start();
    while (!fleet.isDone()) {
      Clock share = clock.share(1 / (1 + SPARE_VEHICLES * order.size(fleet.remaining)));
      List<VehicleLoader> free = order.loaders.stream().filter(fleet::hasFree).toList();
      Pattern best = null;
      double bestYield = 0;
      for (int i = 0; i < free.size(); i++) {
        Clock each = share.share(1.0 / (free.size() - i));
        Pattern pattern =
            byStop
                ? byStop(free.get(i), fleet, each, topUp)
                : free.get(i)
                    .fill(
                        byPriority ? fleet.remaining : choice(fleet.remaining),
                        worths,
                        each,
                        byPriority);
        double yield =
            pattern.worth(worths)
                / pattern.cost()
                * (rounds < 2 ? 1 : 1 + YIELD_NOISE * random.nextDouble());
        if (pattern.boxes() > 0 && (best == null || yield > bestYield)) {
          best = pattern;
          bestYield = yield;
        }
      }
      if (best == null) {
        break;
      }
      fleet.add(
          best,
          rounds % 2 == 0
              ? Integer.MAX_VALUE
              : 1 + (int) order.size(fleet.remaining) / REPEAT_ONE_IN);
    }
    correct(fleet);
    rounds++;
    return fleet;
  }

  /** Takes stops in the order of the route, so that few are split and a search is not swamped. */
  private int[] choice(int[] remaining) {
    int[] choice = new int[remaining.length];
    double size = 0;
    for (List<Integer> stop : order.stops.values()) {
      for (int i = 0; i < stop.size() && (size < CHOICE || i > 0); i++) {
        int item = stop.get(i);
        choice[item] = (int) Math.min(remaining[item], Math.ceil(1 / order.sizes[item]) * CHOICE);
        size += choice[item] * order.sizes[item];
      }
    }
    order.sets.stream()
        .filter(set -> set.isAmong(choice))
        .forEach(set -> set.put(set.wholeIn(remaining), choice));
    return choice;
  }

  private Pattern byStop(VehicleLoader loader, FleetLoad fleet, Clock clock, boolean topUp) {
    // The last vehicle's time is better spent on one search than on one for each further stop.
    Optional<Pattern> rest = loader.fit(fleet.remaining, clock.share(FOR_THE_REST));
    if (rest.isPresent()) {
      return rest.get();
    }
    Map<Integer, Double> appeal = new LinkedHashMap<>();
    order.stops.forEach(
        (stop, items) -> {
          double worth =
              items.stream().mapToDouble(item -> fleet.remaining[item] * worths[item]).sum();
          if (worth > 0) {
            appeal.put(stop, worth * (rounds == 0 ? 1 : 1 + random.nextDouble()));
          }
        });
    List<Integer> stops = new ArrayList<>(appeal.keySet());
    stops.sort(Comparator.comparing(appeal::get).reversed());
    if (byPriority) {
      stops.sort(
          Comparator.comparingInt(
              stop ->
                  order.stops.getOrDefault(stop, List.of()).stream()
                      .mapToInt(order.priorities::rankOf)
                      .min()
                      .orElse(0)));
    }
    Pattern pattern = new Pattern(loader, Packing.EMPTY);
    int[] loaded = new int[worths.length];
    int[] spare = null;
    int failures = 0;
    for (int i = 0;
        i < stops.size() && (failures < MOST_STOPS_TRIED || pattern.boxes() == 0);
        i++) {
      if (pattern.boxes() > 0 && clock.isOver() && failures > 0) {
        break;
      }
      if (pattern.boxes() > 0
          && pattern.packing().volume() / Hold.TICKS_CUBED
                  + order.volume(stops.get(i), fleet.remaining)
              > loader.vehicle.container().volume() * (1 + Hold.SLACK)) {
        spare = spare == null ? order.ofStop(stops.get(i), fleet.remaining) : spare;
        continue;
      }
      int[] stop = order.ofStop(stops.get(i), fleet.remaining);
      int[] more = Order.plus(loaded, stop, 1);
      Optional<Pattern> fit =
          loader.fit(more, clock.share(1.0 / Math.min(MOST_STOPS_TRIED / 2, 1 + stops.size() - i)));
      if (fit.isPresent()) {
        pattern = fit.get();
        loaded = more;
      } else if (pattern.boxes() == 0 && !order.wholeStops) {
        // A stop that is too large for the vehicle is split in any case.
        pattern = loader.fill(stop, worths, clock.share(FOR_A_SPLIT_STOP));
        loaded = pattern.counts();
      } else {
        spare = spare == null ? stop : spare;
        failures++;
      }
    }
    if (topUp && spare != null) {
      int[] kept = loaded;
      double[] weighted =
          IntStream.range(0, worths.length)
              .mapToDouble(item -> worths[item] * (kept[item] > 0 ? KEEP_WHOLE : 1))
              .toArray();
      Pattern fuller = loader.fill(Order.plus(loaded, spare, 1), weighted, clock.share(1));
      return fuller.worth(weighted) > pattern.worth(weighted) ? fuller : pattern;
    }
    return pattern;
  }

  private void correct(FleetLoad fleet) {
    double[] charged = new double[worths.length];
    for (Pattern load : fleet.loads) {
      double perSize = load.cost() / load.worth(order.sizes);
      load.packing()
          .boxes()
          .forEach(box -> charged[box.item()] += order.sizes[box.item()] * perSize);
    }
    double scale =
        fleet.cost()
            / IntStream.range(0, worths.length)
                .mapToDouble(item -> (order.demand[item] - fleet.remaining[item]) * worths[item])
                .sum();
    for (int item = 0; item < worths.length && fleet.isDone(); item++) {
      if (order.demand[item] > 0) {
        double fair = charged[item] / order.demand[item] / scale;
        worths[item] =
            (OLD_WORTH * worths[item] + FAIR_WORTH * Math.min(fair, MOST_RISE * worths[item]))
                * (LEAST_JITTER + JITTER * random.nextDouble());
      }
    }
  }
}
