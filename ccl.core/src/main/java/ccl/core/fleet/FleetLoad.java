package ccl.core.fleet;

import ccl.api.internal.cargo.Priorities;
import ccl.api.internal.search.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Vehicles with their loads, and the boxes and vehicles that remain. */
final class FleetLoad {
  final List<Pattern> loads = new ArrayList<>();
  final int[] remaining;
  private final Priorities priorities;
  private final Map<VehicleLoader, Integer> used = new HashMap<>();

  FleetLoad(Priorities priorities, int[] demand) {
    this.priorities = priorities;
    remaining = demand.clone();
  }

  boolean isDone() {
    return Arrays.stream(remaining).allMatch(count -> count == 0);
  }

  boolean hasFree(VehicleLoader loader) {
    return free(loader) > 0;
  }

  int free(VehicleLoader loader) {
    return loader.vehicle.count() - used.getOrDefault(loader, 0);
  }

  /**
   * Adds a load as often as its boxes and its vehicles last, but at most so often. Returns how
   * often.
   */
  int add(Pattern pattern, int most) {
    int[] counts = pattern.counts();
    int times = Math.min(most, free(pattern.loader()));
    for (int item = 0; item < counts.length; item++) {
      times = counts[item] > 0 ? Math.min(times, remaining[item] / counts[item]) : times;
    }
    loads.addAll(Collections.nCopies(times, pattern));
    pattern.addTo(remaining, -times);
    used.merge(pattern.loader(), times, Integer::sum);
    return times;
  }

  /** Gives a vehicle another load, or with an empty one takes it away. */
  void replace(int index, Pattern pattern) {
    Pattern old = loads.set(index, pattern);
    old.addTo(remaining, 1);
    pattern.addTo(remaining, -1);
    used.merge(old.loader(), old.boxes() > 0 ? -1 : 0, Integer::sum);
    used.merge(pattern.loader(), pattern.boxes() > 0 ? 1 : 0, Integer::sum);
  }

  /** Moves boxes from one vehicle to another, if both can then be loaded. */
  boolean move(int from, int to, int[] boxes, Supplier<Clock> each) {
    Pattern source = loads.get(from);
    Pattern target = loads.get(to);
    Optional<Pattern> fuller =
        target.loader().fit(Order.plus(target.counts(), boxes, 1), each.get());
    Optional<Pattern> lighter =
        fuller.flatMap(
            any -> source.loader().fit(Order.plus(source.counts(), boxes, -1), each.get()));
    lighter.ifPresent(
        load -> {
          replace(from, load);
          replace(to, fuller.orElseThrow());
        });
    return lighter.isPresent();
  }

  double cost() {
    return loads.stream().mapToDouble(Pattern::cost).sum();
  }

  /** Returns how many visits there are beyond one for each stop. */
  int splits() {
    return loads.stream().mapToInt(load -> load.stops().size()).sum()
        - (int) loads.stream().flatMap(load -> load.stops().stream()).distinct().count();
  }

  /** Compares by what is left, then by cost, then by vehicles, then by split stops. */
  boolean beats(FleetLoad other) {
    int left = priorities.compare(remaining, other.remaining);
    if (left != 0) {
      return left < 0;
    }
    if (Math.abs(cost() - other.cost()) > 1e-9 * cost()) {
      return cost() < other.cost();
    }
    return loads.size() != other.loads.size()
        ? loads.size() < other.loads.size()
        : splits() < other.splits();
  }
}
