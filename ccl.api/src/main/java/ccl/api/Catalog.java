package ccl.api;

import ccl.api.rule.Profile;
import ccl.api.rule.RuleSpec;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The rules, preferences, profiles and strategies that a solver had at one moment, each sorted by
 * name.
 */
@ProviderType
public interface Catalog {
  /**
   * Something deployed, and where it came from.
   *
   * @param bundle the symbolic name of its bundle, or the name of its file
   */
  record Entry<T>(T value, String bundle) {}

  /** Returns the rules. */
  List<Entry<RuleSpec>> rules();

  /**
   * Returns the bundle and the version of a rule, as {@link Problem#ruleVersions()} has them;
   * nothing if it is not deployed.
   */
  default Optional<String> versionOf(String rule) {
    return rules().stream()
        .filter(entry -> entry.value().name().equals(rule))
        .map(Entry::bundle)
        .findFirst();
  }

  /** Returns the preferences. */
  List<Entry<RuleSpec>> preferences();

  /** Returns the profiles. */
  List<Entry<Profile>> profiles();

  /** Returns the names of the strategies. */
  List<Entry<String>> strategies();
}
