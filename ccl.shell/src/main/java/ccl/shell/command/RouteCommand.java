package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.io.Source;
import ccl.api.routing.Router;
import ccl.api.routing.RoutingImporter;
import ccl.api.routing.RoutingProblem;
import ccl.shell.host.Disk;
import ccl.shell.host.Result;
import ccl.shell.host.Session;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Finds short routes whose cargo loads.",
      "The default time is 10s. Status: 0 with a result."
    })
final class RouteCommand extends Action {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A problem with a depot and stops, in JSON or in the format of the published instances.")
  Path file = Path.of("");

  @Mixin VehicleOptions fleet = new VehicleOptions();
  @Mixin OrderOptions order = new OrderOptions();
  @Mixin BudgetOptions search = new BudgetOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  int run(Session session) {
    Budget budget = search.budget("10s");
    output.check(session, file);
    fleet.prepare(order);
    Source source = order.prepare(session, Disk.read(file));
    RoutingProblem read =
        session.formats().all(RoutingImporter.class).stream()
            .filter(importer -> importer.holdsRouting(source))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        file
                            + " is no routing problem. Give JSON with a depot and stops, as in"
                            + " examples/tour.json."))
            .readRouting(source);
    RoutingProblem problem = read.cargo(fleet.applyTo(session, order.change(read.cargo())));
    session.platform().start("routing");
    output.search(
        session,
        problem.cargo(),
        budget,
        given ->
            new Result.OfFleet(
                SearchCommand.about(
                    file, () -> session.platform().one(Router.class).route(problem, given))),
        "");
    return 0;
  }
}
