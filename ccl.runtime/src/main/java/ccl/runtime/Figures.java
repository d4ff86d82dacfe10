package ccl.runtime;

import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The sums over a plan that summaries and reports show. Lengths and weights are in its units. */
public final class Figures {
  /** The sums over some boxes. A moment is of the weights, about the origin. */
  public record Sum(
      int boxes, double weight, double alongMoment, double acrossMoment, double upMoment) {
    static final Sum NONE = new Sum(0, 0, 0, 0, 0);

    static Sum of(Placement box, double weight) {
      return new Sum(
          1,
          weight,
          weight * (box.x() + box.dx() / 2),
          weight * (box.y() + box.dy() / 2),
          weight * (box.z() + box.dz() / 2));
    }

    Sum plus(Sum other) {
      return new Sum(
          boxes + other.boxes,
          weight + other.weight,
          alongMoment + other.alongMoment,
          acrossMoment + other.acrossMoment,
          upMoment + other.upMoment);
    }

    /** Returns the centre of gravity as x, y and z; empty if the boxes weigh nothing. */
    public List<Double> centre() {
      return weight == 0
          ? List.of()
          : List.of(alongMoment / weight, acrossMoment / weight, upMoment / weight);
    }
  }

  /** What the cargo lays on each axle. */
  public record AxleLoads(double front, double rear) {}

  private final Problem problem;
  private final List<Sum> soFar = new ArrayList<>(List.of(Sum.NONE));
  private final TreeMap<Integer, Sum> ofStop = new TreeMap<>();
  private final Map<Integer, Sum> onTheWay = new HashMap<>();
  private final Map<Integer, Integer> ordered = new HashMap<>();
  private double end;

  /** Adds up a plan. */
  public Figures(Plan plan) {
    problem = plan.problem();
    Map<String, Item> items = new HashMap<>();
    for (Item item : problem.items()) {
      items.put(item.id(), item);
      ofStop.put(item.stop(), Sum.NONE);
      ordered.merge(item.stop(), item.quantity(), Integer::sum);
    }
    for (Placement placement : plan.placements()) {
      Item item = items.get(placement.item());
      Sum box = Sum.of(placement, item == null ? 0 : item.weight());
      soFar.add(all().plus(box));
      if (item != null) {
        ofStop.merge(item.stop(), box, Sum::plus);
      }
      end = Math.max(end, placement.x() + placement.dx());
    }
    Sum aboard = Sum.NONE;
    for (int stop : ofStop.descendingKeySet()) {
      aboard = aboard.plus(of(stop));
      onTheWay.put(stop, aboard);
    }
  }

  /** Returns the whole load. */
  public Sum all() {
    return soFar.get(soFar.size() - 1);
  }

  /** Returns what is aboard once a step is loaded. */
  public Sum after(Step step) {
    return soFar.get(step.first() - 1 + step.boxes());
  }

  /** Returns the stops that have ordered something, in visiting order. */
  public Set<Integer> stops() {
    return ofStop.keySet();
  }

  /** Returns what is loaded for a stop. */
  public Sum of(int stop) {
    return ofStop.getOrDefault(stop, Sum.NONE);
  }

  /** Returns how many of a stop's boxes are left behind. */
  public int left(int stop) {
    return ordered.getOrDefault(stop, 0) - of(stop).boxes;
  }

  /** Returns what is aboard on the way to a stop. */
  public Sum onTheWayTo(int stop) {
    return onTheWay.getOrDefault(stop, Sum.NONE);
  }

  /** Returns the length of floor that the load takes from the cab, in metres. */
  public double loadingMetres() {
    return LengthUnit.M.from(end, problem.units().length());
  }

  /**
   * Returns the axle loads by the lever rule, if the rule {@code axle-load} says where the axles
   * are.
   */
  public Optional<AxleLoads> axleLoads(Sum aboard) {
    Map<String, Object> axles = problem.rules().getOrDefault("axle-load", Map.of());
    if (axles.get("front") instanceof Map<?, ?> front
        && axles.get("rear") instanceof Map<?, ?> rear
        && front.get("x") instanceof Number frontX
        && rear.get("x") instanceof Number rearX) {
      double onRear =
          (aboard.alongMoment - aboard.weight * frontX.doubleValue())
              / (rearX.doubleValue() - frontX.doubleValue());
      return Optional.of(new AxleLoads(aboard.weight - onRear, onRear));
    }
    return Optional.empty();
  }
}
