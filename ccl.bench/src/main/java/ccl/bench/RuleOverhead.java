package ccl.bench;

import ccl.api.Budget;
import ccl.api.Problem;
import ccl.api.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What a rule that allows everything costs: in search rate, and in the time of a small check. */
final class RuleOverhead {
  private static final int ROUNDS = 15;
  private static final int ROUTES = 200;
  private static final String RULE = new DoNothing().spec().name();

  private RuleOverhead() {}

  static void run() {
    Solver solver = Solver.create();
    List<Problem> orders =
        IntStream.range(0, 5)
            .mapToObj(
                seed ->
                    Orders.cartons(seed, 5 + 10 * seed).toBuilder().withoutPreferences().build())
            .toList();
    List<Problem> routes =
        IntStream.range(0, ROUTES).mapToObj(seed -> Orders.customers(seed, 4, 1)).toList();
    double[] search =
        seconds(orders, order -> solver.solve(order, Budget.ofEffort(8000).threads(1)));
    double[] check = seconds(routes, route -> solver.check(route, Budget.ofEffort(200).threads(1)));
    System.out.printf(
        Locale.ROOT,
        "Search rate: %.1f%% less. A small route's check: %.2f ms, and %.2f ms with the rule.%n",
        100 * (1 - search[0] / search[1]),
        1000 * check[0] / ROUTES,
        1000 * check[1] / ROUTES);
  }

  /** Returns the sum of each problem's median time, without the rule and with it, taken in turn. */
  private static double[] seconds(List<Problem> problems, Consumer<Problem> work) {
    long[][][] nanos = new long[2][problems.size()][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < problems.size(); i++) {
        List<Problem> both =
            List.of(problems.get(i), problems.get(i).toBuilder().rule(RULE).build());
        for (int turn = 0; turn < 2; turn++) {
          int which = (turn + round) % 2;
          long start = System.nanoTime();
          work.accept(both.get(which));
          nanos[which][i][round] = System.nanoTime() - start;
        }
      }
    }
    return Arrays.stream(nanos)
        .mapToDouble(
            all ->
                Arrays.stream(all)
                        .mapToLong(times -> Arrays.stream(times).sorted().toArray()[ROUNDS / 2])
                        .sum()
                    / 1e9)
        .toArray();
  }
}
