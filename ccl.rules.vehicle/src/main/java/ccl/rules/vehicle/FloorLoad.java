package ccl.rules.vehicle;

import ccl.api.BadInputException;
import ccl.api.Numbers;
import ccl.api.Units;
import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * No stretch of the floor is overloaded. A box's weight is spread evenly along its own length,
 * however high it stands.
 */
@Component
public final class FloorLoad implements Rule {
  private static final Property<Double> MAX =
      Property.weight("max", "The most weight on any stretch of the floor's length.");
  private static final Property<Integer> STRETCH =
      Property.length("stretch", "How long such a stretch is.").orElse("1 m");

  // The shares that the rounding of sums may add. The search keeps within the audit's.
  private static final double SEARCH_SLACK = 1e-10;
  private static final double AUDIT_SLACK = 1e-9;

  @Override
  public RuleSpec spec() {
    return RuleSpec.of("floor-load", "No metre of the floor's length carries more than a weight.")
        .aboutVehicle()
        .setting(MAX)
        .setting(STRETCH);
  }

  @Override
  public Constraint bind(Binding binding) {
    if (binding.setting(STRETCH) == 0) {
      throw new BadInputException("stretch is 0. Give a length such as 1m.");
    }
    return new Bound(binding.setting(MAX), binding.setting(STRETCH), binding.problem().units());
  }

  /**
   * From a place on, the weight on a stretch that begins there grows by so much more for each tick.
   */
  private record Bend(long at, double by) {}

  /** The weight on the stretch that begins at a place. */
  private record Peak(long at, double weight) {}

  private record Bound(double max, int stretch, Units units) implements Constraint {
    @Override
    public boolean allows(Load load, Box box) {
      return keeps(load, box.x(), box.endX());
    }

    @Override
    public boolean allowsAll(Load load, int first) {
      int from = Integer.MAX_VALUE;
      int to = 0;
      for (int i = first; i < load.size(); i++) {
        from = Math.min(from, load.box(i).x());
        to = Math.max(to, load.box(i).endX());
      }
      return keeps(load, from, to);
    }

    private boolean keeps(Load load, int from, int to) {
      List<Box> near = between(load, (long) from - stretch, (long) to + stretch);
      return near.stream().mapToDouble(Box::weight).sum() <= max
          || heaviest(near).weight <= max * (1 + SEARCH_SLACK);
    }

    private static List<Box> between(Load load, long from, long to) {
      return IntStream.range(0, load.size())
          .mapToObj(load::box)
          .filter(box -> box.endX() > from && box.x() < to && box.weight() > 0)
          .toList();
    }

    private Peak heaviest(List<Box> boxes) {
      List<Bend> bends = new ArrayList<>();
      for (Box box : boxes) {
        double perTick = box.weight() / box.dx();
        bends.add(new Bend((long) box.x() - stretch, perTick));
        bends.add(new Bend((long) box.endX() - stretch, -perTick));
        bends.add(new Bend(box.x(), -perTick));
        bends.add(new Bend(box.endX(), perTick));
      }
      bends.sort(Comparator.comparingLong(Bend::at));
      Peak peak = new Peak(0, 0);
      double weight = 0;
      double slope = 0;
      long at = 0;
      for (Bend bend : bends) {
        weight += slope * (double) (bend.at - at);
        slope += bend.by;
        at = bend.at;
        peak = weight > peak.weight ? new Peak(Math.max(0, at), weight) : peak;
      }
      return peak;
    }

    @Override
    public void audit(Load load, Findings findings) {
      Peak peak = heaviest(between(load, Long.MIN_VALUE, Long.MAX_VALUE));
      if (peak.weight > max * (1 + AUDIT_SLACK)) {
        Box blamed =
            Collections.max(
                between(load, peak.at, peak.at + stretch),
                Comparator.comparingDouble(Box::weight).thenComparingInt(Box::index));
        String unit = " " + units.weight().symbol();
        findings.add(
            "floor-overloaded",
            List.of(blamed),
            Map.of("weight", peak.weight, "limit", max),
            "stands where "
                + Numbers.format(Numbers.fromTicks(stretch))
                + " "
                + units.length().symbol()
                + " of the floor carries "
                + Numbers.format(Math.rint(peak.weight * 1000) / 1000)
                + unit
                + ", and the most is "
                + Numbers.format(max)
                + unit);
      }
    }
  }
}
