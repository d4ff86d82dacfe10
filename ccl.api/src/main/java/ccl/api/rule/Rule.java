package ccl.api.rule;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A condition on loads. A rule is a stateless service: register it in OSGi, or list it for {@link
 * java.util.ServiceLoader}.
 */
@ConsumerType
public interface Rule {
  /** Describes the rule. The answer never changes. */
  RuleSpec spec();

  /**
   * Applies the rule to one problem. Each search thread binds its own constraint, so a constraint
   * may keep scratch arrays.
   *
   * @throws ccl.api.BadInputException if the settings contradict each other or the problem
   */
  Constraint bind(Binding binding);
}
