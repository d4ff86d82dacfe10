package ccl.shell.command;

import java.util.ArrayList;
import picocli.CommandLine.Command;
import ccl.api.Leftover;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import java.util.Optional;
import picocli.CommandLine.Parameters;
import java.nio.file.Path;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.shell.host.Session;
import ccl.shell.text.Views;

/** The shell's commands that look at the last plan. */
final class PlanCommands {
  private PlanCommands() {}

  @Command(description = "Tells why boxes were left, by trying them in each corner of the load.")
  static final class Why extends Action {
    private static final int MOST_ITEMS = 20;

    @Parameters(arity = "0..*", paramLabel = "ITEM", description = "An item's id. By default, all that were left.")
    List<String> words = new ArrayList<>();

    @Override
    int run(Session session) {
      Plan plan = session.requirePlan();
      List<String> items = words.isEmpty() ? plan.left().stream().limit(MOST_ITEMS).map(Leftover::item).toList() : List.of(String.join(" ", words));
      if (items.isEmpty()) {
        session.print("Nothing was left.");
      }
      items.forEach(item -> session.print(item + ": " + session.platform().solver().explain(plan, item)));
      return 0;
    }
  }

  @Command(description = "Draws the load from above and from the side.")
  static final class View extends Action {
    @Parameters(arity = "0..1", paramLabel = "STOP", description = "Shows the load on the way to this stop.")
    @Nullable String stop;

    @Override
    int run(Session session) {
      Plan plan = session.requirePlan();
      int from = stop == null ? 0 : OrderCommands.number(plan.problem(), stop);
      // Not through the session, which would disarm the colours. The view disarms users' text itself.
      System.out.println(new Views(plan, from, session.screen().width(), session.screen().colour()));
      return 0;
    }
  }

  @Command(description = {"Saves the plan, or the order if there is no plan yet.", "The file's ending picks the format."})
  static final class Save extends Action {
    @Parameters(arity = "1..*", paramLabel = "FILE")
    List<Path> files = new ArrayList<>();

    @Option(names = "--order", description = "Saves the order even though there is a plan.")
    boolean order;

    @Override
    int run(Session session) {
      Problem problem = session.problem();
      Optional<Plan> plan = session.plan().filter(any -> !order);
      for (Path file : files) {
        OutputOptions.save(session, file, (exporter, out) -> {
          if (plan.isPresent()) {
            exporter.write(plan.get(), out);
          } else {
            exporter.write(problem, out);
          }
        }, false);
      }
      return 0;
    }
  }
}
