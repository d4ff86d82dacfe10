package ccl.core.fleet;

import ccl.api.Item;
import ccl.api.internal.search.Clock;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Packing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts the boxes of a few vehicles into a cheaper mix of kinds. Filling one vehicle after another
 * misses a mix whose payload or volume is just enough, so this keeps to one mix, and fills it again
 * and again. What was left over counts for more the next time.
 */
final class CheaperMix {
  /** So many vehicles are replaced at a time, by at most as many. */
  private static final int MOST_VEHICLES = 4;

  private static final int MOST_MIXES = 2000;

  /** No mix is tried that would be fuller than this. */
  private static final double FULLEST = 0.92;

  /** How often one mix is filled. */
  private static final int TRIES = 7;

  /** The most by which what was left over grows in worth, as a share. */
  private static final double RISE = 0.4;

  // The factors by which weight counts for less, and for more once it was what did not go in.
  private static final double EASING = 1.05;
  private static final double WEIGHT_STEP = 1.4;

  /** For each item, what its volume counts for. */
  private final double[] awkwardness;

  private double weighting = 2;
  private final Order order;
  private final SplittableRandom random;

  CheaperMix(Order order, long seed) {
    this.order = order;
    random = new SplittableRandom(seed);
    awkwardness = new double[order.items.size()];
    Arrays.fill(awkwardness, 1);
  }

  /** Tries one mix, and changes the fleet if it loads. */
  void improve(FleetLoad fleet, Clock clock) {
    List<Integer> replaced = poorest(fleet);
    int[] boxes = new int[order.items.size()];
    replaced.forEach(index -> fleet.loads.get(index).addTo(boxes, 1));
    List<List<VehicleLoader>> mixes = new ArrayList<>();
    collect(
        new ArrayList<>(),
        replaced.stream().mapToDouble(index -> fleet.loads.get(index).cost()).sum()
            * (1 - Hold.SLACK),
        mixes);
    double volume = sum(boxes, Item::volume);
    double weight = sum(boxes, Item::weight);
    mixes.removeIf(
        mix ->
            FULLEST * mix.stream().mapToDouble(CheaperMix::room).sum() < volume
                || mix.stream().mapToDouble(loader -> loader.all.hold.payload()).sum() < weight
                || !isToBeHad(mix, fleet, replaced));
    if (mixes.isEmpty()) {
      return;
    }
    // Few, roomy vehicles are the likeliest to load.
    mixes.sort(
        Comparator.<List<VehicleLoader>>comparingInt(List::size)
            .thenComparingDouble(mix -> -mix.stream().mapToDouble(CheaperMix::room).sum()));
    List<VehicleLoader> mix =
        mixes.get(
            (int) (mixes.size() * random.nextDouble() * random.nextDouble() * random.nextDouble()));
    for (int i = 0; i < TRIES && !clock.isOver(); i++) {
      Optional<List<Pattern>> loads = fill(mix, boxes, clock.share(1.0 / (TRIES - i)));
      if (loads.isPresent()) {
        replaced.forEach(index -> fleet.replace(index, new Pattern(mix.get(0), Packing.EMPTY)));
        fleet.loads.removeIf(load -> load.boxes() == 0);
        loads.get().stream().filter(load -> load.boxes() > 0).forEach(load -> fleet.add(load, 1));
        return;
      }
    }
  }

  /** Returns the loads if they hold all the boxes, and else learns from what is left. */
  private Optional<List<Pattern>> fill(List<VehicleLoader> mix, int[] boxes, Clock clock) {
    double volume = sum(boxes, Item::volume);
    double weight = Math.max(Double.MIN_NORMAL, sum(boxes, Item::weight));
    double[] worths =
        IntStream.range(0, boxes.length)
            .mapToDouble(
                item ->
                    awkwardness[item] * order.items.get(item).volume() / volume
                        + weighting * order.items.get(item).weight() / weight)
            .toArray();
    int[] rest = boxes.clone();
    List<Pattern> loads = new ArrayList<>();
    for (VehicleLoader loader : mix) {
      if (sum(rest, Item::weight)
          > mix.stream().skip(loads.size()).mapToDouble(each -> each.all.hold.payload()).sum()) {
        weighting *= WEIGHT_STEP;
        return Optional.empty();
      }
      Pattern load = loader.fill(rest, worths, clock.share(1.0 / (mix.size() - loads.size())));
      load.addTo(rest, -1);
      loads.add(load);
    }
    weighting /= EASING;
    Arrays.setAll(
        awkwardness,
        item -> awkwardness[item] * (rest[item] > 0 ? 1 + RISE * random.nextDouble() : 1));
    return Arrays.stream(rest).allMatch(left -> left == 0) ? Optional.of(loads) : Optional.empty();
  }

  private List<Integer> poorest(FleetLoad fleet) {
    double[] yields =
        fleet.loads.stream()
            .mapToDouble(load -> load.worth(order.sizes) / load.cost() * (1 + random.nextDouble()))
            .toArray();
    return IntStream.range(0, yields.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> yields[index]))
        .limit(random.nextInt(4) == 0 ? 2 : MOST_VEHICLES)
        .toList();
  }

  /** Adds every mix that begins with some vehicles, and whose others cost less than a sum. */
  private void collect(List<VehicleLoader> begun, double money, List<List<VehicleLoader>> mixes) {
    int first = begun.isEmpty() ? 0 : order.loaders.indexOf(begun.get(begun.size() - 1));
    for (VehicleLoader loader : order.loaders.subList(first, order.loaders.size())) {
      if (loader.price < money && begun.size() < MOST_VEHICLES && mixes.size() < MOST_MIXES) {
        List<VehicleLoader> mix = Stream.concat(begun.stream(), Stream.of(loader)).toList();
        mixes.add(mix);
        collect(mix, money - loader.price, mixes);
      }
    }
  }

  private static boolean isToBeHad(
      List<VehicleLoader> mix, FleetLoad fleet, List<Integer> replaced) {
    return mix.stream()
        .allMatch(
            kind ->
                Collections.frequency(mix, kind)
                        - replaced.stream()
                            .filter(index -> fleet.loads.get(index).loader().equals(kind))
                            .count()
                    <= fleet.free(kind));
  }

  private static double room(VehicleLoader loader) {
    return loader.all.hold.room() / Hold.TICKS_CUBED;
  }

  private double sum(int[] counts, ToDoubleFunction<Item> each) {
    return IntStream.range(0, counts.length)
        .mapToDouble(item -> counts[item] * each.applyAsDouble(order.items.get(item)))
        .sum();
  }
}
