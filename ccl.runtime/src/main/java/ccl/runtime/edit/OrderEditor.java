package ccl.runtime.edit;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Violation;
import ccl.api.Window;
import ccl.api.routing.ClockTimes;
import ccl.api.routing.RoutingProblem;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.option.StopChanges;
import ccl.runtime.stage.FixedCargo;
import ccl.runtime.text.Face;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Carries out one edit of an order, and holds the boxes that are aboard or pinned against the
 * result.
 */
final class OrderEditor {
  private final Solver solver;
  private final Face face;
  private final Shipment shipment;
  private final Problem order;
  private final List<String> notes = new ArrayList<>();

  OrderEditor(Solver solver, Face face, Shipment shipment) {
    this.solver = solver;
    this.face = face;
    this.shipment = shipment;
    order = shipment.order();
  }

  Edited apply(Edit.OfOrder edit) {
    Shipment changed = change(edit);
    List<String> known = warnings(shipment.order());
    solver.resolve(changed.order()).warnings().stream()
        .filter(warning -> !known.contains(warning))
        .forEach(warning -> notes.add("Warning: " + warning));
    changed = FixedCargo.carry(changed, face, note -> notes.add(note.text()));
    List<String> broken = faultsAboard(shipment).stream().map(Violation::rule).toList();
    faultsAboard(changed).stream()
        .filter(fault -> !broken.contains(fault.rule()))
        .findFirst()
        .ifPresent(
            fault ->
                notes.add(
                    "Warning: the boxes that are aboard now break "
                        + fault.rule()
                        + ": "
                        + fault.message()
                        + (face == Face.SHELL
                            ? " Take steps off with: at step N, or say: undo"
                            : "")));
    return new Edited(changed, notes, List.of());
  }

  private Shipment change(Edit.OfOrder edit) {
    if (edit instanceof Edit.SetOrder set) {
      return shipment.order(set.order());
    }
    if (edit instanceof Edit.AddLine add) {
      return shipment.order(order.toBuilder().item(newLine(add)).build());
    }
    if (edit instanceof Edit.ChangeLine change) {
      return changeLine(change);
    }
    if (edit instanceof Edit.RemoveLine remove) {
      Problem lines = linesWith(remove.line());
      Item line = Lines.find(lines, remove.line());
      notes.add(
          "Removed "
              + line.quantity()
              + " x "
              + line.id()
              + " for "
              + (lines.route().isEmpty() ? "stop " : "")
              + lines.stopName(line.stop())
              + ".");
      return shipment.order(Lines.replace(lines, line, Optional.empty()));
    }
    if (edit instanceof Edit.AddStop add) {
      return addStop(add);
    }
    if (edit instanceof Edit.MoveStop move) {
      return moveStop(nameOf(move.stop()), move.place());
    }
    return shipment.order(StopChanges.drop(order, nameOf(((Edit.DropStop) edit).stop())));
  }

  private String nameOf(String stop) {
    return order.stopName(StopChanges.number(order, stop));
  }

  /** A built pallet can be named as a line too. */
  private Problem linesWith(String line) {
    Predicate<Problem> has =
        problem -> problem.items().stream().anyMatch(item -> item.id().equalsIgnoreCase(line));
    return !has.test(order) && has.test(shipment.cargo()) ? shipment.cargo() : order;
  }

  private Item set(Problem lines, Item item, List<String> fields) {
    LineFields line = new LineFields(lines, solver.catalog());
    Item changed = item;
    for (String field : fields) {
      changed = line.set(changed, field);
    }
    return changed;
  }

  private Item newLine(Edit.AddLine add) {
    String id = add.item();

    List<Integer> stops = StopChanges.of(order);
    Item item =
        set(
            order,
            add.like()
                .map(like -> Lines.find(order, like).renamed(id).quantity(1))
                .orElseGet(() -> Item.of(id, 1, 1, 1).stop(stops.isEmpty() ? 1 : stops.get(0))),
            add.fields());
    Predicate<String> lacks =
        key ->
            add.like().isEmpty()
                && add.fields().stream()
                    .noneMatch(field -> field.toLowerCase(Locale.ROOT).startsWith(key + "="));
    if (lacks.test("size") && Stream.of("length", "width", "height").anyMatch(lacks)) {
      throw new BadInputException(
          "\""
              + id
              + "\" has no size. Give one after its name, as in 120x80x70 or 1.2x0.8x0.7m, or give"
              + " --like LINE.");
    }
    if (stops.size() > 1 && lacks.test("stop")) {
      throw new BadInputException(
          "\""
              + id
              + "\" has no stop. Give stop= one of "
              + Text.few(stops.stream().map(order::stopName).toList())
              + ", or --new-stop NAME.");
    }
    if (lacks.test("weight") && order.items().stream().anyMatch(other -> other.weight() > 0)) {
      notes.add(
          "Warning: it has no weight, and so takes none of the payload."
              + (face == Face.SHELL ? " change sets one with weight=" : ""));
    }
    return named(item);
  }

