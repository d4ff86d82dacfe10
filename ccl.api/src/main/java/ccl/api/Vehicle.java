package ccl.api;

import java.util.OptionalDouble;

/**
 * A kind of vehicle that a fleet may use. Immutable: each method that takes a value returns a
 * changed copy, or throws {@link BadInputException}.
 */
public final class Vehicle {
  /** The name of the only kind of an order that lists none. */
  static final String USUAL_NAME = "vehicle";

  private final String name;
  private final Container container;
  private final double cost;
  private final int count;

  private final Driving driving;

  /** What only a router heeds. */
  private record Driving(Window hours, double longestRound, OptionalDouble costPerDistance) {}

  private Vehicle(String name, Container container, double cost, int count, Driving driving) {
    this.driving = driving;
    this.name = name;
    this.container = container;
    this.cost = cost;
    this.count = count;
  }

  /**
   * Returns a kind that costs 1, of which there are as many as needed. Its container's {@link
   * Container#kind()} gets this name, unless that is just "vehicle".
   */
  public static Vehicle of(String name, Container container) {
    return new Vehicle(
        name,
        name.equals(USUAL_NAME) ? container : container.kind(container.kind().name(name)),
        1,
        Integer.MAX_VALUE,
        new Driving(Window.ALWAYS, Double.POSITIVE_INFINITY, OptionalDouble.empty()));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns its load space, in the problem's units. */
  public Container container() {
    return container;
  }

  /** Sets its load space. */
  public Vehicle container(Container container) {
    Container named = of(name, container).container;
    return new Vehicle(name, named, cost, count, driving);
  }

  /** Returns what using one costs. */
  public double cost() {
    return cost;
  }

  /** Sets what using one costs: 0 or more. */
  public Vehicle cost(double cost) {
    return new Vehicle(
        name, container, Checks.summable("vehicle \"" + name + "\": cost", cost), count, driving);
  }

  /** Returns how many there are; the largest {@code int} if there is no limit. */
  public int count() {
    return count;
  }

  /** Sets how many there are. */
  public Vehicle count(int count) {
    Checks.notNegative("vehicle \"" + name + "\": count", count);
    return new Vehicle(name, container, cost, count, driving);
  }

  /** Returns from when it may leave the depot, and until when it must be back. */
  public Window hours() {
    return driving.hours;
  }

  /** Sets its working hours. */
  public Vehicle hours(Window hours) {
    return with(new Driving(hours, driving.longestRound, driving.costPerDistance));
  }

  /** Returns the most time from leaving the depot to being back; infinite if there is no limit. */
  public double longestRound() {
    return driving.longestRound;
  }

  /** Sets the most time that a round may take: more than 0. */
  public Vehicle longestRound(double time) {
    return with(
        new Driving(
            driving.hours,
            Checks.positive("vehicle \"" + name + "\": longestRound", time),
            driving.costPerDistance));
  }

  /** Returns what one unit of distance costs, if that is given. */
  public OptionalDouble costPerDistance() {
    return driving.costPerDistance;
  }

  /** Sets what one unit of distance costs: 0 or more. */
  public Vehicle costPerDistance(double cost) {
    Checks.notNegative("vehicle \"" + name + "\": costPerDistance", cost);
    return with(new Driving(driving.hours, driving.longestRound, OptionalDouble.of(cost)));
  }

  private Vehicle with(Driving changed) {
    return new Vehicle(name, container, cost, count, changed);
  }
}
