package ccl.api.routing;

import ccl.api.Item;
import ccl.api.Vehicle;
import ccl.api.rule.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** One vehicle's day as it is driven: its trips, their stops and their times. Immutable. */
public final class Round {
  /** If the rules refuse a round, it is tried again this much later, up to so many times. */
  private static final double POSTPONEMENT = 30;

  private static final int MOST_POSTPONEMENTS = 24;

  /** One call of a round. */
  public static final class Stop {
    private final RoutingProblem problem;
    private final Timetable.Visit visit;
    private final int trip;

    private Stop(RoutingProblem problem, Timetable.Visit visit, int trip) {
      this.problem = problem;
      this.visit = visit;
      this.trip = trip;
    }

    /** Returns its name. */
    public String name() {
      return visit.stop();
    }

    /** Returns which trip of the day it is on, from 1. */
    public int trip() {
      return trip;
    }

    /** Returns when the vehicle arrives. With a clock, times are minutes since midnight. */
    public double arrival() {
      return visit.arrival();
    }

    /** Returns when service begins. */
    public double begin() {
      return visit.begin();
    }

    /** Returns when the vehicle leaves. */
    public double leaving() {
      return visit.leaving();
    }

    /** Returns all the items that are ordered for it. */
    public List<Item> items() {
      return problem.items(place());
    }

    /** Returns the stop's own data. */
    public Map<String, String> data() {
      return problem.terms(place()).data();
    }

    /**
     * Returns an attribute: the stop's own, or else that of the first of its items that has it, or
     * else the default.
     */
    public <T> T get(Property<T> attribute) {
      Object written = problem.terms(place()).attributes().get(attribute.name());
      for (Iterator<Item> all = items().iterator(); written == null && all.hasNext(); ) {
        written = all.next().attributes().get(attribute.name());
      }
      return attribute.read(written, problem.cargo().units());
    }

    private int place() {
      return problem.place(visit.stop()).orElseThrow();
    }
  }

  private final RoutingProblem problem;
  private final Vehicle vehicle;
  private final Drive drive;
  private final double ruleCost;

  private Round(RoutingProblem problem, Vehicle vehicle, Drive drive, double ruleCost) {
    this.problem = problem;
    this.vehicle = vehicle;
    this.drive = drive;
    this.ruleCost = ruleCost;
  }

  /**
   * Drives some trips, each given by its stops' names. It leaves at the earliest time that makes
   * the day as short as it can be.
   */
  public static Round of(RoutingProblem problem, Vehicle vehicle, List<List<String>> trips) {
    return of(problem, vehicle, trips, List.of(), RoundCost.NONE);
  }

  /**
   * Drives some trips under rules. If those refuse the day, it begins later by half an hour at a
   * time, for as long as that keeps the times.
   *
   * @param departures when the first trips have left, which is kept
   */
  public static Round of(
      RoutingProblem problem,
      Vehicle vehicle,
      List<List<String>> trips,
      List<Double> departures,
      RoundCost rules) {
    Drive drive = Drive.best(problem, vehicle, trips, departures);
    Round round = new Round(problem, vehicle, drive, 0);
    double cost = drive.isInTime() ? rules.of(round) : 0;
    for (int i = 1;
        cost == RoundCost.REFUSED && departures.isEmpty() && i <= MOST_POSTPONEMENTS;
        i++) {
      Drive later = drive.from(drive.departure() + i * POSTPONEMENT);
      if (!later.isInTime()) {
        break;
      }
      double laterCost = rules.of(new Round(problem, vehicle, later, 0));
      if (laterCost < RoundCost.REFUSED) {
        return new Round(problem, vehicle, later, laterCost);
      }
    }
    return new Round(problem, vehicle, drive, cost);
  }

  /** Returns its kind of vehicle. */
  public Vehicle vehicle() {
    return vehicle;
  }

  /** Returns the stops of all its trips, in their order. */
  public List<Stop> stops() {
    List<Stop> stops = new ArrayList<>();
    for (int trip = 0; trip < timetables().size(); trip++) {
      for (Timetable.Visit visit : timetables().get(trip).visits()) {
        stops.add(new Stop(problem, visit, trip + 1));
      }
    }
    return stops;
  }

  /** Returns one for each trip. The first bears the vehicle's own cost. */
  public List<Timetable> timetables() {
    return Collections.unmodifiableList(drive.timetables);
  }

  /** Returns whether it keeps every window, its hours and its longest round. */
  public boolean isInTime() {
    return drive.isInTime();
  }

  /**
   * Returns what its trips cost and what the rules add, which is infinite if it is late or refused.
   */
  public double cost() {
    return isInTime()
        ? ruleCost + drive.timetables.stream().mapToDouble(Timetable::cost).sum()
        : RoundCost.REFUSED;
  }
}
