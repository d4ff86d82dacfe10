package ccl.core;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Catalog;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.SolverException;
import ccl.api.Violation;
import ccl.api.search.Search;
import ccl.api.search.Strategy;
import ccl.core.audit.Audit;
import ccl.core.audit.LoadingOrder;
import ccl.core.bind.ActiveRules;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Placements;
import ccl.core.search.Job;
import java.util.List;

/** Runs a strategy from another bundle, trusting none of its loads until they pass the audit. */
record PlugInSearch(Catalog.Entry<Strategy> strategy, ActiveRules rules) {
  void run(Job job) {
    try {
      strategy.value().run(new View(job, rules.standAlone()));
    } catch (SolverException | BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new SolverException("Strategy \"" + job.budget.strategy() + "\" of bundle " + strategy.bundle() + " threw " + e, e);
    }
  }

  private record View(Job job, Problem problem) implements Search {
    @Override
    public Budget budget() {
      return job.budget;
    }

    @Override
    public synchronized boolean isOver() {
      return job.isOver();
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
        job.offer(packing);
      }
      return violations;
    }
  }
}
