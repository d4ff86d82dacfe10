package ccl.shell.edit;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.shell.text.LoadingSheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A box that is moved or turned by hand, with what stands on it. It judges nothing: the audit does.
 */
public final class HandMove {
  private final Plan plan;
  private final List<Placement> from;
  private final List<Placement> others;
  private List<Placement> to;

  /** Takes hold of a box by its number, or refuses one that is aboard. */
  public HandMove(Plan plan, int box) {
    this.plan = plan;
    LoadingSheet sheet = new LoadingSheet(plan);
    from = Stacks.standingOn(sheet.box(box), plan.placements());
    for (int held : sheet.boxesAt(from)) {
      if (sheet.isAboard(held)) {
        throw new BadInputException(
            "Box "
                + held
                + " ("
                + sheet.box(held).item()
                + ") is aboard, and cannot move. "
                + FixedBoxes.comeOff(plan, held));
      }
    }
    others = new ArrayList<>(plan.placements());
    from.forEach(others::remove);
    to = from;
  }

  /** Returns where the box and its stack stood, the box first. */
  public List<Placement> from() {
    return from;
  }

  /** Returns where they stand now, the box first. */
  public List<Placement> to() {
    return to;
  }

  /** Returns the boxes that rested partly on the stack, and stay where they are. */
  public List<Placement> leftStanding() {
    return others.stream()
        .filter(box -> from.stream().anyMatch(lower -> Stacks.restsOn(box, lower)))
        .toList();
  }

  /** Returns all boxes as they stand now, in their earlier order. */
  public List<Placement> placements() {
    List<Placement> all = new ArrayList<>(plan.placements());
    List<Integer> positions = from.stream().map(all::indexOf).toList();
    for (int i = 0; i < positions.size(); i++) {
      all.set(positions.get(i), to.get(i));
    }
    return all;
  }

  /** Puts the box's corner at a point. */
  public void put(double x, double y, double z) {
    Placement base = to.get(0);
    to = to.stream().map(box -> shifted(box, x - base.x(), y - base.y(), z - base.z())).toList();
  }

  /**
   * Puts the box at the lowest height at which its stack has room: on the floor, or on what is
   * there.
   */
  public void drop(double x, double y) {
    put(x, y, 0);
    List<Placement> near =
        Stream.concat(
                others.stream(),
                plan.problem().container().obstacles().stream()
                    .map(
                        o ->
                            new Placement(
                                "", o.x(), o.y(), o.z(), o.length(), o.width(), o.height())))
            .filter(other -> to.stream().anyMatch(box -> Stacks.shareFloor(box, other)))
            .sorted(Comparator.comparingDouble(other -> other.z() + other.dz()))
            .toList();
    for (Placement below : near) {
      if (near.stream().noneMatch(this::collides)) {
        return;
      }
      put(x, y, below.z() + below.dz());
    }
  }

  private boolean collides(Placement other) {
    return to.stream()
        .anyMatch(
            box ->
                Stacks.shareFloor(box, other)
                    && Stacks.overlap(box.z(), box.dz(), other.z(), other.dz()));
  }

  /**
   * Turns the stack a quarter about the vertical. The box keeps its corner, unless a wall is in the
   * way.
   */
  public void turn() {
    Placement base = to.get(0);
    to =
        to.stream()
            .map(
                box ->
                    shifted(
                        new Placement(
                            box.item(), base.x(), base.y(), box.z(), box.dy(), box.dx(), box.dz()),
                        box.y() - base.y(),
                        box.x() - base.x(),
                        0))
            .toList();
    keepWithinWalls();
  }

  /**
   * Tips the box so that it gets this height, which is one of its sides. What it carries rises or
   * sinks.
   */
  public void tip(double height) {
    Placement base = to.get(0);
    boolean along = Numbers.toTicks(base.dx()) == Numbers.toTicks(height);
    Placement tipped =
        new Placement(
            base.item(),
            base.x(),
            base.y(),
            base.z(),
            along ? base.dz() : base.dx(),
            along ? base.dy() : base.dz(),
            height);
    to =
        Stream.concat(
                Stream.of(tipped),
                to.stream().skip(1).map(box -> shifted(box, 0, 0, height - base.dz())))
            .toList();
    keepWithinWalls();
  }

  private void keepWithinWalls() {
    Placement base = to.get(0);
    Container container = plan.problem().container();
    put(
        Math.max(0, Math.min(base.x(), container.length() - base.dx())),
        Math.max(0, Math.min(base.y(), container.width() - base.dy())),
        base.z());
  }

  private static Placement shifted(Placement box, double x, double y, double z) {
    return new Placement(
        box.item(),
        exact(box.x() + x),
        exact(box.y() + y),
        exact(box.z() + z),
        box.dx(),
        box.dy(),
        box.dz());
  }

  private static double exact(double length) {
    return Numbers.fromTicks(Numbers.toTicks(length));
  }
}
