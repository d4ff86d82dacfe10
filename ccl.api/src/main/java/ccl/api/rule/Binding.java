package ccl.api.rule;

import ccl.api.Problem;
import ccl.api.VehicleKind;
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

  /**
   * Returns the kind of vehicle that is being loaded, in every search and audit alike. On a pallet
   * it is {@link VehicleKind#UNKNOWN}.
   */
  default VehicleKind vehicle() {
    return problem().container().kind();
  }

  /** Returns that vehicle's value of one of the rule's {@link RuleSpec#vehicleAttributes()}. */
  default <T> T vehicle(Property<T> attribute) {
    Object written = vehicle().attributes().get(attribute.name());
    return attribute.read(
        written == null
            ? null
            : vehicle().units().map(units -> attribute.withUnit(written, units)).orElse(written),
        problem().units());
  }
}
