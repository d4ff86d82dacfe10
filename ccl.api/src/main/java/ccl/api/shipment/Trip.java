package ccl.api.shipment;

import ccl.api.BadInputException;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Units;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One vehicle's load, and what is fixed in it. Immutable: each method that takes a value returns a
 * changed copy.
 */
public final class Trip {
  private final int number;
  private final Plan plan;
  private final List<Placement> aboard;
  private final List<Placement> pinned;

  private Trip(int number, Plan plan, List<Placement> aboard, List<Placement> pinned) {
    this.number = number;
    this.plan = plan;
    this.aboard = List.copyOf(aboard);
    this.pinned = List.copyOf(pinned);
  }

  static Trip of(int number, Plan plan) {
    return new Trip(number, plan, plan.problem().aboard(), plan.problem().pinned());
  }

  /** Returns its vehicle's number, from 1, which lasts through changes. */
  public int number() {
    return number;
  }

  /** Returns its load as it was last planned, which may have been for an earlier order. */
  public Plan plan() {
    return plan;
  }

  /** Returns the same trip with another plan, and with what is fixed in that. */
  public Trip plan(Plan plan) {
    return of(number, plan);
  }

  /** Returns the boxes that are loaded already, in the order in which they came in. */
  public List<Placement> aboard() {
    return aboard;
  }

  /**
   * Says how many of its plan's first boxes are loaded already, or throws {@link
   * BadInputException}. With fewer than all, its vehicle has not left.
   */
  public Trip aboard(int boxes) {
    List<Placement> all = plan.placements().isEmpty() ? aboard : plan.placements();
    if (boxes < 0 || boxes > all.size()) {
      throw new BadInputException(
          "Vehicle "
              + number
              + " has "
              + all.size()
              + " boxes, so "
              + boxes
              + " cannot be aboard. Give a number from 0 to "
              + all.size()
              + ".");
    }
    return fixing(all.subList(0, boxes), pinned, hasDeparted() && boxes == all.size());
  }

  /** Returns the boxes that must end up exactly where they are. */
  public List<Placement> pinned() {
    return pinned;
  }

  /** Sets the boxes that must end up exactly where they are. */
  public Trip pinned(List<Placement> boxes) {
    return fixing(aboard, boxes, hasDeparted());
  }

  /** Returns the boxes that are aboard, and then the others that are pinned. */
  public List<Placement> fixed() {
    Set<Placement> seen = new HashSet<>(aboard);
    return Stream.concat(aboard.stream(), pinned.stream().filter(seen::add)).toList();
  }

  /** Returns whether its vehicle has left. */
  public boolean hasDeparted() {
    return plan.hasDeparted();
  }

  /** Says whether its vehicle has left, with all its boxes aboard. No change then touches it. */
  public Trip departed(boolean departed) {
    return fixing(departed ? plan.placements() : aboard, pinned, departed);
  }

  /**
   * Returns a problem of one vehicle with this trip's boxes aboard and pinned, or throws {@link
   * BadInputException}.
   */
  public Problem fixIn(Problem problem) {
    return problem.aboard().equals(aboard) && problem.pinned().equals(pinned)
        ? problem
        : problem.toBuilder().aboard(aboard).pinned(pinned).build();
  }

  /**
   * Sets what is fixed. The plan's own problem gets only those of these boxes that the plan places.
   */
  Trip fixing(List<Placement> aboard, List<Placement> pinned, boolean departed) {
    List<Placement> boxes = plan.placements();
    Set<Placement> placed = new HashSet<>(boxes);
    boolean begins =
        boxes.size() >= aboard.size() && boxes.subList(0, aboard.size()).equals(aboard);
    Problem problem =
        plan.problem().toBuilder()
            .aboard(begins ? aboard : List.of())
            .pinned(pinned.stream().filter(placed::contains).toList())
            .build();
    return new Trip(
        number, plan.toBuilder().problem(problem).departed(departed).build(), aboard, pinned);
  }

  /** Returns it with nothing but what is fixed. */
  Trip unloaded() {
    return hasDeparted()
        ? this
        : new Trip(number, Plan.builder(plan.problem()).build(), aboard, pinned);
  }

  /** Returns it with its boxes' lengths in other units. */
  Trip convert(Units units) {
    Problem own = plan.problem();
    if (own.units().equals(units)) {
      return this;
    }
    Function<List<Placement>, List<Placement>> converted =
        boxes -> Plan.builder(own).placements(boxes).build().placements(units.length());
    // The items keep their old sizes. Of an earlier plan's items, only the stops are read.
    Problem problem =
        own.toBuilder()
            .units(units)
            .vehicles(List.of())
            .container(own.container().convert(own.units(), units))
            .aboard(List.of())
            .pinned(List.of())
            .build();
    return of(number, Plan.builder(problem).placements(converted.apply(plan.placements())).build())
        .fixing(converted.apply(aboard), converted.apply(pinned), hasDeparted());
  }
}
