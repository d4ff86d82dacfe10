package ccl.rules.fog;

import ccl.api.Numbers;
import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Boxes may overhang a little. */
@Component
public final class PartialSupport implements Rule {
  private static final Property<Double> MIN =
      Property.number("min", "The share of a base that is in contact.", 0, 1).orElse(0.75);

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "partial-support", "At least a share of every base off the floor is in contact.")
        .role("support")
        .setting(MIN);
  }

  @Override
  public Constraint bind(Binding binding) {
    return new Bound(binding.setting(MIN));
  }

  private record Bound(double min) implements Constraint {
    /** Nearer the limit than this share, a double cannot tell 80% from a hair less. */
    private static final double DOUBT = 1e-12;

    @Override
    public Hints hints() {
      return Hints.NONE.support(Math.max(min, Double.MIN_VALUE)).sufficient();
    }

    @Override
    public boolean allows(Load load, Box box) {
      long contact = load.contactArea(box);
      double spare = (double) contact / box.baseArea() - min;
      return Math.abs(spare) > DOUBT ? spare > 0 && contact > 0 : suffices(contact, box);
    }

    private boolean suffices(long contact, Box box) {
      BigDecimal needed = BigDecimal.valueOf(min).multiply(BigDecimal.valueOf(box.baseArea()));
      return contact > 0 && BigDecimal.valueOf(contact).compareTo(needed) >= 0;
    }

    @Override
    public void audit(Load load, Findings findings) {
      for (int i = 0; i < load.size(); i++) {
        Box box = load.box(i);
        long contact = load.contactArea(box);
        if (contact == 0) {
          findings.add("floats", List.of(box), Map.of(), "floats");
        } else if (contact < box.baseArea() && !suffices(contact, box)) {
          findings.add(
              "overhangs",
              List.of(box),
              Map.of("supported", (double) contact / box.baseArea(), "min", min),
              "has "
                  + Numbers.format(Math.floor(1000.0 * contact / box.baseArea()) / 10)
                  + "% of its base supported, and needs "
                  + Numbers.format(100 * min)
                  + "%");
        }
      }
    }
  }
}
