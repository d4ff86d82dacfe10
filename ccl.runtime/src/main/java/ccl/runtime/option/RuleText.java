package ccl.runtime.option;

import ccl.api.BadInputException;
import ccl.api.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A rule as people type it: {@code NAME}, {@code NAME:key=value,…} or {@code NAME:false}. */
public record RuleText(String name, Map<String, Object> settings, boolean removed) {
  /** Reads one, or throws {@link BadInputException}. */
  public static RuleText parse(String text) {
    String[] parts = text.strip().split("\\s*[:=\\s]\\s*", 2);
    String given = parts.length == 1 ? "true" : parts[1];
    Map<String, Object> settings = new LinkedHashMap<>();
    if (List.of("true", "false", "off").contains(given)) {
      return new RuleText(parts[0], settings, !given.equals("true"));
    }
    // A comma starts a new setting only before a key, so that a value may be a list.
    for (String setting : given.split(",(?=[^,=]*+=)", -1)) {
      String[] pair = setting.split("=", 2);
      if (pair.length < 2) {
        throw new BadInputException(
            "\""
                + setting
                + "\" is not a setting of "
                + parts[0]
                + ". Write NAME:key=value, or NAME:false to remove the rule.");
      }
      settings.put(pair[0].strip(), pair[1].strip());
    }
    return new RuleText(parts[0], settings, false);
  }

  /** Returns a problem with this rule, whose settings go over those that the problem has. */
  public Problem applyTo(Problem problem) {
    if (removed && problem.rules().containsKey(name) && problem.profile().equals("basic")) {
      return withoutTrace(problem);
    }
    Map<String, Object> merged = new LinkedHashMap<>(problem.rules().getOrDefault(name, Map.of()));
    merged.keySet().removeAll(settings.keySet());
    merged.putAll(settings);
    return (removed
            ? problem.toBuilder().withoutRule(name)
            : problem.toBuilder().rule(name, merged))
        .build();
  }

  /**
   * A result lists all its rules, so nothing need say that this one is off. It may then be one that
   * is no longer deployed.
   */
  private Problem withoutTrace(Problem problem) {
    Problem rest = problem.toBuilder().withoutRule(name).build();
    Problem.Builder again = problem.toBuilder().clearRules();
    rest.rules().forEach(again::rule);
    rest.ruleVersions().forEach(again::ruleVersion);
    problem.removedRules().forEach(again::withoutRule);
    return again.build();
  }
}
