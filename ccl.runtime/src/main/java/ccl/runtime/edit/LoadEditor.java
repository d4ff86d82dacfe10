package ccl.runtime.edit;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.shipment.Planner;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.stage.Faults;
import ccl.runtime.stage.FixedCargo;
import ccl.runtime.stage.Stacks;
import ccl.runtime.text.BoxNumbers;
import ccl.runtime.text.Face;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries out one edit of one vehicle's load, which stays in its fleet. */
final class LoadEditor {
  private static final int PLACING_EFFORT = 50;

  private final Solver solver;
  private final Planner planner;
  private final Face face;
  private final Shipment shipment;
  private final Trip trip;
  private final Plan plan;
  private final BoxNumbers numbers;
  private final List<String> notes = new ArrayList<>();

  LoadEditor(Solver solver, Planner planner, Face face, Shipment shipment, Trip trip) {
    this.solver = solver;
    this.planner = planner;
    this.face = face;
    this.shipment = shipment;
    this.trip = trip;
    plan = trip.plan();
    numbers = new BoxNumbers(plan);
  }

  Edited apply(Edit.OfLoad edit) {
    if (edit instanceof Edit.Pin pin) {
      List<Placement> chosen = pin.boxes().stream().map(numbers::box).toList();
      if (!chosen.containsAll(Stacks.withSupports(chosen, plan.placements()))) {
        notes.add("A pinned box needs those that carry it, so they stay too.");
      }
      return fix(pinning(trip, chosen));
    }
    if (edit instanceof Edit.Unpin unpin) {
      return fix(
          unpinning(
              unpin.boxes().isEmpty()
                  ? trip.pinned()
                  : unpin.boxes().stream().map(numbers::box).toList(),
              trip.pinned()));
    }
    if (edit instanceof Edit.Aboard aboard) {
      return fix(trip.aboard(aboard.boxes()));
    }
    if (edit instanceof Edit.AtStep at) {
      return fix(trip.aboard(numbers.boxesBefore(at.step())));
    }
    if (edit instanceof Edit.Depart depart) {
      if (shipment.fleet().isEmpty()) {
        throw new BadInputException(
            "There is only one vehicle, and no fleet that it could leave. To say that all is"
                + " loaded, set every box aboard.");
      }
      return fix(trip.departed(depart.gone()));
    }
    if (edit instanceof Edit.TakeOff off) {
      List<Placement> gone = hold(off.box(), off.alone()).from();
      return new Edited(
          planner.review(
              with(
                  plan.placements().stream().filter(box -> !gone.contains(box)).toList(),
                  unpinning(gone, plan.placements()).pinned())),
          notes,
          List.of());
    }
    return move(handMove(edit));
  }

  private HandMove handMove(Edit.OfLoad edit) {
    if (edit instanceof Edit.Place place) {
      HandMove move = hold(place.box(), place.alone());
      place
          .z()
          .ifPresentOrElse(
              z -> move.put(place.x(), place.y(), z), () -> move.drop(place.x(), place.y()));
      return move;
    }
    if (edit instanceof Edit.PlaceOn on) {
      HandMove move = hold(on.box(), false);
      Placement below = numbers.box(on.other());
      if (move.from().contains(below)) {
        throw new BadInputException(
            "Box "
                + on.other()
                + " moves with box "
                + on.box()
                + ", and so cannot carry it. Name another.");
      }
      move.put(below.x(), below.y(), below.z() + below.dz());
      return move;
    }
    if (edit instanceof Edit.Turn turn) {
      HandMove move = hold(turn.box(), turn.alone());
      move.turn();
      return move;
    }
    return edit instanceof Edit.Tip tip ? tipped(tip) : atTheDoor(((Edit.PutIn) edit).item());
  }

  private HandMove tipped(Edit.Tip tip) {
    HandMove move = hold(tip.box(), false);
    Placement held = move.from().get(0);
    Item item = Lines.find(plan.problem(), held.item());
    double height =
        switch (Dimension.of(tip.up())) {
          case LENGTH -> item.length();
          case WIDTH -> item.width();
          case HEIGHT -> item.height();
        };
    if (Numbers.toTicks(height) == Numbers.toTicks(held.dz())) {
      throw new BadInputException(
          "Box "
              + tip.box()
              + " has its "
              + tip.up()
              + " up already. Name another side, or leave out --up.");
    }
    move.tip(height);
    return move;
  }

  private HandMove atTheDoor(String id) {
    Item item = Lines.find(shipment.cargo(), id);
    if (trip.hasDeparted()
        || shipment.left().stream().noneMatch(left -> left.item().equals(item.id()))) {
      throw new BadInputException(
          trip.hasDeparted()
              ? "Vehicle " + trip.number() + " has left. Choose another."
              : "Every box of \"" + item.id() + "\" is loaded already.");
    }
    Optional<Placement> free = freePlace(item);
    if (free.isPresent()) {
      return HandMove.ofNew(plan, free.get());
    }
    HandMove move =
        HandMove.ofNew(
            plan, new Placement(item.id(), 0, 0, 0, item.length(), item.width(), item.height()));
    move.drop(Math.max(0, plan.problem().container().length() - item.length()), 0);
    return move;
  }

