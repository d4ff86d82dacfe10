package ccl.api;

/**
 * A kind of vehicle that a fleet may use. Immutable: each method that takes a value returns a
 * changed copy, or throws {@link BadInputException}.
 */
public final class Vehicle {
  private final String name;
  private final Container container;
  private final double cost;
  private final int count;

  private Vehicle(String name, Container container, double cost, int count) {
    this.name = name;
    this.container = container;
    this.cost = cost;
    this.count = count;
  }

  /** Returns a kind that costs 1, of which there are as many as needed. */
  public static Vehicle of(String name, Container container) {
    return new Vehicle(name, container, 1, Integer.MAX_VALUE);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns its load space, in the problem's units. */
  public Container container() {
    return container;
  }

  Vehicle container(Container container) {
    return new Vehicle(name, container, cost, count);
  }

  /** Returns what using one costs. */
  public double cost() {
    return cost;
  }

  /** Sets what using one costs: more than 0. */
  public Vehicle cost(double cost) {
    return new Vehicle(
        name, container, Checks.positive("vehicle \"" + name + "\": cost", cost), count);
  }

  /** Returns how many there are; the largest {@code int} if there is no limit. */
  public int count() {
    return count;
  }

  /** Sets how many there are. */
  public Vehicle count(int count) {
    Checks.notNegative("vehicle \"" + name + "\": count", count);
    return new Vehicle(name, container, cost, count);
  }
}
