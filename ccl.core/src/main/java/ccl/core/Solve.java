package ccl.core;

import ccl.api.Budget;
import ccl.api.Changes;
import ccl.api.Finding;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.SolverException;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.api.internal.search.Clock;
import ccl.api.rule.Rule;
import ccl.core.arrange.Arranger;
import ccl.core.audit.Advice;
import ccl.core.audit.Audit;
import ccl.core.bind.Active;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.Deployment;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Placements;
import ccl.core.change.Change;
import ccl.core.choice.CargoChoice;
import ccl.core.choice.StopChoice;
import ccl.core.cylinders.Nesting;
import ccl.core.proof.Proofs;
import ccl.core.search.FinishTime;
import ccl.core.search.Job;
import ccl.core.search.LoadReducer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One call of {@code solve} or {@code check}, from the problem to the audited plan. */
final class Solve {
  /** The share of a check that {@code auto} keeps when another strategy takes over. */
  private static final double BEFORE_HELP = 0.3;

  private final Problem problem;
  private final Budget budget;
  private final Deployment deployment;
  private final Clock clock;
  private final BoundRulePool pool;

  Solve(BoundRulePool pool, Budget budget, Deployment deployment, Clock clock) {
    this.pool = pool;
    this.budget = budget;
    this.deployment = deployment;
    this.clock = clock;
    problem = pool.active().problem();
  }

  Plan run(boolean allOrNothing) {
    return run(allOrNothing, List.of());
  }

  /** Solves, and keeps what it can of an earlier plan. */
  Plan replan(Plan from) {
    List<Placement> earlier = from.placements(problem.units().length());
    Plan plan = run(false, earlier);
    Plan.Builder changed = plan.toBuilder().changes(Changes.between(earlier, plan.placements()));
    if (!sharedStops(problem, from.problem()).equals(sharedStops(from.problem(), problem))) {
      String route = String.join(", ", from.problem().route());
      changed.report(
          List.of(
              Finding.of(
                      Finding.Kind.WARNING,
                      "stops-reordered",
                      "The stops are visited in another order than in the earlier plan, which was: "
                          + route
                          + ".")
                  .with(Map.of("route", route))));
    }
    return changed.build();
  }

  private static List<String> sharedStops(Problem one, Problem other) {
    return one.route().stream().filter(other.route()::contains).toList();
  }

  private Plan run(boolean allOrNothing, List<Placement> earlier) {
    Consumer<Job> strategy =
        allOrNothing && budget.strategy().equals("auto")
            ? this::checkWithHelp
            : strategy(deployment, budget);
    Job job = new Job(Cargo.of(problem, !allOrNothing), budget, clock, pool, allOrNothing);
    Cargo cargo = job.cargo;
    FinishTime.forPlan(clock, cargo.boxes, job.guarantees.wholeLoad());
    if (cargo.boxes < problem.boxes()) {
      Proofs.byMisfit(problem.items(), cargo.hold).ifPresent(job::refute);
    }
    Proofs.bySums(problem, cargo.hold, cargo.weight, cargo.solidVolume)
        .map(
            reason ->
                reason.text(
                    reason.text()
                        + Proofs.byClash(cargo)
                            .filter(any -> !cargo.hasCylinders())
                            .map(clash -> " " + clash.text())
                            .orElse("")))
        .ifPresent(job::refute);
    boolean search = job.proof().isEmpty() || !allOrNothing;
    if (!allOrNothing && !job.rules(0).costs().isEmpty()) {
      job.yieldWhenStalled();
      FinishTime.forNotices(clock, cargo.boxes);
    }
    if (Change.hasFixedBoxes(problem) || !earlier.isEmpty()) {
      if (BuiltInStrategy.named(budget.strategy()).isEmpty()) {
        job.warnings.add(
            "The strategy "
                + budget.strategy()
                + " cannot start from boxes that are in place, so auto made this plan.");
      }
      Change change = Change.of(job, earlier, part -> proposal(part, !allOrNothing));
      return plan(job, change.load(), search, change.reasons());
    }
    Packing best = Packing.EMPTY;
    if (search && cargo.boxes > 0) {
      best = choose(job, strategy, job.guarantees.wholeStops());
    }
    // A check that fails has not chosen what to leave.
    best = best.hasWholeSets(cargo.items) ? best : Packing.EMPTY;
    return plan(
        job,
        job.inLoadingOrder(allOrNothing ? best : Arranger.run(job, best, Auto::run)),
        search,
        Map.of());
  }

  /**
   * Loads a part of a changed problem. A plug-in would see neither the fixed boxes nor their room,
   * so it is not asked.
   */
  private Packing proposal(Job part, boolean arranges) {
    Consumer<Job> strategy =
        BuiltInStrategy.named(budget.strategy()).isPresent()
            ? strategy(deployment, budget)
            : Auto::run;
    boolean whole = part.guarantees.wholeStops() && !Change.hasFixedBoxes(problem);
    Packing load = choose(part, strategy, whole);
    return arranges && load.boxes().size() == part.cargo.boxes
        ? Arranger.run(part, load, Auto::run)
        : load;
  }

