package ccl.core;

import ccl.api.Budget;
import ccl.api.Catalog;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.Violation;
import ccl.core.audit.Audit;
import ccl.core.audit.FleetAudit;
import ccl.core.bind.ActiveRules;
import ccl.core.bind.Deployment;
import ccl.core.bind.Panel;
import ccl.core.fleet.Packer;
import ccl.core.probe.Explanation;
import ccl.core.probe.RuleTrial;
import ccl.core.search.Clock;
import ccl.core.search.Job;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The solver, over whatever its registry holds at the start of each call. */
public class CoreSolver implements Solver {
  /** For the calls that have no budget of their own. */
  private static final Budget ENDLESS = Budget.ofEffort(Long.MAX_VALUE);

  final Registry registry;

  /** Creates a solver with the services on the class path, as {@link Solver#create()} does. */
  public CoreSolver() {
    this(Registry.fromClassPath());
  }

  CoreSolver(Registry registry) {
    this.registry = registry;
  }

  private interface Work<T> {
    T run(Panel panel, Deployment deployment, Clock clock);
  }

  private <T> T call(Problem problem, Budget budget, Work<T> work) {
    Clock clock = new Clock(budget);
    try (Registry.Lease lease = registry.lease()) {
      Panel panel = new Panel(new ActiveRules(problem, lease.deployment));
      return Watchdog.run(List.of(panel), clock, () -> work.run(panel, lease.deployment, clock));
    }
  }

  @Override
  public Plan solve(Problem problem, Budget budget) {
    return call(
        problem,
        budget,
        (panel, deployment, clock) -> new Solve(panel, budget, deployment, clock).run(false));
  }

  @Override
  public Plan check(Problem problem, Budget budget) {
    return call(
        problem,
        budget,
        (panel, deployment, clock) -> new Solve(panel, budget, deployment, clock).run(true));
  }

  @Override
  public Fleet pack(Problem problem, Budget budget) {
    Clock clock = new Clock(budget);
    try (Registry.Lease lease = registry.lease()) {
      Consumer<Job> strategy = Solve.strategy(lease.deployment, budget);
      Packer packer = new Packer(problem, budget, lease.deployment, clock);
      return Watchdog.run(
          packer.panels(),
          clock,
          () ->
              packer.run(
                  job -> Solve.search(job, strategy),
                  (panel, plan) -> Solve.requireValid(panel, Audit.ofPlan(plan, panel.rules(0)))));
    }
  }

  @Override
  public List<Violation> verify(Fleet fleet) {
    return FleetAudit.of(fleet, this::verify);
  }

  @Override
  public RouteChecker routeChecker(Problem problem, Budget budget) {
    Registry.Lease lease = registry.lease();
    try {
      return new CoreRouteChecker(problem, budget, lease);
    } catch (RuntimeException e) {
      lease.close();
      throw e;
    }
  }

  @Override
  public List<Violation> verify(Plan plan) {
    return call(
        plan.problem(), ENDLESS, (panel, deployment, clock) -> Audit.ofPlan(plan, panel.rules(0)));
  }

  @Override
  public String explain(Plan plan, String item) {
    return call(
        plan.problem(),
        ENDLESS,
        (panel, deployment, clock) -> new Explanation(plan, panel.rules(0)).of(item));
  }

  @Override
  public List<String> testRule(String rule, Map<String, ?> settings) {
    return test(deployment -> RuleTrial.onRandomItems(deployment, rule, settings));
  }

  @Override
  public List<String> testRule(String rule, Problem order) {
    return test(deployment -> RuleTrial.onOrder(deployment, rule, order));
  }

  private List<String> test(Function<Deployment, RuleTrial> preparation) {
    try (Registry.Lease lease = registry.lease()) {
      RuleTrial trial = preparation.apply(lease.deployment);
      return Watchdog.run(trial.panels(), new Clock(ENDLESS), trial::run);
    }
  }

  @Override
  public Catalog catalog() {
    return registry.current();
  }
}
