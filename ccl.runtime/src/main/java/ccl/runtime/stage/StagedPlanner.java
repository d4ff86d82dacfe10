package ccl.runtime.stage;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.SolverException;
import ccl.api.pallets.Palletiser;
import ccl.api.routing.Router;
import ccl.api.routing.RoutingProblem;
import ccl.api.shipment.Planner;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Stage;
import ccl.runtime.host.Services;
import ccl.runtime.text.Face;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs each command as its stages: pallets if the order has one, then the vehicles, and then the
 * audit.
 */
public class StagedPlanner implements Planner {
  /** Keeps each result small enough to be read again. */
  private static final long MOST_LETTERS = 32_000_000;

  private final Services services;

  /** Creates one that finds the solver, the palletiser and the router among some services. */
  public StagedPlanner(Services services) {
    this.services = services;
  }

  @Override
  public Shipment solve(Shipment shipment, Budget budget) {
    return search(
        shipment.fillUp().isPresent()
            ? Stage.check(services.solver())
            : Stage.solve(services.solver()),
        shipment,
        budget);
  }

  @Override
  public Shipment check(Shipment shipment, Budget budget) {
    return search(Stage.check(services.solver()), shipment, budget);
  }

  @Override
  public Shipment pack(Shipment shipment, Budget budget) {
    Solver solver = services.solver();
    try {
      return search(new FleetStage(solver, new Allocation.Packing(solver)), shipment, budget);
    } catch (BadInputException e) {
      boolean onRoutes =
          shipment.form() == Shipment.Form.ROUTED
              && shipment.trips().stream().anyMatch(trip -> !trip.fixed().isEmpty());
      throw onRoutes
          ? new BadInputException(
              e.getMessage()
                  + " The earlier fleet was routed, and pack visits the stops as the order lists"
                  + " them. To keep the routes, use route.")
          : e;
    }
  }

  @Override
  public Shipment route(Shipment shipment, Budget budget) {
    services.start("routing");
    return search(
        new FleetStage(
            services.solver(),
            new Allocation.Routing(services.one(Router.class), placesOf(shipment))),
        shipment,
        budget);
  }

  private static RoutingProblem placesOf(Shipment shipment) {
    return shipment
        .places()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The order does not say where its stops are. Give one with a depot and the"
                        + " place of each stop."));
  }

  @Override
  public Shipment palletise(Shipment shipment, Budget budget) {
    return palletiser().palletise(carried(shipment), budget);
  }

  @Override
  public Shipment review(Shipment shipment) {
    Solver solver = services.solver();
    Shipment reviewed =
        afterPallets(
            new Reviewing(solver), carried(shipment), Budget.ofEffort(Reviewing.PALLET_EFFORT));
    return reviewed.pallets().isPresent() || reviewed.fleet().isPresent()
        ? Faults.marked(reviewed, solver)
        : reviewed;
  }

  private Shipment search(Stage vehicles, Shipment shipment, Budget budget) {
    Stage planning = (order, share) -> audited(vehicles, order, share);
    return shipment.fillUp().isEmpty()
        ? planning.run(shipment, budget)
        : new FillingUp(planning, shipment, budget).run(this::finished);
  }

  /** Gives a result the warnings that wait for it, and arranges the load of an only vehicle. */
  private Shipment finished(Shipment result, Budget budget) {
    return result
        .fleet()
        .map(result::loaded)
        .orElseGet(
            () ->
                result.loaded(
                    result.left().isEmpty()
                        ? services.solver().improve(result.plan(1), budget)
                        : result.plan(1)));
  }

  private Shipment audited(Stage vehicles, Shipment shipment, Budget budget) {
    Shipment result = afterPallets(vehicles, carried(shipment), budget);
    // A solver or a router audits what it has made, and has seen neither pallets nor other trips.
    boolean joined =
        result.pallets().isPresent()
            || (result.fleet().isPresent() && FleetStage.isChange(shipment));
    List<Finding> faults = joined ? Faults.of(result, services.solver()) : List.of();
    if (faults.isEmpty()) {
      return result;
    }
    if (result.pallets().isPresent() && shipment.cargo().pallet().isEmpty()) {
      throw new BadInputException(
          "The order does not protect its pallets: "
              + faults.get(0).text()
              + " Keep the rules and the pallets' limits that the earlier plan has.");
    }
    throw new SolverException(
        "ccl made a plan that fails its audit ("
            + faults.get(0).word("rule")
            + "): "
            + faults.get(0).text(),
        null);
  }

  /** A result names each box's item, and on a pallet its stop and its data too. */
  private static void requireShortNames(Problem order) {
    long letters = 0;
    for (Item item : order.items()) {
      letters +=
          (long) item.quantity()
              * (item.id().length()
                  + (order.pallet().isEmpty() && order.vehicles().isEmpty()
                      ? 0
                      : order.stopName(item.stop()).length() + item.data().toString().length()));
      if (letters > MOST_LETTERS) {
        throw new BadInputException(
            "The names of the boxes are past the limit of 32 million letters in all, at \""
                + item.id().substring(0, Math.min(40, item.id().length()))
                + "\". Shorten the items' names.");
      }
    }
  }

  private static Shipment carried(Shipment shipment) {
    requireShortNames(shipment.cargo());
    List<Finding> notes = new ArrayList<>();
    Shipment carried = FixedCargo.carry(shipment, Face.OPTIONS, notes::add);
    return notes.isEmpty() ? carried : carried.warn(notes);
  }

  private Shipment afterPallets(Stage vehicles, Shipment shipment, Budget budget) {
    return (shipment.cargo().pallet().isPresent() ? palletiser().before(vehicles) : vehicles)
        .run(shipment, budget);
  }

  private Palletiser palletiser() {
    services.start("pallets");
    return services.one(Palletiser.class);
  }
}
