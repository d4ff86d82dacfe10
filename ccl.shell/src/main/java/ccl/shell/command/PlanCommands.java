package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Plan;
import ccl.runtime.Content;
import ccl.runtime.Order;
import ccl.runtime.Result;
import ccl.runtime.StoredResults;
import ccl.runtime.host.Disk;
import ccl.runtime.option.StopChanges;
import ccl.shell.host.Session;
import ccl.shell.text.Views;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that look at the last plan. */
final class PlanCommands {
  private PlanCommands() {}

  @Command(description = "Tells why boxes were left, by trying them in each corner of the load.")
  static final class Why extends Action {
    @Option(
        names = "--plan",
        paramLabel = "FILE",
        description = "A stored plan. In the shell, the last one by default.")
    @Nullable Path file;

    @Parameters(
        arity = "0..*",
        paramLabel = "ITEM",
        description = "An item's id. By default, all that were left.")
    List<String> words = new ArrayList<>();

    @Override
    int run(Session session) {
      StoredResults stored = session.application().stored();
      if (file == null && !session.isShell()) {
        throw new BadInputException("There is no plan to ask about. Give --plan FILE.");
      }
      Result result =
          file == null ? session.requireResult() : stored.requireValid(Disk.read(file), given);
      Map<String, String> reasons =
          stored.explain(
              result, Optional.of(String.join(" ", words)).filter(item -> !item.isEmpty()));
      if (reasons.isEmpty()) {
        session.print("Nothing was left.");
      }
      reasons.forEach((item, reason) -> session.print(item + ": " + reason));
      return 0;
    }
  }

  @Command(description = "Draws the load from above and from the side.")
  static final class View extends Action {
    @Parameters(
        arity = "0..1",
        paramLabel = "STOP",
        description = "Shows the load on the way to this stop.")
    @Nullable String stop;

    @Option(
        names = "--vehicle",
        paramLabel = "N",
        description = "Which vehicle of a fleet. Default: 1.")
    int vehicle = 1;

    @Override
    int run(Session session) {
      List<Plan> plans = session.requireResult().plans();
      if (vehicle < 1 || vehicle > plans.size()) {
        throw new BadInputException(
            "There is no vehicle " + vehicle + ". There are " + plans.size() + ".");
      }
      Plan plan = plans.get(vehicle - 1);
      int from = stop == null ? 0 : StopChanges.number(plan.problem(), stop);
      // Not through the session, which would disarm the colours. The view disarms users' text
      // itself.
      session
          .out()
          .println(new Views(plan, from, session.screen().width(), session.screen().colour()));
      return 0;
    }
  }

  @Command(
      description = {
        "Saves the plan, or the order if there is no plan yet.",
        "The file's ending picks the format."
      })
  static final class Save extends Action {
    @Parameters(arity = "1..*", paramLabel = "FILE")
    List<Path> files = new ArrayList<>();

    @Option(names = "--order", description = "Saves the order even though there is a plan.")
    boolean order;

    @Override
    int run(Session session) {
      Order loaded = session.order();
      Optional<Result> result = session.result().filter(any -> !order);
      Content content = result.isPresent() ? result.get() : loaded;
      if (result.isPresent()) {
        files.forEach(file -> OutputOptions.requireOther(file, session.origin().orElse(null)));
      }
      files.forEach(file -> OutputOptions.save(session, file, content, false));
      return 0;
    }
  }
}
