package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.shipment.Shipment;
import ccl.runtime.edit.Edit;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.FleetSummary;
import ccl.shell.text.Summary;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The commands about the vehicles of a fleet. */
final class FleetCommands {
  private FleetCommands() {}

  private static Fleet fleet(Session session) {
    Shipment shipment = session.work().shipment();
    return shipment
        .fleet()
        .filter(any -> !shipment.trips().isEmpty())
        .orElseThrow(() -> new BadInputException("There is no fleet. Run: pack, or: route"));
  }

  @Command(
      description = {
        "Chooses one vehicle of a fleet, or lists them all.",
        "The commands that show or change a load are then about that one, and solve changes it"
            + " within its fleet."
      })
  static final class Choose extends Action {
    @Parameters(
        arity = "0..1",
        paramLabel = "N|all",
        description = "Its number. all goes back to the whole fleet.")
    String number = "";

    @Override
    int run(Session session) {
      Fleet fleet = fleet(session);
      Work work = session.work();
      if (!number.matches("|all|\\d{1,9}")) {
        throw new BadInputException(
            "\""
                + number
                + "\" is no vehicle's number. Give one that the command vehicle lists, or all.");
      }
      if (!work.isCurrent()) {
        session.print("This is the EARLIER fleet, and not one for the order as it is now.");
      }
      if (number.matches("\\d+")) {
        session.print(Summary.of(work.shipment().plan(Integer.parseInt(number)), Optional.empty()));
        session.work(work.choosing(OptionalInt.of(Integer.parseInt(number))));
      } else {
        session.print(FleetSummary.of(fleet));
        session.work(number.isEmpty() ? work : work.choosing(OptionalInt.empty()));
      }
      return 0;
    }
  }

  @Command(
      description = {
        "Moves a stop to another vehicle of the fleet, and loads both again.",
        "As in: assign Lyngby 2, or: assign Lyngby new"
      })
  static final class Assign extends Action {
    @Parameters(index = "0", paramLabel = "STOP", description = "Its name or its number.")
    String stop = "";

    @Parameters(
        index = "1",
        paramLabel = "N|new",
        description = "The vehicle's number, or new for one more.")
    String vehicle = "";

    @Override
    int run(Session session) {
      fleet(session);
      if (!vehicle.matches("new|\\d{1,9}")) {
        throw new BadInputException("\"" + vehicle + "\" is no vehicle. Give its number, or new.");
      }
      PlanChange.edit(
          session,
          new Edit.Assign(
              stop,
              vehicle.equals("new") ? Optional.empty() : Optional.of(Integer.parseInt(vehicle))));
      session.print(FleetSummary.of(fleet(session)));
      return 0;
    }
  }

  @Command(
      description = {
        "Says that a vehicle has left, so that no change touches it.",
        "If it has not after all, say how far its loading is: at step N"
      })
  static final class Gone extends Action {
    @Parameters(
        arity = "0..1",
        paramLabel = "N",
        description = "Its number. By default, the chosen one.")
    @Nullable Integer number;

    @Override
    int run(Session session) {
      Work work = session.work();
      int vehicle = number == null ? work.trip().number() : number;
      session.work(
          work.changed(
              session
                  .editor()
                  .apply(work.shipment(), OptionalInt.of(vehicle), new Edit.Depart(true))
                  .shipment()));
      session.print("Vehicle " + vehicle + " has left, and stays as it is.");
      return 0;
    }
  }
}
