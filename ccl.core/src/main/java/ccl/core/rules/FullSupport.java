package ccl.core.rules;

import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Nothing floats or overhangs. */
@Component
public final class FullSupport implements Rule {
  @Override
  public RuleSpec spec() {
    return RuleSpec.of("full-support", "Every base off the floor is wholly in contact.")
        .role("support");
  }

  @Override
  public Constraint bind(Binding binding) {
    return new Bound();
  }

  private static final class Bound implements Constraint {
    @Override
    public Hints hints() {
      return Hints.NONE.support(1).sufficient();
    }

    @Override
    public boolean allows(Load load, Box box) {
      return load.contactArea(box) == box.baseArea();
    }

    @Override
    public void audit(Load load, Findings findings) {
      for (int i = 0; i < load.size(); i++) {
        Box box = load.box(i);
        long contact = load.contactArea(box);
        if (contact == 0) {
          findings.add("floats", List.of(box), Map.of(), "floats");
        } else if (contact < box.baseArea()) {
          int percent = Math.min(99, (int) (100.0 * contact / box.baseArea()));
          findings.add(
              "overhangs",
              List.of(box),
              Map.of("supported", (double) contact / box.baseArea(), "min", 1),
              "has only " + percent + "% of its base supported");
        }
      }
    }
  }
}
