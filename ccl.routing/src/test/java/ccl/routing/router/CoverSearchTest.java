package ccl.routing.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ccl.api.internal.search.CoverLp;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoverSearchTest {
  private static CoverLp programme(int rows, int most, List<int[]> columns, double[] costs) {
    int[] once = new int[rows];
    Arrays.fill(once, 1);
    CoverLp lp = new CoverLp(once, new int[] {most}, 100);
    for (int i = 0; i < columns.size(); i++) {
      lp.add(
          IntStream.concat(Arrays.stream(columns.get(i)), IntStream.of(rows)).toArray(), costs[i]);
    }
    return lp;
  }

  @Test
  void threePairsCostAHalfEachUntilTheyMustBeWhole() {
    List<int[]> columns =
        List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {0, 2}, new int[] {2});
    double[] costs = {2, 2, 2, 1.5};
    CoverLp lp = programme(3, 9, columns, costs);
    assertThat(lp.solve(100)).isCloseTo(3, within(1e-4));
    assertThat(lp.duals[0]).isCloseTo(1, within(1e-9));
    assertThat(CoverSearch.run(lp, columns, 99, 1000, () -> false)).containsExactly(0, 3);
    assertThat(programme(3, 1, columns, costs).solve(100)).isCloseTo(102, within(0.01));
  }

  @Test
  void itIsAsCheapAsTheBestOfAllPartitions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int rows = 8;
      int[] sets =
          IntStream.range(1, 1 << rows).filter(set -> Integer.bitCount(set) <= 3).toArray();
      List<int[]> columns =
          Arrays.stream(sets)
              .mapToObj(set -> BitSet.valueOf(new long[] {set}).stream().toArray())
              .toList();
      double[] costs =
          columns.stream().mapToDouble(column -> column.length + random.nextDouble()).toArray();
      double[] least = new double[1 << rows];
      for (int all = 1; all < least.length; all++) {
        least[all] = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sets.length; i++) {
          least[all] =
              (sets[i] & ~all) == 0
                  ? Math.min(least[all], costs[i] + least[all & ~sets[i]])
                  : least[all];
        }
      }
      List<Integer> cover =
          CoverSearch.run(programme(rows, rows, columns, costs), columns, 99, 100_000, () -> false);
      assertThat(cover.stream().mapToDouble(column -> costs[column]).sum())
          .isCloseTo(least[least.length - 1], within(1e-3));
    }
  }
}
