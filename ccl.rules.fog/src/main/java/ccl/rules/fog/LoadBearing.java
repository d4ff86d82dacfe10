package ccl.rules.fog;

import static ccl.api.Numbers.format;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Problem;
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
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/**
 * Nothing is crushed. A box passes its weight and its burden down in proportion to contact area.
 */
@Component
public final class LoadBearing implements Rule {
  private static final Property<Double> MAX_LOAD =
      Property.weight("maxLoad", "The most weight that the box carries.")
          .orUnlimited()
          .onPallet(Property.OnPallet.NOT_PASSED)
          .alsoHeaded(
              "top load",
              "top weight",
              "stack load",
              "stack weight",
              "overstack weight",
              "load above",
              "weight above",
              "load bearing",
              "max bearing",
              "bearing weight",
              "supported load",
              "supported weight",
              "stacking strength",
              "Auflast",
              "Stapellast",
              "Traglast",
              "Belastbarkeit",
              "Tragfähigkeit",
              "toplast",
              "belastning",
              "bæreevne");
  private static final Property<Double> MAX_PRESSURE =
      Property.number(
              "maxPressure",
              "The most weight on its top for each squared unit of length.",
              0,
              Double.POSITIVE_INFINITY)
          .orUnlimited()
          .onPallet(Property.OnPallet.NOT_PASSED)
          .alsoHeaded(
              "max load",
              "top load",
              "stack load",
              "load bearing",
              "bearing strength",
              "Flächenlast",
              "Belastbarkeit");

  private static final double TICKS_SQUARED = (double) Numbers.TICKS * Numbers.TICKS;

  // Sums differ with the order of their terms. Each of these leaves room for the one before.
  private static final double SEARCH_SLACK = 1 + 1e-10;
  private static final double AUDIT_SLACK = 1 + 1e-9;
  private static final double HINT_SLACK = 1 + 1e-8;

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "load-bearing",
            "No box carries more than its maxLoad, or is pressed harder than its maxPressure.")
        .attribute(MAX_LOAD)
        .attribute(MAX_PRESSURE);
  }

  @Override
  public Constraint bind(Binding binding) {
    Attribute<Double> maxLoad = binding.attribute(MAX_LOAD);
    Attribute<Double> maxPressure = binding.attribute(MAX_PRESSURE);
    boolean limited =
        maxLoad.anyOtherThan(Double.POSITIVE_INFINITY)
            || maxPressure.anyOtherThan(Double.POSITIVE_INFINITY);
    return limited ? new Bound(binding.problem(), maxLoad, maxPressure) : Constraint.NONE;
  }

  private static final class Bound implements Constraint {
    private final Problem problem;
    private final Attribute<Double> maxLoad;
    private final Attribute<Double> maxPressure;
    private final Pile pile = new Pile();
    private double[] pressures = new double[0];

    Bound(Problem problem, Attribute<Double> maxLoad, Attribute<Double> maxPressure) {
      this.problem = problem;
      this.maxLoad = maxLoad;
      this.maxPressure = maxPressure;
    }

    @Override
    public Hints hints() {
      return Hints.NONE.stacking(this::mayCarry);
    }

    /** A box presses least when it carries nothing and lies wholly on its largest face. */
    private boolean mayCarry(int under, int over) {
      Item item = problem.items().get(over);
      double thinnest = Double.POSITIVE_INFINITY;
      for (Dimension up : item.vertical()) {
        thinnest =
            Math.min(
                thinnest,
                up == Dimension.LENGTH
                    ? item.length()
                    : up == Dimension.WIDTH ? item.width() : item.height());
      }
      return item.weight() * thinnest / item.volume() <= maxPressure.of(under) * HINT_SLACK
          && (maxLoad.of(under) > 0 || item.weight() == 0);
    }

    @Override
    public boolean allows(Load load, Box box) {
      return bears(load, box.index(), box.index() + 1);
    }

    @Override
    public boolean allowsAll(Load load, int first) {
      return bears(load, first, load.size());
    }

    private boolean bears(Load load, int first, int end) {
      if (pressures.length < load.size()) {
        pressures = new double[2 * load.size()];
      }
      pile.gatherBeneath(load, first, end);
      pile.gatherAbove(load);
      for (int i = 0; i < pile.size(); i++) {
        Box box = pile.box(load, i);
        List<Box> above = load.restingOn(box);
        double carried = 0;
        double hardest = 0;
        for (int j = 0; j < above.size(); j++) {
          double pressure = pressures[above.get(j).index()];
          carried += pressure * box.sharedArea(above.get(j));
          hardest = Math.max(hardest, pressure);
        }
        if (carried > maxLoad.of(box) * SEARCH_SLACK
            || hardest * TICKS_SQUARED > maxPressure.of(box) * SEARCH_SLACK) {
          return false;
        }
        pressures[box.index()] = (box.weight() + carried) / Math.max(1, load.contactArea(box));
      }
      return true;
    }

    @Override
    public void audit(Load load, Findings findings) {
      String weight = " " + problem.units().weight().symbol();
      String perArea = weight + "/" + problem.units().length().symbol() + "2";
      double[] carried = new double[load.size()];
      for (Box box : Pile.fromTheTop(load)) {
        if (carried[box.index()] > maxLoad.of(box) * AUDIT_SLACK) {
          findings.add(
              "over-max-load",
              List.of(box),
              Map.of("weight", carried[box.index()], "max", maxLoad.of(box)),
              "carries "
                  + rounded(carried[box.index()])
                  + weight
                  + ", and its maxLoad is "
                  + format(maxLoad.of(box)));
        }
        for (Box under : load.beneath(box)) {
          double pressure = (box.weight() + carried[box.index()]) / load.contactArea(box);
          carried[under.index()] += pressure * box.sharedArea(under);
          if (pressure * TICKS_SQUARED > maxPressure.of(under) * AUDIT_SLACK) {
            findings.add(
                "over-max-pressure",
                List.of(box, under),
                Map.of("pressure", pressure * TICKS_SQUARED, "max", maxPressure.of(under)),
                "presses with "
                    + rounded(pressure * TICKS_SQUARED)
                    + perArea
                    + " on "
                    + under
                    + ", whose maxPressure is "
                    + format(maxPressure.of(under)));
          }
        }
      }
    }

    private static String rounded(double value) {
      return format(
          Double.isFinite(value)
              ? new BigDecimal(value).round(new MathContext(6)).doubleValue()
              : value);
    }
  }
}
