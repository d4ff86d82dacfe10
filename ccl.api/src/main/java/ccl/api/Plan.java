package ccl.api;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A load, and the verdict on its problem. Immutable. A plan from a {@link Solver} has passed the
 * audit; one from {@link #builder} says whatever it was told, until {@link Solver#verify} judges
 * it.
 */
public final class Plan {
  private final Problem problem;
  private final List<Placement> placements;
  private final List<Leftover> left;
  private final Verdict verdict;
  private final @Nullable String reason;
  private final double fill;
  private final List<String> warnings;
  private final List<Notice> notices;
  private final OptionalDouble bound;
  private final long effort;
  private final Duration elapsed;

  private Plan(Builder builder) {
    problem = builder.problem;
    placements = builder.placements;
    left = builder.left;
    Verdict implied = left.isEmpty() ? Verdict.FITS : Verdict.UNKNOWN;
    verdict = builder.verdict == null ? implied : builder.verdict;
    reason = builder.reason;
    fill = builder.fill == null ? volume(placements) / problem.container().volume() : builder.fill;
    warnings = builder.warnings;
    notices = builder.notices;
    bound = builder.bound;
    effort = builder.effort;
    elapsed = builder.elapsed;
  }

  private static double volume(List<Placement> placements) {
    double volume = 0;
    for (Placement p : placements) {
      volume += p.dx() * p.dy() * p.dz();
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

  /** Starts a plan that is like this one. */
  public Builder toBuilder() {
    Builder builder =
        builder(problem)
            .placements(placements)
            .left(left)
            .verdict(verdict)
            .fill(fill)
            .warnings(warnings)
            .notices(notices)
            .spent(effort, elapsed);
    builder.reason = reason;
    builder.bound = bound;
    return builder;
  }

  /** Returns whether everything fits. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns the proof behind {@link Verdict#DOES_NOT_FIT}, in a planner's words. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /** Returns the placed boxes, in loading order. */
  public List<Placement> placements() {
    return placements;
  }

  /** Returns the placed boxes as the loading sheet groups them. Step 1 is the first in the list. */
  public List<Step> steps() {
    return Steps.of(placements);
  }

  /** Returns what the crew should do about what the preferences could not avoid. */
  public List<Notice> notices() {
    return notices;
  }

  /** Returns all that is not placed. */
  public List<Leftover> left() {
    return left;
  }

  /** Returns the loaded volume over the container's, from 0 to 1. */
  public double fill() {
    return fill;
  }

  /** Returns what a user should know, such as an attribute that no active rule reads. */
  public List<String> warnings() {
    return warnings;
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
    return left.isEmpty() || (bound.isPresent() && value() >= bound.getAsDouble() * (1 - 1e-9));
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
        + (reason == null ? "" : ": " + reason);
  }

  /** Collects the parts of a plan. */
  public static final class Builder {
    private final Problem problem;
    private List<Placement> placements = List.of();
    private List<Leftover> left = List.of();
    private @Nullable Verdict verdict;
    private @Nullable String reason;
    private @Nullable Double fill;
    private List<String> warnings = List.of();
    private List<Notice> notices = List.of();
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

    /** Sets what is not placed. */
    public Builder left(List<Leftover> left) {
      this.left = List.copyOf(left);
      return this;
    }

    /** Sets the verdict. By default it is "fits" if nothing is left, and else "unknown". */
    public Builder verdict(Verdict verdict) {
      this.verdict = verdict;
      return this;
    }

    /** Sets the proof behind the verdict. */
    public Builder reason(String reason) {
      this.reason = reason;
      return this;
    }

    /** Sets the fill that the plan states. By default it is that of the placements. */
    public Builder fill(double fill) {
      this.fill = fill;
      return this;
    }

    /** Sets the warnings. */
    public Builder warnings(List<String> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    /** Sets the notices. */
    public Builder notices(List<Notice> notices) {
      this.notices = List.copyOf(notices);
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
