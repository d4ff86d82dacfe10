package ccl.core.rules;

import ccl.api.Problem;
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
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;

/** No customer gets half a delivery. */
@Component
public final class WholeStops implements Rule {
  @Override
  public RuleSpec spec() {
    return RuleSpec.of("whole-stops", "Each stop is loaded whole, or not at all.").aboutVehicle();
  }

  @Override
  public Constraint bind(Binding binding) {
    return new Bound(binding.problem());
  }

  private record Bound(Problem problem) implements Constraint {
    @Override
    public Hints hints() {
      return Hints.NONE.wholeStops().sufficient();
    }

    @Override
    public boolean allows(Load load, Box box) {
      return true;
    }

    @Override
    public void audit(Load load, Findings findings) {
      Map<Integer, Integer> missing = new TreeMap<>();
      for (int i = 0; i < load.size(); i++) {
        missing.merge(load.box(i).item().stop(), -1, Integer::sum);
      }
      problem
          .items()
          .forEach(
              item ->
                  missing.computeIfPresent(item.stop(), (stop, count) -> count + item.quantity()));
      missing.forEach(
          (stop, count) -> {
            if (count > 0) {
              findings.add(
                  "stop-in-part",
                  List.of(),
                  Map.of("stop", problem.stopName(stop), "lacking", count),
                  "Stop "
                      + problem.stopName(stop)
                      + " is loaded in part: it lacks "
                      + count
                      + " of its boxes");
            }
          });
    }
  }
}
