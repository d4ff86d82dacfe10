package ccl.core.preferences;

import ccl.api.Container;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.preference.Cost;
import ccl.api.preference.Notices;
import ccl.api.preference.Preference;
import ccl.api.preference.PreferenceBinding;
import ccl.api.rule.Box;
import ccl.api.rule.Load;
import ccl.api.rule.RuleSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Nothing tips, falls or slides on the road. */
@Component
public final class Steady implements Preference {
  /** A box gets a notice from this risk. Lower warns of more that falls, and of more that stays. */
  private static final float WORTH_A_NOTICE = 0.04f;

  // Even a harmless gap ahead of a box costs a little, so that a load stands together.
  private static final float HARMLESS_GAP = 0.03f;
  private static final float WIDEST_GAP_COST = 0.08f;

  // A crew stands cargo squarely: each box on the floor with all its breadth behind another, and
  // against a wall, against a neighbour or on the middle line. These are the costs of a box that is
  // neither.
  private static final float STAGGERED = 0.25f;
  private static final float ADRIFT = 0.03f;

  /** A gap ahead of more than this many metres is one that the crew would have to measure out. */
  private static final float TOUCHING = 0.002f;

  /** What it costs that parts of a load stand the container's whole length apart. */
  private static final double PARTED = 5;

  /** Notices judge so many boxes in all, over the legs. Past that, some legs are passed over. */
  private static final int MOST_JUDGED = 100_000;

  private static final List<String> TOWARD = List.of("cab", "rear", "left", "right");

  @Override
  public RuleSpec spec() {
    return RuleSpec.of("steady", "Few boxes can tip, fall or slide on the road, on any leg.");
  }

  @Override
  public Cost bind(PreferenceBinding binding) {
    return new Bound(binding.problem());
  }

  static float ofGap(float gap) {
    return WIDEST_GAP_COST * Road.ramp(gap, HARMLESS_GAP, Road.REACH);
  }

  private static final class Bound extends BlockCost {
    private final Problem problem;
    private final PlaceRisk place;
    private final Bodies bodies;
    private final Risks risks;
    private final float length;
    private final float width;

    Bound(Problem problem) {
      this.problem = problem;
      Scale scale = new Scale(problem.units());
      Container container = problem.container();
      place = new PlaceRisk(scale);
      bodies = new Bodies(scale, container.obstacles());
      length = Numbers.toTicks(container.length()) * scale.metresPerTick;
      width = Numbers.toTicks(container.width()) * scale.metresPerTick;
      risks = new Risks(bodies, length, width);
    }

    @Override
    double ofBoxes(Load load, int first, int end, Outline block) {
      return place.of(load, first, end, block);
    }

    @Override
    public double ofLoad(Load load) {
      bodies.read(load);
      risks.judge(Risks.LAST_LEGS);
      double sum = 0;
      for (int box = 0; box < load.size(); box++) {
        sum +=
            Math.sqrt(risks.risk[box]) // A box needs a strap until its last bit of risk is gone.
                + ofGap(risks.gapAhead[box])
                + (bodies.low[Bodies.Z][box] == 0 ? untidiness(box) : 0);
      }
      return sum / load.size() + PARTED * bodies.emptyLength() / length;
    }

    private float untidiness(int box) {
      float left = bodies.low[1][box];
      float right = width - bodies.high[1][box];
      boolean inLine =
          bodies.flanked[box]
              || Math.min(Math.min(left, right), Math.abs(left - right)) <= Bodies.CLOSE;
      float unbacked =
          bodies.backed[box] == 0 ? 0 : Math.max(0, 1 - bodies.backed[box] / bodies.size(1, box));
      return STAGGERED * unbacked * unbacked
          + (inLine ? 0 : ADRIFT)
          + (risks.gapAhead[box] > TOUCHING ? ADRIFT : 0);
    }

    @Override
    public void notices(Load load, Notices notices) {
      int[] legs =
          IntStream.range(0, load.size())
              .map(i -> load.box(i).stop())
              .distinct()
              .sorted()
              .toArray();
      int stride = 1 + (int) ((long) legs.length * load.size() / MOST_JUDGED);
      BitSet told = new BitSet();
      bodies.read(load);
      for (int leg = 0; leg < legs.length; leg += stride) {
        risks.judge(legs[leg]);
        // After a stride, what is loose may have been so since just past the leg judged before.
        tell(load, leg == 0 ? 0 : legs[leg - stride], told, notices);
      }
      if (stride > 1) {
        risks.judge(Risks.LAST_LEGS);
        tell(load, 0, told, notices);
      }
    }

    private void tell(Load load, int afterStop, BitSet told, Notices notices) {
      Map<List<Integer>, List<Box>> groups = new LinkedHashMap<>();
      for (int i = told.nextClearBit(0); i < load.size(); i = told.nextClearBit(i + 1)) {
        if (risks.risk[i] >= WORTH_A_NOTICE) {
          told.set(i);
          groups
              .computeIfAbsent(
                  List.of(load.box(i).itemIndex(), risks.direction[i]), key -> new ArrayList<>())
              .add(load.box(i));
        }
      }
      groups.forEach(
          (key, boxes) ->
              notices.add(
                  "loose",
                  afterStop,
                  boxes,
                  Map.of("toward", List.of("front", "rear", "left", "right").get(key.get(1))),
                  (afterStop == 0
                          ? "Strap "
                          : "After " + Words.stop(problem, afterStop) + ", strap ")
                      + notices.name(boxes)
                      + (boxes.size() == 1 ? ": it stands" : ": they stand")
                      + " free toward the "
                      + TOWARD.get(key.get(1))
                      + "."));
    }
  }
}
