package ccl.api.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoverLpTest {
  private static final double NOISE = 1e-3;

  private static final class Solution {
    final double[] uses;
    final double[] prices;

    Solution(double[] uses, double[] prices) {
      this.uses = uses;
      this.prices = prices;
    }
  }

  private static Solution solve(List<int[]> loads, double[] costs, int[] demand) {
    CoverLp lp = new CoverLp(demand, new int[0], 10 * Arrays.stream(costs).max().orElseThrow());
    for (int i = 0; i < costs.length; i++) {
      lp.addCounts(loads.get(i), costs[i]);
    }
    lp.solve(1000);
    double[] uses = new double[costs.length];
    lp.solution().forEach((load, use) -> uses[load] = use);
    return new Solution(uses, lp.duals);
  }

  @Test
  void twoLoadsThatSuitTheDemandAreMixedAndADearOneIsNotUsed() {
    Solution best =
        solve(
            List.of(new int[] {3, 1}, new int[] {1, 2}, new int[] {4, 3}),
            new double[] {1, 1, 2.1},
            new int[] {9, 7});

    assertThat(best.uses).containsExactly(new double[] {2.2, 2.4, 0}, within(NOISE));
    assertThat(best.prices).containsExactly(new double[] {0.2, 0.4}, within(NOISE));
  }

  @Test
  void anItemThatRidesAlongInSurplusCostsNothing() {
    Solution best = solve(List.of(new int[] {2, 5}), new double[] {6}, new int[] {4, 1});

    assertThat(best.uses).containsExactly(new double[] {2}, within(NOISE));
    assertThat(best.prices).containsExactly(new double[] {3, 0}, within(NOISE));
  }

  @Test
  void anItemThatNoLoadHoldsIsPricedAboveAnyVehicle() {
    Solution best = solve(List.of(new int[] {2, 0}), new double[] {6}, new int[] {4, 1});

    assertThat(best.uses).containsExactly(new double[] {2}, within(NOISE));
    assertThat(best.prices[1]).isGreaterThan(6);
  }

  /** Chvátal, Linear Programming, chapter 13: rolls of 100 are cut to 45, 36, 31 and 14. */
  @Test
  void theTextbookCuttingStockProblemTakesItsKnownOptimum() {
    List<int[]> cuts = new ArrayList<>();
    for (int a = 0; a <= 2; a++) {
      for (int b = 0; 45 * a + 36 * b <= 100; b++) {
        for (int c = 0; 45 * a + 36 * b + 31 * c <= 100; c++) {
          cuts.add(new int[] {a, b, c, (100 - 45 * a - 36 * b - 31 * c) / 14});
        }
      }
    }
    double[] costs = new double[cuts.size()];
    Arrays.fill(costs, 1);

    Solution best = solve(cuts, costs, new int[] {97, 610, 395, 211});

    assertThat(Arrays.stream(best.uses).sum()).isCloseTo(452.25, within(NOISE));
  }

  /**
   * Uses that cover the demand, and prices that no load undercuts, prove each other optimal if they
   * come to the same sum. Small whole numbers make many of these programmes degenerate.
   */
  @Test
  void theUsesAndThePricesProveEachOtherOptimal() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      int items = 1 + random.nextInt(12);
      List<int[]> loads = new ArrayList<>();
      for (int j = 0, count = items + random.nextInt(20); j < count; j++) {
        int[] load = random.ints(items, -3, 5).map(boxes -> Math.max(0, boxes)).toArray();
        load[j % items]++;
        loads.add(load);
      }
      double[] costs = random.ints(loads.size(), 1, 4).asDoubleStream().toArray();
      int[] demand = random.ints(items, 0, round % 2 == 0 ? 3 : 1000).toArray();

      Solution best = solve(loads, costs, demand);

      double cost = 0;
      double[] surplus = Arrays.stream(demand).mapToDouble(boxes -> -boxes).toArray();
      double[] overcharge = costs.clone();
      double worth = 0;
      for (int item = 0; item < items; item++) {
        worth += best.prices[item] * demand[item];
      }
      for (int j = 0; j < loads.size(); j++) {
        cost += best.uses[j] * costs[j];
        for (int item = 0; item < items; item++) {
          surplus[item] += best.uses[j] * loads.get(j)[item];
          overcharge[j] -= best.prices[item] * loads.get(j)[item];
        }
      }
      for (double[] values : List.of(best.uses, best.prices, surplus, overcharge)) {
        assertThat(Arrays.stream(values).min().orElseThrow())
            .as("round %d", round)
            .isGreaterThan(-NOISE);
      }
      assertThat(cost).as("round %d", round).isCloseTo(worth, within(NOISE));
    }
  }
}
