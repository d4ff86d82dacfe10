package ccl.core.bind;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.VehicleKind;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The rules and preferences that apply to one problem: its profile's, changed by its own, and then
 * by those of its container's kind. Immutable.
 */
public final class ActiveRules {
  private final Problem problem;
  private final Deployment deployment;
  private final List<Active<Rule>> rules = new ArrayList<>();

  private final List<ActivePreference> preferences;

  /** Resolves the rules, or throws {@link BadInputException}. */
  public ActiveRules(Problem problem, Deployment deployment) {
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
    VehicleKind kind = problem.container().kind();
    try {
      kind.removedRules().forEach(name -> chosen.remove(deployment.rule(name).name()));
      kind.rules()
          .forEach((name, settings) -> add(chosen, deployment::rule, name, settingsOf(kind, name)));
    } catch (BadInputException e) {
      throw e.at("vehicle \"" + kind.name() + "\"");
    }
    chosen.forEach(
        (name, settings) -> rules.add(new Active<>(deployment.rule(name), settings, problem)));
    preferences = ActivePreference.of(problem, deployment);
    // A customer's own "vehicles" may mean anything, and a kind with no name bars no item.
    this.problem =
        reads(Item.VEHICLES)
            ? problem.toBuilder().container(problem.container().kind(kind.name(""))).build()
            : problem;
  }

  private Map<String, Object> settingsOf(VehicleKind kind, String rule) {
    Map<String, Object> settings = Active.flatten(kind.rules().getOrDefault(rule, Map.of()));
    for (Property<?> setting : deployment.rule(rule).spec().settings()) {
      kind.units()
          .ifPresent(
              units ->
                  settings.computeIfPresent(
                      setting.name(), (name, value) -> setting.withUnit(value, units)));
    }
    return settings;
  }

  private boolean reads(String attribute) {
    for (Active<?> each : all()) {
      for (Property<?> property : each.deployed().spec().attributes()) {
        if (property.name().equals(attribute)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Does as {@link Solver#resolve}. */
  public static Problem resolve(Problem order, Deployment deployment) {
    Container container = order.container();
    ActiveRules own =
        new ActiveRules(
            order.toBuilder().container(container.kind(container.kind().clearRules())).build(),
            deployment);
    List<Active<?>> all = own.all();
    for (Vehicle kind : order.availableVehicles()) {
      if (!kind.container().kind().equals(own.problem.container().kind())) {
        all.addAll(
            new ActiveRules(order.toBuilder().container(kind.container()).build(), deployment)
                .rules);
      }
    }
    Problem.Builder resolved = own.writtenOut(all).container(container);
    UnreadKeys.warnings(order, all, deployment).forEach(resolved::warning);
    HeavyBoxes.warning(order, all).ifPresent(resolved::warning);
    return resolved.build();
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

  boolean hasCylinders() {
    for (Item item : problem.items()) {
      if (item.isCylinder()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the rules of another problem, among the same that are deployed. */
  ActiveRules of(Problem other) {
    return new ActiveRules(other, deployment);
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
    return writtenOut(all()).build();
  }

  /** Takes the rules and preferences whose attributes are put in their plain form. */
  private Problem.Builder writtenOut(List<Active<?>> readers) {
    Problem.Builder builder = problem.toBuilder().profile("basic").clearRules().clearPreferences();
    rules.forEach(
        rule ->
            builder
                .rule(rule.deployed().name(), rule.writtenSettings())
                .ruleVersion(rule.deployed().name(), rule.deployed().origin()));
    for (ActivePreference preference : preferences) {
      String name = preference.active().deployed().name();
      builder.prefer(name, preference.weight()).prefer(name, preference.active().writtenSettings());
    }
    List<Item> items = new ArrayList<>(problem.items());
    for (Active<?> each : readers) {
      for (int i = 0; i < items.size(); i++) {
        items.set(i, each.tidy(items.get(i), i));
      }
    }
    return builder.items(items);
  }

  /** Returns the problem's warnings, and one for each item key that no active rule reads. */
  public List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>(problem.warnings());
    warnings.addAll(UnreadKeys.warnings(problem, all(), deployment));
    HeavyBoxes.warning(problem, all()).ifPresent(warnings::add);
    return List.copyOf(warnings);
  }

  /**
   * Returns the rules as they apply to boxes that weigh nothing, which a rule may treat otherwise.
   */
  public ActiveRules weightless() {
    return of(
        problem.toBuilder()
            .items(problem.items().stream().map(item -> item.weight(0)).toList())
            .build());
  }
}
