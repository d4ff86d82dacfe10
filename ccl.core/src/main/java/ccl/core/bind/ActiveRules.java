package ccl.core.bind;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The rules and preferences that apply to one problem: its profile's, changed by its own.
 * Immutable.
 */
public final class ActiveRules {
  private final Problem problem;
  private final Deployment deployment;
  private final List<Active<Rule>> rules = new ArrayList<>();

  private final List<ActivePreference> preferences;

  /** Resolves the rules, or throws {@link BadInputException}. */
  public ActiveRules(Problem problem, Deployment deployment) {
    this.problem = problem;
    this.deployment = deployment;
    Map<String, Map<String, Object>> chosen = new LinkedHashMap<>();
    deployment
        .profile(problem.profile())
        .rules()
        .forEach((name, settings) -> chosen.put(name, Active.flatten(settings)));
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
    problem.rules().forEach((name, settings) -> add(chosen, deployment::rule, name, settings));
    chosen.forEach(
        (name, settings) -> rules.add(new Active<>(deployment.rule(name), settings, problem)));
    preferences = ActivePreference.of(problem, deployment);
  }

  /** Adds one to those chosen, in place of any other of its role. */
  static void add(
      Map<String, Map<String, Object>> chosen,
      Function<String, Deployed<?>> deployed,
      String name,
      Map<String, Object> settings) {
    Optional<String> role = deployed.apply(name).spec().role();
    if (role.isPresent()) {
      chosen
          .keySet()
          .removeIf(
              other -> !other.equals(name) && deployed.apply(other).spec().role().equals(role));
    }
    chosen.computeIfAbsent(name, key -> new LinkedHashMap<>()).putAll(Active.flatten(settings));
  }

  /** Returns the rules, in order. */
  public List<Active<Rule>> list() {
    return rules;
  }

  List<ActivePreference> preferences() {
    return preferences;
  }

  /** Returns whether any rule or preference is another bundle's. */
  public boolean hasForeign() {
    return all().stream().anyMatch(each -> each.deployed().isForeign());
  }

  private List<Active<?>> all() {
    List<Active<?>> all = new ArrayList<>(rules);
    preferences.forEach(preference -> all.add(preference.active()));
    return all;
  }

  /** Returns the problem as it was given. */
  public Problem problem() {
    return problem;
  }

  /** Returns the problem with the profile {@code basic} and all that is active written out. */
  public Problem standAlone() {
    Problem.Builder builder = problem.toBuilder().profile("basic").clearRules().clearPreferences();
    rules.forEach(rule -> builder.rule(rule.deployed().name(), rule.writtenSettings()));
    for (ActivePreference preference : preferences) {
      String name = preference.active().deployed().name();
      builder.prefer(name, preference.weight()).prefer(name, preference.active().writtenSettings());
    }
    List<Item> items = new ArrayList<>(problem.items());
    for (Active<?> each : all()) {
      for (int i = 0; i < items.size(); i++) {
        items.set(i, each.tidy(items.get(i), i));
      }
    }
    return builder.items(items).build();
  }

  /** Returns the problem's warnings, and one for each item key that no active rule reads. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(problem.warnings());
    warnings.addAll(UnreadKeys.warnings(problem, all(), deployment));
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
