package ccl.core.audit;

import ccl.api.Catalog;
import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.VehicleKind;
import ccl.api.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lets a stored result be judged by the rules that are still deployed, and says which are not. */
public record MissingRules(Catalog catalog) {
  /** Returns a problem without the rules and the preferences that could not be applied. */
  public Problem without(Problem problem) {
    Container space = problem.container();
    Problem.Builder rest = problem.toBuilder().withoutPreferences();
    if (in(problem).findAny().isEmpty()) {
      return rest.build();
    }
    rest.clearRules();
    problem.rules().entrySet().stream()
        .filter(rule -> isDeployed(rule.getKey()))
        .forEach(rule -> rest.rule(rule.getKey(), rule.getValue()));
    problem.removedRules().stream().filter(this::isDeployed).forEach(rest::withoutRule);
    VehicleKind kind = space.kind().clearRules();
    for (Map.Entry<String, Map<String, Object>> rule : space.kind().rules().entrySet()) {
      kind = isDeployed(rule.getKey()) ? kind.rule(rule.getKey(), rule.getValue()) : kind;
    }
    for (String removed : space.kind().removedRules()) {
      kind = isDeployed(removed) ? kind.withoutRule(removed) : kind;
    }
    return rest.container(space.kind(kind)).build();
  }

  private boolean isDeployed(String rule) {
    return catalog.versionOf(rule).isPresent();
  }

  private Stream<String> in(Problem problem) {
    return Stream.concat(
            problem.rules().keySet().stream(), problem.container().kind().rules().keySet().stream())
        .filter(rule -> !isDeployed(rule));
  }

  /** Returns some faults, and one more for each rule of a result's plans that is not deployed. */
  public List<Finding> after(List<Finding> faults, List<Plan> plans) {
    Map<String, String> versions = new TreeMap<>();
    plans.forEach(
        plan ->
            in(plan.problem())
                .forEach(
                    rule ->
                        versions.putIfAbsent(
                            rule, plan.problem().ruleVersions().getOrDefault(rule, ""))));
    List<Finding> all = new ArrayList<>(faults);
    List<String> deployed =
        versions.isEmpty()
            ? List.of()
            : catalog.rules().stream().map(rule -> rule.value().name()).toList();
    versions.forEach(
        (rule, version) ->
            all.add(
                Finding.of(
                    Finding.NOT_DEPLOYED,
                    new Violation(
                        rule,
                        0,
                        "The rule \""
                            + rule
                            + "\""
                            + (version.isEmpty() ? "" : " (" + version + ")")
                            + " is not deployed, so it could not be checked."
                            + Spelling.suggestion(rule, deployed)))));
    return all;
  }
}
