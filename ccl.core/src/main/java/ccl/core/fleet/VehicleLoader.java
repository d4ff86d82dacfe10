package ccl.core.fleet;

import ccl.api.Budget;
import ccl.api.ItemSet;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.internal.search.Clock;
import ccl.core.bind.BoundRulePool;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Misfit;
import ccl.core.cargo.Packing;
import ccl.core.choice.CargoChoice;
import ccl.core.search.Job;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One kind of vehicle, and the search that loads one of it. Boxes are counted by item. */
final class VehicleLoader {
  /** When the time is up, every vehicle still gets this, so that all boxes find one. */
  private static final long LAST_EFFORT = 1;

  final Vehicle vehicle;

  /** Its cost as the search sees it, which is above 0 so that one that is free is not wasted. */
  final double price;

  final BoundRulePool pool;
  final Cargo all;
  private final Budget budget;
  private final Consumer<Job> strategy;

  private final boolean[] takes;
  private final boolean weighs;
  private final List<ItemSet> sets;

  VehicleLoader(
      Vehicle vehicle, double price, BoundRulePool pool, Budget budget, Consumer<Job> strategy) {
    this.price = price;
    this.vehicle = vehicle;
    this.pool = pool;
    this.budget = budget;

    this.strategy = strategy;
    Problem problem = pool.active().problem();
    all = Cargo.of(problem, false).weighingAtMost(pool.rules(0).guarantees().maxWeight());
    sets = ItemSet.in(problem.items());
    takes = new boolean[problem.items().size()];
    for (int item = 0; item < takes.length; item++) {
      takes[item] = Misfit.of(problem.items().get(item), all.hold) == null;
    }
    weighs = problem.items().stream().anyMatch(item -> item.weight() > 0);
  }

  boolean takes(int item) {
    return takes[item];
  }

  /** Returns the load of the most worth that it finds; empty if none of the boxes goes in. */
  Pattern fill(int[] counts, double[] worths, Clock clock) {
    return fill(counts, worths, clock, false);
  }

  /** Does the same, and may put the most urgent boxes before any worth. */
  Pattern fill(int[] counts, double[] worths, Clock clock, boolean byPriority) {
    return search(
        all.part(counts, worths), clock, false, job -> CargoChoice.run(job, strategy, byPriority));
  }

  /** Returns a load of all these boxes, if it finds one. */
  Optional<Pattern> fit(int[] counts, Clock clock) {
    Cargo cargo = all.part(counts, null);
    if (cargo.boxes < Arrays.stream(counts).sum()
        || cargo.weight > cargo.hold.payload()
        || cargo.solidVolume > cargo.hold.room() * (1 + Hold.SLACK)
        || !sets.stream().allMatch(set -> set.isWholeIn(counts))) {
      return Optional.empty();
    }
    return Optional.of(search(cargo, clock, true, strategy))
        .filter(pattern -> pattern.boxes() == cargo.boxes);
  }

  private Pattern search(Cargo cargo, Clock clock, boolean whole, Consumer<Job> search) {
    if (cargo.boxes == 0) {
      return new Pattern(this, Packing.EMPTY);
    }
    Budget last = Budget.ofEffort(LAST_EFFORT).threads(1).strategy(budget.strategy());
    Job job =
        clock.isOver()
            ? new Job(cargo, last, Clock.ofSearch(last), pool, whole)
            : new Job(cargo, budget, clock, pool, whole).quiet();
    search.accept(job);
    Pattern pattern = new Pattern(this, job.best());
    // A rule may treat a problem with no weights otherwise, and this vehicle's problem would be
    // one.
    if (weighs
        && pattern.boxes() > 0
        && job.best().boxes().stream().allMatch(box -> all.items.get(box.item()).weight() == 0)) {
      Job again =
          new Job(
              all.part(pattern.counts(), null),
              last,
              Clock.ofSearch(last),
              new BoundRulePool(pool.active().weightless()),
              false);
      if (!again.audit(again.inLoadingOrder(job.best())).stream()
          .allMatch(fault -> fault.step() == 0)) {
        search.accept(again);
        return new Pattern(this, again.best());
      }
    }
    return pattern;
  }
}
