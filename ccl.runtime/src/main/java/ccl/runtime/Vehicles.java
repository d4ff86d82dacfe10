package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.Vehicle;
import ccl.api.io.Preset;
import ccl.api.routing.ClockTimes;
import ccl.api.rule.Property;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives an order the container, or the kinds of vehicle, that a user has typed. */
record Vehicles(Application application, Problem problem, boolean isSheet) {
  /** The first kind of vehicle stands in for the container of an order that names none. */
  private static final Pattern NAME = Pattern.compile("name=.+");

  private static final String DURATION = "\\d{1,4}(:[0-5]\\d|h)?";

  /** Returns the container that the options give first. */
  static Optional<String> firstContainer(OptionValues given) {
    Optional<String> container = given.one(Options.CONTAINER);
    if (container.isPresent() && given.has(Options.VEHICLE)) {
      throw new BadInputException(
          "--vehicle lists every kind of vehicle, so --container would be ignored. Write --vehicle "
              + container.get()
              + " in its place.");
    }
    return container.or(
        () -> given.all(Options.VEHICLE).stream().findFirst().map(text -> text.split(":", 2)[0]));
  }

  /** Returns whether a kind of vehicle is given with a time, which is then a clock's. */
  static boolean haveClockTimes(OptionValues given) {
    return given.all(Options.VEHICLE).stream()
        .anyMatch(text -> text.matches(".*[:,](hours|longest|reload|break)=.*"));
  }

  static int count(String text) {
    if (!text.matches("any|\\d{1,9}")) {
      throw new BadInputException(
          "--vehicle-count " + text + " is not understood. Give a whole number, or any.");
    }
    return text.equals("any") ? Integer.MAX_VALUE : Integer.parseInt(text);
  }

  Problem withCount(String text) {
    int count = count(text);

    return problem.toBuilder()
        .vehicles(problem.availableVehicles().stream().map(kind -> kind.count(count)).toList())
        .build();
  }

  Problem inContainer(String text) {
    return problem.toBuilder().vehicles(List.of()).container(container(text)).build();
  }

  Problem withKinds(List<String> texts) {
    return problem.toBuilder().vehicles(texts.stream().map(this::vehicle).toList()).build();
  }

  /** A bare size is in the unit that it would have had on reading. */
  private Container container(String text) {
    Preset preset = application.container(text);
    Optional<Units> units =
        preset.units().or(() -> Optional.of(Units.DEFAULT).filter(any -> isSheet));
    return new Preset(preset.name(), preset.summary(), preset.container(), units)
        .in(problem.units());
  }

  private Vehicle vehicle(String text) {
    String[] parts = text.split(":", 2);
    List<String> settings =
        parts.length == 1
            ? List.of()
            : Stream.of(parts[1].split(",", -1)).map(String::strip).toList();
    Vehicle vehicle =
        Vehicle.of(
            settings.stream()
                .filter(NAME.asMatchPredicate())
                .map(name -> name.substring("name=".length()))
                .findFirst()
                .orElse(parts[0]),
            container(parts[0]));
    for (String setting : settings.stream().filter(NAME.asMatchPredicate().negate()).toList()) {
      try {
        vehicle = with(vehicle, setting);
      } catch (BadInputException e) {
        throw e.at("--vehicle " + text);
      }
    }
    return vehicle;
  }

  private Vehicle with(Vehicle vehicle, String setting) {
    String value = setting.substring(setting.indexOf('=') + 1);
    if (setting.startsWith("payload=")) {
      return vehicle.container(
          vehicle
              .container()
              .maxWeight(Property.weight("payload", "").read(value, problem.units())));
    }
    if (setting.matches("cost=\\d{1,15}(\\.\\d+)?")) {
      return vehicle.cost(Double.parseDouble(value));
    }
    if (setting.matches("tare=\\d{1,15}(\\.\\d+)?")) {
      Container space = vehicle.container();
      return vehicle.container(space.kind(space.kind().tare(Double.parseDouble(value))));
    }
    if (setting.matches("count=\\d{1,9}")) {
      return vehicle.count(Integer.parseInt(value));
    }
    if (setting.matches("per-km=\\d{1,15}(\\.\\d+)?")) {
      return vehicle.costPerDistance(Double.parseDouble(value));
    }
    if (setting.startsWith("hours=")) {
      return vehicle.hours(ClockTimes.parseWindow(value));
    }
    if (setting.matches("longest=\\d+(:\\d\\d|h)")) {
      return vehicle.longestRound(ClockTimes.parse(value));
    }
    if (setting.matches("trips=(any|\\d{1,9})")) {
      return vehicle.trips(count(value));
    }
    if (setting.matches("reload=" + DURATION)) {
      return vehicle.reload(minutes(value));
    }
    if (setting.matches("break=" + DURATION + "/" + DURATION)) {
      return vehicle.breaks(
          minutes(value.replaceFirst("/.*", "")), minutes(value.replaceFirst(".*/", "")));
    }
    if (setting.matches("depot=.+")) {
      return vehicle.depot(value);
    }
    if (setting.matches("end=.+")) {
      return vehicle.end(value);
    }
    throw new BadInputException(
        "\""
            + setting
            + "\" is not understood. Write it as in 40hc:cost=1800,count=2,tare=3900,name=hired;"
            + " for route also per-km=0.9, hours=07:00-16:00, longest=8:00, trips=2, reload=30,"
            + " break=4:30/0:45, depot=NAME or end=anywhere.");
  }

  private static double minutes(String duration) {
    return duration.matches("\\d+") ? Double.parseDouble(duration) : ClockTimes.parse(duration);
  }
}
