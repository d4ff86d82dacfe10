package ccl.core.fleet;

import ccl.api.Item;
import ccl.api.ItemSet;
import ccl.api.internal.cargo.Priorities;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What the ways of packing share: the boxes that some vehicle takes, and the kinds of vehicle. */
final class Order {
  final List<Item> items;
  final List<VehicleLoader> loaders;
  final int[] demand;
  final boolean wholeStops;
  final Priorities priorities;
  final List<ItemSet> sets;

  /** Each stop's items. */
  final Map<Integer, List<Integer>> stops = new TreeMap<>();

  /**
   * For each item, the share of the roomiest vehicle that one box takes, by volume or by weight.
   */
  final double[] sizes;

  Order(List<VehicleLoader> loaders) {
    this.loaders = loaders.stream().filter(loader -> loader.vehicle.count() > 0).toList();
    items = loaders.get(0).all.items;
    wholeStops = loaders.get(0).pool.rules(0).guarantees().wholeStops();
    priorities = new Priorities(items);
    demand = new int[items.size()];
    sizes = new double[items.size()];
    double room =
        loaders.stream().mapToDouble(loader -> loader.vehicle.container().volume()).max().orElse(1);
    double payload =
        loaders.stream().mapToDouble(loader -> loader.all.hold.payload()).max().orElse(1);
    for (int i = 0; i < demand.length; i++) {
      int index = i;
      Item item = items.get(i);
      demand[i] =
          this.loaders.stream().anyMatch(loader -> loader.takes(index)) ? item.quantity() : 0;
      sizes[i] =
          Math.max(
              item.volume() / room, item.weight() > 0 ? Math.min(1, item.weight() / payload) : 0);
      stops.computeIfAbsent(item.stop(), stop -> new ArrayList<>()).add(i);
    }
    sets = ItemSet.in(items);
    sets.forEach(set -> set.put(set.wholeIn(demand), demand));
    for (List<Integer> stop : stops.values()) {
      if (wholeStops && stop.stream().anyMatch(item -> demand[item] == 0)) {
        stop.forEach(item -> demand[item] = 0);
      }
    }
  }

  FleetLoad start() {
    return new FleetLoad(priorities, demand);
  }

  /** Returns about how many of the roomiest vehicles these boxes need. */
  double size(int[] counts) {
    return IntStream.range(0, counts.length).mapToDouble(item -> counts[item] * sizes[item]).sum();
  }

  /** Returns the volume of one stop's part of some boxes. */
  double volume(int stop, int[] counts) {
    double volume = 0;
    for (int item : stops.getOrDefault(stop, List.of())) {
      volume += counts[item] * items.get(item).volume();
    }
    return volume;
  }

  /** Returns one stop's part of some boxes. */
  int[] ofStop(int stop, int[] counts) {
    int[] part = new int[counts.length];
    stops.getOrDefault(stop, List.of()).forEach(item -> part[item] = counts[item]);
    return part;
  }

  static int[] plus(int[] a, int[] b, int times) {
    return IntStream.range(0, a.length).map(item -> a[item] + times * b[item]).toArray();
  }
}
