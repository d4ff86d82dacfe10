package ccl.api;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A load, and the verdict on its problem. Immutable. A plan from a {@link Solver} has passed the
 * audit; one from {@link #builder} says whatever it was told, until {@link Solver#verify} judges
 * it.
 */
public final class Plan {
  private final Problem problem;
  private final List<Placement> placements;
  private final Map<Placement, String> givenIds;
  private final Verdict verdict;
  private final double fill;
  private final Statements said;
  private final @Nullable Changes changes;
  private final @Nullable Fleet pallets;
  private final OptionalInt number;
  private final boolean departed;
  private final String vehicle;
  private final OptionalDouble bound;
  private final long effort;
  private final Duration elapsed;

  private Plan(Builder builder) {
    problem = builder.problem;
    placements = builder.placements;
    givenIds = builder.boxIds;
    said = builder.said.copy();
    Verdict implied = said.left.isEmpty() ? Verdict.FITS : Verdict.UNKNOWN;
    verdict = builder.verdict == null ? implied : builder.verdict;
    Plan like = builder.like;
    boolean sameLoad = like != null && like.placements.equals(placements);
    if (builder.fill != null) {
      fill = builder.fill;
    } else if (like != null && sameLoad && like.problem.container().equals(problem.container())) {
      fill = like.fill;
    } else {
      fill = volume(problem, placements) / problem.container().volume();
    }
    changes = builder.changes == null && like != null && sameLoad ? like.changes : builder.changes;
    pallets = builder.pallets;
    number = builder.number;
    departed = builder.departed;
    vehicle = builder.vehicle;
    bound = builder.bound;
    effort = builder.effort;
    elapsed = builder.elapsed;
  }

  private static double volume(Problem problem, List<Placement> placements) {
    Map<String, Double> shares = new HashMap<>();
    for (Item item : problem.items()) {
      if (item.isCylinder()) {
        shares.put(item.id(), item.shareOfBox());
      }
    }
    double volume = 0;
    for (Placement p : placements) {
      volume += p.dx() * p.dy() * p.dz() * shares.getOrDefault(p.item(), 1.0);
    }
    return volume;
  }

  /** Starts a plan, as an importer does for a stored one. */
  public static Builder builder(Problem problem) {
    return new Builder(problem);
  }

  /**
   * Returns the problem. From a solver it has the profile {@code basic} and lists every active rule
   * with its settings, so that the plan stands alone.
   */
  public Problem problem() {
    return problem;
  }

  /**
   * Starts a plan that is like this one. It keeps this one's fill and changes only if it keeps its
   * placements.
   */
  public Builder toBuilder() {
    Builder builder =
        builder(problem).placements(placements).verdict(verdict).spent(effort, elapsed);
    builder.like = this;
    builder.boxIds = boxIds();
    builder.said = said.copy();
    builder.pallets = pallets;
    builder.number = number;
    builder.departed = departed;
    builder.vehicle = vehicle;
    builder.bound = bound;
    return builder;
  }

  /** Returns its vehicle's number in a fleet, if that is not simply its position there. */
  public OptionalInt number() {
    return number;
  }

  /** Returns whether its vehicle has left, so that no change may touch it. */
  public boolean hasDeparted() {
    return departed;
  }

  /** Returns, for a trip of a routed fleet, a name that all trips of its vehicle share. */
  public Optional<String> vehicle() {
    return Optional.of(vehicle).filter(name -> !name.isEmpty());
  }

  /** Returns its faults, its reason, what is left, its notices and its warnings, as data. */
  public List<Finding> findings() {
    return said.findings();
  }

  /** Returns whether everything fits. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns the proof behind {@link Verdict#DOES_NOT_FIT}, in a planner's words. */
  public Optional<String> reason() {
    return Optional.ofNullable(said.reason);
  }

  /** Returns the placed boxes, in loading order. */
  public List<Placement> placements() {
    return placements;
  }

  /**
   * Returns the id of each placement, from its item's {@link Item#boxIds()}, or an empty text once
   * those have run out. It is empty if no item has any. In a fleet, no two vehicles have the same
   * id.
   */
  public Map<Placement, String> boxIds() {
    return BoxIds.anyIn(problem)
        ? Collections.unmodifiableMap(BoxIds.of(List.of(this)).get(0))
        : Map.of();
  }

  Map<Placement, String> givenIds() {
    return givenIds;
  }

  /** Returns the placed boxes in another length unit, exact to three decimals. */
  public List<Placement> placements(LengthUnit unit) {
    DoubleUnaryOperator convert =
        length ->
            Math.rint(unit.from(length, problem.units().length()) * Numbers.TICKS) / Numbers.TICKS
                + 0.0;
    return placements.stream()
        .map(
            p ->
                new Placement(
                    p.item(),
                    convert.applyAsDouble(p.x()),
                    convert.applyAsDouble(p.y()),
                    convert.applyAsDouble(p.z()),
                    convert.applyAsDouble(p.dx()),
                    convert.applyAsDouble(p.dy()),
                    convert.applyAsDouble(p.dz())))
        .toList();
  }

  /** Returns the placed boxes as the loading sheet groups them. Step 1 is the first in the list. */
  public List<Step> steps() {
    return Steps.of(placements, problem.aboard().size());
  }

  /** Returns how many of the first steps are aboard already. */
  public int stepsAboard() {
    return Steps.of(placements.subList(0, Math.min(placements.size(), problem.aboard().size())))
        .size();
  }

  /** Returns how it differs from the plan that {@link Solver#replan} started from. */
  public Optional<Changes> changes() {
    return Optional.ofNullable(changes);
  }

  /**
   * Returns the faults that {@link Solver#review} found. A plan that has any must not be loaded.
   */
  public List<Violation> faults() {
    return said.faults;
  }

  /**
   * Returns the pallets that were built first, with the order of their boxes. The items of this
   * plan's problem are then those pallets, under the names of their plans, and what they left.
   */
  public Optional<Fleet> pallets() {
    return Optional.ofNullable(pallets);
  }

  /** Returns what the crew should do about what the preferences could not avoid. */
  public List<Notice> notices() {
    return said.notices;
  }

  /** Returns all that is not placed. */
  public List<Leftover> left() {
    return said.left;
  }

  /** Returns the loaded volume over the container's, from 0 to 1. */
  public double fill() {
    return fill;
  }

  /** Returns what a user should know, such as an attribute that no active rule reads. */
  public List<String> warnings() {
    return said.warnings;
  }

  /** Returns the loaded value, in which a box that has none counts its volume. */
  public double value() {
    Map<String, Double> values = new HashMap<>();
    problem.items().forEach(item -> values.put(item.id(), item.value().orElse(item.volume())));
    return placements.stream()
        .mapToDouble(placement -> values.getOrDefault(placement.item(), 0.0))
        .sum();
  }

  /** Returns the value that no plan can pass, if an exact strategy has proved one. */
  public OptionalDouble bound() {
    return bound;
  }

  /** Returns whether it is proved that no plan loads more value. */
  public boolean isOptimal() {
    return left().isEmpty() || (bound.isPresent() && value() >= bound.getAsDouble() * (1 - 1e-9));
  }

  /** Returns the work that the search did, in the unit of {@link Budget#effort(long)}. */
  public long effort() {
    return effort;
  }

  /** Returns how long the solver took. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Returns a line for a log. Its wording may change. */
  @Override
  public String toString() {
    return verdict.word()
        + ", "
        + placements.size()
        + " of "
        + problem.boxes()
        + " boxes"
        + reason().map(proof -> ": " + proof).orElse("");
  }

  /** Collects the parts of a plan. */
  public static final class Builder {
    private Problem problem;
    private @Nullable Plan like;
    private List<Placement> placements = List.of();
    private Statements said = new Statements();
    private Map<Placement, String> boxIds = Map.of();
    private @Nullable Verdict verdict;
    private @Nullable Double fill;
    private @Nullable Changes changes;
    private @Nullable Fleet pallets;
    private OptionalInt number = OptionalInt.empty();
    private boolean departed;
    private String vehicle = "";
    private OptionalDouble bound = OptionalDouble.empty();
    private long effort;
    private Duration elapsed = Duration.ZERO;

    private Builder(Problem problem) {
      this.problem = problem;
    }

    /** Sets the placed boxes, in loading order. */
    public Builder placements(List<Placement> placements) {
      this.placements = List.copyOf(placements);
      return this;
    }

    /**
     * Sets the ids that boxes keep, as from an earlier plan. The others get those that are free.
     */
    public Builder boxIds(Map<Placement, String> ids) {
      boxIds = new LinkedHashMap<>(ids);
      return this;
    }

    /** Sets what is not placed. */
    public Builder left(List<Leftover> left) {
      said.left = List.copyOf(left);
      return this;
    }

    /** Sets the verdict. By default it is "fits" if nothing is left, and else "unknown". */
    public Builder verdict(Verdict verdict) {
      this.verdict = verdict;
      return this;
    }

    /** Sets the proof behind the verdict. */
    public Builder reason(String reason) {
      said.reason = reason;
      return this;
    }

    /** Sets the fill that the plan states. By default it is that of the placements. */
    public Builder fill(double fill) {
      this.fill = fill;
      return this;
    }

    /** Sets the warnings. */
    public Builder warnings(List<String> warnings) {
      said.warnings = List.copyOf(warnings);
      return this;
    }

    /** Sets the notices. */
    public Builder notices(List<Notice> notices) {
      said.notices = List.copyOf(notices);
      return this;
    }

    /** Sets how the plan differs from the one that it started from. */
    public Builder changes(Changes changes) {
      this.changes = changes;
      return this;
    }

    /** Marks the faults of an audit. */
    public Builder faults(List<Violation> faults) {
      said.faults = List.copyOf(faults);
      return this;
    }

    /**
     * Adds findings to the faults, the reason, what is left, the notices or the warnings, each by
     * its kind.
     */
    public Builder report(List<Finding> findings) {
      said.report(findings);
      return this;
    }

    /**
     * Gives the codes and values of what the plan says already. A finding that it does not say is
     * left out.
     */
    public Builder details(List<Finding> findings) {
      said.detail(findings);
      return this;
    }

    /** Sets the problem. */
    public Builder problem(Problem problem) {
      this.problem = problem;
      return this;
    }

    /** Sets its vehicle's number in a fleet: 1 or more. */
    public Builder number(int number) {
      Checks.positive("A vehicle's number", number);
      this.number = OptionalInt.of(number);
      return this;
    }

    /** Sets whether its vehicle has left. */
    public Builder departed(boolean departed) {
      this.departed = departed;
      return this;
    }

    /** Sets the name of the vehicle that makes this trip. */
    public Builder vehicle(String name) {
      vehicle = name;
      return this;
    }

    /** Sets the pallets that were built first. */
    public Builder pallets(Fleet pallets) {
      this.pallets = pallets;
      return this;
    }

    /** Sets the value that no plan can pass. */
    public Builder bound(double value) {
      bound = OptionalDouble.of(value);
      return this;
    }

    /** Sets the work and the time that the plan took. */
    public Builder spent(long effort, Duration elapsed) {
      this.effort = effort;
      this.elapsed = elapsed;
      return this;
    }

    /** Returns the plan. */
    public Plan build() {
      return new Plan(this);
    }
  }
}
