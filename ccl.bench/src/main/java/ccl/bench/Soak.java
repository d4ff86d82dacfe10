package ccl.bench;

import ccl.api.Budget;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Puts many random problems through one solver, and counts every broken promise. */
final class Soak {
  private static final int REPORTS = 10;
  private static final Duration TIME = Duration.ofMillis(20);

  private Soak() {}

  static void run(int problems) {
    Solver solver = Solver.create();
    Map<String, Integer> counts = new TreeMap<>();
    for (int seed = 0; seed < problems; seed++) {
      try {
        trial(solver, seed, what -> counts.merge(what, 1, Integer::sum));
      } catch (RuntimeException e) {
        counts.merge("FAULTS", 1, Integer::sum);
        System.out.println("Seed " + seed + ": " + e);
      }
      if ((seed + 1) % Math.max(1, problems / REPORTS) == 0) {
        System.gc();
        System.out.println(
            seed
                + 1
                + " problems, live heap "
                + (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1024
                + " KB: "
                + counts);
      }
    }
    System.exit(counts.containsKey("FAULTS") ? 1 : 0);
  }

  private static void trial(Solver solver, int seed, Consumer<String> count) {
    Problem problem = RandomProblems.of(seed);
    Budget budget =
        Budget.ofEffort(40)
            .threads(1)
            .seed(seed)
            .strategy(RandomProblems.STRATEGIES.get(seed % RandomProblems.STRATEGIES.size()));
    Plan plan = Trial.isValid(solver, problem, budget);
    count.accept(plan.verdict().word());
    // A weak search often fails on a tight load, and only then are the proofs tried.
    Trial.isNeverRefused(
        solver, plan, budget.strategy(seed % 2 == 0 ? "first-fit" : "auto").effort(300));
    count.accept(Trial.keepsFixedBoxes(solver, plan, budget));
    if (seed % 21 == 0) {
      Trial.isRepeatable(solver, problem, budget, plan);
      count.accept("repeated");
    }
    if (seed % 201 == 200) {
      Duration took =
          Trial.isValid(solver, problem, Budget.of(TIME).strategy(budget.strategy())).elapsed();
      count.accept(
          took.compareTo(TIME.multipliedBy(11).dividedBy(10).plusMillis(5)) > 0
              ? "timed, late"
              : "timed, in time");
    }
  }
}
