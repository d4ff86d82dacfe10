package ccl.core.fleet;

import java.util.Arrays;
import java.util.List;

/**
 * The linear programme "cover the demand with loads at the least cost", by the revised simplex
 * method. It has a row for each item, and so only a handful.
 */
final class Covering {
  private static final double TOLERANCE = 1e-9;
  private static final int MOST_PIVOTS = 1000;

  /** Leaving a box costs this many of the dearest vehicle, which makes any demand feasible. */
  private static final double LEAVING = 10;

  /** What one more box of each item would cost. */
  final double[] prices;

  /** How often each column is used. */
  final double[] uses;

  Covering(List<int[]> columns, double[] costs, int[] demand) {
    int rows = demand.length;
    int[] basis = new int[rows];
    double[][] inverse = new double[rows][rows];
    double[] values = new double[rows];
    double[] basisCosts = new double[rows];
    for (int row = 0; row < rows; row++) {
      basis[row] = -1;
      inverse[row][row] = 1;
      values[row] = demand[row];
      basisCosts[row] = LEAVING * Arrays.stream(costs).max().orElse(1);
    }
    prices = new double[rows];
    for (int pivots = 0; pivots < MOST_PIVOTS; pivots++) {
      for (int item = 0; item < rows; item++) {
        prices[item] = 0;
        for (int row = 0; row < rows; row++) {
          prices[item] += basisCosts[row] * inverse[row][item];
        }
      }
      // The columns come first, and then for each item one that takes a surplus box away.
      int entering = -1;
      double least = -TOLERANCE * Arrays.stream(costs).max().orElse(1);
      for (int j = 0; j < columns.size() + rows; j++) {
        double reduced =
            j < columns.size()
                ? costs[j] - dot(prices, columns.get(j))
                : prices[j - columns.size()];
        if (reduced < least) {
          least = reduced;
          entering = j;
        }
      }
      int leaving =
          entering < 0
              ? -1
              : pivot(
                  inverse,
                  values,
                  entering < columns.size()
                      ? columns.get(entering)
                      : surplus(entering - columns.size(), rows));
      if (leaving < 0) {
        break;
      }
      basis[leaving] = entering;
      basisCosts[leaving] = entering < columns.size() ? costs[entering] : 0;
    }
    uses = new double[columns.size()];
    for (int row = 0; row < rows; row++) {
      if (basis[row] >= 0 && basis[row] < uses.length) {
        uses[basis[row]] = values[row];
      }
    }
  }

  private static int[] surplus(int item, int rows) {
    int[] column = new int[rows];
    column[item] = -1;
    return column;
  }

  /** Brings a column into the basis, and returns its row; -1 if nothing bounds it. */
  private static int pivot(double[][] inverse, double[] values, int[] column) {
    double[] direction = Arrays.stream(inverse).mapToDouble(row -> dot(row, column)).toArray();
    int leaving = -1;
    for (int row = 0; row < values.length; row++) {
      if (direction[row] > TOLERANCE
          && (leaving < 0 || values[row] / direction[row] < values[leaving] / direction[leaving])) {
        leaving = row;
      }
    }
    if (leaving >= 0) {
      values[leaving] /= direction[leaving];
      for (int item = 0; item < values.length; item++) {
        inverse[leaving][item] /= direction[leaving];
      }
      for (int row = 0; row < values.length; row++) {
        double factor = row == leaving ? 0 : direction[row];
        values[row] = Math.max(0, values[row] - factor * values[leaving]);
        for (int item = 0; item < values.length; item++) {
          inverse[row][item] -= factor * inverse[leaving][item];
        }
      }
    }
    return leaving;
  }

  static double dot(double[] prices, int[] counts) {
    double sum = 0;
    for (int item = 0; item < counts.length; item++) {
      sum += prices[item] * counts[item];
    }
    return sum;
  }
}
