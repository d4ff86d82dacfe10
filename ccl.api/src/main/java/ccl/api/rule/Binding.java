package ccl.api.rule;

import ccl.api.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** What a rule is given when it is applied to a problem. */
@ProviderType
public interface Binding {
  /** Returns the problem. */
  Problem problem();

  /** Returns the value of one of the rule's settings. */
  <T> T setting(Property<T> setting);

  /** Returns the values of one of the rule's attributes. */
  <T> Attribute<T> attribute(Property<T> attribute);
}
