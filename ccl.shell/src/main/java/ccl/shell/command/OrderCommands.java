package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.runtime.Order;
import ccl.runtime.edit.Edit;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.option.Setup;
import ccl.shell.host.Session;
import ccl.shell.text.OrderText;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The shell's commands that show an order, and change its container, rules and stops. */
final class OrderCommands {
  private OrderCommands() {}

  @Command(description = "Shows the loaded order: its container, pallet, rules and stops.")
  static final class Show extends Action {
    @Override
    int run(Session session) {
      session.print(OrderText.describe(session.work().shipment()));
      return 0;
    }
  }

  @Command(
      description = {
        "Chooses the container.",
        "Given before load, it is the container of the orders that name none."
      })
  static final class ChooseContainer extends OrderChange {
    @Parameters(
        paramLabel = "PRESET|LxWxH",
        description = "A preset, or a size such as 720x245x240.")
    String container = "";

    @Override
    int run(Session session) {
      session.application().container(container);
      if (session.hasOrder()) {
        super.run(session);
      } else {
        session.print("The next spreadsheet that you load goes into it.");
      }
      session.choose(Options.CONTAINER, container);
      return 0;
    }

    @Override
    List<Edit> edits(Session session, Order order) {
      return setting(session, order, Options.CONTAINER, container);
    }
  }

  /**
   * A choice for the loaded order, if there is one, and for each spreadsheet that is loaded later.
   */
  private abstract static class LastingChoice extends OrderChange {
    abstract OptionValues choice();

    /** Returns the set-up that it is added to. */
    Setup earlier(Session session) {
      return session.setup();
    }

    @Override
    List<Edit> edits(Session session, Order order) {
      return List.of(new Edit.SetOrder(session.application().change(order, choice()).problem()));
    }

    @Override
    int run(Session session) {
      Setup setup = earlier(session).with(choice());
      if (session.hasOrder()) {
        super.run(session);
      } else {
        SetupCommand.requireUsable(session, setup);
        session.print("It holds for the spreadsheets that you load.");
      }
      session.setup(setup);
      return 0;
    }
  }

  @Command(description = "Chooses the profile, and forgets the order's own rules and preferences.")
  static final class ChooseProfile extends LastingChoice {
    @Parameters(paramLabel = "NAME")
    String name = "";

    @Override
    OptionValues choice() {
      return OptionValues.of(Options.PROFILE, name);
    }

    @Override
    Setup earlier(Session session) {
      return session.setup().without(Options.RULE, Options.PREFER);
    }

    @Override
    List<Edit> edits(Session session, Order order) {
      return List.of(
          new Edit.SetOrder(
              order.problem().toBuilder().profile(name).clearRules().clearPreferences().build()));
    }
  }

  @Command(
      description = {
        "Adds a rule, changes its settings or removes it.",
        "As in: rule partial-support min=0.8, or: rule fragility off"
      })
  static final class SetRule extends LastingChoice {
    @Parameters(index = "0", paramLabel = "NAME")
    String name = "";

    @Parameters(index = "1..*", paramLabel = "key=value|off")
    List<String> settings = new ArrayList<>();

    @Override
    OptionValues choice() {
      return OptionValues.of(Options.RULE, name + " " + String.join(",", settings));
    }
  }

  @Command(
      description = {
        "Adds a preference, changes its weight or settings, or removes it.",
        "As in: prefer short, prefer steady 2, prefer centred off, or: prefer none"
      })
  static final class Prefer extends LastingChoice {
    @Parameters(index = "0", paramLabel = "NAME")
    String name = "";

    @Parameters(index = "1..*", paramLabel = "WEIGHT|key=value|off")
    List<String> settings = new ArrayList<>();

    @Override
    OptionValues choice() {
      return OptionValues.of(Options.PREFER, name + " " + String.join(",", settings));
    }
  }

  @Command(
      description = {
        "Moves a stop to another place in the route.",
        "In a routed fleet, that is its own vehicle's route. To move a box, use place; to another"
            + " vehicle, assign."
      })
  static final class Move extends OrderChange {
    @Parameters(index = "0", paramLabel = "STOP", description = "Its name or its number.")
    String stop = "";

    @Parameters(
        index = "1",
        paramLabel = "PLACE",
        description = "Its new place; 1 is visited first.")
    int place;

    @Parameters(index = "2..*", hidden = true)
    List<String> more = new ArrayList<>();

    @Override
    List<Edit> edits(Session session, Order order) {
      if (!more.isEmpty()) {
        throw new BadInputException(
            "move takes a stop and its new place in the route. To move a box, say: place BOX X Y");
      }
      return List.of(new Edit.MoveStop(stop, place));
    }
  }

  @Command(description = "Takes a stop and its boxes out of the order.")
  static final class Drop extends OrderChange {
    @Parameters(paramLabel = "STOP", description = "Its name or its number.")
    String stop = "";

    @Override
    List<Edit> edits(Session session, Order order) {
      return List.of(new Edit.DropStop(stop));
    }
  }
}
