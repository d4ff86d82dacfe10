package ccl.bench;

import ccl.api.rule.Attribute;
import ccl.api.rule.Binding;
import ccl.api.rule.Constraint;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;

/** A customer's rule that reads the kind of vehicle: chilled goods go only in a reefer. */
public final class ChilledRule implements Rule {
  private static final Property<Boolean> CHILLED =
      Property.flag("chilled", "The box must be kept cold.");
  private static final Property<Boolean> REEFER =
      Property.flag("reefer", "The vehicle keeps its cargo cold.");

  @Override
  public RuleSpec spec() {
    return RuleSpec.of("chilled", "Chilled goods go only in a reefer.")
        .attribute(CHILLED)
        .vehicleAttribute(REEFER);
  }

  @Override
  public Constraint bind(Binding binding) {
    Attribute<Boolean> chilled = binding.attribute(CHILLED);
    return binding.vehicle(REEFER) ? Constraint.NONE : (load, box) -> !chilled.of(box);
  }
}