  /**
   * Returns a place at which one more box keeps the rules while all others stay, if one is found.
   */
  private Optional<Placement> freePlace(Item wanted) {
    Problem own = plan.problem();
    String stop = shipment.cargo().stopName(wanted.stop());
    if (!plan.faults().isEmpty() || !(own.route().isEmpty() || own.route().contains(stop))) {
      return Optional.empty();
    }
    Map<String, Long> counts =
        plan.placements().stream()
            .collect(Collectors.groupingBy(Placement::item, Collectors.counting()));
    List<Item> items =
        Stream.concat(
                own.items().stream()
                    .filter(
                        item -> counts.containsKey(item.id()) && !item.id().equals(wanted.id())),
                Stream.of(
                    own.route().isEmpty() ? wanted : wanted.stop(own.route().indexOf(stop) + 1)))
            .map(
                item ->
                    item.quantity(
                            counts.getOrDefault(item.id(), 0L).intValue()
                                + (item.id().equals(wanted.id()) ? 1 : 0))
                        .without(Item.SET))
            .toList();
    Problem oneMore =
        own.toBuilder().withoutRule("whole-stops").items(items).pinned(plan.placements()).build();
    Set<Placement> present = new HashSet<>(plan.placements());
    try {
      return solver.check(oneMore, Budget.ofEffort(PLACING_EFFORT).threads(1)).placements().stream()
          .filter(box -> !present.contains(box))
          .findFirst();
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private HandMove hold(int box, boolean alone) {
    List<Placement> held =
        alone ? List.of(numbers.box(box)) : Stacks.standingOn(numbers.box(box), plan.placements());
    for (int each : numbers.boxesAt(held)) {
      if (each <= plan.problem().aboard().size()) {
        throw new BadInputException(
            "Box "
                + each
                + " ("
                + numbers.box(each).item()
                + ") is aboard, and cannot move. "
                + face.comeOff(trip, each, false));
      }
    }
    return HandMove.of(plan, held);
  }

  private Edited move(HandMove move) {
    // A pin that has lost its footing would stop the next search.
    List<Placement> pins =
        Stream.concat(
                unpinning(move.from(), plan.placements()).pinned().stream(), move.to().stream())
            .distinct()
            .toList();
    Shipment reviewed =
        planner.review(
            FixedCargo.carry(with(move.placements(), pins), face, note -> notes.add(note.text())));
    Trip after = reviewed.trip(trip.number());
    if (!after.plan().placements().contains(move.to().get(0))) {
      throw new BadInputException(
          "That box ("
              + move.to().get(0).item()
              + ") is no longer ordered. For a plan of the order as it is now, run: solve");
    }
    if (move.to().size() > 1) {
      notes.add(
          Text.count(move.to().size() - 1, "box that stands", "boxes that stand")
              + " on it went along.");
    }
    BoxNumbers now = new BoxNumbers(after.plan());
    List<Integer> standing = now.boxesAt(move.leftStanding());
    if (!standing.isEmpty()) {
      notes.add(
          "Resting on other boxes too, and so not moved: "
              + Text.numbers("box", "boxes", standing)
              + ".");
    }
    if (!move.from().isEmpty() && !after.plan().placements().equals(move.placements())) {
      int was = plan.placements().indexOf(move.from().get(0)) + 1;
      int is = after.plan().placements().indexOf(move.to().get(0)) + 1;
      notes.add(
          "The loading order has changed, and with it "
              + (is == was
                  ? "other boxes' numbers."
                  : "the numbers: box " + was + " is now box " + is + "."));
    }
    // With faults, what carries the box may be just what the next search has to move.
    return new Edited(
        after.plan().faults().isEmpty() ? reviewed.with(pinning(after, move.to())) : reviewed,
        notes,
        move.to());
  }

  /** Returns the shipment with other placements in this vehicle, which are not yet judged. */
  private Shipment with(List<Placement> boxes, List<Placement> pins) {
    Problem own = plan.problem().toBuilder().pinned(List.of()).build();
    Plan.Builder changed = plan.toBuilder().problem(own).placements(boxes);
    // One vehicle of a fleet lists only its own boxes, which a box that is put in is not yet among.
    Map<String, Long> counts =
        boxes.stream().collect(Collectors.groupingBy(Placement::item, Collectors.counting()));
    Map<String, Item> items = new LinkedHashMap<>();
    own.items().forEach(item -> items.put(item.id(), item));
    for (Placement box : pins) {
      Item item =
          items.computeIfAbsent(box.item(), id -> Item.of(id, box.dx(), box.dy(), box.dz()));
      items.put(
          item.id(),
          item.quantity(Math.max(item.quantity(), counts.getOrDefault(item.id(), 0L).intValue())));
    }
    return shipment.with(
        trip.plan(changed.problem(own.toBuilder().items(items.values()).build()).build())
            .pinned(pins));
  }

  private static Trip pinning(Trip trip, List<Placement> boxes) {
    Set<Placement> added = Stacks.withSupports(boxes, trip.plan().placements());
    trip.aboard().forEach(added::remove);
    return trip.pinned(Stream.concat(trip.pinned().stream(), added.stream()).distinct().toList());
  }

  /** Frees some boxes, and those among others that they carry. */
  private Trip unpinning(List<Placement> boxes, List<Placement> among) {
    Set<Placement> freed = Stacks.withBurden(boxes, among);
    return trip.pinned(trip.pinned().stream().filter(pin -> !freed.contains(pin)).toList());
  }

  /** What is aboard has a say in whether a load is valid, so a current one is judged again. */
  private Edited fix(Trip fixed) {
    Shipment changed = FixedCargo.carry(shipment.with(fixed), face, note -> notes.add(note.text()));
    return new Edited(
        changed.isPlanned() ? Faults.marked(changed, solver) : changed, notes, List.of());
  }
}
