package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.shell.host.Result;
import ccl.shell.host.Session;
import ccl.shell.text.RuleText;
import ccl.shell.text.Table;
import ccl.shell.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * The shell's commands that load an order and change it. Each then shows the order as it stands.
 */
final class OrderCommands {
  private static final int MOST_STOPS = 30;

  private OrderCommands() {}

  private abstract static class Change extends Action {
    abstract Problem change(Session session);

    @Override
    int run(Session session) {
      Problem changed = change(session);
      // An empty plan's audit binds the rules, so a wrong name or setting is refused here and now.
      session.platform().solver().verify(Plan.builder(changed).build());
      session.problem(changed);
      session.print(describe(changed));
      return 0;
    }
  }

  @Command(description = "Loads an order, or a stored plan with its order.")
  static final class Load extends Action {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Mixin OrderOptions order = new OrderOptions();

    @Override
    int run(Session session) {
      Optional<Result> stored = order.readValidResult(session, file);
      Problem problem = stored.isEmpty() ? order.read(session, file) : stored.get().problem();
      session.problem(problem);
      session.print(order.preface() + describe(problem));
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
      session.print(describe(session.problem()));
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
      OrderOptions.chosen(session, container);
      session.container(container);
      if (session.hasProblem()) {
        return super.run(session);
      }
      session.print("The next spreadsheet that you load goes into it.");
      return 0;
    }

    @Override
    Problem change(Session session) {
      Problem problem = session.problem();
      return problem.toBuilder()
          .vehicles(List.of())
          .container(OrderOptions.container(session, container, problem))
          .build();
    }
  }

  @Command(description = "Chooses the profile, and forgets the order's own rules and preferences.")
  static final class ChooseProfile extends Change {
    @Parameters(paramLabel = "NAME")
    String name = "";

    @Override
    Problem change(Session session) {
      return session.problem().toBuilder().profile(name).clearRules().clearPreferences().build();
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
    Problem change(Session session) {
      return RuleText.parse(name + " " + String.join(",", settings)).applyTo(session.problem());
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
    Problem change(Session session) {
      Problem changed =
          session.problem().toBuilder().prefer(name + " " + String.join(",", settings)).build();
      // An audit takes no notice of preferences, and a check of no boxes does.
      session
          .platform()
          .solver()
          .check(changed.toBuilder().items(List.of()).build(), Budget.ofEffort(1));
      return changed;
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
    Problem change(Session session) {
      List<Integer> stops = stops(session.problem());
      if (place < 1 || place > stops.size()) {
        throw new BadInputException(
            "There is no place " + place + ". Give one from 1 to " + stops.size() + ".");
      }
      stops.add(place - 1, stops.remove(find(session.problem(), stop)));
      return visiting(session.problem(), stops);
    }
  }

  @Command(description = "Takes a stop and its boxes out of the order.")
  static final class Drop extends Change {
    @Parameters(paramLabel = "STOP", description = "Its name or its number.")
    String stop = "";

    @Override
    Problem change(Session session) {
      List<Integer> stops = stops(session.problem());
      stops.remove(find(session.problem(), stop));
      return visiting(session.problem(), stops);
    }
  }

  private static List<Integer> stops(Problem problem) {
    IntStream stops =
        problem.route().isEmpty()
            ? problem.items().stream().mapToInt(Item::stop).distinct().sorted()
            : IntStream.rangeClosed(1, problem.route().size());
    return new ArrayList<>(stops.boxed().toList());
  }

  /** Returns a stop's position in the route, from 0. A name goes before a number. */
  static int find(Problem problem, String stop) {
    List<String> names = stops(problem).stream().map(problem::stopName).toList();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equals(stop)) {
        return i;
      }
    }
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(stop)
          || (!problem.route().isEmpty()
              && stop.equals(Integer.toString(i + 1))
              && !names.get(i).matches("\\d+"))) {
        return i;
      }
    }
    throw new BadInputException(
        "There is no stop \""
            + stop
            + "\"."
            + Spelling.suggestion(stop, names)
            + " The order command lists them.");
  }

  static int number(Problem problem, String stop) {
    return stops(problem).get(find(problem, stop));
  }

  /** Stops that had only numbers keep them as their names, so that an operator can follow them. */
  private static Problem visiting(Problem problem, List<Integer> stops) {
    Map<Integer, Integer> places = new HashMap<>();
    stops.forEach(stop -> places.put(stop, places.size() + 1));
    List<Item> items =
        problem.items().stream()
            .filter(item -> places.containsKey(item.stop()))
            .map(item -> item.stop(places.getOrDefault(item.stop(), 1)))
            .toList();
    return problem.toBuilder()
        .route(stops.stream().map(problem::stopName).toList())
        .items(items)
        .build();
  }

  private static String describe(Problem problem) {
    Map<Integer, Integer> boxes =
        problem.items().stream()
            .collect(Collectors.groupingBy(Item::stop, Collectors.summingInt(Item::quantity)));
    List<Integer> stops = stops(problem);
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
