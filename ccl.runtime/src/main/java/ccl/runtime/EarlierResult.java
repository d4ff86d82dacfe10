package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Finding;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.option.Option;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.option.StopChanges;
import ccl.runtime.text.BoxNumbers;
import ccl.runtime.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Has an order start from an earlier plan or fleet, as the options say. */
record EarlierResult(Solver solver, OptionValues given) {
  /**
   * Returns an order with what it does not say itself taken from an earlier one: the pallet, and
   * for a sheet the kinds of vehicle.
   */
  private Problem inherit(Problem order, boolean isSheet, Shipment earlier) {
    Problem before = earlier.order();
    Problem.Builder problem = order.toBuilder();
    if (order.pallet().isEmpty() && !given.has(Options.PALLET)) {
      before
          .pallet()
          .ifPresent(pallet -> problem.pallet(pallet.convert(before.units(), order.units())));
    }
    if (isSheet
        && earlier.fleet().isPresent()
        && !before.vehicles().isEmpty()
        && order.container().equals(before.container().convert(before.units(), order.units()))
        && Vehicles.firstContainer(given).isEmpty()) {
      problem.vehicles(
          before.vehicles().stream()
              .map(kind -> kind.container(kind.container().convert(before.units(), order.units())))
              .map(
                  kind ->
                      given
                          .one(Options.VEHICLE_COUNT)
                          .map(Vehicles::count)
                          .map(kind::count)
                          .orElse(kind))
              .toList());
    }
    return problem.build();
  }

  /** Returns an order with what it does not say itself taken from an earlier result. */
  Order like(Shipment earlier, Order order) {
    return order.with(
        order.shipment().order(inherit(order.withFixedBoxes(), order.isSheet(), earlier)));
  }

  /**
   * Tells a sheet the speed and the depot of an earlier fleet, for where neither it nor the options
   * give any.
   */
  static Source withRoads(Source sheet, RoutingProblem earlier) {
    Source source =
        earlier.isGeographic()
            ? sheet.option(
                "usual-depot",
                Numbers.format(earlier.points().get(0).y())
                    + ","
                    + Numbers.format(earlier.points().get(0).x()))
            : sheet;
    source = earlier.splitsStops() ? source.option("split", "true") : source;
    return earlier.speed().isPresent()
        ? source.option("usual-speed", Numbers.format(earlier.speed().getAsDouble()))
        : source;
  }

  /**
   * Returns an earlier result with a changed order, and a warning if that lacks some of its rules.
   */
  Shipment withOrder(Shipment earlier, Order order) {
    Shipment own = order.shipment();
    Shipment changed = earlier.order(inherit(order.fixedIn(own.cargo()), order.isSheet(), earlier));
    if (earlier.places().filter(RoutingProblem::hasDistanceTable).isPresent()
        && own.places().filter(places -> !places.hasDistanceTable()).isPresent()) {
      changed =
          changed.warn(
              List.of(
                  Finding.of(
                      Finding.Kind.WARNING,
                      "table-lost",
                      "The earlier fleet has a table of roads, and this one has not. To keep it,"
                          + " give --table again.")));
    }
    changed = own.places().map(changed::places).orElse(changed);
    Set<String> now = new HashSet<>(solver.resolve(changed.order()).rules().keySet());
    now.addAll(changed.order().container().kind().rules().keySet());
    List<String> lost =
        earlier.order().rules().keySet().stream().filter(rule -> !now.contains(rule)).toList();
    return lost.isEmpty()
        ? changed
        : changed.warn(
            List.of(
                Finding.of(
                        Finding.Kind.WARNING,
                        "rules-lost",
                        "The earlier plan has rules that this one has not: "
                            + Text.few(lost)
                            + ". To keep them, give --profile or --rule again.")
                    .with(Map.of("rules", String.join(", ", lost)))));
  }

