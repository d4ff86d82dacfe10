package ccl.core.preferences;

import ccl.api.LengthUnit;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.WeightUnit;
import ccl.api.preference.Cost;
import ccl.api.preference.Notices;
import ccl.api.preference.Preference;
import ccl.api.preference.PreferenceBinding;
import ccl.api.rule.Box;
import ccl.api.rule.Load;
import ccl.api.rule.RuleSpec;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/**
 * The weight is near the middle at departure. An offset is a share of the length or the width,
 * times the share of the payload that is in use, since a light load may stand anywhere.
 */
@Component
public final class Centred implements Preference {
  /** In kg/m³: the payload of a container that states none. */
  private static final double USUAL_PAYLOAD = 300;

  /**
   * What an offset costs past one that is harmless: in proportion, and by its square. An unsafe one
   * gets a notice.
   */
  private record Axis(double harmless, double linear, double square, double unsafe) {
    double cost(double offset) {
      double past = Math.max(0, Math.abs(offset) - harmless);
      return past * (linear + square * past)
          + STEEP * Math.max(0, Math.abs(offset) - BEFORE_UNSAFE * unsafe);
    }
  }

  // From this share of an unsafe offset on, the cost rises so steeply that a very heavy load leaves
  // the front wall, though all of it must then be strapped.
  private static final double BEFORE_UNSAFE = 0.75;
  private static final double STEEP = 45;

  private static final Axis ALONG = new Axis(0.01, 0.8, 8, 0.1);

  /** Where a rule holds the axles to their limits, no offset along the vehicle is unsafe. */
  private static final Axis WITHIN_AXLE_LIMITS = new Axis(0.01, 0.5, 0, Double.POSITIVE_INFINITY);

  private static final Axis ACROSS = new Axis(0.002, 2, 30, 0.05);

  /** What a box's effect on the lean counts for, while others are still to come. */
  private static final double FORESIGHT = 0.3;

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
        "centred", "The centre of gravity is near the middle, the more so the heavier the load.");
  }

  @Override
  public Cost bind(PreferenceBinding binding) {
    Problem problem = binding.problem();
    double metre = LengthUnit.M.from(1, problem.units().length());
    double usual =
        problem
            .units()
            .weight()
            .from(
                USUAL_PAYLOAD * problem.container().volume() * metre * metre * metre,
                WeightUnit.KG);
    double payload =
        Double.isFinite(problem.container().maxWeight()) ? problem.container().maxWeight() : usual;
    return payload > 0 && problem.items().stream().anyMatch(item -> item.weight() > 0)
        ? new Bound(
            problem,
            payload,
            binding.activeRules().contains("axle-load") ? WITHIN_AXLE_LIMITS : ALONG)
        : Cost.NONE;
  }

  private static final class Bound extends BlockCost {
    private final Problem problem;
    private final double payload;
    private final Axis lengthwise;

    // Of the load that was weighed last: its weight, and its moments about the middle.
    private double weight;
    private double along;
    private double across;

    Bound(Problem problem, double payload, Axis lengthwise) {
      this.lengthwise = lengthwise;
      this.problem = problem;
      this.payload = payload;
    }

    private void weigh(Load load) {
      weight = 0;
      along = 0;
      across = 0;
      for (int i = 0, size = load.size(); i < size; i++) {
        Box box = load.box(i);
        weight += box.weight();
        along += box.weight() * (box.x() + (double) box.endX());
        across += box.weight() * (box.y() + (double) box.endY());
      }
      along = along / 2 / load.container().dx() - weight / 2;
      across = across / 2 / load.container().dy() - weight / 2;
    }

    /** A load in the making is always heavy in front, so only its lean can guide a box. */
    @Override
    double ofBoxes(Load load, int first, int end, Outline block) {
      weigh(load);
      double own = (end - first) * load.box(first).weight();
      double moment = own * ((block.y + (double) block.endY) / 2 / load.container().dy() - 0.5);
      double added = Math.abs(across) - Math.abs(across - moment) + own / 2;
      return Math.min(
          end - first,
          FORESIGHT * ACROSS.linear * load.size() * Math.max(0, added) / Math.max(payload, weight));
    }

    @Override
    public double ofLoad(Load load) {
      weigh(load);
      double full = Math.max(payload, weight);
      return lengthwise.cost(along / full) + ACROSS.cost(across / full);
    }

    @Override
    public void notices(Load load, Notices notices) {
      weigh(load);
      double full = Math.max(payload, weight);
      if (Math.abs(along / full) > lengthwise.unsafe) {
        notices.add(
            "off-centre",
            0,
            List.of(),
            values(along, load.container().dx(), "front", "rear"),
            "Check the axle loads: " + offset(along, load.container().dx(), "ahead of", "behind"));
      }
      if (Math.abs(across / full) > ACROSS.unsafe) {
        notices.add(
            "off-centre",
            0,
            List.of(),
            values(across, load.container().dy(), "left", "right"),
            "Take bends with care: "
                + offset(across, load.container().dy(), "left of", "right of"));
      }
    }

    private Map<String, Object> values(double moment, int side, String before, String after) {
      return Map.of(
          "toward",
          moment < 0 ? before : after,
          "offset",
          Numbers.fromTicks(Math.round(Math.abs(moment) / weight * side)));
    }

    private String offset(double moment, int side, String before, String after) {
      return "the centre of gravity is "
          + Words.length(new Scale(problem.units()), Math.abs(moment) / weight * side)
          + " "
          + (moment < 0 ? before : after)
          + " the middle.";
    }
  }
}
