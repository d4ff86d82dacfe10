package ccl.runtime.edit;

import ccl.api.Container;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.runtime.stage.Stacks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A box that is moved or turned by hand, with what stands on it. It judges nothing: the audit does.
 */
final class HandMove {
  private final Plan plan;
  private final List<Placement> from;
  private final List<Placement> others;
  private List<Placement> to;

  /** Takes hold of a box by its number, or refuses one that is aboard. */
  private HandMove(Plan plan, List<Placement> from, List<Placement> to) {
    this.plan = plan;
    this.from = from;
    this.to = to;
    others = new ArrayList<>(plan.placements());
    from.forEach(others::remove);
  }

  /** Takes some boxes of a plan in hand, the lowest first. */
  static HandMove of(Plan plan, List<Placement> boxes) {
    return new HandMove(plan, boxes, boxes);
  }

  /** Takes a box in hand that is not loaded. */
  static HandMove ofNew(Plan plan, Placement box) {
    return new HandMove(plan, List.of(), List.of(box));
  }

  /** Returns where the box and its stack stood, the box first. */
  List<Placement> from() {
    return from;
  }

  /** Returns where they stand now, the box first. */
  List<Placement> to() {
    return to;
  }

  /** Returns the boxes that rested partly on the stack, and stay where they are. */
  List<Placement> leftStanding() {
    return others.stream()
        .filter(box -> from.stream().anyMatch(lower -> Stacks.restsOn(box, lower)))
        .toList();
  }

  /** Returns all boxes as they stand now, in their earlier order. */
  List<Placement> placements() {
    List<Placement> all = new ArrayList<>(plan.placements());
    List<Integer> positions = from.stream().map(all::indexOf).toList();
    for (int i = 0; i < positions.size(); i++) {
      all.set(positions.get(i), to.get(i));
    }
    all.addAll(to.subList(positions.size(), to.size()));
    return all;
  }

  /** Puts the box's corner at a point. */
  void put(double x, double y, double z) {
    Placement base = to.get(0);
    to = to.stream().map(box -> shifted(box, x - base.x(), y - base.y(), z - base.z())).toList();
  }

  /**
   * Puts the box at the lowest height at which its stack has room: on the floor, or on what is
   * there.
   */
  void drop(double x, double y) {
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
   * Turns the boxes a quarter about the vertical, as one piece. The lowest keeps its corner nearest
   * the origin.
   */
  void turn() {
    Placement base = to.get(0);
    to =
        to.stream()
            .map(
                box ->
                    shifted(
                        new Placement(
                            box.item(), base.x(), base.y(), box.z(), box.dy(), box.dx(), box.dz()),
                        base.y() + base.dy() - box.y() - box.dy(),
                        box.x() - base.x(),
                        0))
            .toList();
    keepWithinWalls();
  }

  /**
   * Tips the box so that it gets this height, which is one of its sides. What it carries rises or
   * sinks.
   */
  void tip(double height) {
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
