package ccl.shell.command;

import ccl.api.Budget;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import picocli.CommandLine.Command;

@Command(
    description = {
      "Loads as much as it can, then as well as it can, and stops once it no longer improves.",
      "The default time is 2s. Ctrl-C gives the best plan so far. Status: 0 with a plan."
    })
final class SolveCommand extends SearchCommand {
  @Override
  String usualTime() {
    return "2s";
  }

  @Override
  Plan search(Solver solver, Problem problem, Budget budget) {
    return solver.solve(problem, budget);
  }

  @Override
  int status(Plan plan) {
    return 0;
  }
}
