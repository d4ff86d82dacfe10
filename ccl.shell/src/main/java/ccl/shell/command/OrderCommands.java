package ccl.shell.command;

import ccl.api.Item;
import ccl.api.Problem;
import ccl.runtime.Order;
import ccl.runtime.Result;
import ccl.runtime.host.Disk;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.option.StopChanges;
import ccl.shell.host.Session;
import ccl.shell.text.Table;
import ccl.shell.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * The shell's commands that load an order and change it. Each then shows the order as it stands.
 */
final class OrderCommands {
  private static final int MOST_STOPS = 30;

  private OrderCommands() {}

  private abstract static class Change extends Action {
    abstract Order change(Session session);

    /** Returns the order as an option of the other faces would change it. */
    static Order with(Session session, ccl.runtime.option.Option<?> option, String value) {
      return session.application().change(session.order(), OptionValues.of(option, value));
    }

    @Override
    int run(Session session) {
      Order changed = change(session);
      session.application().requireKnownNames(changed);
      session.replaceOrder(changed);
      session.print(describe(changed.problem()));
      return 0;
    }
  }

  @Command(description = "Loads an order, or a stored plan with its order.")
  static final class Load extends OrderAction {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Override
    int run(Session session) {
      Optional<Result> stored = session.application().stored().readValid(Disk.read(file), given);
      Order order =
          stored.isEmpty()
              ? order(session, file)
              : new Order(stored.get().problem(), "", false, Optional.empty());
      Problem problem = order.problem();
      session.origin(file, order);
      session.replaceOrder(order);
      session.print(preface() + describe(problem));
      problem.warnings().forEach(warning -> session.print("Warning: " + warning));
      stored.ifPresent(
          result -> {
            session.result(result);
            session.print("Its plan is valid, and is loaded too.");
          });
      return 0;
    }
  }

  @Command(description = "Shows the loaded order: its container, rules and stops.")
  static final class Show extends Action {
    @Override
    int run(Session session) {
      session.print(describe(session.order().problem()));
      return 0;
    }
  }

  @Command(
      description = {
        "Chooses the container.",
        "Given before load, it is the container of the orders that name none."
      })
  static final class ChooseContainer extends Change {
    @Parameters(
        paramLabel = "PRESET|LxWxH",
        description = "A preset, or a size such as 720x245x240.")
    String container = "";

    @Override
    int run(Session session) {
      session.application().container(container);
      session.container(container);
      if (session.hasOrder()) {
        return super.run(session);
      }
      session.print("The next spreadsheet that you load goes into it.");
      return 0;
    }

    @Override
    Order change(Session session) {
      return with(session, Options.CONTAINER, container);
    }
  }

  @Command(description = "Chooses the profile, and forgets the order's own rules and preferences.")
  static final class ChooseProfile extends Change {
    @Parameters(paramLabel = "NAME")
    String name = "";

    @Override
    Order change(Session session) {
      Order order = session.order();
      return order.with(
          order.problem().toBuilder().profile(name).clearRules().clearPreferences().build());
    }
  }

  @Command(
      description = {
        "Adds a rule, changes its settings or removes it.",
        "As in: rule partial-support min=0.8, or: rule fragility off"
      })
  static final class SetRule extends Change {
    @Parameters(index = "0", paramLabel = "NAME")
    String name = "";

    @Parameters(index = "1..*", paramLabel = "key=value|off")
    List<String> settings = new ArrayList<>();

    @Override
    Order change(Session session) {
      return with(session, Options.RULE, name + " " + String.join(",", settings));
    }
  }

  @Command(
      description = {
        "Adds a preference, changes its weight or settings, or removes it.",
        "As in: prefer short, prefer steady 2, prefer centred off, or: prefer none"
      })
  static final class Prefer extends Change {
    @Parameters(index = "0", paramLabel = "NAME")
    String name = "";

    @Parameters(index = "1..*", paramLabel = "WEIGHT|key=value|off")
    List<String> settings = new ArrayList<>();

    @Override
    Order change(Session session) {
      return with(session, Options.PREFER, name + " " + String.join(",", settings));
    }
  }

  @Command(description = "Moves a stop to another place in the route.")
  static final class Move extends Change {
    @Parameters(index = "0", paramLabel = "STOP", description = "Its name or its number.")
    String stop = "";

    @Parameters(
        index = "1",
        paramLabel = "PLACE",
        description = "Its new place; 1 is visited first.")
    int place;

    @Override
    Order change(Session session) {
      return with(session, Options.MOVE, nameOf(session, stop) + "=" + place);
    }
  }

  @Command(description = "Takes a stop and its boxes out of the order.")
  static final class Drop extends Change {
    @Parameters(paramLabel = "STOP", description = "Its name or its number.")
    String stop = "";

    @Override
    Order change(Session session) {
      return with(session, Options.DROP, nameOf(session, stop));
    }
  }

  private static String nameOf(Session session, String stop) {
    Problem problem = session.order().problem();
    return problem.stopName(StopChanges.number(problem, stop));
  }

  private static String describe(Problem problem) {
    Map<Integer, Integer> boxes =
        problem.items().stream()
            .collect(Collectors.groupingBy(Item::stop, Collectors.summingInt(Item::quantity)));
    List<Integer> stops = StopChanges.of(problem);
    String route =
        stops.stream()
            .limit(MOST_STOPS)
            .map(stop -> problem.stopName(stop) + " (" + boxes.getOrDefault(stop, 0) + ")")
            .collect(Collectors.joining(", "));
    Table table =
        new Table("ll")
            .row("Container", problem.container() + " " + problem.units().length().symbol())
            .row(
                "Profile",
                problem.profile()
                    + (problem.rules().isEmpty() ? "" : ", with " + Text.rules(problem.rules()))
                    + (problem.removedRules().isEmpty()
                        ? ""
                        : ", without " + String.join(", ", problem.removedRules())))
            .row("Stops (boxes)", route + (stops.size() > MOST_STOPS ? ", ..." : ""));
    if (!problem.usesProfilePreferences() || !problem.preferences().isEmpty()) {
      table.row(
          "Preferences",
          (problem.usesProfilePreferences() ? "the profile's, and " : "")
              + Text.preferences(problem.preferences()));
    }
    return (problem.name().isEmpty() ? "" : problem.name() + ": ")
        + Text.count(problem.boxes(), "box", "boxes")
        + " for "
        + Text.count(stops.size(), "stop", "stops")
        + "\n"
        + table;
  }
}
