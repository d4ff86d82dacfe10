package ccl.api.routing;

import ccl.api.rule.Binding;
import ccl.api.rule.Constraint;
import ccl.api.rule.Rule;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A rule about a vehicle's day. It is deployed, named and given settings as any {@link Rule} is, so
 * publish it as a service of that type.
 */
@ConsumerType
public interface RoundRule extends Rule {
  /**
   * Binds it for one kind of vehicle. A stop gives the attributes that it declares by {@link
   * Round.Stop#get}.
   */
  RoundCost bindRounds(Binding binding);

  /** Allows every load, unless it is overridden. */
  @Override
  default Constraint bind(Binding binding) {
    return Constraint.NONE;
  }
}
