package ccl.bench;

import ccl.api.Budget;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One greedy completion of the tree search, with its share of the search's other work. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class CompletionBenchmark {
  private static final int COMPLETIONS = 10_000;

  @Param({"10", "50"})
  public int kinds;

  /** Whether a customer's rule that allows everything is asked about each move. */
  @Param({"false", "true"})
  public boolean idleRule;

  private final Solver solver = Solver.create();
  private Problem problem;

  /** Makes the problem, with full support. */
  @Setup
  public void make() {
    Problem cartons = Orders.cartons(1, kinds);
    problem = idleRule ? cartons.toBuilder().rule("do-nothing").build() : cartons;
  }

  /** A search of a fixed number of completions. */
  @Benchmark
  @OperationsPerInvocation(COMPLETIONS)
  public Plan completion() {
    return solver.solve(problem, Budget.ofEffort(COMPLETIONS).threads(1));
  }
}
