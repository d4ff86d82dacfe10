package ccl.core;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Catalog;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.SolverException;
import ccl.api.Violation;
import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import ccl.api.rule.Region;
import ccl.api.search.Search;
import ccl.api.search.Strategy;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Placements;
import ccl.core.search.Job;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Runs a strategy from another bundle, trusting none of its loads until they pass the audit. */
record PlugInSearch(Catalog.Entry<Strategy> strategy) {
  void run(Job job) {
    call(
        () -> {
          strategy.value().run(new View(job));
          return job;
        });
  }

  /** Returns whether the strategy offers to go on where {@code auto} has no answer. */
  boolean takesOver(Job job) {
    return call(() -> strategy.value().takesOver(job.problem(), job.budget));
  }

  private <T> T call(Supplier<T> work) {
    try {
      return work.get();
    } catch (SolverException | BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new SolverException(
          "Strategy \""
              + strategy.value().name()
              + "\" of bundle "
              + strategy.bundle()
              + " threw "
              + e,
          e);
    }
  }

  private static final class View implements Search {
    private final Job job;
    private final Problem problem;

    /** For each item of the view's problem, its position in the cargo's items. */
    private final int[] positions;

    View(Job job) {
      this.job = job;
      Map<Integer, Item> items = new TreeMap<>();
      for (Kind kind : job.cargo.kinds) {
        for (int box = 0; box < kind.quantity(); box++) {
          items.merge(
              kind.item(box),
              job.cargo.items.get(kind.item(box)).quantity(1).stop(kind.stop),
              (old, one) -> old.quantity(old.quantity() + 1));
        }
      }
      positions = items.keySet().stream().mapToInt(Integer::intValue).toArray();
      problem = job.standAlone().toBuilder().route(List.of()).items(items.values()).build();
    }

    @Override
    public Problem problem() {
      return problem;
    }

    @Override
    public Hints hints() {
      Guarantees all = job.guarantees;
      Hints hints =
          Hints.NONE
              .support(all.support())
              .openSides(all.openSides())
              .maxWeight(job.cargo.hold.payload());
      hints = all.hasRegions() ? hints.keepOut(this::keepOut) : hints;
      hints = all.hasGaps() ? hints.gaps(this::gap) : hints;
      return all.limitsStacking() ? hints.stacking(this::mayCarry) : hints;
    }

    private synchronized List<Region> keepOut(int item) {
      return job.guarantees.keepOut(positions[item]);
    }

    private synchronized Gap gap(int item, int other) {
      return Collections.max(
          job.guarantees.gaps(positions[item], positions[other]),
          Comparator.comparingInt(Gap::up).thenComparingInt(Gap::along));
    }

    @Override
    public synchronized void warn(String warning) {
      job.warnings.add(warning);
    }

    private synchronized boolean mayCarry(int under, int over) {
      return job.guarantees.mayCarry(positions[under], positions[over]);
    }

    @Override
    public Budget budget() {
      return job.budget;
    }

    @Override
    public boolean needsAll() {
      return job.allOrNothing;
    }

    @Override
    public Duration timeLeft() {
      return Duration.ofNanos(Math.max(0, job.clock.nanosLeft()));
    }

    @Override
    public synchronized boolean isOver() {
      return job.isOver();
    }

    @Override
    public synchronized void runAuto(double share) {
      job.lend(share, Auto::run);
    }

    @Override
    public synchronized List<Placement> best() {
      return Placements.of(job.cargo.items, job.best().boxes());
    }

    @Override
    public synchronized List<Violation> offer(List<Placement> load) {
      job.clock.spend(1);
      Packing packing;
      try {
        packing = Placements.toPacking(job.cargo, load);
      } catch (BadInputException e) {
        return List.of(new Violation("accounts", 0, String.valueOf(e.getMessage())));
      }
      List<Violation> violations = job.audit(job.inLoadingOrder(packing));
      if (violations.isEmpty()) {
        job.offerAudited(packing);
      }
      return violations;
    }

    @Override
    public synchronized void refute(String reason) {
      job.refute(Finding.of(Finding.Kind.REASON, "proved-by-strategy", reason));
    }

    @Override
    public synchronized void bound(double value) {
      job.bound(value);
    }
  }
}
