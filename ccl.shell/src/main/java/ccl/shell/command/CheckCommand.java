package ccl.shell.command;

import ccl.api.Budget;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import picocli.CommandLine.Command;

@Command(
    description = {
      "Answers whether everything fits, as early as it can.",
      "The default time is 100ms. Status: 0 fits, 1 does not fit, 3 unknown."
    })
final class CheckCommand extends SearchCommand {
  @Override
  String usualTime() {
    return "100ms";
  }

  @Override
  Plan search(Solver solver, Problem problem, Budget budget) {
    return solver.check(problem, budget);
  }

  @Override
  int status(Plan plan) {
    return switch (plan.verdict()) {
      case FITS -> 0;
      case DOES_NOT_FIT -> 1;
      case UNKNOWN -> 3;
    };
  }
}
