package ccl.core.audit;

import static ccl.api.Numbers.toTicks;

import ccl.api.Container;
import ccl.api.Door;
import ccl.api.Obstacle;
import ccl.api.rule.Cuboid;
import java.util.ArrayList;
import java.util.List;

/**
 * A container in ticks, as the audit reads it. The search has a reading of its own, so that a
 * mistake in one shows up in the other.
 *
 * @param shelves the obstacles that boxes may rest on
 */
record Interior(
    Cuboid walls,
    int doorWidth,
    int doorHeight,
    double payload,
    List<? extends Cuboid> obstacles,
    List<? extends Cuboid> shelves) {
  private record Solid(int x, int y, int z, int endX, int endY, int endZ) implements Cuboid {}

  static Interior of(Container container) {
    List<Cuboid> obstacles = new ArrayList<>();
    List<Cuboid> shelves = new ArrayList<>();
    for (Obstacle o : container.obstacles()) {
      Cuboid solid =
          solid(toTicks(o.x()), toTicks(o.y()), toTicks(o.z()), o.length(), o.width(), o.height());
      obstacles.add(solid);
      if (o.standable()) {
        shelves.add(solid);
      }
    }
    return new Interior(
        solid(0, 0, 0, container.length(), container.width(), container.height()),
        toTicks(container.door().map(Door::width).orElse(Double.POSITIVE_INFINITY)),
        toTicks(container.door().map(Door::height).orElse(Double.POSITIVE_INFINITY)),
        container.maxWeight(),
        obstacles,
        shelves);
  }

  private static Cuboid solid(int x, int y, int z, double length, double width, double height) {
    return new Solid(x, y, z, x + toTicks(length), y + toTicks(width), z + toTicks(height));
  }

  boolean encloses(Cuboid box) {
    return box.x() >= 0
        && box.y() >= 0
        && box.z() >= 0
        && box.endX() <= walls.endX()
        && box.endY() <= walls.endY()
        && box.endZ() <= walls.endZ();
  }

  /** Returns whether a box touches the top of an obstacle that nothing may rest on. */
  boolean forbidsResting(Cuboid box, Cuboid obstacle) {
    return obstacle.endZ() == box.z()
        && obstacle.sharedArea(box) > 0
        && !shelves.contains(obstacle);
  }

  boolean doorAdmits(Cuboid box) {
    return box.dy() <= doorWidth && box.dz() <= doorHeight;
  }
}