  /**
   * Returns a shipment with its vehicles as far on as the options say, and with the stops that they
   * assign.
   */
  Shipment withOptions(Shipment shipment) {
    if (Options.PROGRESS.stream().anyMatch(given::has)
        && shipment.trips().stream().allMatch(trip -> trip.plan().placements().isEmpty())) {
      throw new BadInputException(
          "--aboard, --at-step and --gone count in an earlier plan. Give that with --from.");
    }
    Shipment next = shipment;
    Set<Integer> byBoxes = new HashSet<>();
    for (String text : given.all(Options.ABOARD)) {
      Trip trip = trip(shipment, Options.ABOARD, text);
      int boxes = trip.plan().placements().size();
      byBoxes.add(trip.number());
      next =
          next.with(
              trip.aboard(
                  text.endsWith("all")
                      ? boxes
                      : within(Options.ABOARD, text, 0, boxes, boxes + " boxes")));
    }
    for (String text : given.all(Options.AT_STEP)) {
      Trip trip = trip(shipment, Options.AT_STEP, text);
      if (byBoxes.contains(trip.number())) {
        throw new BadInputException(
            "--aboard and --at-step both say what is loaded. Give one of them.");
      }
      BoxNumbers numbers = new BoxNumbers(trip.plan());
      next =
          next.with(
              trip.aboard(
                  numbers.boxesBefore(
                      within(
                          Options.AT_STEP,
                          text,
                          1,
                          numbers.steps().size() + 1,
                          numbers.steps().size() + " steps"))));
    }
    for (String text : given.all(Options.GONE)) {
      for (String vehicle : text.split(",", -1)) {
        next = next.with(shipment.trip(number(Options.GONE, vehicle)).departed(true));
      }
    }
    for (String text : given.all(Options.ASSIGN)) {
      next = assign(next, text);
    }
    next = given.one(Options.FILL_UP).map(next::fillUp).orElse(next);
    return given.has(Options.AFRESH) ? next.afresh() : next;
  }

  private static Shipment assign(Shipment shipment, String text) {
    int mark = text.lastIndexOf('=');
    String vehicle = text.substring(mark + 1).strip();
    if (mark < 0 || !vehicle.matches("new|[1-9]\\d{0,8}")) {
      throw new BadInputException(
          "--assign " + text + " is not understood. Write it as in Lyngby=2, or Lyngby=new.");
    }
    Problem order = shipment.order();
    return shipment.assign(
        order.stopName(StopChanges.number(order, text.substring(0, mark).strip())),
        vehicle.equals("new") ? Shipment.NEW_VEHICLE : Integer.parseInt(vehicle));
  }

  /** Returns the trip that a value such as {@code 2=14} is about. */
  private static Trip trip(Shipment shipment, Option<?> option, String text) {
    int mark = text.indexOf('=');
    if (mark < 0 && shipment.trips().size() > 1) {
      throw new BadInputException(
          "--"
              + option.name()
              + " "
              + text
              + " does not say which of the "
              + shipment.trips().size()
              + " vehicles it is about. Write it as in --"
              + option.name()
              + " "
              + shipment.trips().get(0).number()
              + "="
              + text
              + ".");
    }
    return mark < 0
        ? shipment.trips().get(0)
        : shipment.trip(number(option, text.substring(0, mark)));
  }

  private static int number(Option<?> option, String text) {
    if (!text.strip().matches("[-+]?\\d{1,9}")) {
      throw new BadInputException(
          "--" + option.name() + " is \"" + text + "\". Give a whole number.");
    }
    return Integer.parseInt(text.strip());
  }

  private static int within(Option<?> option, String text, int least, int most, String has) {
    int number = number(option, text.substring(text.indexOf('=') + 1));
    if (number < least || number > most) {
      throw new BadInputException(
          "--"
              + option.name()
              + " is "
              + number
              + ", but the earlier plan has "
              + has
              + ". Give a number from "
              + least
              + " to "
              + most
              + ".");
    }
    return number;
  }
}
