package ccl.core;

import ccl.core.cargo.Placements;
import static ccl.api.Numbers.fromTicks;

import ccl.api.Budget;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.SolverException;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.core.audit.Audit;
import ccl.core.audit.LoadingOrder;
import ccl.core.bind.ActiveRule;
import ccl.core.bind.ActiveRules;
import ccl.core.bind.BoundRules;
import ccl.core.bind.Deployment;
import ccl.core.cargo.Brick;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing.Packed;
import ccl.core.proof.Proofs;
import ccl.core.search.Clock;
import ccl.core.search.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** One call of {@code solve} or {@code check}, from the problem to the audited plan. */
final class Solve {
  /** Time kept back for ordering, auditing and writing the plan. */
  private static final long FINISH_NANOS_PER_BOX = 6_000;

  private final Problem problem;
  private final Budget budget;
  private final Deployment deployment;
  private final Clock clock;
  private final boolean allOrNothing;
  private final ActiveRules rules;
  private final Map<Integer, BoundRules> bound = new ConcurrentHashMap<>();
  private final Cargo cargo;

  Solve(Problem problem, Budget budget, Deployment deployment, Clock clock, boolean allOrNothing) {
    this.problem = problem;
    this.budget = budget;
    this.deployment = deployment;
    this.clock = clock;
    this.allOrNothing = allOrNothing;
    rules = new ActiveRules(problem, deployment);
    cargo = Cargo.of(problem, !allOrNothing);
  }

  Plan run() {
    Consumer<Job> strategy = strategy();
    clock.reserve(FINISH_NANOS_PER_BOX * cargo.boxes);
    Job job = new Job(cargo, budget, clock, this::rules, allOrNothing);
    Optional<String> proof = Proofs.find(problem, cargo);
    boolean search = proof.isEmpty() || !allOrNothing;
    if (search && cargo.boxes > 0) {
      strategy.accept(job);
    }
    List<Packed> load = LoadingOrder.of(cargo.items, cargo.hold, job.best().boxes(), job.guarantees.openSides());
    List<Leftover> left = Leftovers.of(cargo.items, cargo.hold, load, search);
    Plan.Builder plan = Plan.builder(rules.standAlone()).placements(Placements.of(cargo.items, load)).left(left).warnings(rules.warnings());
    if (!left.isEmpty()) {
      proof.ifPresent(reason -> plan.verdict(Verdict.DOES_NOT_FIT).reason(reason));
    }
    requireValid(Audit.ofPlan(plan.build(), rules(0)));
    return plan.spent(clock.effort(), clock.elapsed()).build();
  }

  private Consumer<Job> strategy() {
    Optional<BuiltInStrategy> builtIn = BuiltInStrategy.named(budget.strategy());
    return builtIn.isPresent() ? builtIn.get()::run : new PlugInSearch(deployment.plugIn(budget.strategy()), rules)::run;
  }

  private BoundRules rules(int hand) {
    return bound.computeIfAbsent(hand, key -> new BoundRules(rules));
  }

  private void requireValid(List<Violation> violations) {
    if (violations.isEmpty()) {
      return;
    }
    Violation first = violations.get(0);
    for (ActiveRule rule : rules.list()) {
      if (rule.deployed().name().equals(first.rule())) {
        throw rule.deployed().blame("allowed a load that its own audit refuses: " + first.message(), null);
      }
    }
    throw new SolverException("ccl made a plan that fails its audit (" + first.rule() + "): " + first.message(), null);
  }
}
