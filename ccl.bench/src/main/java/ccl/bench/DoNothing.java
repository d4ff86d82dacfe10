package ccl.bench;

import ccl.api.rule.Binding;
import ccl.api.rule.Constraint;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;

/**
 * A customer's rule that allows everything and gives no hint, to measure what being asked costs.
 */
public final class DoNothing implements Rule {
  @Override
  public RuleSpec spec() {
    return RuleSpec.of("do-nothing", "Allows everything.");
  }

  @Override
  public Constraint bind(Binding binding) {
    return (load, box) -> true;
  }
}
