package ccl.shell.command;

import ccl.api.Budget;
import ccl.api.Problem;
import ccl.shell.host.Result;
import ccl.shell.host.Session;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Loads everything into the fewest vehicles, or the cheapest mix.",
      "The default time is 5s. A stop stays in one vehicle where that costs no more. Status: 0 with"
          + " a result."
    })
final class PackCommand extends Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The order. In the shell, the loaded order by default.")
  @Nullable Path file;

  @Mixin VehicleOptions fleet = new VehicleOptions();
  @Mixin OrderOptions order = new OrderOptions();
  @Mixin BudgetOptions search = new BudgetOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  int run(Session session) {
    Budget budget = search.budget("5s");
    output.check(session, file);
    fleet.prepare(order);
    Problem problem = fleet.applyTo(session, order.read(session, file));
    output.search(
        session,
        problem,
        budget,
        given ->
            new Result.OfFleet(
                SearchCommand.about(file, () -> session.platform().solver().pack(problem, given))),
        order.preface());
    return 0;
  }
}
