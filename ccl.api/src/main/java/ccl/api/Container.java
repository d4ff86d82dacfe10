package ccl.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a truck or a container. Immutable: each method that takes a value returns a changed
 * copy, or throws {@link BadInputException}.
 *
 * <p>The origin is the floor corner at the cab end, on the left when facing the cab. x runs to the
 * rear door, y to the right and z up. Two containers are equal if their load spaces are, whatever
 * their {@link #kind()}.
 */
public final class Container {
  private final double length;
  private final double width;
  private final double height;
  private final double maxWeight;
  private final @Nullable Door door;
  private final List<Obstacle> obstacles;
  private final VehicleKind kind;

  Container(
      double length,
      double width,
      double height,
      double maxWeight,
      @Nullable Door door,
      List<Obstacle> obstacles,
      VehicleKind kind) {
    this.kind = kind;
    this.length = Checks.positive("container: length", length);
    this.width = Checks.positive("container: width", width);
    this.height = Checks.positive("container: height", height);
    this.maxWeight = maxWeight;
    this.door = door;
    this.obstacles = List.copyOf(obstacles);
  }

  /** Returns an empty container of this inner size, with no limit on weight. */
  public static Container of(double length, double width, double height) {
    return new Container(
        length, width, height, Double.POSITIVE_INFINITY, null, List.of(), VehicleKind.UNKNOWN);
  }

  /** Returns the inner length, along x. */
  public double length() {
    return length;
  }

  /** Returns the inner width, along y. */
  public double width() {
    return width;
  }

  /** Returns the inner height, along z. */
  public double height() {
    return height;
  }

  /** Returns length × width × height. */
  public double volume() {
    return length * width * height;
  }

  /** Returns the payload, which is infinite unless set. */
  public double maxWeight() {
    return maxWeight;
  }

  /** Sets the payload. */
  public Container maxWeight(double maxWeight) {
    if (maxWeight != Double.POSITIVE_INFINITY) {
      Checks.notNegative("container: maxWeight", maxWeight);
    }
    return new Container(length, width, height, maxWeight, door, obstacles, kind);
  }

  /** Returns the door, if it limits the boxes. */
  public Optional<Door> door() {
    return Optional.ofNullable(door);
  }

  /** Sets the door. */
  public Container door(Door door) {
    return new Container(length, width, height, maxWeight, door, obstacles, kind);
  }

  /** Returns the fixed things inside. */
  public List<Obstacle> obstacles() {
    return obstacles;
  }

  /** Sets the fixed things inside. They must not overlap each other. */
  public Container obstacles(List<Obstacle> obstacles) {
    if (obstacles.size() > Limits.OBSTACLES) {
      throw new BadInputException("The container is past the limit of 1,000 obstacles. Join some.");
    }
    return new Container(length, width, height, maxWeight, door, obstacles, kind);
  }

  /** Returns the kind of vehicle whose load space this is. */
  public VehicleKind kind() {
    return kind;
  }

  /** Sets the kind of vehicle. */
  public Container kind(VehicleKind kind) {
    return new Container(length, width, height, maxWeight, door, obstacles, kind);
  }

  /** Returns the same container in other units. Room that is not a whole tick there is given up. */
  public Container convert(Units from, Units to) {
    DoubleUnaryOperator in = size -> to.length().from(size, from.length());
    DoubleUnaryOperator down = size -> Rounding.down(in.applyAsDouble(size));
    List<Obstacle> converted = new ArrayList<>();
    for (Obstacle o : obstacles) {
      double x = down.applyAsDouble(o.x());
      double y = down.applyAsDouble(o.y());
      double z = down.applyAsDouble(o.z());
      converted.add(
          new Obstacle(
              x,
              y,
              z,
              reach(in, o.x() + o.length(), length, x),
              reach(in, o.y() + o.width(), width, y),
              reach(in, o.z() + o.height(), height, z),
              o.standable()));
    }
    return new Container(
        down.applyAsDouble(length),
        down.applyAsDouble(width),
        down.applyAsDouble(height),
        to.weight().from(maxWeight, from.weight()),
        door == null
            ? null
            : new Door(down.applyAsDouble(door.width()), down.applyAsDouble(door.height())),
        converted,
        kind.convert(from, to));
  }

  /** Returns the size of an obstacle whose end is rounded outward, though not past the wall. */
  private static double reach(DoubleUnaryOperator in, double end, double wall, double start) {
    double rounded =
        Math.min(Rounding.up(in.applyAsDouble(end)), Rounding.down(in.applyAsDouble(wall)));
    return Numbers.fromTicks(Numbers.toTicks(rounded - start));
  }

  private List<Object> parts() {
    return List.of(length, width, height, maxWeight, door(), obstacles);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Container container && parts().equals(container.parts());
  }

  @Override
  public int hashCode() {
    return Objects.hash(length, width, height);
  }

  @Override
  public String toString() {
    return Numbers.format(length) + " x " + Numbers.format(width) + " x " + Numbers.format(height);
  }
}
