package ccl.bench;

import ccl.api.Budget;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Measures how the time to a first plan grows with the boxes, and what five seconds add. */
final class Scale {
  private static final int REPEATS = 7;

  private Scale() {}

  static void run() {
    Solver solver = Solver.create();
    Budget first = Budget.ofEffort(1);
    for (int i = 0; i < REPEATS; i++) {
      solver.solve(Orders.parcels(20_000), first);
    }
    System.out.println(" Boxes   First plan: median ms, fill   At 5 s: ms, fill");
    for (int boxes : new int[] {2000, 20_000, 100_000}) {
      Problem problem = Orders.parcels(boxes);
      List<Plan> plans =
          Stream.generate(() -> solver.solve(problem, first))
              .limit(REPEATS)
              .sorted(Comparator.comparing(Plan::elapsed))
              .toList();
      Plan median = plans.get(REPEATS / 2);
      Plan best = solver.solve(problem, Budget.of(Duration.ofSeconds(5)));
      System.out.printf(
          Locale.ROOT,
          "%6d   %21.1f %5.1f%%   %10d %5.1f%%%n",
          boxes,
          median.elapsed().toNanos() / 1e6,
          100 * median.fill(),
          best.elapsed().toMillis(),
          100 * best.fill());
    }
  }
}
