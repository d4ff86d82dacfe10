package ccl.api.preference;

import ccl.api.rule.Binding;
import ccl.api.rule.Direction;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** What a preference is given when it is applied to a problem. */
@ProviderType
public interface PreferenceBinding extends Binding {
  /** Returns the sides through which the active rules let boxes leave; empty if none says. */
  Set<Direction> openSides();

  /**
   * Returns the names of the rules that apply, so that a preference can leave to one what it
   * enforces.
   */
  Set<String> activeRules();
}
