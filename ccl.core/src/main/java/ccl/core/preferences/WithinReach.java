package ccl.core.preferences;

import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.WeightUnit;
import ccl.api.preference.Cost;
import ccl.api.preference.Notices;
import ccl.api.preference.Preference;
import ccl.api.preference.PreferenceBinding;
import ccl.api.rule.Box;
import ccl.api.rule.Direction;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** At its stop, each box can be taken from some open side without climbing over other cargo. */
@Component
public final class WithinReach implements Preference {
  private static final Property<Integer> ARM =
      Property.length("max", "How far past a box later stops' cargo may stand out.").orElse("1 m");

  /** To climb over cargo is worse than to strap it. */
  private static final double BURIED = 2;

  /** Each such stretch that the crew must crawl costs as much again. */
  private static final double CLIMB_METRES = 1.5;

  // A box that two people cannot lift needs a forklift, which cannot climb at all.
  private static final double LIFT_KILOGRAMS = 80;
  private static final double UNLIFTABLE = 2;

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "within-reach",
            "No box lies so far in behind later stops' cargo that the crew must climb to it.")
        .setting(ARM);
  }

  @Override
  public Cost bind(PreferenceBinding binding) {
    if (binding.problem().items().stream().mapToInt(Item::stop).distinct().count() < 2) {
      return Cost.NONE;
    }
    Set<Direction> sides =
        binding.openSides().isEmpty() ? Set.of(Direction.REAR) : binding.openSides();
    return new Bound(
        binding.problem(), sides.stream().sorted().toArray(Direction[]::new), binding.setting(ARM));
  }

  /** Returns how far a box stands out toward a side. */
  private static int outer(Box box, Direction side) {
    return side == Direction.REAR ? box.endX() : side == Direction.RIGHT ? box.endY() : -box.y();
  }

  /** Returns where the lane begins through which a box leaves by a side. */
  private static int laneStart(Box box, Direction side) {
    return side == Direction.REAR ? box.y() : box.x();
  }

  private static int laneEnd(Box box, Direction side) {
    return side == Direction.REAR ? box.endY() : box.endX();
  }

  private static final class Bound implements Cost {
    private final Problem problem;
    private final Direction[] sides;
    private final int arm;
    private final double climb;
    private final double lift;
    private final Skyline skyline = new Skyline();

    private long[] lastStopFirst = new long[0];

    /** For each box, how far later stops' cargo stands out past it, on its best side. */
    private int[] depths = new int[0];

    Bound(Problem problem, Direction[] sides, int arm) {
      this.problem = problem;
      this.sides = sides;
      this.arm = arm;
      climb = Numbers.toTicks(problem.units().length().from(CLIMB_METRES, LengthUnit.M));
      lift = problem.units().weight().from(LIFT_KILOGRAMS, WeightUnit.KG);
    }

    private double cost(Box box, int depth) {
      return depth > arm
          ? BURIED * (1 + (depth - arm) / climb) * (box.weight() > lift ? UNLIFTABLE : 1)
          : 0;
    }

    @Override
    public double of(Load load, Box box) {
      int least = Integer.MAX_VALUE;
      for (int s = 0; s < sides.length && least > arm; s++) {
        Direction side = sides[s];
        int outer = outer(box, side);
        int from = laneStart(box, side);
        int to = laneEnd(box, side);
        int depth = 0;
        for (int i = 0, size = load.size(); i < size; i++) {
          Box other = load.box(i);
          if (other.stop() > box.stop()
              && laneStart(other, side) < to
              && laneEnd(other, side) > from) {
            depth = Math.max(depth, outer(other, side) - outer);
          }
        }
        least = Math.min(least, depth);
      }
      return cost(box, least);
    }

    @Override
    public double ofLoad(Load load) {
      measure(load);
      double sum = 0;
      for (int i = 0; i < load.size(); i++) {
        sum += cost(load.box(i), depths[i]);
      }
      return sum / load.size();
    }

    /** Loads stop by stop, and keeps for each side how far the cargo so far stands out. */
    private void measure(Load load) {
      int size = load.size();
      if (depths.length < size) {
        depths = new int[size];
        lastStopFirst = new long[size];
      }
      for (int i = 0; i < size; i++) {
        depths[i] = Integer.MAX_VALUE;
        lastStopFirst[i] = ((long) -load.box(i).stop() << 32) | i;
      }
      Arrays.sort(lastStopFirst, 0, size);
      for (Direction side : sides) {
        skyline.clear();
        for (int from = 0, to = 0; from < size; from = to) {
          for (; to < size && lastStopFirst[to] >> 32 == lastStopFirst[from] >> 32; to++) {
            Box box = load.box((int) lastStopFirst[to]);
            int outer = outer(box, side);
            int depth = skyline.highest(laneStart(box, side), laneEnd(box, side), outer) - outer;
            depths[box.index()] = Math.min(depths[box.index()], depth);
          }
          for (int i = from; i < to && to < size; i++) {
            Box box = load.box((int) lastStopFirst[i]);
            skyline.raise(laneStart(box, side), laneEnd(box, side), outer(box, side));
          }
        }
      }
    }

    @Override
    public void notices(Load load, Notices notices) {
      measure(load);
      for (List<Box> boxes : Words.byItem(load, i -> depths[i] > arm)) {
        int deepest = boxes.stream().mapToInt(box -> depths[box.index()]).max().orElseThrow();
        notices.add(
            "buried",
            0,
            boxes,
            Map.of(
                "stop",
                problem.stopName(boxes.get(0).stop()),
                "depth",
                Numbers.fromTicks((long) deepest)),
            "At "
                + Words.stop(problem, boxes.get(0).stop())
                + ", bring a hook or a ladder for "
                + notices.name(boxes)
                + (boxes.size() == 1 ? ": it lies " : ": they lie up to ")
                + Words.length(new Scale(problem.units()), deepest)
                + " in, past later stops' cargo.");
      }
    }
  }
}
