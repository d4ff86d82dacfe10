package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.runtime.Order;
import ccl.runtime.option.StopChanges;
import ccl.shell.edit.LineFields;
import ccl.shell.edit.Lines;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.OrderText;
import ccl.shell.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The shell's commands that list an order's lines, and add, change and remove them. */
final class LineCommands {
  private static final String FIELDS =
      "A FIELD is id, quantity, stop, size, length, width, height, weight, value, vertical, turn,"
          + " an attribute that the command rules lists, or data.NAME. Lengths and weights may have"
          + " units.";

  private LineCommands() {}

  @Command(description = "Lists the order's lines.")
  static final class Show extends Action {
    @Parameters(
        arity = "0..*",
        paramLabel = "TEXT",
        description = "Only those with this in their item or their stop.")
    List<String> words = new ArrayList<>();

    @Override
    int run(Session session) {
      Problem problem = session.order().problem();
      String text = String.join(" ", words);
      Predicate<Item> shown =
          item -> Lines.holds(item.id(), text) || Lines.holds(problem.stopName(item.stop()), text);
      session.print(
          problem.items().stream().anyMatch(shown)
              ? OrderText.lines(problem, shown)
              : "The order has no such line.");
      return 0;
    }
  }

  /** A command whose words are an item's name, which needs no quotes, and then its fields. */
  private abstract static class Edit extends OrderChange {
    @Parameters(arity = "1..*", paramLabel = "WORD", hidden = true)
    List<String> words = new ArrayList<>();

    @Option(
        names = "--new-stop",
        paramLabel = "NAME",
        description = "The line is for a new stop, which is visited first.")
    @Nullable String newStop;

    private String id = "";

    /** Returns the words before the first field. */
    List<String> name() {
      List<String> name = words.stream().takeWhile(word -> !word.contains("=")).toList();
      if (name.isEmpty()) {
        throw new BadInputException(
            "The line's item is missing. Give it before " + words.get(0) + ".");
      }
      for (String word : words.subList(name.size(), words.size())) {
        if (!word.contains("=")) {
          throw new BadInputException(
              "\""
                  + word
                  + "\" is not FIELD=VALUE. Write a unit with no space, as in weight=9kg, and quote"
                  + " a value that has spaces, as in 'stop=New York'.");
        }
      }
      return name;
    }

    List<String> fields() {
      return Stream.concat(
              words.stream().filter(word -> word.contains("=")),
              Stream.ofNullable(newStop).map(stop -> "stop=" + stop))
          .toList();
    }

    Problem withStop(Order order) {
      return newStop == null ? order.problem() : Lines.withFirstStop(order.problem(), newStop);
    }

    Item set(Session session, Problem problem, Item item, List<String> fields) {
      LineFields line = new LineFields(problem, session.solver().catalog());
      Item changed = item;
      for (String field : fields) {
        changed = line.set(changed, field);
      }
      id = changed.id();
      return changed;
    }

    @Override
    String report(Work changed) {
      return OrderText.lines(changed.problem(), item -> item.id().equals(id))
          + (newStop == null
              ? ""
              : "\n" + newStop + " is visited first. move gives it another place.");
    }
  }

  @Command(
      customSynopsis = "add [OPTIONS] ITEM LxWxH [FIELD=VALUE...]",
      description = {
        "Adds a line to the order.",
        "As in: add piano 150x60x120 stop=Ry weight=210kg fragile=yes",
        FIELDS
      })
  static final class Add extends Edit {
    @Option(
        names = "--like",
        paramLabel = "LINE",
        description = "Takes the size, and all else but the quantity, from another line.")
    @Nullable String like;

    private boolean weightless;

    @Override
    Problem change(Session session, Order order) {
      Problem problem = withStop(order);
      List<String> name = new ArrayList<>(name());
      List<String> fields = new ArrayList<>(fields());
      if (name.size() > 1 && LineFields.isSize(name.get(name.size() - 1))) {
        fields.add(0, "size=" + name.remove(name.size() - 1));
      }
      String id = String.join(" ", name);
      if (problem.items().stream().anyMatch(item -> item.id().equalsIgnoreCase(id))) {
        throw new BadInputException(
            "The order has a line \""
                + id
                + "\" already. Give the new one another name, or say: change "
                + id
                + " quantity=+1");
      }
      List<Integer> stops = StopChanges.of(problem);
      Item blank =
          like != null
              ? Lines.find(problem, like).renamed(id).quantity(1)
              : Item.of(id, 1, 1, 1).stop(stops.isEmpty() ? 1 : stops.get(0));
      Item item = set(session, problem, blank, fields);
      if (like == null
          && !has(fields, "size")
          && !Stream.of("length", "width", "height").allMatch(side -> has(fields, side))) {
        throw new BadInputException(
            "\""
                + id
                + "\" has no size. Give one after its name, as in 120x80x70 or 1.2x0.8x0.7m, or"
                + " give --like LINE.");
      }
      if (like == null && stops.size() > 1 && !has(fields, "stop")) {
        throw new BadInputException(
            "\""
                + id
                + "\" has no stop. Give stop= one of "
                + Text.few(stops.stream().map(problem::stopName).toList())
                + ", or --new-stop NAME.");
      }
      weightless =
          like == null
              && !has(fields, "weight")
              && problem.items().stream().anyMatch(other -> other.weight() > 0);
      return problem.toBuilder().item(item).build();
    }

    @Override
    String report(Work changed) {
      return super.report(changed)
          + (weightless
              ? "\n"
                  + "Warning: it has no weight, and so takes none of the payload. change sets one"
                  + " with weight="
              : "");
    }

    private static boolean has(List<String> fields, String key) {
      return fields.stream()
          .anyMatch(field -> field.toLowerCase(Locale.ROOT).startsWith(key + "="));
    }
  }

  @Command(
      customSynopsis = "change [OPTIONS] LINE FIELD=VALUE...",
      description = {
        "Changes a line of the order.",
        "As in: change sofa quantity=+2, or: change 4 height=1.1m maxLoad=",
        "A LINE is an item, or its number among the lines. With no value, an attribute is removed.",
        FIELDS
      })
  static final class Change extends Edit {
    @Override
    Problem change(Session session, Order order) {
      if (fields().isEmpty()) {
        throw new BadInputException(
            "Nothing is to change. Give FIELD=VALUE after the line, as in: change sofa"
                + " quantity=+2");
      }
      Problem problem = withStop(order);
      Item line = Lines.find(problem, String.join(" ", name()));
      return Lines.replace(problem, line, Optional.of(set(session, problem, line, fields())));
    }
  }

  @Command(description = "Takes a line out of the order.")
  static final class Remove extends OrderChange {
    @Parameters(
        arity = "1..*",
        paramLabel = "LINE",
        description = "An item, or its number among the lines.")
    List<String> words = new ArrayList<>();

    private String removed = "";

    @Override
    Problem change(Session session, Order order) {
      Problem problem = order.problem();
      Item line = Lines.find(problem, String.join(" ", words));
      removed =
          line.quantity()
              + " x "
              + line.id()
              + " for "
              + (problem.route().isEmpty() ? "stop " : "")
              + problem.stopName(line.stop());
      return Lines.replace(problem, line, Optional.empty());
    }

    @Override
    String report(Work changed) {
      return "Removed " + removed + ".";
    }
  }
}
