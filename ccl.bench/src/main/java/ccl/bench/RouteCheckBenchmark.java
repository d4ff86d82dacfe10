package ccl.bench;

import ccl.api.Budget;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The route check: a refusal at sight, and one more stop, from nothing and from the known load of
 * the others.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 2)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class RouteCheckBenchmark {
  private static final int STOPS = 400;
  private static final int ROUTES = 300;
  private static final Budget BUDGET = Budget.ofEffort(200).threads(1);
  private static final int EFFORT_STEP = 10;

  /** The stops on a route, once the one is added. */
  @Param({"5", "10", "20"})
  public int length;

  @SuppressWarnings("ArrayRecordComponent") // It is only read, and a copy would be measured.
  private record Question(int[] route, RouteChecker.Result neighbour) {}

  private final List<Question> questions = new ArrayList<>();
  private RouteChecker checker;
  private int[] tooHeavy;
  private Budget matched;

  /** The share of checks that fit is {@code fits} over {@code checks}. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Answers {
    public int checks;
    public int fits;
  }

  /** Draws routes, and finds the least effort at which as many fit from a neighbour. */
  @Setup(Level.Trial)
  public void prepare() {
    draw();
    int target = fits(BUDGET, false);
    int effort = EFFORT_STEP;
    while (fits(BUDGET.effort(effort), true) < target) {
      effort += EFFORT_STEP;
    }
    matched = BUDGET.effort(effort);
  }

  /** Draws routes that a long search can load, with and without one of their stops. */
  private void draw() {
    // A longer route has smaller boxes, so that both fill about the same share of the vehicle.
    Problem problem = Orders.customers(1, STOPS, Math.cbrt(4.0 / length));
    checker = Solver.create().routeChecker(problem, BUDGET);
    SplittableRandom random = new SplittableRandom(1);
    tooHeavy = IntStream.rangeClosed(1, 60).toArray();
    try (RouteChecker patient = Solver.create().routeChecker(problem, BUDGET.effort(600).seed(1))) {
      while (questions.size() < ROUTES) {
        int[] route = random.ints(1, STOPS + 1).distinct().limit(length).toArray();
        int added = random.nextInt(length);
        if (patient.check(route).fits()) {
          RouteChecker.Result neighbour =
              checker.check(
                  IntStream.range(0, length).filter(i -> i != added).map(i -> route[i]).toArray());
          if (neighbour.fits()) {
            questions.add(new Question(route, neighbour));
          }
        }
      }
    }
  }

  /** A route of 60 stops that is too heavy. */
  @Benchmark
  public RouteChecker.Result refusal() {
    return checker.check(tooHeavy);
  }

  /** A route of which nothing is known. */
  @Benchmark
  @OperationsPerInvocation(ROUTES)
  public void fromNothing(Answers answers) {
    answers.checks += ROUTES;
    answers.fits += fits(BUDGET, false);
  }

  /** A route that has one stop more than a loaded one, at the same fit rate. */
  @Benchmark
  @OperationsPerInvocation(ROUTES)
  public void fromNeighbour(Answers answers) {
    answers.checks += ROUTES;
    answers.fits += fits(matched, true);
  }

  private int fits(Budget budget, boolean warm) {
    checker.forget();
    int fits = 0;
    for (Question question : questions) {
      fits +=
          checker.check(question.route, warm ? question.neighbour : null, budget).fits() ? 1 : 0;
    }
    return fits;
  }
}