  /** Returns a valid plan with its boxes rearranged to suit the preferences, and its notices. */
  static Plan improve(BoundRulePool pool, Plan plan, Budget budget, Clock clock) {
    if (pool.rules(0).costs().isEmpty()) {
      return plan;
    }
    if (Change.hasFixedBoxes(plan.problem())) {
      return Advice.addTo(plan, pool.rules(0).costs());
    }
    Job job = new Job(Cargo.of(plan.problem(), false), budget, clock, pool, false).quiet();
    Packing given = Placements.toPacking(job.cargo, plan.placements());
    Packing best = Arranger.run(job, given, Auto::run);
    Plan improved =
        best.equals(given)
            ? plan
            : rearranged(plan, Placements.of(job.cargo.items, job.inLoadingOrder(best)));
    requireValid(pool, Audit.ofPlan(improved, pool.rules(0)));
    return Advice.addTo(improved, pool.rules(0).costs());
  }

  private static Plan rearranged(Plan plan, List<Placement> boxes) {
    Plan.Builder copy = plan.toBuilder().placements(boxes);
    plan.changes()
        .ifPresent(
            changes -> copy.changes(Changes.between(changes.before(plan.placements()), boxes)));
    return copy.build();
  }

  /** Returns the best valid load that has the most urgent boxes, in whole sets. */
  private static Packing choose(Job job, Consumer<Job> strategy, boolean wholeStops) {
    if (wholeStops) {
      return StopChoice.run(job, part -> search(part, strategy));
    }
    CargoChoice.run(job, part -> search(part, strategy), true);
    return job.best();
  }

  /** Runs a strategy, and leaves the valid load of the most worth in the job. */
  static void search(Job whole, Consumer<Job> strategy) {
    Nesting.run(
        whole,
        job -> {
          strategy.accept(job);
          if (job.guarantees.wholeLoad() && !job.isComplete() && !job.allOrNothing) {
            LoadReducer.run(job);
          }
        });
  }

  static Consumer<Job> strategy(Deployment deployment, Budget budget) {
    Optional<BuiltInStrategy> builtIn = BuiltInStrategy.named(budget.strategy());
    return builtIn.isPresent()
        ? builtIn.get()::run
        : new PlugInSearch(deployment.plugIn(budget.strategy()))::run;
  }

  /**
   * Gives a check to {@code auto} first, and what that leaves open to a strategy that offers to
   * settle it.
   */
  private void checkWithHelp(Job job) {
    Optional<PlugInSearch> helper =
        deployment.plugIns().stream()
            .map(PlugInSearch::new)
            .filter(plugIn -> plugIn.takesOver(job))
            .findFirst();
    if (helper.isEmpty()) {
      Auto.run(job);
      return;
    }
    job.lend(BEFORE_HELP, Auto::run);
    if (!job.isOver()) {
      helper.get().run(job);
    }
  }

  private Plan plan(Job job, List<Packed> load, boolean searched, Map<String, Finding> reasons) {
    Cargo cargo = job.cargo;
    List<Placement> placements = Placements.of(cargo.items, load);
    List<Finding> left =
        Leftovers.of(cargo.items, cargo.hold, placements, searched, job.guarantees.wholeStops())
            .stream()
            .map(entry -> reasons.getOrDefault(entry.word("item"), entry).with(entry.values()))
            .toList();
    Problem whole = pool.active().standAlone();
    Plan.Builder plan =
        Plan.builder(
                load.isEmpty() && Change.hasFixedBoxes(whole)
                    ? whole.toBuilder().aboard(List.of()).pinned(List.of()).build()
                    : whole)
            .placements(placements)
            .warnings(warnings(job))
            .report(left);
    if (!left.isEmpty()) {
      job.proof().ifPresent(reason -> plan.verdict(Verdict.DOES_NOT_FIT).report(List.of(reason)));
    }
    job.bound().ifPresent(plan::bound);
    requireValid(pool, Audit.ofPlan(plan.build(), pool.rules(0)));
    Plan advised =
        job.allOrNothing ? plan.build() : Advice.addTo(plan.build(), pool.rules(0).costs());
    return advised.toBuilder().spent(clock.effort(), clock.elapsed()).build();
  }

  private List<String> warnings(Job job) {
    List<String> warnings = new ArrayList<>(pool.active().warnings());
    warnings.addAll(job.warnings);
    if (problem.vehicles().stream()
        .anyMatch(kind -> !kind.container().equals(problem.container()))) {
      warnings.add(
          "Only pack and route choose among \"vehicles\". This plan is for one container of "
              + problem.container()
              + " "
              + problem.units().length().symbol()
              + ".");
    }
    return warnings;
  }

  static void requireValid(BoundRulePool pool, List<Violation> violations) {
    if (violations.isEmpty()) {
      return;
    }
    Violation first = violations.get(0);
    for (Active<Rule> rule : pool.active().list()) {
      if (rule.deployed().name().equals(first.rule())) {
        throw rule.deployed()
            .blame(
                "allowed a load that its own audit refuses: "
                    + first.message()
                    + " Run ccl test-rule with its name and this order.",
                null);
      }
    }
    throw new SolverException(
        "ccl made a plan that fails its audit (" + first.rule() + "): " + first.message(), null);
  }
}
