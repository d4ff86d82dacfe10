package ccl.rules.aarstiderne;

import ccl.api.Numbers;
import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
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
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The driver never has to lean far over later stops' boxes. */
@Component
public final class Reach implements Rule {
  private static final Property<Integer> MAX =
      Property.length("max", "How far the driver reaches.").orElse("60 cm");

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "reach",
            "No box for a later stop, in a box's lane, ends more than max nearer the door.")
        .aboutVehicle()
        .setting(MAX);
  }

  @Override
  public Constraint bind(Binding binding) {
    return new Bound(binding.setting(MAX), binding.problem().units().length().symbol());
  }

  private record Bound(int max, String unit) implements Constraint {
    @Override
    public boolean allows(Load load, Box box) {
      // The newest boxes are the likeliest to be in the way.
      for (int i = load.size() - 1; i >= 0; i--) {
        if (hinders(box, load.box(i))) {
          return false;
        }
      }
      return true;
    }

    /** A block is nearly always of one stop, and so in the way of none of its own. */
    @Override
    public boolean allowsAll(Load load, int first) {
      for (int i = first + 1; i < load.size(); i++) {
        if (load.box(i).stop() != load.box(first).stop()) {
          return Constraint.super.allowsAll(load, first);
        }
      }
      for (int older = first - 1; older >= 0; older--) {
        Box other = load.box(older);
        for (int i = first; i < load.size() && other.stop() != load.box(first).stop(); i++) {
          if (hinders(load.box(i), other)) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean hinders(Box box, Box other) {
      int beyond =
          other.stop() > box.stop() ? other.endX() - box.endX() : box.endX() - other.endX();
      return beyond > max
          && other.stop() != box.stop()
          && other.y() < box.endY()
          && box.y() < other.endY();
    }

    /**
     * Loads stop by stop, and keeps for each strip of the width the box that ends nearest the door.
     */
    @Override
    public void audit(Load load, Findings findings) {
      List<Box> boxes = IntStream.range(0, load.size()).mapToObj(load::box).toList();
      int[] edges =
          boxes.stream()
              .flatMapToInt(box -> IntStream.of(box.y(), box.endY()))
              .distinct()
              .sorted()
              .toArray();
      @Nullable Box[] outermost = new Box[edges.length];
      Map<Integer, List<Box>> stops = new TreeMap<>(Comparator.reverseOrder());
      stops.putAll(boxes.stream().collect(Collectors.groupingBy(Box::stop)));
      for (List<Box> stop : stops.values()) {
        for (Box box : stop) {
          for (int strip = Arrays.binarySearch(edges, box.y());
              edges[strip] < box.endY();
              strip++) {
            Box other = outermost[strip];
            if (other != null && (long) other.endX() - box.endX() > max) {
              findings.add(
                  "out-of-reach",
                  List.of(box, other),
                  Map.of("depth", Numbers.fromTicks((long) other.endX() - box.endX())),
                  "is "
                      + Numbers.format(Numbers.fromTicks((long) other.endX() - box.endX()))
                      + " "
                      + unit
                      + " in behind "
                      + other
                      + ", which is out of reach");
              break;
            }
          }
        }
        for (Box box : stop) {
          for (int strip = Arrays.binarySearch(edges, box.y());
              edges[strip] < box.endY();
              strip++) {
            Box other = outermost[strip];
            outermost[strip] = other == null || box.endX() > other.endX() ? box : other;
          }
        }
      }
    }
  }
}
