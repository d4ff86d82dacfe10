package ccl.api;

import ccl.api.routing.Round;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An order spread over vehicles, each with a whole plan of its own; or over pallets, if its problem
 * has a {@link Pallet}. Immutable.
 */
public final class Fleet {
  private final Builder parts;

  private Fleet(Builder parts) {
    this.parts = parts;
  }

  /** Starts a fleet, as a router or an importer does. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a fleet that is like this one. */
  public Builder toBuilder() {
    return parts.copy();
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
    return parts.said.left;
  }

  /** Returns the whole order, against which the plans are counted. */
  public Optional<Problem> problem() {
    return Optional.ofNullable(parts.problem);
  }

  /** Returns the fewest vehicles that could hold every box that can be loaded at all. */
  public OptionalInt lowerBound() {
    return parts.lowerBound;
  }

  /**
   * Returns what the vehicles cost, if the order lists its own; if routed, with their distance, and
   * only if it {@link RoutingProblem#hasCosts}.
   */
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

  /** Returns the places and times for which it was routed, if it holds them. */
  public Optional<RoutingProblem> routing() {
    return Optional.ofNullable(parts.routing);
  }

  /** Returns each plan's timetable, or none at all. */
  public List<Timetable> timetables() {
    return parts.timetables;
  }

  /** Returns the pallets that were built first, as {@link Plan#pallets()} does. */
  public Optional<Fleet> pallets() {
    return Optional.ofNullable(parts.pallets);
  }

  /** Returns what a user should know. */
  public List<String> warnings() {
    return parts.said.warnings;
  }

  /** Returns what is left and its warnings, as data. Each plan has findings of its own. */
  public List<Finding> findings() {
    return parts.said.findings();
  }

  /**
   * Returns the number of the vehicle at a position in {@link #plans()}, from 0. A vehicle keeps
   * its number through a change.
   */
  public int number(int index) {
    return parts.plans.get(index).number().orElse(index + 1);
  }

  /** Returns for each vehicle the indices of its plans, in the order of its trips. */
  public List<List<Integer>> rounds() {
    return rounds(parts.plans);
  }

  private static List<List<Integer>> rounds(List<Plan> plans) {
    Map<Object, List<Integer>> byVehicle = new LinkedHashMap<>();
    for (int i = 0; i < plans.size(); i++) {
      byVehicle
          .computeIfAbsent(
              plans.get(i).vehicle().<Object>map(name -> name).orElse(i), any -> new ArrayList<>())
          .add(i);
    }
    return byVehicle.values().stream().map(List::copyOf).toList();
  }

  /** Collects the parts of a fleet. Each method sets the part of its name. */
  public static final class Builder {
    private List<Plan> plans = List.of();
    private Statements said = new Statements();
    private @Nullable Problem problem;
    private OptionalInt lowerBound = OptionalInt.empty();
    private OptionalDouble cost = OptionalDouble.empty();
    private OptionalDouble costLowerBound = OptionalDouble.empty();
    private OptionalDouble distance = OptionalDouble.empty();

    private @Nullable RoutingProblem routing;
    private List<Timetable> timetables = List.of();
    private @Nullable Fleet pallets;

    private Builder() {}

    /** Sets {@link Fleet#plans()}. */
    public Builder plans(List<Plan> plans) {
      this.plans = List.copyOf(plans);
      return this;
    }

