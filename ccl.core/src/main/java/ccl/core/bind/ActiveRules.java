package ccl.core.bind;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules that apply to one problem: its profile's, changed by its own. Immutable. */
public final class ActiveRules {
  private final Problem problem;
  private final Deployment deployment;
  private final List<ActiveRule> rules = new ArrayList<>();

  /** Resolves the rules, or throws {@link BadInputException}. */
  public ActiveRules(Problem problem, Deployment deployment) {
    this.problem = problem;
    this.deployment = deployment;
    Map<String, Map<String, Object>> chosen = new LinkedHashMap<>();
    deployment
        .profile(problem.profile())
        .rules()
        .forEach((name, settings) -> chosen.put(name, ActiveRule.flatten(settings)));
    for (String removed : problem.removedRules()) {
      if (chosen.remove(removed) == null) {
        deployment.rule(removed); // A misspelt removal would leave a rule on in silence.
      }
    }
    try {
      chosen.keySet().forEach(deployment::rule);
    } catch (BadInputException e) {
      throw e.at("profile \"" + problem.profile() + "\"");
    }
    problem.rules().forEach((name, settings) -> add(chosen, name, settings));
    chosen.forEach(
        (name, settings) -> rules.add(new ActiveRule(deployment.rule(name), settings, problem)));
  }

  private void add(
      Map<String, Map<String, Object>> chosen, String name, Map<String, Object> settings) {
    Optional<String> role = deployment.rule(name).spec().role();
    if (role.isPresent()) {
      chosen
          .keySet()
          .removeIf(
              other -> !other.equals(name) && deployment.rule(other).spec().role().equals(role));
    }
    chosen.computeIfAbsent(name, key -> new LinkedHashMap<>()).putAll(ActiveRule.flatten(settings));
  }

  /** Returns the rules, in order. */
  public List<ActiveRule> list() {
    return rules;
  }

  /** Returns the problem as it was given. */
  public Problem problem() {
    return problem;
  }

  /** Returns the problem with the profile {@code basic} and every active rule written out. */
  public Problem standAlone() {
    Problem.Builder builder = problem.toBuilder().profile("basic").clearRules();
    List<Item> items = new ArrayList<>(problem.items());
    for (ActiveRule rule : rules) {
      builder.rule(rule.deployed().name(), rule.writtenSettings());
      for (int i = 0; i < items.size(); i++) {
        items.set(i, rule.tidy(items.get(i), i));
      }
    }
    return builder.items(items).build();
  }

  /** Returns the problem's warnings, and one for each item key that no active rule reads. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(problem.warnings());
    warnings.addAll(UnreadKeys.warnings(problem, rules, deployment));
    return warnings;
  }

  /**
   * Returns the rules as they apply to boxes that weigh nothing, which a rule may treat otherwise.
   */
  public ActiveRules weightless() {
    return new ActiveRules(
        problem.toBuilder()
            .items(problem.items().stream().map(item -> item.weight(0)).toList())
            .build(),
        deployment);
  }
}
