package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Verdict;
import ccl.api.io.Importer;
import ccl.runtime.Batch;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.Result;
import ccl.runtime.host.Disk;
import ccl.shell.host.Interruption;
import ccl.shell.host.Session;
import ccl.shell.host.Terminals;
import ccl.shell.text.FleetSummary;
import ccl.shell.text.ProgressLine;
import ccl.shell.text.Summary;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The commands that search: each reads an order, runs its operation, and delivers the result. */
@Command
final class SearchCommand extends OrderAction {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "The order. In the shell, the loaded order by default, but for route. With -, solve and"
              + " check read one JSON problem a line and write one plan a line.")
  @Nullable Path file;

  @Mixin OutputOptions output = new OutputOptions();

  private final Operation operation;

  SearchCommand(Operation operation) {
    this.operation = operation;
  }

  @Override
  CommandLine parser() {
    CommandLine line = super.parser();
    List<String> lines = operation.description();
    String status =
        operation == Operation.CHECK ? "0 fits, 1 does not fit, 3 unknown." : "0 with a result.";
    line.getCommandSpec()
        .usageMessage()
        .description(
            lines.get(0), lines.get(1) + " Ctrl-C gives the best so far. Status: " + status);
    return line;
  }

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return operation.options();
  }

  @Override
  int run(Session session) {
    Budget budget = given.budget(operation.usualTime());
    if (String.valueOf(file).equals("-")
        && (operation == Operation.SOLVE || operation == Operation.CHECK)) {
      if (!output.files.isEmpty()) {
        throw new BadInputException(
            "A stream's plans go to standard output. Leave out -o, and redirect it.");
      }
      Importer json = session.application().formats().importer("json");
      return ProblemStream.run(
          session, new Batch(session.application(), operation, given, budget, line -> json));
    }
    output.check(session, file);
    Order order = operation == Operation.ROUTE ? routing(session) : order(session, file);
    // Ctrl-C is held back until the result is delivered.
    try (Interruption interruption = session.interruption()) {
      Result result;
      try (ProgressLine progress = new ProgressLine(Terminals.showsProgress())) {
        result =
            session
                .application()
                .run(operation, order, budget.cancelWhen(interruption).listener(progress));
      }
      if (interruption.getAsBoolean()) {
        session.warn("Stopped early. This is the best plan so far.");
      }
      session.replaceOrder(order);
      session.result(result);
      output.deliver(session, result, () -> preface() + summary(result));
      return operation == Operation.CHECK ? status(result.plans().get(0).verdict()) : 0;
    }
  }

  private Order routing(Session session) {
    if (file == null) {
      throw new BadInputException("FILE is missing. Give a problem with a depot and stops.");
    }
    return session.application().readRouting(Disk.read(file), given);
  }

  private static String summary(Result result) {
    return result instanceof Result.OfFleet several
        ? FleetSummary.of(several.fleet())
        : new Summary(result.plans().get(0)).toString();
  }

  private static int status(Verdict verdict) {
    return switch (verdict) {
      case FITS -> 0;
      case DOES_NOT_FIT -> 1;
      case UNKNOWN -> 3;
    };
  }
}
