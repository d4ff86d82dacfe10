package ccl.core.probe;

import ccl.api.Problem;
import ccl.api.internal.search.Clock;
import ccl.api.routing.RoundRule;
import ccl.api.rule.RuleSpec;
import ccl.core.bind.ActiveRules;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.Deployment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Tries a rule or a preference on small random problems, always the same ones, for its author. */
public final class Trial {
  private static final int PROBLEMS = 150;

  private final List<BoundRulePool> pools = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final boolean preference;

  private Trial(Deployment deployment, String name, Function<SplittableRandom, Problem> samples) {
    preference = deployment.isPreference(name);
    for (int i = 0; i < PROBLEMS; i++) {
      pools.add(new BoundRulePool(new ActiveRules(samples.apply(random), deployment)));
    }
  }

  /** Prepares problems of random items. An unknown name or setting is bad input. */
  public static Trial onRandomItems(Deployment deployment, String name, Map<String, ?> settings) {
    RuleSpec spec =
        deployment.isPreference(name)
            ? deployment.preference(name).spec()
            : deployment.rule(name).spec();
    return new Trial(
        deployment,
        name,
        random -> withOnly(deployment, name, settings, Samples.problem(spec, random)));
  }

  /** Prepares problems of a few of an order's items each. */
  public static Trial onOrder(Deployment deployment, String name, Problem order) {
    Problem whole = new ActiveRules(order, deployment).standAlone();
    Map<String, Object> settings =
        (deployment.isPreference(name) ? whole.preferences() : whole.rules())
            .getOrDefault(name, Map.of());
    Problem alone = withOnly(deployment, name, settings, whole);
    return new Trial(deployment, name, random -> Samples.partOf(alone, random));
  }

  private static Problem withOnly(
      Deployment deployment, String name, Map<String, ?> settings, Problem problem) {
    Problem.Builder bare = problem.toBuilder().clearRules().clearPreferences();
    return (deployment.isPreference(name) ? bare.prefer(name, settings) : bare.rule(name, settings))
        .build();
  }

  /** Returns what is tried, as it is bound to each problem. */
  public List<BoundRulePool> pools() {
    return pools;
  }

  /** Returns each kind of fault, with an example. */
  public List<String> run() {
    if (isAboutRounds()) {
      return new RoundTrial(random).run(pools);
    }
    return preference ? new PreferenceTrial(random).run(pools) : new RuleTrial(random).run(pools);
  }

  /** Returns a line for each hint that the rule seems to keep and does not give. */
  public List<String> suggestHints(Clock clock) {
    return preference || isAboutRounds() ? List.of() : HintSuggestions.of(pools, clock);
  }

  private boolean isAboutRounds() {
    return !preference
        && pools.get(0).active().list().stream()
            .anyMatch(rule -> rule.deployed().service() instanceof RoundRule);
  }
}
