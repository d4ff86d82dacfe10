package ccl.core;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Catalog;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.api.internal.search.Clock;
import ccl.api.routing.RoundCost;
import ccl.api.shipment.Shipment;
import ccl.core.audit.Audit;
import ccl.core.audit.BoxNames;
import ccl.core.audit.MissingRules;
import ccl.core.audit.ResultAudit;
import ccl.core.bind.ActiveRules;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.Deployment;
import ccl.core.bind.RoundRules;
import ccl.core.change.Change;
import ccl.core.fleet.Packer;
import ccl.core.probe.Explanation;
import ccl.core.probe.Trial;
import ccl.core.search.FinishTime;
import ccl.core.search.Job;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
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
    T run(BoundRulePool pool, Deployment deployment, Clock clock);
  }

  private <T> T call(Problem problem, Budget budget, Work<T> work) {
    Clock clock = Clock.ofSearch(budget);
    try (Registry.Lease lease = registry.lease()) {
      BoundRulePool pool = new BoundRulePool(new ActiveRules(problem, lease.deployment));
      return Watchdog.run(List.of(pool), clock, () -> work.run(pool, lease.deployment, clock));
    }
  }

  @Override
  public Plan solve(Problem problem, Budget budget) {
    requireNoPallet(problem);
    return call(
        problem,
        budget,
        (pool, deployment, clock) -> new Solve(pool, budget, deployment, clock).run(false));
  }

  @Override
  public Plan check(Problem problem, Budget budget) {
    requireNoPallet(problem);
    return call(
        problem,
        budget,
        (pool, deployment, clock) -> new Solve(pool, budget, deployment, clock).run(true));
  }

  @Override
  public Plan replan(Problem problem, Plan from, Budget budget) {
    requireNoPallet(problem);
    Plan plan =
        asPartOf(
            from,
            call(
                problem,
                budget,
                (pool, deployment, clock) ->
                    new Solve(pool, budget, deployment, clock).replan(from)));
    if (!plan.faults().isEmpty()) {
      throw new BadInputException(
          "The order does not protect its pallets: "
              + plan.faults().get(0).message()
              + " Keep the rules and the pallets' limits that the earlier plan has.");
    }
    return plan;
  }

  @Override
  public Plan review(Plan plan) {
    return asPartOf(
        plan, call(plan.problem(), ENDLESS, (pool, deployment, clock) -> Review.run(plan, pool)));
  }

  /**
   * Returns a changed plan as the next result of an earlier plan's shipment, with the faults that
   * only its pallets show.
   */
  private Plan asPartOf(Plan earlier, Plan changed) {
    if (earlier.pallets().isEmpty()) {
      return changed;
    }
    Plan plan = Shipment.of(earlier).order(changed.problem()).loaded(changed).plan(1);
    List<Finding> faults = plan.faults().isEmpty() ? audit(plan) : List.of();
    return faults.isEmpty()
        ? plan
        : plan.toBuilder().verdict(Verdict.UNKNOWN).notices(List.of()).report(faults).build();
  }

  @Override
  public Plan improve(Plan plan, Budget budget) {
    return call(
        plan.problem(),
        budget,
        (pool, deployment, clock) -> {
          List<Violation> faults = Audit.ofPlan(plan, pool.rules(0));
          if (!faults.isEmpty()) {
            throw new BadInputException(
                "The plan is not valid: "
                    + faults.get(0).message()
                    + " Mend it, or solve its problem anew.");
          }
          FinishTime.forPlan(clock, plan.placements().size(), false);
          FinishTime.forNotices(clock, plan.placements().size());
          return Solve.improve(pool, plan, budget, clock).toBuilder()
              .spent(clock.effort(), clock.elapsed())
              .build();
        });
  }

  @Override
  public Fleet pack(Problem problem, Budget budget) {
    requireNoPallet(problem);
    requireNoFixedBoxes(problem);
    Clock clock = Clock.ofSearch(budget);
    try (Registry.Lease lease = registry.lease()) {
      Consumer<Job> strategy = Solve.strategy(lease.deployment, budget);
      Packer packer = new Packer(problem, budget, lease.deployment, clock);
      return Watchdog.run(
          packer.pools(),
          clock,
          () ->
              packer.run(
                  job -> Solve.search(job, strategy),
                  (pool, plan, share) -> {
                    Solve.requireValid(pool, Audit.ofPlan(plan, pool.rules(0)));
                    return Solve.improve(pool, plan, budget, share);
                  }));
    }
  }

  /** To load such boxes loose would give a plan, and a verdict, for another order. */
  private static void requireNoPallet(Problem problem) {
    if (problem.pallet().isPresent()) {
      throw new BadInputException(
          "The order has a pallet, onto which its boxes are to be built. Give it to a Palletiser,"
              + " or leave the pallet out.");
    }
  }

  private static void requireNoFixedBoxes(Problem problem) {
    if (Change.hasFixedBoxes(problem)) {
      throw new BadInputException(
          "The order has boxes that are pinned or aboard, which belong to one vehicle on one route."
              + " Use solve or check, or leave them out.");
    }
  }

  @Override
  public List<Violation> verify(Fleet fleet) {
    return Audit.violations(audit(fleet, BoxNames.STEPS));
  }

  @Override
  public RouteChecker routeChecker(Problem problem, Budget budget) {
    requireNoPallet(problem);
    requireNoFixedBoxes(problem);
    Registry.Lease lease = registry.lease();
    try {
      return new CoreRouteChecker(problem, budget, lease, this::routeChecker);
    } catch (RuntimeException e) {
      lease.close();
      throw e;
    }
  }

  @Override
  public List<Violation> verify(Plan plan) {
    return Audit.violations(audit(plan, BoxNames.STEPS));
  }

  @Override
  public List<Finding> audit(Plan plan) {
    return audit(plan, BoxNames.BOXES);
  }

  @Override
  public List<Finding> audit(Fleet fleet) {
    return audit(fleet, BoxNames.BOXES);
  }

  private List<Finding> audit(Plan plan, BoxNames names) {
    return new MissingRules(catalog()).after(auditor(names).of(plan), List.of(plan));
  }

  private List<Finding> audit(Fleet fleet, BoxNames names) {
    return new MissingRules(catalog()).after(auditor(names).of(fleet), fleet.plans());
  }

  /** A plan is valid whatever it prefers, so its preferences need not be deployed to judge it. */
  private ResultAudit auditor(BoxNames names) {
    MissingRules missing = new MissingRules(catalog());
    return new ResultAudit(
        catalog(),
        plan ->
            call(
                missing.without(plan.problem()),
                ENDLESS,
                (pool, deployment, clock) -> Audit.ofPlan(plan, pool.rules(0), names)),
        problem -> standAlone(missing.without(problem)),
        problem -> roundRules(missing.without(problem)),
        names);
  }

  private Problem standAlone(Problem problem) {
    return call(problem, ENDLESS, (pool, deployment, clock) -> pool.active().standAlone());
  }

  @Override
  public String explain(Plan plan, String item) {
    return call(
        plan.problem().toBuilder().withoutPreferences().build(),
        ENDLESS,
        (pool, deployment, clock) -> new Explanation(plan, pool.rules(0)).of(item));
  }

  @Override
  public List<String> testRule(String rule, Map<String, ?> settings) {
    return test(
        deployment -> Trial.onRandomItems(deployment, rule, settings),
        (trial, clock) -> trial.run());
  }

  @Override
  public List<String> testRule(String rule, Problem order) {
    return test(
        deployment -> Trial.onOrder(deployment, rule, order), (trial, clock) -> trial.run());
  }

  @Override
  public List<String> suggestHints(String rule, Map<String, ?> settings) {
    return test(deployment -> Trial.onRandomItems(deployment, rule, settings), Trial::suggestHints);
  }

  @Override
  public List<String> suggestHints(String rule, Problem order) {
    return test(deployment -> Trial.onOrder(deployment, rule, order), Trial::suggestHints);
  }

  private List<String> test(
      Function<Deployment, Trial> preparation, BiFunction<Trial, Clock, List<String>> work) {
    try (Registry.Lease lease = registry.lease()) {
      Trial trial = preparation.apply(lease.deployment);
      Clock clock = Clock.ofSearch(ENDLESS);
      return Watchdog.run(trial.pools(), clock, () -> work.apply(trial, clock));
    }
  }

  @Override
  public Problem resolve(Problem problem) {
    return call(
        problem,
        ENDLESS,
        (pool, deployment, clock) -> {
          pool.rules(0); // A rule refuses settings that contradict each other only as it is bound.
          return ActiveRules.resolve(problem, deployment);
        });
  }

  @Override
  public Catalog catalog() {
    return registry.current();
  }

  @Override
  public Map<String, RoundCost> roundRules(Problem problem) {
    return RoundRules.bind(new ActiveRules(problem, registry.current()));
  }
}
