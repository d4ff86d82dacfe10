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
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * Each box can be put in, and at its stop taken out, from some open side without climbing over
 * other cargo.
 */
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

  /** How far past cargo that is already in a box can be pushed to its place. */
  private static final double PUSH_METRES = 2;

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "within-reach",
            "No box lies so far in behind other cargo that the crew must climb to load or unload"
                + " it.")
        .setting(ARM);
  }

  @Override
  public Cost bind(PreferenceBinding binding) {

    if (binding.openSides().contains(Direction.UP)) {
      return Cost.NONE; // A crane reaches every box.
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
    private final int push;

    /** Whether there is one stop. */
    private final boolean oneStop;

    /**
     * Whether any box is so long that it can stand out past one of its own stop by more than a
     * push.
     */
    private final boolean hasLong;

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
      push = new Scale(problem.units()).ticks(PUSH_METRES);
      oneStop = problem.items().stream().mapToInt(Item::stop).distinct().count() < 2;
      hasLong =
          problem.items().stream()
              .anyMatch(
                  item ->
                      Numbers.toTicks(
                              Math.max(item.length(), Math.max(item.width(), item.height())))
                          > push);
    }

    private double cost(Box box, int depth) {
      return depth > arm
          ? BURIED * (1 + (depth - arm) / climb) * (box.weight() > lift ? UNLIFTABLE : 1)
          : 0;
    }

    @Override
    public double of(Load load, Box box) {
      if (oneStop && !hasLong) {
        return 0;
      }
      int least = Integer.MAX_VALUE;
      for (int s = 0; s < sides.length && least > arm; s++) {
        Direction side = sides[s];
        int outer = outer(box, side);
        int from = laneStart(box, side);
        int to = laneEnd(box, side);
        int depth = 0;
        for (int i = 0, size = load.size(); i < size; i++) {
          Box other = load.box(i);
          if (other.stop() >= box.stop()
              && laneStart(other, side) < to
              && laneEnd(other, side) > from) {
            depth =
                Math.max(
                    depth,
                    other.stop() > box.stop()
                        ? outer(other, side) - outer
                        : pastOwnStop(box, other, side));
          }
        }
        least = Math.min(least, depth);
      }
      return cost(box, least);
    }

    @Override
    public double ofLoad(Load load) {
      if (oneStop && !hasLong) {
        return 0;
      }
      measure(load);
      if (hasLong) {
        addLongBoxes(load);
      }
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

    /**
     * Returns how far a box must go in past one of its own stop that is loaded first, as a depth
     * that is harmless up to the arm's length. Loading goes from the cab to the door, and from the
     * floor up.
     */
    private int pastOwnStop(Box box, Box other, Direction side) {
      boolean first = other.x() < box.x() || (other.x() < box.endX() && other.endZ() <= box.z());
      return first ? outer(other, side) - outer(box, side) - push + arm : 0;
    }

    private void addLongBoxes(Load load) {
      List<Box> lengthy =
          IntStream.range(0, load.size())
              .mapToObj(load::box)
              .filter(box -> Math.max(box.dx(), box.dy()) > push)
              .toList();
      for (int i = 0; i < load.size(); i++) {
        Box box = load.box(i);
        int least = Integer.MAX_VALUE;
        for (Direction side : sides) {
          int depth = 0;
          for (int j = 0; j < lengthy.size(); j++) {
            Box other = lengthy.get(j);
            if (other.stop() == box.stop()
                && laneStart(other, side) < laneEnd(box, side)
                && laneEnd(other, side) > laneStart(box, side)) {
              depth = Math.max(depth, pastOwnStop(box, other, side));
            }
          }
          least = Math.min(least, depth);
        }
        depths[i] = Math.max(depths[i], least);
      }
    }

    /** Measures how far what is loaded before each box stands out past it, on its best side. */
    private void measureLoading(Load load) {
      Arrays.fill(depths, Integer.MAX_VALUE);
      for (Direction side : sides) {
        skyline.clear();
        for (int i = 0; i < load.size(); i++) {
          Box box = load.box(i);
          int outer = outer(box, side);
          depths[i] =
              Math.min(
                  depths[i],
                  skyline.highest(laneStart(box, side), laneEnd(box, side), outer) - outer);
          skyline.raise(laneStart(box, side), laneEnd(box, side), outer);
        }
      }
    }

    @Override
    public void notices(Load load, Notices notices) {
      measure(load);
      for (List<Box> boxes : Words.byItem(load, i -> depths[i] > arm)) {
        notices.add(
            "buried",
            0,
            boxes,
            values(boxes),
            "At "
                + Words.stop(problem, boxes.get(0).stop())
                + (isHeavy(boxes)
                    ? ", use long forks or a crane for "
                    : ", bring a hook or a ladder for ")
                + notices.name(boxes)
                + (boxes.size() == 1 ? ": it lies " : ": they lie up to ")
                + Words.length(new Scale(problem.units()), deepest(boxes))
                + " in, past later stops' cargo.");
      }
      measureLoading(load);
      for (List<Box> boxes : Words.byItem(load, i -> depths[i] > push)) {
        notices.add(
            "far",
            0,
            boxes,
            values(boxes),
            (isHeavy(boxes) ? "Use long forks or a crane for " : "Carry or push in ")
                + notices.name(boxes)
                + (boxes.size() == 1 ? ": it goes " : ": they go up to ")
                + Words.length(new Scale(problem.units()), deepest(boxes))
                + " past cargo that is already in.");
      }
    }

    private int deepest(List<Box> boxes) {
      return boxes.stream().mapToInt(box -> depths[box.index()]).max().orElseThrow();
    }

    private boolean isHeavy(List<Box> boxes) {
      return boxes.get(0).weight() > lift;
    }

    private Map<String, Object> values(List<Box> boxes) {
      return Map.of(
          "stop",
          problem.stopName(boxes.get(0).stop()),
          "depth",
          Numbers.fromTicks((long) deepest(boxes)),
          "heavy",
          isHeavy(boxes));
    }
  }
}