    /** Sets {@link Fleet#left()}. */
    public Builder left(List<Leftover> left) {
      said.left = List.copyOf(left);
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

    /**
     * Sets {@link Fleet#routing()}, and works out the timetables, the distance and the cost of the
     * plans that are set. A plan's route is its problem's, and its vehicle the only one there.
     *
     * @throws BadInputException if a plan has a stop that the problem lacks
     */
    public Builder routed(RoutingProblem routing) {
      Timetable[] all = new Timetable[plans.size()];
      for (List<Integer> day : rounds(plans)) {
        Problem first = plans.get(day.get(0)).problem();
        Round round =
            Round.of(
                routing,
                (first.vehicles().isEmpty() ? routing.vehicles() : first.vehicles()).get(0),
                day.stream().map(index -> plans.get(index).problem().route()).toList());
        IntStream.range(0, day.size())
            .forEach(trip -> all[day.get(trip)] = round.timetables().get(trip));
      }
      return routed(routing, List.of(all));
    }

    /**
     * Sets the places and the timetables, and from those the distance, and the cost with the
     * penalties of the stops that are left out.
     */
    public Builder routed(RoutingProblem routing, List<Timetable> timetables) {
      routing(routing, timetables);
      Set<String> served =
          timetables.stream()
              .flatMap(trip -> trip.visits().stream())
              .map(Timetable.Visit::stop)
              .collect(Collectors.toSet());
      double[] penalties =
          IntStream.rangeClosed(1, routing.cargo().route().size())
              .filter(stop -> !served.contains(routing.name(stop)))
              .mapToObj(stop -> routing.terms(stop).penalty().stream())
              .flatMapToDouble(penalty -> penalty)
              .toArray();
      cost =
          routing.hasCosts() || penalties.length > 0
              ? OptionalDouble.of(
                  timetables.stream().mapToDouble(Timetable::cost).sum()
                      + Arrays.stream(penalties).sum())
              : OptionalDouble.empty();
      return distance(timetables.stream().mapToDouble(Timetable::distance).sum());
    }

    /**
     * Sets {@link Fleet#routing()} and {@link Fleet#timetables()} as a file states them, right or
     * not.
     */
    public Builder routing(RoutingProblem routing, List<Timetable> timetables) {
      this.routing = routing;
      this.timetables = List.copyOf(timetables);
      return this;
    }

    /** Sets {@link Fleet#pallets()}. */
    public Builder pallets(Fleet pallets) {
      this.pallets = pallets;
      return this;
    }

    /** Sets {@link Fleet#warnings()}. */
    public Builder warnings(List<String> warnings) {
      said.warnings = List.copyOf(warnings);
      return this;
    }

    /** Adds findings to what is left and to the warnings, each by its kind. */
    public Builder report(List<Finding> findings) {
      said.report(findings);
      return this;
    }

    /** Does as {@link Plan.Builder#details}. */
    public Builder details(List<Finding> findings) {
      said.detail(findings);
      return this;
    }

    /**
     * Returns the fleet, or throws {@link BadInputException} if only some plans have a timetable.
     */
    public Fleet build() {
      if (!timetables.isEmpty() && timetables.size() != plans.size()) {
        throw new BadInputException(
            "There are "
                + timetables.size()
                + " timetables for "
                + plans.size()
                + " plans. Give one for each, or none.");
      }
      return new Fleet(
          plans.stream().anyMatch(plan -> BoxIds.anyIn(plan.problem()))
              ? copy().plans(withBoxIds())
              : copy());
    }

    /** Like pallets share one plan and have no identity, so their cartons get no ids. */
    private List<Plan> withBoxIds() {
      List<Map<Placement, String>> ids = BoxIds.of(plans);
      if (problem != null && problem.pallet().isPresent()) {
        ids.forEach(own -> own.replaceAll((box, id) -> ""));
      }
      return IntStream.range(0, plans.size())
          .mapToObj(
              i ->
                  plans.get(i).boxIds().equals(ids.get(i))
                          && plans.get(i).givenIds().equals(ids.get(i))
                      ? plans.get(i)
                      : plans.get(i).toBuilder().boxIds(ids.get(i)).build())
          .toList();
    }

    private Builder copy() {
      Builder copy = new Builder().plans(plans);
      copy.said = said.copy();
      copy.problem = problem;
      copy.lowerBound = lowerBound;
      copy.cost = cost;
      copy.costLowerBound = costLowerBound;
      copy.distance = distance;
      copy.routing = routing;
      copy.timetables = timetables;
      copy.pallets = pallets;
      return copy;
    }
  }
}
