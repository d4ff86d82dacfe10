package ccl.core.bind;

import ccl.api.BadInputException;
import ccl.api.Problem;
import ccl.api.preference.Preference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A preference as one problem sets it, with a weight above 0. */
record ActivePreference(Active<Preference> active, double weight) {
  /** Resolves a problem's preferences: its profile's, changed by its own. */
  static List<ActivePreference> of(Problem problem, Deployment deployment) {
    Map<String, Map<String, Object>> chosen = new LinkedHashMap<>();
    if (problem.usesProfilePreferences()) {
      deployment
          .profile(problem.profile())
          .preferences()
          .forEach((name, settings) -> chosen.put(name, Active.flatten(settings)));
    }
    problem
        .preferences()
        .forEach(
            (name, settings) -> ActiveRules.add(chosen, deployment::preference, name, settings));
    List<ActivePreference> preferences = new ArrayList<>();
    chosen.forEach(
        (name, settings) -> {
          Deployed<Preference> deployed = deployment.preference(name);
          double weight = weight(deployed, settings.remove(Preference.WEIGHT.name()), problem);
          if (weight > 0) {
            preferences.add(
                new ActivePreference(new Active<>(deployed, settings, problem), weight));
          }
        });
    return preferences;
  }

  private static double weight(
      Deployed<Preference> deployed, @Nullable Object written, Problem problem) {
    try {
      return Preference.WEIGHT.read(written, problem.units());
    } catch (BadInputException e) {
      throw e.at(deployed.label());
    }
  }
}
