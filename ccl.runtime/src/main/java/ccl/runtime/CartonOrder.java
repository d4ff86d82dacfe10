package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Catalog;
import ccl.api.Fleet;
import ccl.api.Numbers;
import ccl.api.Pallet;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.rule.RuleSpec;
import ccl.api.shipment.Shipment;
import ccl.runtime.option.StopChanges;
import java.util.List;
import java.util.stream.Stream;

/**
 * Puts an order of cartons in the place of the orders that a result with pallets holds, so that an
 * audit judges both stages by it.
 */
final class CartonOrder {
  private final Shipment stored;
  private final Fleet built;
  private final Pallet pallet;
  private final List<RuleSpec> deployed;

  /** With its rules written out, as only those can be compared. */
  private final Problem order;

  private final boolean namesVehicle;

  /**
   * Takes a result that has pallets. An order that names no pallet takes the result's.
   *
   * @throws BadInputException if the result cannot be judged by the order
   */
  CartonOrder(Solver solver, Shipment stored, Problem given, boolean namesVehicle) {
    this.stored = stored;
    built = stored.pallets().orElseThrow();
    Problem own =
        built
            .problem()
            .filter(any -> any.pallet().isPresent())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The result's pallets lack their own order, with its pallet. Run verify on"
                            + " it alone."));
    pallet = given.pallet().or(own::pallet).orElseThrow();
    if (!given.units().equals(own.units())) {
      throw new BadInputException(
          "The order has other units than the pallets. Give it in "
              + own.units().length().symbol()
              + " and "
              + own.units().weight().symbol()
              + ".");
    }

    double overhang = own.pallet().orElseThrow().overhang();
    if (pallet.overhang() != overhang) {
      throw new BadInputException(
          "The cartons' places are counted from an overhang of "
              + Numbers.format(overhang)
              + ", and the order's pallet has another. Give it that overhang, or build the pallets"
              + " anew.");
    }
    deployed = solver.catalog().rules().stream().map(Catalog.Entry::value).toList();
    order = solver.resolve(given.toBuilder().withoutPreferences().build());
    this.namesVehicle = namesVehicle && !given.container().equals(pallet.loadSpace());
  }

  /** Returns the result, with this order in both stages. */
  Shipment judged() {
    if (stored.form() == Shipment.Form.PALLETS) {
      return Shipment.of(pallets());
    }
    Problem.Builder cargo =
        underTheOrder(stored.fleet().isPresent() ? stored.cargo() : stored.plan(1).problem(), false)
            .toBuilder();
    if (namesVehicle) {
      cargo.vehicles(order.vehicles()).container(order.container());
    }
    boolean routed = stored.form() == Shipment.Form.ROUTED;
    return stored
        .fleet()
        .map(
            fleet ->
                Shipment.of(
                    fleet.toBuilder()
                        .plans(
                            fleet.plans().stream()
                                .map(
                                    plan ->
                                        plan.toBuilder()
                                            .problem(underTheOrder(plan.problem(), routed))
                                            .build())
                                .toList())
                        .problem(cargo.build())
                        .pallets(pallets())
                        .build()))
        .orElseGet(
            () ->
                Shipment.of(
                    stored.plan(1).toBuilder().problem(cargo.build()).pallets(pallets()).build()));
  }

  private Fleet pallets() {
    return built.toBuilder()
        .plans(
            built.plans().stream()
                .map(plan -> plan.toBuilder().problem(onPallet(plan.problem()).build()).build())
                .toList())
        .problem(onPallet(order).pallet(pallet).build())
        .build();
  }

  private Problem.Builder onPallet(Problem boxes) {
    Problem.Builder problem =
        Problem.builder()
            .name(boxes.name())
            .units(order.units())
            .profile(order.profile())
            .container(pallet.loadSpace())
            .route(boxes.route())
            .items(boxes.items());
    order
        .rules()
        .forEach(
            (name, settings) -> {
              if (deployed.stream()
                  .anyMatch(rule -> rule.name().equals(name) && rule.holdsOnPallets())) {
                problem.rule(name, settings);
              }
            });
    return problem;
  }

  /**
   * Gives the items of a vehicle the order's rules, and its order of the stops unless it has a
   * route of its own.
   */
  private Problem underTheOrder(Problem own, boolean routed) {
    Problem.Builder problem = own.toBuilder().profile(order.profile()).clearRules();
    order.rules().forEach(problem::rule);
    if (routed || (order.route().isEmpty() && own.route().isEmpty())) {
      return problem.build();
    }
    // A stop that the order lacks is kept, for the audit of the pallets to report.
    List<String> route =
        Stream.concat(
                StopChanges.of(order).stream().map(order::stopName),
                StopChanges.of(own).stream().map(own::stopName))
            .distinct()
            .toList();
    return problem
        .route(route)
        .items(
            own.items().stream()
                .map(item -> item.stop(route.indexOf(own.stopName(item.stop())) + 1))
                .toList())
        .build();
  }
}