  /** An article that another stop has ordered too is named by its own stop. */
  private Item named(Item item) {
    String name = item.id();
    String forStop = name + " (for " + order.stopName(item.stop()) + ")";
    order.items().stream()
        .filter(
            other ->
                other.id().equalsIgnoreCase(forStop)
                    || (other.id().equalsIgnoreCase(name) && other.stop() == item.stop()))
        .findFirst()
        .ifPresent(
            same -> {
              throw new BadInputException(
                  "The order has a line \""
                      + same.id()
                      + "\" already. Give the new one another name"
                      + (face == Face.SHELL
                          ? ", or say: change " + same.id() + " quantity=+1"
                          : "."));
            });
    return order.items().stream().anyMatch(other -> other.id().equalsIgnoreCase(name))
        ? item.renamed(forStop)
        : item;
  }

  private Shipment changeLine(Edit.ChangeLine change) {
    Problem lines = linesWith(change.line());
    Item line = Lines.find(lines, change.line());
    Item changed = set(lines, line, change.fields());
    Problem edited = Lines.replace(lines, line, Optional.of(changed));
    return (changed.id().equals(line.id())
            ? shipment
            : new Renaming(line.id(), changed.id()).in(shipment))
        .order(edited);
  }

  private Shipment addStop(Edit.AddStop add) {
    Problem added = Lines.withFirstStop(order, add.stop());
    Shipment changed =
        shipment.order(
            add.place()
                .map(place -> StopChanges.move(added, add.stop() + "=" + place))
                .orElse(added));
    if (add.at().isEmpty()) {
      if (shipment.form() == Shipment.Form.ROUTED
          && shipment.places().orElseThrow().place(add.stop()).isEmpty()) {
        throw new BadInputException(
            "A route must know where "
                + add.stop()
                + " is. Give its latitude and longitude"
                + (face == Face.SHELL ? ", as with --at 55.68,12.57" : "."));
      }
      return changed;
    }
    RoutingProblem places =
        shipment
            .places()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The order does not say where its other stops are. Leave out the place of "
                            + add.stop()
                            + "."));
    String[] at = add.at().get().strip().split("\\s*[,; ]\\s*", -1);
    if (at.length != 2
        || !Stream.of(at).allMatch(number -> number.matches("-?\\d{1,12}(\\.\\d+)?"))) {
      throw new BadInputException(
          "\"" + add.at().get() + "\" is no place. Give two numbers, as in 55.68,12.57.");
    }
    int x = places.isGeographic() ? 1 : 0;
    return changed.places(
        places
            .forStops(order)
            .withStop(
                add.stop(),
                new RoutingProblem.Point(Double.parseDouble(at[x]), Double.parseDouble(at[1 - x])),
                add.window().map(ClockTimes::parseWindow).orElse(Window.ALWAYS),
                add.service().orElse(0.0)));
  }

  private Shipment moveStop(String stop, int place) {
    Optional<Trip> routed =
        shipment.trips().stream()
            .filter(
                trip ->
                    shipment.form() == Shipment.Form.ROUTED
                        && trip.plan().problem().route().contains(stop))
            .findFirst();
    if (routed.isEmpty()) {
      return shipment.order(StopChanges.move(order, stop + "=" + place));
    }
    Plan plan = routed.get().plan();
    return shipment
        .with(
            routed
                .get()
                .plan(
                    plan.toBuilder()
                        .problem(StopChanges.move(plan.problem(), stop + "=" + place))
                        .build()))
        .order(order);
  }

  /** The order before may name a rule that is not there, which this edit mends. */
  private List<String> warnings(Problem problem) {
    try {
      return solver.resolve(problem).warnings();
    } catch (BadInputException e) {
      return List.of();
    }
  }

  /**
   * Returns the faults of the loose boxes aboard the only vehicle. A fleet's and a pallet's show
   * when they are reviewed.
   */
  private List<Violation> faultsAboard(Shipment now) {
    if (now.trips().size() != 1
        || now.trips().get(0).aboard().isEmpty()
        || now.fleet().isPresent()) {
      return List.of();
    }
    List<Placement> aboard = now.trips().get(0).aboard();
    try {
      return solver
          .review(
              Plan.builder(now.cargo().toBuilder().aboard(aboard).build())
                  .placements(aboard)
                  .build())
          .faults()
          .stream()
          .filter(fault -> fault.step() > 0)
          .toList();
    } catch (BadInputException e) {
      return List.of();
    }
  }
}
