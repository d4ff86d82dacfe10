package ccl.rules.vehicle;

import static ccl.api.Numbers.format;

import ccl.api.BadInputException;
import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** No axle is overloaded, or left too light, on any leg of the route. */
@Component
public final class AxleLoad implements Rule {
  private record Settings(
      String name, Property<Integer> x, Property<Double> max, Property<Double> min) {
    Settings(String name) {
      this(
          name,
          Property.position(
              name + ".x", "Where the " + name + " axle is, from the cab end of the load space."),
          Property.weight(name + ".max", "The most that the cargo puts on it."),
          Property.number(
                  name + ".min",
                  "The least that the cargo puts on it.",
                  Double.NEGATIVE_INFINITY,
                  Double.POSITIVE_INFINITY)
              .orUnlimited());
    }

    Axle of(Binding binding) {
      double least = binding.setting(min);
      Axle axle =
          new Axle(
              name,
              binding.setting(x),
              Double.isFinite(least) ? least : Double.NEGATIVE_INFINITY,
              binding.setting(max));
      if (!Double.isFinite(axle.max) || axle.min > axle.max) {
        throw new BadInputException(
            name
                + ".max is "
                + format(axle.max)
                + ". Give a weight that is not below "
                + name
                + ".min.");
      }
      return axle;
    }
  }

  private record Axle(String name, int x, double min, double max) {
    double beyond(double load) {
      return Math.max(0, Math.max(load - max, min - load));
    }
  }

  private static final Settings FRONT = new Settings("front");
  private static final Settings REAR = new Settings("rear");

  // What the rounding of sums may add, in the weight unit. The search keeps within the audit's.
  private static final double SEARCH_SLACK = 1e-7;
  private static final double AUDIT_SLACK = 1e-6;

  @Override
  public RuleSpec spec() {
    RuleSpec spec =
        RuleSpec.of(
                "axle-load",
                "The cargo's load on each axle is in range, at departure and after each stop.")
            .aboutVehicle();
    for (Settings axle : List.of(FRONT, REAR)) {
      spec = spec.setting(axle.x).setting(axle.max).setting(axle.min);
    }
    return spec;
  }

  @Override
  public Constraint bind(Binding binding) {
    Axle front = FRONT.of(binding);
    Axle rear = REAR.of(binding);
    if (front.x >= rear.x) {
      throw new BadInputException(
          "front.x is not less than rear.x. Measure both from the cab end of the load space, toward"
              + " the door.");
    }
    return new Bound(front, rear, binding.problem().units().weight().symbol());
  }

  private static final class Bound implements Constraint {
    private final Axle front;
    private final Axle rear;
    private final String unit;
    private long[] byStop = new long[0];

    Bound(Axle front, Axle rear, String unit) {
      this.front = front;
      this.rear = rear;
      this.unit = unit;
    }

    @Override
    public Hints hints() {
      return Hints.NONE.wholeLoad().maxWeight(front.max + rear.max + 2 * AUDIT_SLACK).sufficient();
    }

    @Override
    public boolean allows(Load load, Box box) {
      return true;
    }

    @Override
    public double excess(Load load) {
      int size = load.size();
      if (byStop.length < size) {
        byStop = new long[2 * size];
      }
      for (int i = 0; i < size; i++) {
        byStop[i] = ((long) -load.box(i).stop() << 32) | i;
      }
      Arrays.sort(byStop, 0, size);
      double weight = 0;
      double onRear = 0;
      double worst = 0;
      for (int i = 0; i < size; i++) {
        Box box = load.box((int) byStop[i]);
        weight += box.weight();
        onRear += onRear(box);
        if (i + 1 == size || byStop[i + 1] >> 32 != byStop[i] >> 32) {
          worst = Math.max(worst, front.beyond(weight - onRear) + rear.beyond(onRear));
        }
      }
      return worst > SEARCH_SLACK ? worst / Math.max(weight, worst) : 0;
    }

    private double onRear(Box box) {
      return box.weight()
          * ((box.x() + (double) box.endX()) / 2 - front.x)
          / ((double) rear.x - front.x);
    }

    @Override
    public void audit(Load load, Findings findings) {
      Map<Integer, List<Box>> stops = new TreeMap<>(Comparator.reverseOrder());
      stops.putAll(
          IntStream.range(0, load.size())
              .mapToObj(load::box)
              .collect(Collectors.groupingBy(Box::stop)));
      double weight = 0;
      double onRear = 0;
      for (Map.Entry<Integer, List<Box>> stop : stops.entrySet()) {
        weight += stop.getValue().stream().mapToDouble(Box::weight).sum();
        onRear += stop.getValue().stream().mapToDouble(this::onRear).sum();
        audit(front, weight - onRear, stop.getKey(), findings);
        audit(rear, onRear, stop.getKey(), findings);
      }
    }

    private void audit(Axle axle, double load, int stop, Findings findings) {
      if (axle.beyond(load) > AUDIT_SLACK) {
        findings.add(
            load > axle.max ? "axle-overloaded" : "axle-too-light",
            List.of(),
            Map.of(
                "axle",
                axle.name,
                "weight",
                load,
                "stop",
                stop,
                "limit",
                load > axle.max ? axle.max : axle.min),
            "The "
                + axle.name
                + " axle carries "
                + format(Math.rint(load * 1000) / 1000)
                + " "
                + unit
                + " on the way to stop "
                + stop
                + (load > axle.max
                    ? ", and its max is " + format(axle.max)
                    : ", and its min is " + format(axle.min)));
      }
    }
  }
}
