package ccl.rules.vehicle;

import static ccl.api.Numbers.format;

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

/** The load is not lopsided at departure. */
@Component
public final class Balance implements Rule {
  private static final Property<List<Double>> ALONG =
      Property.range("along", "Shares of the length, from the cab end.", 0, 1);
  private static final Property<List<Double>> ACROSS =
      Property.range("across", "Shares of the width, from the left.", 0, 1);

  // What the rounding of sums may add to a share. The search keeps within the audit's.
  private static final double SEARCH_SLACK = 1e-10;
  private static final double AUDIT_SLACK = 1e-9;

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "balance",
            "At departure the centre of gravity lies within shares of the length and the width.")
        .aboutVehicle()
        .setting(ALONG)
        .setting(ACROSS);
  }

  @Override
  public Constraint bind(Binding binding) {
    return new Bound(binding.setting(ALONG), binding.setting(ACROSS));
  }

  /** The centre of gravity, in shares of the container; not a number if nothing has weight. */
  private record Centre(double along, double across) {
    static Centre of(Load load) {
      double weight = 0;
      double along = 0;
      double across = 0;
      for (int i = 0; i < load.size(); i++) {
        Box box = load.box(i);
        weight += box.weight();
        along += box.weight() * (box.x() + (double) box.endX());
        across += box.weight() * (box.y() + (double) box.endY());
      }
      return new Centre(
          along / 2 / weight / load.container().dx(), across / 2 / weight / load.container().dy());
    }
  }

  private record Bound(List<Double> along, List<Double> across) implements Constraint {
    @Override
    public Hints hints() {
      return Hints.NONE.wholeLoad().sufficient();
    }

    @Override
    public boolean allows(Load load, Box box) {
      return true;
    }

    @Override
    public double excess(Load load) {
      Centre centre = Centre.of(load);
      double off = outside(centre.along, along) + outside(centre.across, across);
      return off > SEARCH_SLACK ? off : 0;
    }

    private static double outside(double share, List<Double> range) {
      return Math.max(0, Math.max(range.get(0) - share, share - range.get(1)));
    }

    @Override
    public void audit(Load load, Findings findings) {
      Centre centre = Centre.of(load);
      audit(centre.along, along, "length", findings);
      audit(centre.across, across, "width", findings);
    }

    private static void audit(double share, List<Double> range, String side, Findings findings) {
      if (outside(share, range) > AUDIT_SLACK) {
        findings.add(
            "out-of-balance",
            List.of(),
            Map.of("side", side, "share", share, "min", range.get(0), "max", range.get(1)),
            "The centre of gravity is at "
                + format(Math.rint(share * 1e4) / 1e4)
                + " of the "
                + side
                + ", outside "
                + format(range.get(0))
                + " to "
                + format(range.get(1)));
      }
    }
  }
}
