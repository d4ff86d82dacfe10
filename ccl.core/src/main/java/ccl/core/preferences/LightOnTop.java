package ccl.core.preferences;

import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.preference.Cost;
import ccl.api.preference.Notices;
import ccl.api.preference.Preference;
import ccl.api.preference.PreferenceBinding;
import ccl.api.rule.Box;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** A box of unstated strength is taken to bear a tall stack of its own kind, and no more. */
@Component
public final class LightOnTop implements Preference {
  private static final Property<Integer> STACK =
      Property.length("stack", "The height of its own kind that a box is taken to bear.")
          .orElse("4 m");

  /** A crushed box is a sure loss, where a loose one can be strapped. */
  private static final double CRUSHED = 4;

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "light-on-top",
            "No box of unstated strength is pressed harder than a stack of its own kind would.")
        .setting(STACK);
  }

  @Override
  public Cost bind(PreferenceBinding binding) {
    double stack = binding.setting(STACK);
    double[] limits =
        binding.problem().items().stream().mapToDouble(item -> limit(item, stack)).toArray();
    return Arrays.stream(limits).anyMatch(Double::isFinite)
        ? new Bound(binding.problem(), limits)
        : Cost.NONE;
  }

  /** A stated strength is a rule's to keep. It is not declared here, lest it seem to be kept. */
  private static double limit(Item item, double stack) {
    boolean stated =
        item.attributes().containsKey("maxLoad") || item.attributes().containsKey("maxPressure");
    double cubedTicks = item.volume() * Numbers.TICKS * Numbers.TICKS * Numbers.TICKS;
    return stated || item.weight() == 0
        ? Double.POSITIVE_INFINITY
        : stack * item.weight() / cubedTicks * (1 + 1e-9);
  }

  private static final class Bound implements Cost {
    private final Problem problem;

    /** For each item, the most weight on a squared tick of its top. */
    private final double[] limits;

    private long[] fromTheTop = new long[0];
    private double[] carried = new double[0];
    private double[] pressed = new double[0];

    Bound(Problem problem, double[] limits) {
      this.problem = problem;
      this.limits = limits;
    }

    /** Grows with the overload, so that the search can tell a little from a lot. */
    private double cost(Box box, double pressure) {
      double limit = limits[box.itemIndex()];
      return pressure > limit ? CRUSHED * (1.5 - 0.5 * limit / pressure) : 0;
    }

    /** Follows the box's weight down through what carries most of it. */
    @Override
    public double of(Load load, Box box) {
      double cost = 0;
      double weight = 0;
      for (Box over = box; over != null && over.z() > 0; ) {
        weight += over.weight();
        double pressure = weight / Math.max(1, load.contactArea(over));
        List<Box> beneath = load.beneath(over);
        Box main = null;
        long most = 0;
        for (int i = 0; i < beneath.size(); i++) {
          Box under = beneath.get(i);
          cost += cost(under, pressure);
          long shared = under.sharedArea(over);
          main = shared > most ? under : main;
          most = Math.max(most, shared);
        }
        weight = pressure * most;
        over = main;
      }
      return cost;
    }

    @Override
    public double ofLoad(Load load) {
      passWeightDown(load);
      double sum = 0;
      for (int i = 0; i < load.size(); i++) {
        sum += cost(load.box(i), pressed[i]);
      }
      return sum / load.size();
    }

    private void passWeightDown(Load load) {
      int size = load.size();
      if (carried.length < size) {
        fromTheTop = new long[size];
        carried = new double[size];
        pressed = new double[size];
      }
      int raised = 0;
      for (int i = 0; i < size; i++) {
        carried[i] = 0;
        pressed[i] = 0;
        if (load.box(i).z() > 0) {
          fromTheTop[raised++] = ((long) -load.box(i).z() << 32) | i;
        }
      }
      Arrays.sort(fromTheTop, 0, raised);
      for (int i = 0; i < raised; i++) {
        Box box = load.box((int) fromTheTop[i]);
        double pressure =
            (box.weight() + carried[box.index()]) / Math.max(1, load.contactArea(box));
        List<Box> beneath = load.beneath(box);
        for (int j = 0; j < beneath.size(); j++) {
          Box under = beneath.get(j);
          carried[under.index()] += pressure * under.sharedArea(box);
          pressed[under.index()] = Math.max(pressed[under.index()], pressure);
        }
      }
    }

    @Override
    public void notices(Load load, Notices notices) {
      passWeightDown(load);
      for (List<Box> boxes : Words.byItem(load, i -> cost(load.box(i), pressed[i]) > 0)) {
        double most = boxes.stream().mapToDouble(box -> carried[box.index()]).max().orElseThrow();
        double rounded = new BigDecimal(most).round(new MathContext(3)).doubleValue();
        String weight = Numbers.format(rounded) + " " + problem.units().weight().symbol();
        notices.add(
            "crushed",
            0,
            boxes,
            Map.of("weight", rounded),
            "Lay a board over "
                + notices.name(boxes)
                + (boxes.size() == 1
                    ? ", and check that it bears "
                    : ", and check that each bears up to ")
                + weight
                + ".");
      }
    }
  }
}
