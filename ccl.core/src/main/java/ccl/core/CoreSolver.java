package ccl.core;

import ccl.api.Budget;
import ccl.api.Catalog;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Violation;
import ccl.core.audit.Audit;
import ccl.core.bind.ActiveRules;
import ccl.core.bind.BoundRules;
import ccl.core.search.Clock;
import java.util.List;

/** The solver, over whatever its registry holds at the start of each call. */
public class CoreSolver implements Solver {
  final Registry registry;

  /** Creates a solver with the services on the class path, as {@link Solver#create()} does. */
  public CoreSolver() {
    this(Registry.fromClassPath());
  }

  CoreSolver(Registry registry) {
    this.registry = registry;
  }

  @Override
  public Plan solve(Problem problem, Budget budget) {
    return new Solve(problem, budget, registry.current(), new Clock(budget), false).run();
  }

  @Override
  public Plan check(Problem problem, Budget budget) {
    return new Solve(problem, budget, registry.current(), new Clock(budget), true).run();
  }

  @Override
  public List<Violation> verify(Plan plan) {
    return Audit.ofPlan(plan, new BoundRules(new ActiveRules(plan.problem(), registry.current())));
  }

  @Override
  public Catalog catalog() {
    return registry.current();
  }
}
