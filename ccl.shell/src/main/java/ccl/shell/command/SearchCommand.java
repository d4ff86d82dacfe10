package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.shell.host.Result;
import ccl.shell.host.Session;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code solve} and {@code check} share. */
abstract class SearchCommand extends Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "The order. With -, reads one JSON problem a line and writes one plan a line. In the"
              + " shell, the loaded order by default.")
  @Nullable Path file;

  @Mixin OrderOptions order = new OrderOptions();
  @Mixin BudgetOptions search = new BudgetOptions();
  @Mixin OutputOptions output = new OutputOptions();

  abstract String usualTime();

  abstract Plan search(Solver solver, Problem problem, Budget budget);

  abstract int status(Plan plan);

  @Override
  final int run(Session session) {
    Budget budget = search.budget(usualTime());
    if (file != null && file.toString().equals("-")) {
      if (!output.files.isEmpty()) {
        throw new BadInputException(
            "A stream's plans go to standard output. Leave out -o, and redirect it.");
      }
      Solver solver = session.platform().solver();
      return new ProblemStream(session, order, problem -> search(solver, problem, budget)).run();
    }
    output.check(session, file);
    Problem problem = order.read(session, file);
    Function<Budget, Result.OfPlan> work =
        given ->
            new Result.OfPlan(
                about(file, () -> search(session.platform().solver(), problem, given)));
    return status(output.search(session, problem, budget, work, order.preface()).plan());
  }

  /** Puts the file's name before a complaint about its content. */
  static <T> T about(@Nullable Path file, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw file == null ? e : e.at(file.toString());
    }
  }
}
