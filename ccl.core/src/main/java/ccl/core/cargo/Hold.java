package ccl.core.cargo;

import static ccl.api.Numbers.toTicks;

import ccl.api.Container;
import ccl.api.Door;
import ccl.api.Numbers;
import ccl.api.Obstacle;
import ccl.api.VehicleKind;
import ccl.api.rule.Region;
import java.util.List;

/**
 * A container in ticks.
 *
 * @param container the inside, as rules see it
 * @param inside the part of it that a search may use, from the origin
 * @param payload the most weight, with room for the rounding of a sum
 * @param obstacles all obstacles. One that is not standable is a tick taller, so that no box
 *     touches its top
 * @param shelves the obstacles that boxes may rest on
 * @param kind by which an item may be barred from it
 */
public record Hold(
    Region container,
    Region inside,
    int doorWidth,
    int doorHeight,
    double payload,
    List<Region> obstacles,
    List<Region> shelves,
    VehicleKind kind) {
  /** Sums of weights may differ by this share, depending on the order of their terms. */
  public static final double SLACK = 1e-10;

  /** A volume of 1 in the problem's unit, in ticks. */
  public static final double TICKS_CUBED = (double) Numbers.TICKS * Numbers.TICKS * Numbers.TICKS;

  /** Converts a container. */
  public static Hold of(Container container) {
    Region whole =
        new Region(
            0,
            0,
            0,
            toTicks(container.length()),
            toTicks(container.width()),
            toTicks(container.height()));
    return new Hold(
        whole,
        whole,
        toTicks(container.door().map(Door::width).orElse(container.width())),
        toTicks(container.door().map(Door::height).orElse(container.height())),
        container.maxWeight() * (1 + SLACK),
        container.obstacles().stream().map(Hold::region).toList(),
        container.obstacles().stream().filter(Obstacle::standable).map(Hold::region).toList(),
        container.kind());
  }

  /** Returns the same container, of which a search uses only the front. */
  public Hold shortenedTo(int length) {
    Region front = new Region(0, 0, 0, length, width(), height());
    return new Hold(
        container,
        front,
        doorWidth,
        doorHeight,
        payload,
        before(length, obstacles),
        before(length, shelves),
        kind);
  }

  private static List<Region> before(int length, List<Region> regions) {
    return regions.stream()
        .filter(o -> o.x() < length)
        .map(o -> new Region(o.x(), o.y(), o.z(), Math.min(length, o.endX()), o.endY(), o.endZ()))
        .toList();
  }

  private static Region region(Obstacle o) {
    int x = toTicks(o.x());
    int y = toTicks(o.y());
    int z = toTicks(o.z());
    return new Region(
        x,
        y,
        z,
        x + toTicks(o.length()),
        y + toTicks(o.width()),
        z + toTicks(o.height()) + (o.standable() ? 0 : 1));
  }

  /** Returns the extent along x. */
  public int length() {
    return inside.endX();
  }

  /** Returns the extent along y. */
  public int width() {
    return inside.endY();
  }

  /** Returns the extent along z. */
  public int height() {
    return inside.endZ();
  }

  /** Returns length × width × height, in ticks cubed. */
  public double volume() {
    return (double) length() * width() * height();
  }

  /** Returns whether a box is small enough for the inside. */
  public boolean encloses(Pose pose) {
    return pose.dx() <= length() && pose.dy() <= width() && pose.dz() <= height();
  }

  /** Returns whether a box passes the door as it stands. */
  public boolean admits(Pose pose) {
    return pose.dy() <= doorWidth && pose.dz() <= doorHeight;
  }

  /** Returns the volume that obstacles leave free. */
  public double room() {
    double room = volume();
    for (Region obstacle : obstacles) {
      room -= (double) obstacle.baseArea() * (obstacle.dz() - (shelves.contains(obstacle) ? 0 : 1));
    }
    return Math.max(0, room) + (obstacles.isEmpty() ? 0 : volume() * SLACK);
  }
}
