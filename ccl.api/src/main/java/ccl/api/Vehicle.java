package ccl.api;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * A kind of vehicle that a fleet may use. Immutable: each method that takes a value returns a
 * changed copy, or throws {@link BadInputException}.
 */
public final class Vehicle {
  /** The name of the only kind of an order that lists none. */
  static final String USUAL_NAME = "vehicle";

  /** The {@link #end} of a vehicle whose day ends at its last stop. */
  public static final String ANYWHERE = "anywhere";

  private final String name;
  private final Container container;
  private final double cost;
  private final int count;

  private final Driving driving;

  /** What only a router heeds. */
  /** What matters only on the road. It is never changed once a vehicle has it. */
  private static final class Driving {
    Window hours = Window.ALWAYS;
    double longestRound = Double.POSITIVE_INFINITY;
    OptionalDouble costPerDistance = OptionalDouble.empty();
    String depot = "";
    String end = "";
    int trips = 1;
    double reload;
    double breakAfter = Double.POSITIVE_INFINITY;
    double breakLasts;

    List<Object> parts() {
      return List.of(
          hours, longestRound, costPerDistance, depot, end, trips, reload, breakAfter, breakLasts);
    }
  }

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
        new Driving());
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
    return with(d -> d.hours = hours);
  }

  /** Returns the most time from leaving the depot to being back; infinite if there is no limit. */
  public double longestRound() {
    return driving.longestRound;
  }

  /** Sets the most time that a round may take: more than 0. */
  public Vehicle longestRound(double time) {
    return with(d -> d.longestRound = Checks.positive(field("longestRound"), time));
  }

  /** Returns what one unit of distance costs, if that is given. */
  public OptionalDouble costPerDistance() {
    return driving.costPerDistance;
  }

  /** Sets what one unit of distance costs: 0 or more. */
  public Vehicle costPerDistance(double cost) {
    Checks.notNegative("vehicle \"" + name + "\": costPerDistance", cost);
    return with(d -> d.costPerDistance = OptionalDouble.of(cost));
  }

  /** Returns the name of the depot at which it loads and starts; empty for the first. */
  public String depot() {
    return driving.depot;
  }

  /** Sets its depot. */
  public Vehicle depot(String depot) {
    return with(d -> d.depot = depot);
  }

  /** Returns where its day ends: a depot's name, {@link #ANYWHERE}, or empty for its own depot. */
  public String end() {
    return driving.end;
  }

  /** Sets where its day ends. */
  public Vehicle end(String end) {
    return with(d -> d.end = end);
  }

  /** Returns how often it may load in a day; {@link Integer#MAX_VALUE} for no limit. */
  public int trips() {
    return driving.trips;
  }

  /**
   * Sets how often it may load. Its cost, its hours and its longest round are for the whole day.
   */
  public Vehicle trips(int trips) {
    Checks.positive(field("trips"), trips);
    return with(d -> d.trips = trips);
  }

  /** Returns the time at the depot between two trips. */
  public double reload() {
    return driving.reload;
  }

  /** Sets the time at the depot between two trips. */
  public Vehicle reload(double time) {
    return with(d -> d.reload = Checks.summable(field("reload"), time));
  }

  /** Returns the most time that it drives with no break, which may be infinite. */
  public double breakAfter() {
    return driving.breakAfter;
  }

  /** Returns how long a break lasts. A wait or a reload that long is one. */
  public double breakLasts() {
    return driving.breakLasts;
  }

  /** Sets the most time that it drives with no break, and how long a break lasts. */
  public Vehicle breaks(double after, double lasts) {
    return with(
        d -> {
          d.breakAfter = Checks.positive(field("break: after"), after);
          d.breakLasts = Checks.positive(field("break: lasts"), lasts);
        });
  }

  /** Returns whether another has the same hours, depots, trips, breaks and cost of distance. */
  public boolean drivesLike(Vehicle other) {
    return driving.parts().equals(other.driving.parts());
  }

  private String field(String key) {
    return "vehicle \"" + name + "\": " + key;
  }

  private Vehicle with(Consumer<Driving> change) {
    Driving copy = new Driving();
    copy.hours = driving.hours;
    copy.longestRound = driving.longestRound;
    copy.costPerDistance = driving.costPerDistance;
    copy.depot = driving.depot;
    copy.end = driving.end;
    copy.trips = driving.trips;
    copy.reload = driving.reload;
    copy.breakAfter = driving.breakAfter;
    copy.breakLasts = driving.breakLasts;
    change.accept(copy);
    return new Vehicle(name, container, cost, count, copy);
  }
}
