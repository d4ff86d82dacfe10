package ccl.api.preference;

import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A wish about loads. It chooses among the valid loads of the greatest value, so it never costs a
 * box and never changes a verdict. A stateless service, deployed as a {@link ccl.api.rule.Rule} is.
 */
@ConsumerType
public interface Preference {
  /** The setting that every preference has, and none declares. Its cost is multiplied by it. */
  Property<Double> WEIGHT =
      Property.number("weight", "How much it counts against the others; 0 turns it off.", 0, 1e6)
          .orElse(1);

  /** Describes the preference. The answer never changes. */
  RuleSpec spec();

  /**
   * Applies the preference to one problem. Each search thread binds its own cost, so a cost may
   * keep scratch arrays.
   *
   * @throws ccl.api.BadInputException if the settings contradict each other or the problem
   */
  Cost bind(PreferenceBinding binding);
}
