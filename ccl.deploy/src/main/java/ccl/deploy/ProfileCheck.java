package ccl.deploy;

import ccl.api.BadInputException;
import ccl.api.Catalog;
import ccl.api.Spelling;
import ccl.api.Units;
import ccl.api.preference.Preference;
import ccl.api.rule.Profile;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Refuses a profile under which no problem could be solved. It may leave settings out, which each
 * problem then gives.
 */
final class ProfileCheck {
  private ProfileCheck() {}

  static void require(Profile profile, Catalog catalog) {
    List<RuleSpec> rules = catalog.rules().stream().map(Catalog.Entry::value).toList();
    Map<String, String> roles = new HashMap<>();
    profile
        .rules()
        .forEach(
            (name, settings) -> {
              RuleSpec rule = find(rules, RuleSpec::name, name, "deployed rule");
              String rival = rule.role().map(role -> roles.put(role, name)).orElse(null);
              if (rival != null) {
                throw new BadInputException(
                    rival + " and " + name + " have the same role. Keep one of them.");
              }
              requireSettings("rule", rule, settings);
            });
    List<RuleSpec> preferences = catalog.preferences().stream().map(Catalog.Entry::value).toList();
    profile
        .preferences()
        .forEach(
            (name, settings) ->
                requireSettings(
                    "preference",
                    find(preferences, RuleSpec::name, name, "deployed preference")
                        .setting(Preference.WEIGHT),
                    settings));
  }

  private static void requireSettings(String noun, RuleSpec spec, Map<String, Object> settings) {
    try {
      settings.forEach(
          (key, value) ->
              find(spec.settings(), Property::name, key, "setting").read(value, Units.DEFAULT));
    } catch (BadInputException e) {
      throw e.at(noun + " \"" + spec.name() + "\"");
    }
  }

  private static <T> T find(List<T> known, Function<T, String> nameOf, String name, String what) {
    return known.stream()
        .filter(each -> nameOf.apply(each).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no "
                        + what
                        + " \""
                        + name
                        + "\"."
                        + Spelling.suggestion(name, known.stream().map(nameOf).toList())
                        + " The rules command lists them."));
  }
}
