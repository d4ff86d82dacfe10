package ccl.rules.handling;

import ccl.api.rule.Attribute;
import ccl.api.rule.Binding;
import ccl.api.rule.Constraint;
import ccl.api.rule.Gap;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Some goods need room around them, for a forklift or for air. */
@Component
public final class Clearance implements Rule {
  private static final Property<Integer> CLEARANCE =
      Property.length("clearance", "The gap to each box beside it.")
          .orElse(0)
          .onPallet(Property.OnPallet.GREATEST)
          .alsoHeaded("gap", "spacing", "Abstand", "Mindestabstand", "afstand");

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "clearance",
            "Every box at the height of one with a clearance is that far from it, along or across.")
        .attribute(CLEARANCE);
  }

  @Override
  public Constraint bind(Binding binding) {
    Attribute<Integer> clearance = binding.attribute(CLEARANCE);
    Gap[] own =
        IntStream.range(0, binding.problem().items().size())
            .map(clearance::of)
            .mapToObj(gap -> new Gap(gap, gap, 0))
            .toArray(Gap[]::new);
    int widest = Arrays.stream(own).mapToInt(Gap::along).max().orElse(0);
    return widest == 0
        ? Constraint.NONE
        : new KeptApart(
            (item, other) -> own[item].along() >= own[other].along() ? own[item] : own[other],
            widest,
            binding.problem());
  }
}
