package ccl.core.rules;

import ccl.api.rule.Attribute;
import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Nothing rests on a fragile box. */
@Component
public final class Fragility implements Rule {
  private static final Property<Boolean> FRAGILE =
      Property.flag("fragile", "Nothing may rest on the box.").onPallet(Property.OnPallet.GREATEST);
  private static final Property<Boolean> FRAGILE_ON_FRAGILE =
      Property.flag("fragileOnFragile", "A fragile box may rest on another.");

  @Override
  public RuleSpec spec() {
    return RuleSpec.of("fragility", "Nothing rests on a fragile box.")
        .setting(FRAGILE_ON_FRAGILE)
        .attribute(FRAGILE);
  }

  @Override
  public Constraint bind(Binding binding) {
    Attribute<Boolean> fragile = binding.attribute(FRAGILE);
    return fragile.anyOtherThan(false)
        ? new Bound(fragile, binding.setting(FRAGILE_ON_FRAGILE))
        : Constraint.NONE;
  }

  private record Bound(Attribute<Boolean> fragile, boolean fragileOnFragile) implements Constraint {
    @Override
    public Hints hints() {
      return Hints.NONE.stacking(this::mayCarry).sufficient();
    }

    private boolean mayCarry(int under, int over) {
      return !fragile.of(under) || (fragileOnFragile && fragile.of(over));
    }

    @Override
    public boolean allows(Load load, Box box) {
      for (Box under : load.beneath(box)) {
        if (!mayCarry(under.itemIndex(), box.itemIndex())) {
          return false;
        }
      }
      for (Box over : load.restingOn(box)) {
        if (!mayCarry(box.itemIndex(), over.itemIndex())) {
          return false;
        }
      }
      return true;
    }

    @Override
    public void audit(Load load, Findings findings) {
      for (int i = 0; i < load.size(); i++) {
        Box box = load.box(i);
        boolean excused = fragileOnFragile && fragile.of(box);
        for (Box under : load.beneath(box)) {
          if (fragile.of(under) && !excused) {
            findings.add(
                "rests-on-fragile", List.of(box, under), Map.of(), "rests on fragile " + under);
          }
        }
      }
    }
  }
}
