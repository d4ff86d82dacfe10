package ccl.bench;

import ccl.api.Budget;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import ccl.io.routing.InstanceImporter;
import ccl.routing.router.LoadingRouter;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Records what the router asks the route checker about published instances, and asks it all again:
 * patiently, and as it was asked.
 */
final class RouterQuestions {
  private static final long ROUTER_EFFORT = 8_000;

  @SuppressWarnings("ArrayRecordComponent") // Questions are never compared.
  private record Question(
      int[] route,
      RouteChecker.@Nullable Result neighbour,
      Budget budget,
      RouteChecker.Result answer) {}

  private RouterQuestions() {}

  static void run(String[] files) throws IOException {
    Solver solver = Solver.create();
    double[] patient = new double[3];
    double[] asAsked = new double[3];
    for (String file : files) {
      RoutingProblem problem =
          new InstanceImporter().readRouting(Source.of(file, Files.readAllBytes(Path.of(file))));
      List<Question> questions = new ArrayList<>();
      new LoadingRouter(recording(solver, questions))
          .route(
              problem.cargo(problem.cargo().toBuilder().withoutPreferences().build()),
              Budget.ofEffort(ROUTER_EFFORT));
      replay(solver, problem, questions, Budget::patient, patient);
      replay(solver, problem, questions, budget -> budget, asAsked);
    }
    System.out.printf(
        Locale.ROOT,
        "%.0f questions. Patient: %.0f loads in %.1f s. As asked: %.0f loads in %.1f s, which is"
            + " %.1f%% of the loads in %.0f%% of the time.%n",
        patient[0],
        patient[1],
        patient[2],
        asAsked[1],
        asAsked[2],
        100 * asAsked[1] / patient[1],
        100 * asAsked[2] / patient[2]);
  }

  /**
   * Adds to the questions, the loads and the seconds. A neighbour is the answer that this round
   * gave to that question.
   */
  private static void replay(
      Solver solver,
      RoutingProblem problem,
      List<Question> questions,
      UnaryOperator<Budget> change,
      double[] sums) {
    Map<RouteChecker.Result, RouteChecker.Result> answers = new HashMap<>();
    try (RouteChecker checker = solver.routeChecker(problem.cargo(), Budget.ofEffort(1))) {
      long start = System.nanoTime();
      for (Question question : questions) {
        RouteChecker.Result answer =
            checker.check(
                question.route,
                answers.get(question.neighbour),
                change.apply(question.budget.cancelWhen(() -> false)));
        answers.putIfAbsent(question.answer, answer);
        sums[1] += answer.fits() ? 1 : 0;
      }
      sums[0] += questions.size();
      sums[2] += (System.nanoTime() - start) / 1e9;
    }
  }

  private static Solver recording(Solver solver, List<Question> questions) {
    return (Solver)
        Proxy.newProxyInstance(
            Solver.class.getClassLoader(),
            new Class<?>[] {Solver.class},
            (self, method, arguments) -> {
              Object result = method.invoke(solver, arguments);
              return result instanceof RouteChecker checker
                  ? recording(checker, questions)
                  : result;
            });
  }

  private static Object recording(RouteChecker checker, List<Question> questions) {
    return Proxy.newProxyInstance(
        Solver.class.getClassLoader(),
        new Class<?>[] {RouteChecker.class},
        (self, method, arguments) -> {
          Object result = method.invoke(checker, arguments);
          if (result instanceof RouteChecker.Result answer && arguments.length == 3) {
            questions.add(
                new Question(
                    (int[]) arguments[0],
                    (RouteChecker.Result) arguments[1],
                    (Budget) arguments[2],
                    answer));
          }
          return result;
        });
  }
}
