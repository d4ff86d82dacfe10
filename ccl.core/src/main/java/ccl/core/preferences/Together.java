package ccl.core.preferences;

import ccl.api.Problem;
import ccl.api.preference.Cost;
import ccl.api.preference.Preference;
import ccl.api.preference.PreferenceBinding;
import ccl.api.rule.Box;
import ccl.api.rule.Load;
import ccl.api.rule.RuleSpec;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;

/** An item's boxes stand in one group, and in few blocks. */
@Component
public final class Together implements Preference {
  /** Boxes within this many metres of each other are of one group. */
  private static final double HAND = 0.1;

  /** What a box outside its item's largest group costs: it is a nuisance, and does no harm. */
  private static final double STRAY = 0.5;

  /**
   * What each further block of an item costs, times the root of its boxes: it is a further step on
   * the loading sheet.
   */
  private static final double BLOCK = 0.08;

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
        "together",
        "The boxes of an item stand together, in few blocks, and those of a stop near each other.");
  }

  @Override
  public Cost bind(PreferenceBinding binding) {
    Problem problem = binding.problem();
    return problem.boxes() > 1 ? new Bound(new Scale(problem.units())) : Cost.NONE;
  }

  /** Returns whether a box continues a block of its like, by following the other along an axis. */
  private static boolean follows(Box box, Box other) {
    int apart =
        (box.x() == other.x() ? 0 : 1)
            + (box.y() == other.y() ? 0 : 1)
            + (box.z() == other.z() ? 0 : 1);
    return apart == 1
        && box.dx() == other.dx()
        && box.dz() == other.dz()
        && (box.x() == other.endX() || box.y() == other.endY() || box.z() == other.endZ());
  }

  private static final class Bound extends BlockCost {
    private final int hand;
    private final StopSpread stops;
    private final Outline outline = new Outline();
    private long[] byItem = new long[0];
    private int[] groupOf = new int[0];
    private int[] sizes = new int[0];
    private boolean[] continues = new boolean[0];
    private boolean[] continued = new boolean[0];

    Bound(Scale scale) {
      hand = scale.ticks(HAND);
      stops = new StopSpread(scale);
    }

    @Override
    double ofBoxes(Load load, int first, int end, Outline block) {
      Box box = load.box(first);
      int others = 0;
      boolean near = false;
      boolean inLine = false;
      for (int i = 0, size = load.size(); i < size && !inLine; i++) {
        Box other = load.box(i);
        if (other.itemIndex() == box.itemIndex() && (i < first || i >= end)) {
          others++;
          if (block.distance(other) <= hand) {
            near = true;
            inLine = follows(box, other) || follows(other, box);
          }
        }
      }
      return others == 0 || inLine
          ? 0
          : BLOCK * Math.sqrt(others + end - first)
              + (near ? 0 : STRAY * Math.min(others, end - first));
    }

    @Override
    public double ofLoad(Load load) {
      int size = load.size();
      if (byItem.length < size) {
        byItem = new long[size];
        groupOf = new int[size];
        sizes = new int[size];
        continues = new boolean[size];
        continued = new boolean[size];
      }
      for (int i = 0; i < size; i++) {
        byItem[i] = ((long) load.box(i).itemIndex() << 32) | i;
      }
      Arrays.sort(byItem, 0, size);
      double sum = 0;
      for (int from = 0, to = 0; from < size; from = to) {
        while (to < size && byItem[to] >> 32 == byItem[from] >> 32) {
          to++;
        }
        sum += to - from > 1 ? ofItem(load, from, to) : 0;
      }
      return (sum + stops.of(load)) / size;
    }

    private double ofItem(Load load, int from, int to) {
      for (int i = from; i < to; i++) {
        byItem[i] = ((long) load.box((int) byItem[i]).x() << 32) | (int) byItem[i];
        groupOf[i] = i;
        sizes[i] = 1;
        continues[i] = false;
        continued[i] = false;
      }
      Arrays.sort(byItem, from, to);
      int largest = 1;
      // A block has one box that continues none, and one that none continues.
      int corners = 2 * (to - from);
      for (int i = from; i < to; i++) {
        Box box = load.box((int) byItem[i]);
        outline.around(load, box.index(), box.index() + 1);
        for (int j = i + 1; j < to && (byItem[j] >> 32) - box.endX() <= hand; j++) {
          Box other = load.box((int) byItem[j]);
          if (outline.distance(other) <= hand) {
            largest = Math.max(largest, join(i, j));
            boolean after = follows(box, other);
            boolean before = follows(other, box);
            continues[i] |= after;
            continues[j] |= before;
            continued[i] |= before;
            continued[j] |= after;
          }
        }
        corners -= (continues[i] ? 1 : 0) + (continued[i] ? 1 : 0);
      }
      return STRAY * (to - from - largest) + BLOCK * Math.sqrt(to - from) * (corners / 2.0 - 1);
    }

    /** Joins the groups of two boxes, and returns the size of the whole. */
    private int join(int a, int b) {
      int one = root(a);
      int other = root(b);
      if (one != other) {
        groupOf[other] = one;
        sizes[one] += sizes[other];
      }
      return sizes[one];
    }

    private int root(int box) {
      int root = box;
      while (groupOf[root] != root) {
        groupOf[root] = groupOf[groupOf[root]];
        root = groupOf[root];
      }
      return root;
    }
  }
}
