package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.shipment.Shipment;
import ccl.runtime.Order;
import ccl.runtime.edit.Edit;
import ccl.runtime.edit.LineFields;
import ccl.runtime.edit.Lines;
import ccl.shell.edit.Reload;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.OrderText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
      Problem problem = session.order().withFixedBoxes();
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
  private abstract static class OfLine extends OrderChange {
    @Parameters(arity = "1..*", paramLabel = "WORD", hidden = true)
    List<String> words = new ArrayList<>();

    @Option(
        names = "--new-stop",
        paramLabel = "NAME",
        description = "The line is for a new stop, which is visited first.")
    @Nullable String newStop;

    @Option(
        names = "--at",
        paramLabel = "LAT,LON",
        description = "Where the new stop is, for route.")
    @Nullable String at;

    @Option(
        names = "--window",
        paramLabel = "FROM-UNTIL",
        description = "When the new stop can be served, as in 08:00-12:00.")
    @Nullable String window;

    @Option(
        names = "--service",
        paramLabel = "MINUTES",
        description = "How long a vehicle stands at the new stop.")
    @Nullable Double service;

    private Set<Item> before = Set.of();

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

    @Override
    Work start(Session session) {
      if (newStop == null && (at != null || window != null || service != null)) {
        throw new BadInputException(
            "--at, --window and --service are about a new stop. Name it with --new-stop.");
      }
      Work work = session.work();
      return at == null || work.shipment().places().isPresent()
          ? work
          : work.knowing(
              Reload.withPlaces(session.application(), work, work.origin().content(), given));
    }

    /** Returns an edit of a line, after that of a new stop if there is one. */
    List<Edit> afterNewStop(Order order, Edit line) {
      Problem problem =
          newStop == null ? order.problem() : Lines.withFirstStop(order.problem(), newStop);
      before = new HashSet<>(problem.items());
      return newStop == null
          ? List.of(line)
          : List.of(
              new Edit.AddStop(
                  newStop,
                  Optional.empty(),
                  Optional.ofNullable(at),
                  Optional.ofNullable(window),
                  Optional.ofNullable(service)),
              line);
    }

    @Override
    String report(Work changed) {
      return OrderText.lines(changed.order().withFixedBoxes(), item -> !before.contains(item))
          + (newStop == null || changed.shipment().form() == Shipment.Form.ROUTED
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
  static final class Add extends OfLine {
    @Option(
        names = "--like",
        paramLabel = "LINE",
        description = "Takes the size, and all else but the quantity, from another line.")
    @Nullable String like;

    @Override
    List<Edit> edits(Session session, Order order) {
      List<String> name = new ArrayList<>(name());
      List<String> fields = new ArrayList<>(fields());
      if (name.size() > 1 && LineFields.isSize(name.get(name.size() - 1))) {
        fields.add(0, "size=" + name.remove(name.size() - 1));
      }
      return afterNewStop(
          order, new Edit.AddLine(String.join(" ", name), Optional.ofNullable(like), fields));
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
  static final class Change extends OfLine {
    @Override
    List<Edit> edits(Session session, Order order) {
      if (fields().isEmpty()) {
        throw new BadInputException(
            "Nothing is to change. Give FIELD=VALUE after the line, as in: change sofa"
                + " quantity=+2");
      }
      return afterNewStop(order, new Edit.ChangeLine(String.join(" ", name()), fields()));
    }
  }

  @Command(description = "Takes a line out of the order.")
  static final class Remove extends OrderChange {
    @Parameters(
        arity = "1..*",
        paramLabel = "LINE",
        description = "An item, or its number among the lines.")
    List<String> words = new ArrayList<>();

    @Override
    List<Edit> edits(Session session, Order order) {
      return List.of(new Edit.RemoveLine(String.join(" ", words)));
    }

    @Override
    String report(Work changed) {
      return "";
    }
  }
}
