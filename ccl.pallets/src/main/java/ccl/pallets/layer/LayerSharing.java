package ccl.pallets.layer;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;

/**
 * Shares layers out over a number of pallets so that none is too high or too heavy, with few kinds
 * on each. It anneals over moves and swaps of a few layers, in which a pallet may be overfull.
 */
public final class LayerSharing {
  /** The steps for each pallet. More find a tight sharing more often. */
  private static final int STEPS = 6_000;

  private static final int MOST_MOVED = 4;

  // Costs are in shares of a pallet: of being overfull at all, of a further kind on a pallet, and
  // of two kinds that cannot lie on each other.
  private static final double OVERFULL = 0.01;
  private static final double KIND = 0.003;
  private static final double CLASH = 0.06;

  private static final double HOTTEST = 0.006;
  private static final double COLDEST = 0.0005;

  private final double[] heights;
  private final double[] weights;
  private final boolean[][] clash;

  /**
   * Describes the kinds of layer.
   *
   * @param heights the share of a pallet's height that one layer takes
   * @param weights the share of its weight
   * @param clash whether two kinds cannot be on one pallet
   */
  public LayerSharing(double[] heights, double[] weights, boolean[][] clash) {
    this.heights = heights.clone();
    this.weights = weights.clone();
    this.clash = clash.clone();
  }

  /**
   * Seeks a sharing with no fault.
   *
   * @param start for each pallet, its layers of each kind
   */
  public Optional<int[][]> from(int[][] start, Random random, BooleanSupplier isOver) {
    int[][] pallets = copy(start);
    double[] faults = Arrays.stream(pallets).mapToDouble(this::fault).toArray();
    long faulty = Arrays.stream(faults).filter(fault -> fault > 0).count();
    int[][] best = faulty == 0 ? copy(pallets) : null;
    int kinds = Arrays.stream(pallets).mapToInt(LayerSharing::kinds).sum();
    int fewest = faulty == 0 ? kinds : Integer.MAX_VALUE;
    int steps = pallets.length < 2 ? 0 : STEPS * pallets.length;
    for (int step = 0; step < steps && (step % STEPS > 0 || !isOver.getAsBoolean()); step++) {
      int a = random.nextInt(pallets.length);
      int b = (a + 1 + random.nextInt(pallets.length - 1)) % pallets.length;
      int out = someKind(pallets[a], random);
      int in = someKind(pallets[b], random);
      if (out < 0) {
        continue;
      }
      int sent = 1 + random.nextInt(Math.min(MOST_MOVED, pallets[a][out]));
      int got = in < 0 || in == out ? 0 : random.nextInt(1 + Math.min(MOST_MOVED, pallets[b][in]));
      in = Math.max(0, in);
      int kindsBefore = kinds(pallets[a]) + kinds(pallets[b]);
      swap(pallets[a], pallets[b], out, sent, in, got);
      double faultA = fault(pallets[a]);
      double faultB = fault(pallets[b]);
      int moreKinds = kinds(pallets[a]) + kinds(pallets[b]) - kindsBefore;
      double worse = faultA + faultB - faults[a] - faults[b] + KIND * moreKinds;
      double heat = HOTTEST + (COLDEST - HOTTEST) * step / steps;
      if (worse > 0 && worse > -heat * StrictMath.log(random.nextDouble())) {
        swap(pallets[b], pallets[a], out, sent, in, got);
        continue;
      }
      faulty += count(faultA) + count(faultB) - count(faults[a]) - count(faults[b]);
      faults[a] = faultA;
      faults[b] = faultB;
      kinds += moreKinds;
      if (faulty == 0 && kinds < fewest) {
        fewest = kinds;
        best = copy(pallets);
      }
    }
    return Optional.ofNullable(best);
  }

  private static int count(double fault) {
    return fault > 0 ? 1 : 0;
  }

  private static int[][] copy(int[][] pallets) {
    return Arrays.stream(pallets).map(int[]::clone).toArray(int[][]::new);
  }

  private static void swap(int[] one, int[] other, int out, int sent, int in, int got) {
    one[out] -= sent;
    other[out] += sent;
    other[in] -= got;
    one[in] += got;
  }

  /** Returns one of the kinds on a pallet, or -1 if it is empty. */
  private static int someKind(int[] pallet, Random random) {
    int kinds = kinds(pallet);
    int skipped = kinds == 0 ? 0 : random.nextInt(kinds);
    for (int kind = 0; kind < pallet.length; kind++) {
      if (pallet[kind] > 0 && skipped-- == 0) {
        return kind;
      }
    }
    return -1;
  }

  private static int kinds(int[] pallet) {
    int kinds = 0;
    for (int layers : pallet) {
      kinds += layers > 0 ? 1 : 0;
    }
    return kinds;
  }

  private double fault(int[] pallet) {
    double height = 0;
    double weight = 0;
    double fault = 0;
    for (int kind = 0; kind < pallet.length; kind++) {
      if (pallet[kind] > 0) {
        height += pallet[kind] * heights[kind];
        weight += pallet[kind] * weights[kind];
        for (int other = 0; other < kind; other++) {
          fault += pallet[other] > 0 && clash[kind][other] ? CLASH : 0;
        }
      }
    }
    return fault + excess(height) + excess(weight);
  }

  private static double excess(double share) {
    return share > 1 + 1e-12 ? OVERFULL + share - 1 : 0;
  }
}
