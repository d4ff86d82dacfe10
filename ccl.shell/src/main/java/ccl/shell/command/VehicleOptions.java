package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.shell.host.Session;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that lists a fleet's kinds of vehicle. */
final class VehicleOptions {
  @Option(
      names = "--vehicle",
      paramLabel = "PRESET|LxWxH[:cost=C,count=N]",
      description = "A kind of vehicle, in place of the order's. Repeatable.")
  List<String> vehicles = new ArrayList<>();

  /** Lets the first kind stand in for the container of an order that names none. */
  void prepare(OrderOptions order) {
    if (!vehicles.isEmpty() && order.container != null) {
      throw new BadInputException(
          "--vehicle lists every kind of vehicle, so --container would be ignored. Write --vehicle "
              + order.container
              + " in its place.");
    }
    if (!vehicles.isEmpty()) {
      order.container = vehicles.get(0).split(":", 2)[0];
    }
  }

  Problem applyTo(Session session, Problem problem) {
    return vehicles.isEmpty()
        ? problem
        : problem.toBuilder()
            .vehicles(vehicles.stream().map(text -> vehicle(session, text, problem)).toList())
            .build();
  }

  private static Vehicle vehicle(Session session, String text, Problem problem) {
    String[] parts = text.split(":", 2);
    Vehicle vehicle = Vehicle.of(parts[0], OrderOptions.container(session, parts[0], problem));
    for (String setting : parts.length == 1 ? new String[0] : parts[1].split(",", -1)) {
      if (setting.matches("cost=\\d{1,15}(\\.\\d+)?")) {
        vehicle = vehicle.cost(Double.parseDouble(setting.substring("cost=".length())));
      } else if (setting.matches("count=\\d{1,9}")) {
        vehicle = vehicle.count(Integer.parseInt(setting.substring("count=".length())));
      } else {
        throw new BadInputException(
            "--vehicle "
                + text
                + ": \""
                + setting
                + "\" is not understood. Write it as in 40hc:cost=1800,count=2.");
      }
    }
    return vehicle;
  }
}
