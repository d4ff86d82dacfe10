package ccl.runtime.stage;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The searches of a change to a fleet, each for one vehicle or for new ones, within one budget. */
final class Reloading {
  /** The share of the time for a load that is needed, and for one that is only tried. */
  static final double NEEDED = 0.1;

  static final double TRIED = 0.04;

  /** Past this share of the time, nothing more is tried, so that new vehicles get the rest. */
  private static final double TRYING = 0.5;

  /** With a budget of effort, the most trial loads for one vehicle. */
  private static final long MOST_EFFORT = 1000;

  /** Sums of the same weights or volumes may differ by this share. */
  private static final double SLACK = 1 + 1e-9;

  private final Solver solver;
  private final Loads loads;
  private final Allocation allocation;
  private final Budget budget;
  private final long start = System.nanoTime();

  Reloading(Solver solver, Loads loads, Allocation allocation, Budget budget) {
    this.solver = solver;
    this.loads = loads;
    this.allocation = allocation;
    this.budget = budget;
  }

  boolean hasTimeToTry() {
    return !budget.isCancelled() && used() < TRYING;
  }

  private double used() {
    return budget
        .time()
        .map(time -> (double) (System.nanoTime() - start) / time.toNanos())
        .orElse(0.0);
  }

  /** Returns a share of the whole time, or of what is left if that is less. */
  private Budget share(double share) {
    double part = Math.min(share, Math.max(0, 1 - used()) * (share < 1 ? 0.5 : 0.9));
    return budget
        .time()
        .map(
            time ->
                budget.time(
                    Duration.ofNanos(Math.max(1_000_000, (long) (part * (double) time.toNanos())))))
        .orElse(budget);
  }

  /**
   * Returns whether a vehicle may take some more boxes, by their weight, their volume and their
   * kinds of vehicle.
   */
  boolean hasRoom(VehicleLoad load, List<Item> more) {
    Container space = load.kind().container();
    double weight = weight(load, more);
    return !load.plan().hasDeparted()
        && weight <= space.maxWeight() * SLACK
        && more.stream().mapToDouble(item -> item.quantity() * item.volume()).sum()
            <= load.freeVolume() + space.volume() * (SLACK - 1);
  }

  /**
   * Returns a vehicle with as many as fit of its boxes and some more.
   *
   * @throws BadInputException if its fixed boxes break the rules on this route
   */
  VehicleLoad asManyAsFit(VehicleLoad load, List<Integer> stops, List<Item> more, double share) {
    Map<String, Integer> counts = load.counts();
    more.forEach(item -> counts.merge(item.id(), item.quantity(), Integer::sum));
    List<Integer> visited =
        loads.routed
            ? stops
            : Stream.concat(stops.stream(), more.stream().map(Item::stop))
                .distinct()
                .sorted()
                .toList();
    Budget one = share(share).listener(progress -> {});
    Plan plan =
        solver.replan(
            loads.problem(load, visited, counts),
            load.plan(),
            one.effort().isPresent()
                ? one.effort(Math.min(MOST_EFFORT, one.effort().getAsLong()))
                : one);
    return loads.reviewed(loads.with(load, visited, plan.placements()));
  }

  /** Returns a vehicle with all its boxes and some more, if a load is found. */
  Optional<VehicleLoad> all(VehicleLoad load, List<Integer> stops, List<Item> more, double share) {
    int boxes = load.plan().placements().size() + more.stream().mapToInt(Item::quantity).sum();
    return tried(load, stops, more, share)
        .filter(found -> found.plan().placements().size() == boxes);
  }

  /** Does as {@link #asManyAsFit}, and gives nothing where that would throw. */
  Optional<VehicleLoad> tried(
      VehicleLoad load, List<Integer> stops, List<Item> more, double share) {
    try {
      return Optional.of(asManyAsFit(load, stops, more, share))
          .filter(found -> found.plan().faults().isEmpty());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** Shares the open boxes of some stops among vehicles that are to spare. */
  Fleet inNewVehicles(List<Integer> stops, double share) {
    return allocation.anew(loads.rest(stops), share(share));
  }

  /** Returns what a vehicle's cargo weighs with some more boxes. */
  static double weight(VehicleLoad load, List<Item> more) {
    return Stream.concat(load.plan().problem().items().stream(), more.stream())
        .mapToDouble(item -> item.quantity() * item.weight())
        .sum();
  }
}
