package ccl.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An order spread over vehicles, each with a whole plan of its own. Immutable. */
public final class Fleet {
  private final Builder parts;

  private Fleet(Builder parts) {
    this.parts = parts;
  }

  /** Starts a fleet, as a router or an importer does. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns a plan for each vehicle, whose problem holds that vehicle's boxes alone, and its kind
   * as the only one.
   */
  public List<Plan> plans() {
    return parts.plans;
  }

  /** Returns all that is in no vehicle. */
  public List<Leftover> left() {
    return parts.left;
  }

  /** Returns the whole order, against which the plans are counted. */
  public Optional<Problem> problem() {
    return Optional.ofNullable(parts.problem);
  }

  /** Returns the fewest vehicles that could hold every box that can be loaded at all. */
  public OptionalInt lowerBound() {
    return parts.lowerBound;
  }

  /** Returns what the vehicles cost, if the order lists its own. */
  public OptionalDouble cost() {
    return parts.cost;
  }

  /** Returns the least that they could cost. */
  public OptionalDouble costLowerBound() {
    return parts.costLowerBound;
  }

  /** Returns the length of all routes, if the fleet was routed. */
  public OptionalDouble distance() {
    return parts.distance;
  }

  /** Returns what a user should know. */
  public List<String> warnings() {
    return parts.warnings;
  }

  /** Collects the parts of a fleet. Each method sets the part of its name. */
  public static final class Builder {
    private List<Plan> plans = List.of();
    private List<Leftover> left = List.of();
    private @Nullable Problem problem;
    private OptionalInt lowerBound = OptionalInt.empty();
    private OptionalDouble cost = OptionalDouble.empty();
    private OptionalDouble costLowerBound = OptionalDouble.empty();
    private OptionalDouble distance = OptionalDouble.empty();
    private List<String> warnings = List.of();

    private Builder() {}

    /** Sets {@link Fleet#plans()}. */
    public Builder plans(List<Plan> plans) {
      this.plans = List.copyOf(plans);
      return this;
    }

    /** Sets {@link Fleet#left()}. */
    public Builder left(List<Leftover> left) {
      this.left = List.copyOf(left);
      return this;
    }

    /** Sets {@link Fleet#problem()}. */
    public Builder problem(Problem problem) {
      this.problem = problem;
      return this;
    }

    /** Sets {@link Fleet#lowerBound()}. */
    public Builder lowerBound(int vehicles) {
      lowerBound = OptionalInt.of(vehicles);
      return this;
    }

    /** Sets {@link Fleet#cost()}. */
    public Builder cost(double cost) {
      this.cost = OptionalDouble.of(cost);
      return this;
    }

    /** Sets {@link Fleet#costLowerBound()}. */
    public Builder costLowerBound(double cost) {
      costLowerBound = OptionalDouble.of(cost);
      return this;
    }

    /** Sets {@link Fleet#distance()}. */
    public Builder distance(double distance) {
      this.distance = OptionalDouble.of(distance);
      return this;
    }

    /** Sets {@link Fleet#warnings()}. */
    public Builder warnings(List<String> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    /** Returns the fleet. */
    public Fleet build() {
      Builder copy = new Builder().plans(plans).left(left).warnings(warnings);
      copy.problem = problem;
      copy.lowerBound = lowerBound;
      copy.cost = cost;
      copy.costLowerBound = costLowerBound;
      copy.distance = distance;
      return new Fleet(copy);
    }
  }
}
