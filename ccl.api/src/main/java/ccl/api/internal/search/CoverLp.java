package ccl.api.internal.search;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The linear programme of covering some rows by columns at the least cost, with limits on how many
 * columns there are. A revised simplex with a dense inverse, which suits a hundred rows. Columns
 * may be added and forbidden between solves, and each goes on from the last basis.
 */
public final class CoverLp {
  private static final double TOLERANCE = 1e-7;

  /** Each right side is raised by up to this much, which keeps the simplex from cycling. */
  private static final double PERTURBATION = 1e-6;

  /** Pricing takes the best of this many columns, if any of them gains. */
  private static final int PRICED = 300;

  /** The rows to cover. Those that limit follow. */
  public final int rows;

  /** The price of each row. */
  public final double[] duals;

  private final int size;
  private final double[][] inverse;
  private final double[] values;
  private final double[] entering;
  private final int[] basis;
  private final double uncovered;
  private final int[] ones;

  // The columns: first one for each row that stands for leaving it, then one for each row that
  // takes up a surplus, then those that were added.
  private int[][] entries;
  private int[][] amounts;
  private double[] costs;
  private int[] bans;
  private int count;
  private int cursor;
  public long pivots;

  /**
   * Takes how often each row is to be covered, how many columns each further row allows, and what a
   * lack of one costs.
   */
  public CoverLp(int[] demands, int[] limits, double uncovered) {
    rows = demands.length;
    this.uncovered = uncovered;
    size = rows + limits.length;
    duals = new double[size];
    inverse = new double[size][size];
    values = new double[size];
    entering = new double[size];
    basis = new int[size];
    entries = new int[4 * size][];
    amounts = new int[entries.length][];
    ones = new int[size];
    Arrays.fill(ones, 1);
    costs = new double[entries.length];
    bans = new int[entries.length];
    SplittableRandom random = new SplittableRandom(0);
    for (int row = 0; row < size; row++) {
      inverse[row][row] = 1;
      // The limits are raised by more than all rows together, lest that alone leave a row
      // uncovered.
      values[row] =
          row < rows
              ? demands[row] + PERTURBATION * random.nextDouble()
              : Math.min(rows, limits[row - rows]) + rows * PERTURBATION;
      basis[row] = append(new int[] {row}, ones, row < rows ? uncovered : 0);
    }
    for (int row = 0; row < rows; row++) {
      append(new int[] {row}, ones, 0);
    }
  }

  private int append(int[] column, int[] times, double cost) {
    if (count == costs.length) {
      entries = Arrays.copyOf(entries, 2 * count);
      amounts = Arrays.copyOf(amounts, 2 * count);
      costs = Arrays.copyOf(costs, 2 * count);
      bans = Arrays.copyOf(bans, 2 * count);
    }
    entries[count] = column;
    amounts[count] = times;
    costs[count] = cost;
    return count++;
  }

  /** Adds a column, which lists all its rows. Columns are numbered from 0. */
  public void add(int[] column, double cost) {
    append(column, ones, cost);
  }

  /** Adds a column that covers each row so many times. */
  public void addCounts(int[] counts, double cost) {
    int[] covered = IntStream.range(0, rows).filter(row -> counts[row] > 0).toArray();
    append(covered, Arrays.stream(covered).map(row -> counts[row]).toArray(), cost);
  }

  /** Forbids a column, or with -1 takes that back. */
  public void ban(int column, int change) {
    bans[size + rows + column] += change;
  }

  private double cost(int column) {
    return bans[column] > 0 ? uncovered * entries[column].length : costs[column];
  }

  private boolean isSurplus(int column) {
    return column >= size && column < size + rows;
  }

  /** Solves it, in at most so many pivots, and returns the cost. */
  public double solve(int mostPivots) {
    Arrays.fill(duals, 0);
    for (int i = 0; i < size; i++) {
      double cost = cost(basis[i]);
      for (int row = 0; row < size && cost != 0; row++) {
        duals[row] += cost * inverse[i][row];
      }
    }
    for (int pivot = 0; pivot < mostPivots; pivot++) {
      int column = price();
      if (column < 0 || !pivot(column)) {
        break;
      }
    }
    double total = 0;
    for (int i = 0; i < size; i++) {
      total += cost(basis[i]) * values[i];
    }
    return total;
  }

  private double reducedCost(int column) {
    if (isSurplus(column)) {
      return duals[column - size];
    }
    return costs[column] - times(column, duals);
  }

  private double times(int column, double[] byRow) {
    int[] covered = entries[column];
    int[] times = amounts[column];
    double sum = 0;
    for (int i = 0; i < covered.length; i++) {
      sum += times[i] * byRow[covered[i]];
    }
    return sum;
  }

  private int price() {
    int best = -1;
    double least = -TOLERANCE * uncovered / rows;
    for (int seen = 0; seen < count && (best < 0 || seen < PRICED); seen++) {
      cursor = cursor + 1 == count ? 0 : cursor + 1;
      double reduced = bans[cursor] > 0 ? 0 : reducedCost(cursor);
      if (reduced < least) {
        least = reduced;
        best = cursor;
      }
    }
    return best;
  }

  private boolean pivot(int column) {
    pivots++;
    double reduced = reducedCost(column);
    int leaving = -1;
    for (int i = 0; i < size; i++) {
      double sum = times(column, inverse[i]);
      entering[i] = isSurplus(column) ? -sum : sum;
      if (entering[i] > TOLERANCE
          && (leaving < 0 || values[i] * entering[leaving] < values[leaving] * entering[i])) {
        leaving = i;
      }
    }
    if (leaving < 0) {
      return false;
    }
    double[] pivotRow = inverse[leaving];
    double scale = 1 / entering[leaving];
    values[leaving] *= scale;
    for (int row = 0; row < size; row++) {
      pivotRow[row] *= scale;
      duals[row] += reduced * pivotRow[row];
    }
    for (int i = 0; i < size; i++) {
      double factor = entering[i];
      if (i != leaving && Math.abs(factor) > TOLERANCE * TOLERANCE) {
        double[] target = inverse[i];
        for (int row = 0; row < size; row++) {
          target[row] -= factor * pivotRow[row];
        }
        values[i] = Math.max(0, values[i] - factor * values[leaving]);
      }
    }
    basis[leaving] = column;
    return true;
  }

  /** Returns the share of each added column that the solution uses, if it is more than a trace. */
  public Map<Integer, Double> solution() {
    Map<Integer, Double> used = new TreeMap<>();
    for (int i = 0; i < size; i++) {
      if (basis[i] >= size + rows && values[i] > 2 * rows * PERTURBATION && bans[basis[i]] == 0) {
        used.put(basis[i] - size - rows, values[i]);
      }
    }
    return used;
  }
}
